//! The pictures. Each is laid out for the room that it gets: with little, it shows less, and keeps its type.

mod curve;
mod dimensions;
mod field;
mod footprint;
mod grid;
mod ledger;
mod list;
mod losses;
mod profile;
mod register;
mod rivals;
mod saved_checks;
mod syndromes;
pub mod tests;
mod tiling;
mod words;

use strum::{EnumMessage, IntoStaticStr, VariantArray};

use crate::notation::{Figure, Room, label};
use crate::study::{Scene, Study};
pub use curve::curve;
pub use dimensions::dimensions;
pub use field::field;
pub use footprint::{footprint, semigroup};
pub use ledger::{Entry, Ledger};
pub use list::{plane, weights};
pub use losses::losses;
pub use profile::profile;
pub use register::register;
pub use rivals::rivals;
pub use saved_checks::saved_checks;
pub use syndromes::syndromes;
pub use words::words;

const SMALLEST_TYPE: f32 = 11.0;
const USUAL_TYPE: f32 = 14.0;

/// The figures that can be exported.
#[derive(Clone, Copy, Debug, PartialEq, Eq, EnumMessage, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum FigureKind {
    #[strum(message = "Table of tests")]
    Tests,
    #[strum(message = "Footprint")]
    Footprint,
    #[strum(message = "Syndromes")]
    Syndromes,
    #[strum(message = "Curve")]
    Curve,
    #[strum(message = "Semigroup")]
    Semigroup,
    #[strum(message = "Saved checks")]
    SavedChecks,
    #[strum(message = "Interpolation")]
    Interpolation,
    #[strum(message = "Shift register")]
    Register,
    #[strum(message = "Profile")]
    Profile,
}

impl FigureKind {
    /// Whether the study has such a figure: only the line has a shift register, and a sequence has no points.
    pub fn suits(self, study: &Study) -> bool {
        match self {
            Self::Register | Self::Profile => study.on_line(),
            Self::Interpolation => !study.reaches().is_empty(),
            Self::SavedChecks => !study.on_line(),
            Self::Curve => !study.is_sequence(),
            _ => true,
        }
    }

    /// At the size of a file of its own.
    pub fn draw(self, scene: &Scene<'_>) -> Figure {
        let (room, is_wide) = (Room::default(), matches!(self, Self::Tests | Self::Register));
        self.draw_in(scene, if is_wide { Room { width: 720.0, ..room } } else { room })
    }

    pub fn draw_in(self, scene: &Scene<'_>, room: Room) -> Figure {
        match self {
            Self::Tests => tests::table(scene, room),
            Self::Footprint => footprint(scene, room),
            Self::Syndromes => syndromes(scene, room),
            Self::Curve => curve(scene, room),
            Self::Semigroup => semigroup(scene, room),
            Self::Register => register(scene, room),
            Self::Profile => profile(scene, room),
            Self::Interpolation => match scene.list() {
                Ok(list) => plane(scene, list, Room { width: 720.0, ..room }),
                Err(refusal) => Figure::new(room.width, 0.0, refusal.to_string()),
            },
            Self::SavedChecks => saved_checks(scene, room),
        }
    }
}

fn centre([x, y, width, height]: [f32; 4]) -> [f32; 2] {
    [x + width / 2.0, y + height / 2.0]
}

/// The width of the field's widest element in a cell, in units of the type's size.
fn widest_element(scene: &Scene<'_>) -> f32 {
    let (field, typist) = (scene.study.field(), scene.typist.for_cells());
    let last = [field.exp(field.order().saturating_sub(2)), crate::algebra::Element::from_index(field.order() - 1)];
    last.map(|element| label::width(&typist.element(element))).into_iter().fold(0.0, f32::max)
}
