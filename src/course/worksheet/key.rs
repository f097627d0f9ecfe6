//! The worked answer to an exercise.

use super::{Exercise, Size, run_table};
use crate::codes::Definition;
use crate::explain::handout::{statement, worked};
use crate::notation::{Block, Prose, Style};
use crate::study::{Place, Scene, Stage};

pub(super) fn of(exercise: &Exercise, style: Style) -> Block {
    let (study, size) = (&exercise.study, exercise.size);
    let scene = Scene::at(study, Place::Stage(Stage::Evaluate), style);
    let mut blocks = vec![Block::Heading(Prose::plain(format!("Key to exercise {}", exercise.number)))];
    if size == Size::Word {
        let asked = exercise.known_orders().take(if exercise.asks_syndromes() { usize::MAX } else { 1 });
        blocks.extend(asked.map(|order| worked::syndrome(&scene, order)));
    }
    if !exercise.iterations.is_empty() {
        blocks.push(Block::Table(run_table::filled(exercise, &scene)));
        let sums = |m| worked::discrepancies(study, m, style).filter(|_| exercise.iterations.len() > 1);
        blocks.extend(exercise.iterations.clone().flat_map(|m| [worked::vote(study, m, style), sums(m)]).flatten());
    }
    if matches!(size, Size::Iteration | Size::Vote) {
        let at = Scene::at(study, Place::end_of(exercise.iterations.start), Style { hides_evaluators: true, ..style });
        blocks.extend(worked::iteration(&at, usize::MAX, |_| true));
    } else {
        blocks.push(worked::positions(&scene));
    }
    if exercise.asks_values() {
        blocks.extend(if exercise.uses_forney(style) { worked::forney(&scene) } else { worked::linear_system(&scene) });
    }
    if let Some(decoded) = study.trace.outcome().decoded().filter(|_| size == Size::Word) {
        let corrected = Box::new(|at: crate::codes::Position| scene.value(decoded.codeword[at.index()]));
        blocks.push(statement::by_position(&scene, [(Prose::plain("corrected"), corrected as Box<_>)]));
    }
    if let (Definition::Evaluation(evaluation), Some(message), true) =
        (study.code().definition(), study.found_message(), exercise.asks_message())
    {
        let function = scene.typist.function(&evaluation.function(message));
        blocks.push(scene.paragraph(&format!("The message is ${function}$.")));
    }
    Block::Group("sheet", blocks)
}
