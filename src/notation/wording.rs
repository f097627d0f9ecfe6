//! Counts and lists in English.

use std::fmt::Display;

/// "no errors", "one error", "2 errors".
pub fn counted(count: usize, noun: &str) -> String {
    match count {
        0 => format!("no {noun}s"),
        1 => format!("one {noun}"),
        _ => format!("{count} {noun}s"),
    }
}

/// "a", "a and b", "a, b and c"; a long list ends in "and 5 more".
pub fn listed<T: Display>(items: impl IntoIterator<Item = T>) -> String {
    let mut items = items.into_iter();
    let mut shown: Vec<String> = items.by_ref().take(8).map(|item| item.to_string()).collect();
    shown.extend(Some(items.count()).filter(|&more| more > 0).map(|more| format!("{more} more")));
    match shown.split_last() {
        Some((last, others)) if !others.is_empty() => format!("{} and {last}", others.join(", ")),
        _ => shown.concat(),
    }
}

/// The text with its first letter large.
pub fn capitalised(text: &str) -> String {
    let mut letters = text.chars();
    letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect()
}

/// A probability to three digits, as the source of a formula: 0.0421, or 4.21·10⁻⁵ where the zeros would be many.
pub fn chance(value: f64) -> String {
    let rounded = format!("{value:.2e}");
    let (digits, exponent) = rounded.split_once('e').unwrap_or_default();
    match exponent.parse::<i32>().unwrap_or(0) {
        _ if value == 0.0 => "0".to_owned(),
        exponent @ -3.. => format!("{value:.*}", (2 - exponent) as usize),
        exponent => format!(r"{digits} \cdot 10^{{{exponent}}}"),
    }
}
