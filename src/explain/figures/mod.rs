//! The pictures: the footprint, the array of syndromes, the curve and the semigroup.

mod curve;
mod footprint;
mod grid;
mod syndromes;

use crate::names::Named;
use crate::notation::Figure;
use crate::study::Scene;
pub use curve::curve;
pub use footprint::{footprint, semigroup};
pub use syndromes::syndromes;

/// The width for which figures are laid out: that of a side panel.
const WIDTH: f32 = 280.0;

/// The figures that can be exported.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FigureKind {
    Footprint,
    Syndromes,
    Curve,
    Semigroup,
}

impl Named for FigureKind {
    const ALL: &[(Self, &str, &str)] = &[
        (Self::Footprint, "footprint", "Footprint"),
        (Self::Syndromes, "syndromes", "Syndromes"),
        (Self::Curve, "curve", "Curve"),
        (Self::Semigroup, "semigroup", "Semigroup"),
    ];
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
