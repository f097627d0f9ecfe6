//! The dimension of L(mQ) against the line of Riemann and Roch.

use crate::notation::{Anchor, Figure, Ink, Paint, Room, Shape};
use crate::study::Scene;

const TYPE: f32 = 13.0;
const LINE: f32 = 18.0;
const LEFT: f32 = 70.0;

/// A staircase over a table, for the orders up to a little beyond the last that can be a gap.
pub fn dimensions(scene: &Scene<'_>, room: Room) -> Figure {
    let (semigroup, genus) = (scene.study.semigroup(), scene.study.semigroup().genus());
    let (last, height) = ((2 * genus + 1).max(5), room.height_or(320.0).max(150.0));
    let (across, bottom) = ((room.width - LEFT) / (last + 1) as f32, height - 4.0 * LINE - 6.0);
    let riemann = |m: usize| (m + 1) as isize - genus as isize;
    let (lowest, highest) = (riemann(0).min(0), riemann(last));
    let x = |m: usize| LEFT + across * (m as f32 + 0.5);
    let y = |dimension: isize| bottom - 4.0 - (bottom - 12.0) * (dimension - lowest) as f32 / (highest - lowest) as f32;
    let dimension = |m: usize| semigroup.dimension(m) as isize;
    let description = "The dimension of the functions of order up to m, beside m + 1 less the genus.";
    let mut figure = Figure::new(room.width, height, description.to_owned());
    figure.draw(Shape::Lines(vec![[LEFT, y(0), room.width, y(0)]], Paint::stroke(Ink::Rule, 1.0)));
    figure.draw(Shape::anchored([LEFT - 6.0, y(0)], "0", TYPE, Ink::Muted, Anchor::End));
    figure.draw(Shape::anchored([LEFT - 6.0, y(highest)], &highest.to_string(), TYPE, Ink::Muted, Anchor::End));
    let excess = (0..=last).map(|m| [x(m), y(riemann(m)), x(m), y(dimension(m))]);
    figure.draw(Shape::Lines(excess.collect(), Paint::stroke(Ink::Footprint, (across / 6.0).clamp(0.5, 5.0))));
    figure
        .draw(Shape::Lines(vec![[x(0), y(riemann(0)), x(last), y(highest)]], Paint::stroke(Ink::Muted, 1.4).dashed()));
    let centres = (0..=last).map(|m| [x(m), y(dimension(m))]).collect();
    figure.draw(Shape::Dots { centres, radius: (across / 3.0).clamp(1.2, 5.5), paint: Paint::fill(Ink::Locator) });
    let names = [
        ("m", Ink::Text),
        (r"\text{dim}\,L", Ink::Locator),
        (r"m + 1 - \genus", Ink::Muted),
        (r"\text{dim Ω}", Ink::Footprint),
    ];
    let column = |m: usize| [m as isize, dimension(m), riemann(m), semigroup.differentials(m) as isize];
    let every = (TYPE * (1.4 + 0.5 * last.ilog10() as f32) / across).ceil() as usize;
    for (index, (name, ink)) in names.into_iter().enumerate() {
        let level = bottom + 6.0 + LINE * (index as f32 + 0.5);
        figure.draw(Shape::anchored([0.0, level], name, TYPE, ink, Anchor::Start));
        for m in (0..=last).step_by(every.max(1)) {
            figure.draw(Shape::label([x(m), level], &column(m)[index].to_string(), TYPE, ink));
        }
    }
    figure
}
