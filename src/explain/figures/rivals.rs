//! One long word and the short words that would do its job, struck in the same places.

use super::centre;
use crate::codes::Position;
use crate::notation::{Anchor, Figure, Hooks, Ink, Math, Paint, Room, Shape};
use crate::study::{Intent, Lineup, Portion, Scene, letter};

/// A remark beside a row is so wide in units of the type's size, in full and cut short.
const REMARKS: [f32; 2] = [11.0, 4.6];
const HEADING: f32 = 30.0;

/// Both are drawn in rows of the short words' length, so that the same places stand under each other.
pub fn rivals(scene: &Scene<'_>, lineup: &Lineup, portions: &[Vec<Portion>; 2], room: Room) -> Figure {
    let across = lineup.contest.codes[1].length();
    let rows = [0, 1].map(|code| lineup.symbols_sent(code).div_ceil(across));
    let (is_narrow, size) = if room.width < 520.0 { (true, 12.0) } else { (false, 15.0) };
    let beside = size * REMARKS[usize::from(is_narrow)];
    let spare_height = room.height_or(f32::MAX) - 2.0 * HEADING - 12.0;
    let side = ((room.width - beside) / across as f32).min(spare_height / (rows[0] as f32 + 1.25 * rows[1] as f32));
    let side = side.clamp(12.0, 56.0);
    let description = "The same errors in one long word, and in the short words that carry the same message.";
    let mut figure = Figure::new(side * across as f32 + beside, 0.0, description.to_owned());
    let words = |at, text: String, ink| Shape::Label { at, math: Math::Text(text), size, anchor: Anchor::Start, ink };
    for (code, portions) in portions.iter().enumerate() {
        let (parameters, count) = (lineup.contest.codes[code].parameters(), portions.len());
        let heading = match count {
            1 => format!("{}: one word of {}, radius {}", letter(code), parameters.n, parameters.radius),
            _ => format!("{}: {count} words of {}, each of radius {}", letter(code), parameters.n, parameters.radius),
        };
        figure.draw(words([0.0, figure.height + HEADING / 2.0], heading, Ink::Text));
        figure.height += HEADING;
        for portion in portions {
            let (top, height) = (figure.height, side * portion.places.len().div_ceil(across) as f32);
            let (ink, sign, verdict) =
                if portion.is_within { (Ink::Footprint, "✓", "within") } else { (Ink::Error, "✕", "beyond") };
            figure.draw(Shape::Rect([1.0, top, side * across as f32, height], Paint::stroke(ink, 1.4)));
            for (offset, index) in portion.places.clone().enumerate() {
                let corner = [1.0 + side * (offset % across) as f32, top + side * (offset / across) as f32];
                tile(&mut figure, scene, Position::from_index(index), corner, side);
            }
            let erased = if portion.erasures > 0 { format!("+{}□", portion.erasures) } else { String::new() };
            let remark = match is_narrow {
                true => format!("{}{erased} {sign}", portion.errors),
                false => format!("{sign} {}{erased}: {verdict}", portion.errors),
            };
            figure.draw(words([side * across as f32 + 7.0, top + height / 2.0], remark, ink));
            figure.height += height + side / 4.0;
        }
    }
    figure
}

fn tile(figure: &mut Figure, scene: &Scene<'_>, position: Position, [x, y]: [f32; 2], side: f32) {
    let (study, sides) = (scene.study, [x + 2.0, y + 2.0, side - 4.0, side - 4.0]);
    let shapes = match study.shown_error_at(position) {
        _ if study.is_erased(position) => vec![Shape::Rect(sides, Paint::stroke(Ink::Text, 1.4))],
        Some(_) => vec![
            Shape::Rect(sides, Paint::fill(Ink::Error)),
            Shape::label(centre(sides), r"\times", (0.7 * side).max(super::SMALLEST_TYPE), Ink::Paper),
        ],
        None => vec![Shape::Rect(sides, Paint::fill(Ink::Wash).outlined(Ink::Rule, 1.0))],
    };
    let mut hooks = Hooks::default();
    if scene.can_mark_positions() && position.index() < study.code().length() {
        hooks = hooks.acting(Intent::Toggle(position), format!("Position {}", scene.number(position)));
    }
    figure.mark(shapes, hooks);
}
