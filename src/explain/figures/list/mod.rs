//! The pictures of list decoding.

mod plane;
mod weights;

pub use plane::plane;
pub use weights::weights;
