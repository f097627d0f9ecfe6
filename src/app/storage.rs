//! What the browser keeps: progress, a draft and the theme. Where storage is blocked, they last for one visit.

use gloo::utils::{document_element, window};
use web_sys::Storage;

use strum::{EnumMessage, IntoStaticStr, VariantArray};

use crate::course::progress::Progress;
use crate::names::Named;

const PROGRESS: &str = "keyeq.progress";
const LESSON_DRAFT: &str = "keyeq.lesson-draft";
const THEME: &str = "keyeq.theme";

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, EnumMessage, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum Theme {
    #[default]
    #[strum(message = "As the system")]
    System,
    #[strum(message = "Light")]
    Light,
    #[strum(message = "Dark")]
    Dark,
}

fn storage() -> Option<Storage> {
    window().local_storage().ok()?
}

fn read(key: &str) -> Option<String> {
    storage()?.get_item(key).ok()?
}

pub fn progress() -> Progress {
    read(PROGRESS).and_then(|text| Progress::from_json(&text)).unwrap_or_default()
}

/// Adds to what is stored, which another tab may have changed. What this keyeq cannot read, it leaves alone.
pub fn save_progress(progress: &Progress) -> Option<()> {
    let mut stored = read(PROGRESS).map_or_else(|| Some(Progress::default()), |text| Progress::from_json(&text))?;
    let before = stored.clone();
    stored.merge(progress.clone());
    if stored == before { Some(()) } else { storage()?.set_item(PROGRESS, &stored.to_json()).ok() }
}

pub fn lesson_draft() -> Option<String> {
    read(LESSON_DRAFT)
}

pub fn save_lesson_draft(text: &str) -> Option<()> {
    storage()?.set_item(LESSON_DRAFT, text).ok()
}

pub fn theme() -> Theme {
    read(THEME).and_then(|name| Theme::named(&name).ok()).unwrap_or_default()
}

pub fn apply_theme(chosen: Theme) -> Option<()> {
    document_element().set_attribute("data-theme", chosen.name()).ok()?;
    if chosen == theme() { Some(()) } else { storage()?.set_item(THEME, chosen.name()).ok() }
}
