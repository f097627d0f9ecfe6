use super::*;
use crate::course::practice::{self, Choice, Exercise, Extent, Topic, own_function};
use crate::course::progress::Progress;
use crate::course::question::{Judgement, Value};
use crate::notation::{Style, text};
use crate::scenario::examples::EXAMPLES;
use crate::study::{Phase, Scene};

const EVERYTHING: Choice = Choice { topic: None, extent: Extent::All };

fn leading(study: &Study, topic: Topic, at: usize) -> Exercise {
    let mut on_topic = Choice { topic: Some(topic), extent: Extent::Main }.questions(study);
    on_topic.find(|(_, exercise)| exercise.at == at).unwrap().1
}

fn verdict(name: &str, topic: Topic, at: usize, text: &str) -> String {
    let study = example(name);
    let exercise = leading(&study, topic, at);
    let scene = Scene::at(&study, exercise.cursor(&study, false), Style::default());
    match exercise.question(&scene).judge(&scene, text) {
        Ok(Judgement::Slip(remark)) => remark.to_text(),
        other => format!("{other:?}"),
    }
}

#[test]
fn answers_are_checked_by_value_and_slips_are_named() {
    let cases = [
        (Topic::Cell, 7, "4, 3", "Right"),
        (Topic::Cell, 7, "(3 4)", "another function"),
        (Topic::Cell, 7, "4", "Err"),
        (Topic::FTilde, 8, "y^2", "Right"),
        (Topic::FTilde, 8, "y^4", "partner’s"),
        (Topic::R, 7, "1", "Right"),
        (Topic::R, 7, "3", "counts orders"),
        (Topic::Pivot, 7, "row = 3, column = 3", "Right"),
        (Topic::Pivot, 7, "0, 0", "furthest right"),
        (Topic::Pivot, 7, "4, 3", "failure itself"),
        (Topic::Spare, 8, "0", "Right"),
        (Topic::Spare, 8, "3", "not far enough"),
        (Topic::Slide, 6, "6, 0", "Right"),
        (Topic::Slide, 6, "3, 3", "Slide further"),
        (Topic::NewG, 6, "a^6 x + a^7", "Right"),
        (Topic::NewG, 6, "x + a", "Scale it"),
        (Topic::P, 6, "−1", "Right"),
        (Topic::P, 6, "0", "one too many"),
        (Topic::Mu, 6, "μ = α + 1", "Right"),
        (Topic::Mu, 6, "a^6", "sign"),
        (Topic::Mu, 6, "1", "Wrong"),
        (Topic::Mu, 6, "a^", "Err"),
        (Topic::Update, 6, "2", "Right"),
        (Topic::NewF, 7, "a + y + a^5 x", "Right"),
        (Topic::NewF, 7, "y + a^3 + a^3 (a^6 x + a^7)", "sign"),
        (Topic::NewF, 7, "y + a^3", "uses g₁"),
        (Topic::NewF, 6, "x + a - a^2 a^3", "shift is missing"),
        (Topic::Footprint, 6, "{3}", "Right"),
        (Topic::Footprint, 6, "0, 3", "whole footprint"),
        (Topic::Footprint, 7, "none", "Right"),
        (Topic::ErrorValue, 20, "a^7", "Right"),
        (Topic::ErrorValue, 20, "a", "upside down"),
    ];
    for (topic, at, text, expected) in cases {
        let verdict = verdict("chapter-generic", topic, at, text);
        assert!(verdict.contains(expected), "{text}: {verdict}");
    }
    assert!(verdict("voting", Topic::Vote, 12, "0").contains("not the most"));
}

#[test]
fn every_question_accepts_its_own_solution_as_it_is_shown() {
    for study in EXAMPLES.iter().map(|listed| example(listed.name)).chain(seeded::studies(1)) {
        for (_, exercise) in EVERYTHING.questions(&study) {
            let scene = Scene::at(&study, exercise.cursor(&study, false), Style::default().in_full());
            let question = exercise.question(&scene);
            let typed = if let Value::Option(index) = question.answer {
                index.to_string()
            } else {
                question.solution(&scene).to_text()
            };
            assert_eq!(question.judge(&scene, &typed), Ok(Judgement::Right), "{exercise:?}: {typed}");
            assert!(
                question
                    .hints
                    .iter()
                    .chain([&question.prompt, &question.explanation])
                    .chain(question.slips.iter().map(|(_, remark)| remark))
                    .flat_map(|prose| prose.formulas())
                    .all(|formula| formula.unknown_command().is_none())
            );
        }
    }
}

#[test]
fn progress_of_version_1_opens_whole_and_a_later_one_is_not_touched() {
    let stored = r#"{"version":1,"lessons":{"fields":3},"practice":{"00000000000000ab":["mu:6"]}}"#;
    let progress = Progress::from_json(stored).unwrap();
    assert!(
        progress.pages_read("fields") == 3
            && progress.has_solved("00000000000000ab", leading(&example("chapter-generic"), Topic::Mu, 6))
    );
    assert_eq!(progress.to_json(), stored);
    assert_eq!(Progress::from_json(&stored.replace(":1,", ":2,")), None);
}

#[test]
fn all_of_an_iteration_is_every_row_and_each_question_has_its_own_number_and_name() {
    let study = example("chapter-generic");
    let all: Vec<(usize, Exercise)> = EVERYTHING.questions(&study).collect();
    let sixth = all.iter().filter(|(_, one)| one.iteration() == Some(6)).map(|(_, one)| one.id());
    let expected = "cell:6 f-tilde:6/1 f-tilde:6/2 f-tilde:6 r:6/1 r:6/2 r:6 p:6/1 p:6/2 p:6 mu:6/1 mu:6/2 mu:6 \
                    update:6/1 update:6/2 update:6 pivot:6 slide:6 g:6 f:6/1 f:6/2 f:6 footprint:6";
    assert_eq!(sixth.collect::<Vec<_>>().join(" "), expected);
    let numbers: std::collections::BTreeSet<usize> = all.iter().map(|&(number, _)| number).collect();
    assert!(numbers.into_iter().eq(0..practice::count(&study)));
    for pair in all.windows(2) {
        assert_eq!(practice::numbered(&study, pair[0].0), Some(pair[0].1));
        assert_eq!(EVERYTHING.neighbour(&study, pair[0].0, true), Some(pair[1].0));
        assert_eq!(EVERYTHING.neighbour(&study, pair[1].0, false), Some(pair[0].0));
    }
    let (number, _) = all.iter().find(|(_, one)| one.id() == "g:6").unwrap();
    assert_eq!(practice::numbered(&study, Choice::default().nearest(&study, *number)).unwrap().id(), "p:6");
}

#[test]
fn the_panels_of_a_vote_follow_a_row_that_votes_for_the_answer() {
    for study in seeded::studies(3) {
        for (_, exercise) in (Choice { topic: Some(Topic::Vote), ..EVERYTHING }).questions(&study) {
            let scene = Scene::at(&study, exercise.cursor(&study, false), Style::default());
            assert!(scene.row_step().is_some_and(|step| step.p < 0 && step.mu.is_zero()), "{exercise:?}");
        }
    }
}

#[test]
fn the_suggested_ways_to_type_are_accepted() {
    for study in EXAMPLES.iter().map(|listed| example(listed.name)).chain(seeded::studies(1)) {
        let scene = Scene::at(&study, START, Style::default());
        for kind in [Value::Element(Default::default()), Value::Function(Default::default())] {
            let advice = kind.how_to_type(study.curve());
            for sample in advice.split_once("such as ").unwrap().1.split(" or ") {
                assert!(kind.read(&scene, sample).is_ok(), "{sample} on {}", study.code_name());
            }
        }
    }
}

fn examined(study: &Study, place: Place, function: &str) -> String {
    text::write(&own_function::examine(&Scene::at(study, place, Style::default()), function).unwrap())
}

#[test]
fn a_typed_function_shows_its_zeros_and_its_row_of_tests() {
    let (generic, voting) = (example("chapter-generic"), example("voting"));
    let first_guess = examined(&generic, START, "f = x + a");
    assert!(first_guess.contains("3 positions") && first_guess.contains("test   0  α²"), "{first_guess}");
    assert!(first_guess.contains("against x, so it is not a locator.") && first_guess.contains("misses P₄ and P₂₁"));
    assert!(examined(&generic, START, "y + a^5 x + a").contains("So it is a locator"));
    assert!(examined(&generic, START, "y^3 + y - x^4").contains("That is 0"));
    assert!(examined(&voting, START, "y^2").contains("does not prove"));
    assert!(examined(&voting, START, "x^4").contains("cannot tell"));
    assert!(examined(&voting, Place::Iteration(12, Phase::Vote), "y^2").contains("if the votes were right"));
}

#[test]
fn what_is_said_of_a_typed_function_is_true() {
    for study in seeded::studies(2) {
        let within_radius = study.true_weight().unwrap() <= study.radius();
        for m in 0..study.completed() {
            let scene = Scene::at(&study, Place::end_of(m), Style::default().in_full());
            let f = &scene.state.rows[m % study.kappa()].f;
            let mut errors = study.true_errors().unwrap().iter().filter(|error| !study.is_erased(error.position));
            let locates = errors.all(|error| study.code().value(f, error.position).is_zero());
            let said = examined(&study, Place::Stage(Stage::Result), &scene.math(&scene.typist.function(f)).to_text());
            assert_eq!(said.contains(": it is a locator"), locates, "{said}");
            assert!(!(said.contains("so it is not a locator.") && locates), "{said}");
            assert!(!(within_radius && said.contains(if locates { "not a locator" } else { "So it is a" })), "{said}");
        }
    }
}

#[test]
fn on_a_sequence_a_typed_polynomial_is_judged_as_a_recurrence() {
    let said = |polynomial| examined(&example("fibonacci"), START, polynomial);
    assert!(said("x^2 - x - 1").contains("gives all 8 terms") && !said("x^2 - x - 1").contains("locator"));
    assert!(said("x - 1").contains("first misses term 3"), "{}", said("x - 1"));
}
