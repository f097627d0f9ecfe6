//! Which panels each stage has, and where. The style sheet gives each place its height.

use super::Panel;
use crate::study::{ListPhase, Place, Scene, Stage};

/// Panels that share one place, as tabs.
pub type Slot = &'static [Panel];

impl Panel {
    /// Whether it is a figure, which takes whatever height the other panels of its column leave.
    pub fn fills_its_room(self) -> bool {
        use Panel::*;
        matches!(
            self,
            SavedChecks
                | Interpolation
                | Weights
                | Tests
                | Footprint
                | Syndromes
                | Curve
                | Semigroup
                | Field
                | Words
                | Register
                | Profile
                | Dimensions
                | Rivals
                | Losses
        )
    }
}

/// The three columns of the screen at this place.
pub fn arrangement(scene: &Scene<'_>) -> [&'static [Slot]; 3] {
    use Panel::*;
    let (place, on_line) = (scene.cursor.place, scene.study.on_line());
    let guide: &[Slot] = &[&[Narration], &[Symbols]];
    let iteration: &[Slot] = &[&[Tests, Working, KeyEquation, Checks], &[Iteration, Rows, State, Run, Product]];
    let rules: &[Slot] = &[&[Narration], &[Algorithm, Field, Symbols]];
    let register: &[Slot] = &[&[Register, Tests], &[Run]];
    let (is_textbook, is_sequence) = (scene.study.is_textbook(), scene.study.is_sequence());
    match place.stage() {
        _ if place.in_list().is_some() && scene.list().is_err() => {
            [rules, &[&[Radius], &[Words]], &[&[Curve], &[Decoders]]]
        }
        _ if place.in_list().is_some_and(|place| place.phase == ListPhase::Count) => {
            [rules, &[&[Weights], &[List]], &[&[Interpolation], &[Radius], &[Decoders]]]
        }
        _ if place.in_list().is_some() => [rules, &[&[Interpolation], &[List]], &[&[Weights], &[Radius], &[Decoders]]],
        _ if matches!(place, Place::Classical(..)) => {
            [&[&[Narration], &[Decoders], &[Field, Symbols]], &[&[Classical]], &[&[Syndromes], &[Curve]]]
        }
        Stage::Code if is_sequence => {
            [&[&[Narration], &[Symbols, Gallery]], &[&[CodeForm], &[Syndromes]], &[&[Algorithm, Field], &[Profile]]]
        }
        Stage::Result if is_sequence => [guide, &[&[Register], &[Result, Run]], &[&[Profile], &[Translation]]],
        Stage::Iterations if is_sequence => [rules, register, &[&[Profile], &[Translation]]],
        Stage::Iterations if is_textbook => [rules, register, &[&[Profile], &[Translation], &[Decoders]]],
        Stage::Locate if is_textbook => [guide, &[&[Curve, Register], &[Run]], &[&[Locators], &[Field]]],
        Stage::Result if is_textbook => [guide, &[&[Result], &[Words, Run]], &[&[Profile], &[Curve]]],
        Stage::Code => [
            &[&[Narration], &[Symbols, Gallery]],
            match on_line {
                true => &[&[CodeForm], &[Parameters], &[Field, Definition, Basis, CheckMatrix, Bound]],
                false => {
                    &[&[CodeForm], &[Parameters], &[Field, Definition, Basis, Products, Dimensions, CheckMatrix, Bound]]
                }
            },
            match scene.study.code().checks().saved() {
                _ if on_line => &[&[Curve]],
                [] => &[&[Semigroup], &[Curve]],
                _ => &[&[SavedChecks, Semigroup], &[Curve]],
            },
        ],
        Stage::Errors => [
            &[&[Narration], &[Field, Symbols]],
            &[&[Words], &[ErrorForm]],
            if on_line { &[&[Curve]] } else { &[&[Curve, Rivals, Losses]] },
        ],
        Stage::Syndromes => [guide, &[&[Syndromes, Words], &[SyndromeSum], &[Series]], &[&[Receiver], &[Curve]]],
        Stage::Iterations if on_line => {
            [rules, iteration, &[&[Footprint], &[Syndromes], &[Curve, Translation], &[Decoders]]]
        }
        Stage::Iterations => [rules, iteration, &[&[Footprint], &[Syndromes], &[Curve]]],
        Stage::Locate => {
            [guide, &[&[Curve, Tests], &[Locators, Groebner, State, Run, Checks]], &[&[Footprint], &[Field]]]
        }
        Stage::Evaluate if scene.study.kappa() > 3 => {
            [guide, &[&[Formulas, Residues], &[State, Run, Field]], &[&[Values], &[Curve]]]
        }
        Stage::Evaluate => [guide, &[&[Formulas, Residues], &[State, Run], &[Field]], &[&[Values], &[Curve]]],
        Stage::Result => [guide, &[&[Result], &[Words, Run]], &[&[Footprint], &[Curve]]],
    }
}

/// The panels that a lecture shows at this place, unless others are chosen: above, below that, and at the side.
pub fn for_presenting(scene: &Scene<'_>) -> [&'static [Panel]; 3] {
    use Panel::*;
    let (place, study) = (scene.cursor.place, scene.study);
    let (wide, side): (&[Panel], &[Panel]) = match place.stage() {
        _ if place.in_list().is_some() => match scene.list().map_or(ListPhase::Points, |list| list.place.phase) {
            ListPhase::Count => (&[Weights], &[]),
            ListPhase::Root => (&[List], &[]),
            ListPhase::Rows | ListPhase::Test | ListPhase::Repair | ListPhase::Curve => (&[Interpolation], &[Weights]),
            ListPhase::Points | ListPhase::List => (&[Interpolation], &[]),
        },
        _ if matches!(place, Place::Classical(..)) => (&[Classical], &[]),
        Stage::Code if study.is_sequence() => (&[Syndromes], &[]),
        Stage::Result if study.is_sequence() => (&[Register], &[Profile]),
        Stage::Iterations if study.is_textbook() => (&[Register, Run], &[]),
        Stage::Code => (&[Parameters, Curve], &[]),
        Stage::Errors => (&[Words], &[]),
        Stage::Syndromes => (&[Syndromes, SyndromeSum], &[]),
        Stage::Iterations => (&[Tests], &[]),
        Stage::Locate if study.on_line() => (&[Locators, Curve], &[]),
        Stage::Locate => (&[Locators, Footprint], &[Curve]),
        Stage::Evaluate if !study.reaches_values() || scene.chosen_zero().is_none() => (&[Curve], &[]),
        Stage::Evaluate if study.is_textbook() => (&[Formulas, Words], &[]),
        Stage::Evaluate if study.on_line() => (&[Formulas, Curve], &[]),
        Stage::Evaluate => (&[Formulas], &[Curve]),
        Stage::Result => (&[Result, Words], &[]),
    };
    [&[Narration], wide, side]
}
