//! The panels of Welch–Berlekamp and list decoding: its pictures, its rules and the choice of a radius.

mod steps;

use super::Content;
use crate::error::InputError;
use crate::explain::figures;
use crate::notation::{Block, Cell, Hooks, Prose, Room, capitalised};
use crate::study::{Intent, ListPhase, ListPlace, ListScene, Place, Scene};
pub(super) use steps::steps;

const MOST_RADII: usize = 5;

/// What `show` makes of the list decoding, or why there is none.
fn of_list(scene: &Scene<'_>, show: impl FnOnce(&ListScene) -> Content) -> Content {
    scene.list().map_or_else(refused, show)
}

fn refused(why: &InputError) -> Content {
    Content::empty(&format!("{}.", capitalised(why.message())))
}

pub(super) fn plane(scene: &Scene<'_>, room: Room) -> Content {
    of_list(scene, |list| Content::new(Prose::default(), vec![Block::Figure(figures::plane(scene, list, room))]))
}

pub(super) fn weights(scene: &Scene<'_>, room: Room) -> Content {
    of_list(scene, |list| {
        let hint = match list.place.phase {
            ListPhase::Points | ListPhase::Count => format!("{} are light", list.run.reach.monomials()),
            _ => "filled: used up".to_owned(),
        };
        Content::new(Prose::plain(hint), vec![Block::Figure(figures::weights(scene, list, room))])
    })
}

/// What each radius near the present one takes. A click decodes to it.
pub(super) fn radius(scene: &Scene<'_>) -> Content {
    let shape = match scene.study.list_shape() {
        Ok(shape) => shape,
        Err(why) => return refused(&why),
    };
    let (present, affordable) = (scene.cursor.place.in_list(), scene.study.reaches());
    let last = shape.limit().min(shape.unique_radius() + affordable.len());
    let end = last.min(
        present
            .map_or(0, |place| place.radius.saturating_add(MOST_RADII / 2))
            .max(shape.unique_radius() + MOST_RADII - 1),
    );
    let mut table = scene.table("dense radii", &[r"$\tau$", r"passes $\mult$", r"power $\ydeg$", "conditions"]);
    for radius in shape.unique_radius().max((end + 1).saturating_sub(MOST_RADII))..=end {
        let numbers = shape.reach(radius).map(|reach| [reach.multiplicity, reach.y_degree, reach.conditions()]);
        let [s, rows, conditions] = numbers.map_or(["–"; 3].map(str::to_owned), |all| all.map(|one| one.to_string()));
        let is_affordable = affordable.iter().any(|reach| reach.radius == radius);
        let cells = [radius.to_string(), s, rows, if is_affordable { conditions } else { "too many".to_owned() }];
        let row =
            table.push(cells.map(|text| Cell::styled(Prose::plain(text), if is_affordable { "" } else { "dim" })));
        row.lit = present.is_some_and(|place| place.radius == radius);
        if is_affordable {
            let place = ListPlace { radius, ..present.unwrap_or(ListPlace::at(radius, ListPhase::Points)) };
            row.hooks =
                Hooks::default().acting(Intent::Go(Place::List(place)), format!("Decode to the radius {radius}"));
        }
    }
    Content::new(Prose::plain("pick one"), vec![Block::Table(table)])
}

/// The name of each rule, whether it is at work, and its lines.
pub(super) fn rules(present: ListPhase) -> Vec<(&'static str, bool, Vec<String>)> {
    let rule =
        |name, phase, lines: &[&str]| (name, phase == present, lines.iter().map(|&line| line.to_owned()).collect());
    vec![
        rule("Count", ListPhase::Count, &[r"the least $\mult$ and $\ydeg$ for $\tau$"]),
        rule("Start", ListPhase::Rows, &[r"$\Qxy_{j} = y^{j}$, up to $j = \ydeg$"]),
        rule(
            "Test",
            ListPhase::Test,
            &[r"$\mu_{j}$: by how much $\Qxy_{j}$ fails", r"$\Qxy_{i}$: the lightest that fails"],
        ),
        rule(
            "Repair",
            ListPhase::Repair,
            &[r"$\Qxy_{j} \gets \Qxy_{j} - (\mu_{j}/\mu_{i})\Qxy_{i}$", r"$\Qxy_{i} \gets (\x - \x_k)\Qxy_{i}$"],
        ),
        rule("Take", ListPhase::Curve, &[r"$\Qxy$: the lightest row"]),
        rule("Factor", ListPhase::Root, &[r"each $y - \h(\x)$ in $\Qxy$"]),
        rule("Keep", ListPhase::List, &[r"those within $\tau$"]),
    ]
}
