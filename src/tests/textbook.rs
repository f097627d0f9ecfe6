//! The textbooks' notation, against Massey's algorithm as it is printed and against the errors that were put in.

use super::*;
use crate::algebra::{Element, Polynomial};
use crate::course::practice::{Choice, Extent};
use crate::course::question::Judgement;
use crate::decode::textbook::Forney;
use crate::explain::Narration;
use crate::explain::panels::Panel;
use crate::notation::{Notation, Style, text};
use crate::study::{Phase, Scene, Selection};

fn retold(study: &Study) -> Study {
    Study::in_notation(study.scenario.clone(), Notation::Textbook).unwrap()
}

pub fn studies() -> impl Iterator<Item = Study> {
    let examples = ["textbook", "bch", "bch-ternary", "goppa", "erasures", "grs", "syndromes", "sequence", "fibonacci"];
    examples.map(example).into_iter().chain(seeded::studies(2).filter(Study::on_line)).map(|study| retold(&study))
}

#[test]
fn the_register_follows_the_rules_that_the_page_prints() {
    for study in studies() {
        let (field, terms) = (study.field(), study.trace.syndromes());
        let (mut connection, mut correction, mut length) = (Polynomial::one(), Polynomial::one(), 0);
        for m in 0..study.completed() {
            let miss = field.sum((0..=length).map(|i| field.mul(connection.coefficient(i), terms[m - i])));
            let before = Scene::at(&study, Place::Iteration(m, Phase::Pair), Style::default());
            assert_eq!(field.sub(terms[m], before.prediction(&before.register(), terms)), miss);
            let old = connection.clone();
            connection.add_multiple(field, field.neg(miss), 1, &correction);
            correction = correction.times(field, &Polynomial::monomial(Element::ONE, 1));
            if !miss.is_zero() && 2 * length < m + 1 {
                (correction, length) = (old.over(field, miss), m + 1 - length);
            }
            let shown = Scene::at(&study, Place::end_of(m), Style::default()).register();
            assert_eq!((&shown.connection, &shown.correction, shown.length), (&connection, &correction, length));
        }
    }
}

#[test]
fn the_textbooks_form_of_forney_gives_the_errors_even_at_the_point_0() {
    let mut at_zero = 0;
    for study in studies().filter(|study| study.true_weight().is_some_and(|weight| weight <= study.radius())) {
        for error in study.true_errors().unwrap().iter().filter(|error| !study.is_erased(error.position)) {
            let forney = Forney::at(&study.trace, error.position);
            at_zero += usize::from(matches!(forney, Forney::AtZero { .. }));
            assert_eq!(forney.value(study.field()), Some(error.value), "{}", study.scenario.to_json());
        }
    }
    assert!(at_zero > 0);
}

#[test]
fn the_chapters_letters_stay_out_of_the_textbooks_pages() {
    for study in studies() {
        for place in places(&study, START) {
            let scene = Scene::at(&study, place, Style::default());
            let panels = crate::explain::panels::arrangement(&scene).concat().concat();
            for panel in panels.into_iter().filter(|panel| ![Panel::Translation, Panel::Symbols].contains(panel)) {
                let shown = text::write(&panel.content(&scene).blocks);
                assert!(!shown.contains(['μ', 'φ', 'ψ']) && !shown.contains("footprint"), "{place:?}: {shown}");
            }
        }
    }
}

#[test]
fn a_run_and_a_sequence_read_as_they_should() {
    let told = |name: &str| {
        let study = retold(&example(name));
        let step = |place| Narration::of(&Scene::at(&study, place, Style::default())).spoken();
        let table = Panel::Run.content(&Scene::at(&study, Place::Stage(Stage::Result), Style::default()));
        places(&study, START).into_iter().map(step).collect::<Vec<_>>().join("\n") + "\n" + &text::write(&table.blocks)
    };
    insta::assert_snapshot!([told("textbook"), told("fibonacci")].join("\n"));
}

#[test]
fn the_clocked_register_goes_on_with_fibonacci() {
    let study = example("fibonacci");
    let selection = Selection { ticks: 9, ..Selection::default() };
    let scene = Scene::new(&study, Place::Stage(Stage::Result).into(), Style::default(), selection);
    // The twelfth number is 144.
    assert_eq!(scene.prediction(&scene.register(), &scene.terms(4)).index(), 144 % 11);
}

#[test]
fn practice_accepts_what_the_table_then_shows() {
    for study in studies().take(12) {
        for (_, exercise) in (Choice { topic: None, extent: Extent::All }).questions(&study) {
            let scene = Scene::at(&study, exercise.cursor(&study, false), Style::default());
            let question = exercise.question(&scene);
            if question.options.is_empty() {
                let solution = question.solution(&scene).to_text();
                assert_eq!(question.judge(&scene, &solution), Ok(Judgement::Right), "{solution}");
                let (after, panel) = match exercise.iteration() {
                    Some(m) => (Place::end_of(m), Panel::Run),
                    None => (Place::Stage(Stage::Evaluate), Panel::Values),
                };
                let shown = text::write(&panel.content(&Scene::at(&study, after, Style::default())).blocks);
                assert!(shown.contains(&solution), "{solution}: {shown}");
            }
        }
    }
}
