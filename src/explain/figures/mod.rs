//! The pictures: the footprint, the array of syndromes, the curve and the semigroup.

mod curve;
mod footprint;
mod grid;
mod syndromes;

use strum::{EnumMessage, IntoStaticStr, VariantArray};

use crate::notation::Figure;
use crate::study::Scene;
pub use curve::curve;
pub use footprint::{footprint, semigroup};
pub use syndromes::syndromes;

/// The width for which figures are laid out: that of a side panel.
const WIDTH: f32 = 280.0;

/// The figures that can be exported.
#[derive(Clone, Copy, Debug, PartialEq, Eq, EnumMessage, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum FigureKind {
    #[strum(message = "Footprint")]
    Footprint,
    #[strum(message = "Syndromes")]
    Syndromes,
    #[strum(message = "Curve")]
    Curve,
    #[strum(message = "Semigroup")]
    Semigroup,
}

impl FigureKind {
    pub fn draw(self, scene: &Scene<'_>) -> Figure {
        match self {
            Self::Footprint => footprint(scene),
            Self::Syndromes => syndromes(scene),
            Self::Curve => curve(scene),
            Self::Semigroup => semigroup(scene),
        }
    }
}
