//! The way from any component to the reducer.

use yew::prelude::*;

use crate::app::state::Action;

#[derive(Clone, Default, PartialEq)]
pub struct Dispatch(pub Callback<Action>);

impl Dispatch {
    pub fn send(&self, action: Action) {
        self.0.emit(action);
    }

    /// A handler that sends this action, whatever the event.
    pub fn on<E>(&self, action: Action) -> Callback<E> {
        self.0.reform(move |_| action.clone())
    }

    /// A handler that makes the action from what it is given.
    pub fn with<T>(&self, action: impl Fn(T) -> Action + 'static) -> Callback<T> {
        self.0.reform(action)
    }
}

#[hook]
pub fn use_dispatch() -> Dispatch {
    use_context().unwrap_or_default()
}
