//! The length of the shortest register, against the number of terms that it has to produce.

use super::SMALLEST_TYPE;
use crate::decode::textbook;
use crate::notation::{Anchor, Figure, Ink, Paint, Room, Shape, counted};
use crate::study::Scene;

pub fn profile(scene: &Scene<'_>, room: Room) -> Figure {
    let lengths: Vec<usize> = [0].into_iter().chain(textbook::profile(&scene.study.trace)).collect();
    let (terms, now) = ((lengths.len() - 1).max(1), lengths[scene.done]);
    let highest = lengths[lengths.len() - 1].max(terms.div_ceil(2));
    let height = room.height_or(0.55 * room.width).max(70.0);
    let size = (height.min(room.width) / 18.0).clamp(SMALLEST_TYPE + 1.0, 16.0);
    let digits = |number: usize| 0.55 * size * number.to_string().len() as f32;
    let (left, right, top, bottom) = (digits(highest) + 12.0, room.width - 20.0, size + 10.0, height - size - 7.0);
    let (across, down) = ((right - left) / terms as f32, (bottom - top) / highest as f32);
    let place = |read: usize, length: f32| [left + across * read as f32, bottom - down * length];
    let line = |[x, y]: [f32; 2], [to_x, to_y]: [f32; 2]| [x, y, to_x, to_y];
    let description = format!("After {}, the shortest register has the length {now}.", counted(scene.done, "term"));
    let mut figure = Figure::new(room.width, height, description);

    let mut rules = Vec::new();
    for length in (0..=highest).step_by(((size + 5.0) / down).ceil() as usize) {
        let [_, y] = place(0, length as f32);
        rules.push([left, y, right, y]);
        figure.draw(Shape::anchored([left - 7.0, y], &length.to_string(), size, Ink::Muted, Anchor::End));
    }
    for read in (0..=terms).step_by(((digits(terms) + 10.0) / across).ceil() as usize) {
        let [x, _] = place(read, 0.0);
        rules.push([x, top, x, bottom]);
        figure.draw(Shape::label([x, bottom + 0.5 * size + 6.0], &read.to_string(), size, Ink::Muted));
    }
    figure.draw(Shape::Lines(rules, Paint::stroke(Ink::Rule, 0.7)));
    figure.draw(Shape::anchored([left - 7.0, 0.5 * size], r"\L", size + 1.0, Ink::Footprint, Anchor::End));
    figure.draw(Shape::anchored([room.width, bottom], r"\step", size + 1.0, Ink::Text, Anchor::End));
    let half = line(place(0, 0.0), place(terms, terms as f32 / 2.0));
    figure.draw(Shape::Lines(vec![half], Paint::stroke(Ink::Muted, 1.2).dashed()));

    let (mut stairs, mut from) = (Vec::new(), 0);
    for read in (1..=scene.done).filter(|&read| lengths[read] != lengths[read - 1] || read == scene.done) {
        let corner = place(read, lengths[from] as f32);
        stairs
            .extend([line(place(from, lengths[from] as f32), corner), line(corner, place(read, lengths[read] as f32))]);
        from = read;
    }
    figure.draw(Shape::Lines(stairs, Paint::stroke(Ink::Footprint, 2.6)));
    figure.draw(Shape::dot(place(scene.done, now as f32), 5.0, Paint::fill(Ink::Footprint)));
    figure
}
