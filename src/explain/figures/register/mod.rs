//! The shift register, sliding along its sequence: each cell stands under the term that it holds.

mod correction;
mod tape;
mod wiring;

use crate::notation::{Figure, Room};
use crate::study::Scene;

pub fn register(scene: &Scene<'_>, room: Room) -> Figure {
    if scene.is_correcting() { correction::draw(scene, room) } else { wiring::draw(scene, room) }
}
