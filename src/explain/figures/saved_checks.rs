//! The size ν(m) of each order's vote against the designed distance, which shows the checks that can be saved.

use super::SMALLEST_TYPE;
use crate::curves::Order;
use crate::notation::{Anchor, Figure, Hooks, Ink, Paint, Room, Shape, label, listed};
use crate::study::Scene;

const LEFT: f32 = 20.0;
const KEY: f32 = 22.0;
const AXIS: f32 = 20.0;

#[derive(Clone, Copy)]
enum Kind {
    Check,
    Saved,
    Beyond,
}

impl Kind {
    fn paint(self) -> Paint {
        match self {
            Self::Check => Paint::fill(Ink::LocatorWash).outlined(Ink::Locator, 1.0),
            Self::Saved => Paint::fill(Ink::Footprint),
            Self::Beyond => Paint::fill(Ink::Wash).outlined(Ink::Muted, 0.8).dashed(),
        }
    }
}

pub fn saved_checks(scene: &Scene<'_>, room: Room) -> Figure {
    let (code, semigroup) = (scene.study.code(), scene.study.semigroup());
    let (checks, needed) = (code.checks(), code.checks().distance(semigroup));
    let description = match checks.saved() {
        [] => format!("The size of the vote at each order, against the {needed} that is safe. No check is saved."),
        saved => {
            format!("The size of the vote at each order. It reaches {needed} at the saved checks {}.", listed(saved))
        }
    };
    let height = room.height_or(0.55 * room.width).max(110.0);
    let mut figure = Figure::new(room.width, height, description);
    let orders: Vec<Order> = semigroup.nongaps_below(checks.bound() + semigroup.kappa().max(3)).collect();
    let tallest = orders.iter().map(|&m| semigroup.nu(m)).fold(needed, usize::max);
    let (top, bottom) = (KEY + 16.0, height - AXIS);
    let (across, y) =
        ((room.width - LEFT) / orders.len() as f32, |nu: usize| bottom - (bottom - top) * nu as f32 / tallest as f32);
    let digits = label::width(&checks.bound().max(10).to_string());
    let font = ((across - 4.0) / digits).clamp(SMALLEST_TYPE, 16.0);
    // Where the numbers would touch, only some are written.
    let every = ((digits * font + 3.0) / across).ceil() as usize;
    for (index, &m) in orders.iter().enumerate() {
        let (nu, middle) = (semigroup.nu(m), LEFT + across * (index as f32 + 0.5));
        let (kind, ink) = match checks.saves(m) {
            true => (Kind::Saved, Ink::Footprint),
            false => (if m < checks.bound() { Kind::Check } else { Kind::Beyond }, Ink::Muted),
        };
        let mut shapes = vec![Shape::Rect([middle - 0.4 * across, y(nu), 0.8 * across, bottom - y(nu)], kind.paint())];
        shapes.extend((index % every == 0).then(|| Shape::label([middle, bottom + 11.0], &m.to_string(), font, ink)));
        let (foot, ink) = match bottom - y(nu) > font + 2.0 {
            true => (bottom, if checks.saves(m) { Ink::Paper } else { Ink::Text }),
            false => (y(nu), Ink::Text),
        };
        shapes
            .extend((every == 1).then(|| Shape::label([middle, foot - 0.6 * font - 1.0], &nu.to_string(), font, ink)));
        figure.mark(shapes, Hooks::is(format!("order:{m}")));
    }
    figure.draw(Shape::anchored([0.0, bottom + 11.0], r"\m", 13.0, Ink::Text, Anchor::Start));
    figure.draw(Shape::Lines(vec![[0.0, y(needed), room.width, y(needed)]], Paint::stroke(Ink::Discrepancy, 1.6)));
    let line = label::words(&format!(r"$\nu(\m) = {needed}$ is safe"));
    figure.draw(Shape::anchored([0.0, y(needed) - 10.0], &line, 12.5, Ink::Discrepancy, Anchor::Start));
    key(&mut figure);
    figure
}

fn key(figure: &mut Figure) {
    let mut x = 1.0;
    for (kind, name) in [(Kind::Check, "check"), (Kind::Saved, "saved"), (Kind::Beyond, "voted on anyway")] {
        let name = label::words(name);
        figure.draw(Shape::Rect([x, 3.0, 12.0, 12.0], kind.paint()));
        figure.draw(Shape::anchored([x + 16.0, 9.0], &name, 12.0, Ink::Muted, Anchor::Start));
        x += 12.0 * label::width(&name) + 26.0;
    }
}
