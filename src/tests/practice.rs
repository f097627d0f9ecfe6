use super::*;
use crate::course::practice::{Exercise, Topic, exercises};
use crate::course::progress::Progress;
use crate::course::question::{Judgement, Value};
use crate::course::worksheet::{Order, Worksheet, effort};
use crate::notation::Style;
use crate::scenario::examples::EXAMPLES;
use crate::study::Scene;

fn verdict(name: &str, topic: Topic, at: usize, text: &str) -> String {
    let (study, exercise) = (example(name), Exercise { topic, at });
    let scene = Scene::at(&study, exercise.cursor(false), Style::default());
    match exercise.question(&scene).judge(&scene, text) {
        Ok(Judgement::Slip(remark)) => remark.to_text(),
        other => format!("{other:?}"),
    }
}

#[test]
fn answers_are_checked_by_value_and_slips_are_named() {
    let cases = [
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
    for study in EXAMPLES.iter().map(|listed| example(listed.name)) {
        for exercise in exercises(&study) {
            let scene = Scene::at(&study, exercise.cursor(false), Style::default().in_full());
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
                    .chain([&question.prompt])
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
            && progress.has_solved("00000000000000ab", Exercise { topic: Topic::Mu, at: 6 })
    );
    assert_eq!(progress.to_json(), stored);
    assert_eq!(Progress::from_json(&stored.replace(":1,", ":2,")), None);
}

#[test]
fn a_worksheet_has_different_exercises_of_like_difficulty() {
    for name in ["reed-solomon-16", "chapter-generic", "klein"] {
        let sheet = |seed| Worksheet::new(&example(name), Order { weight: 2, count: 8, seed }).unwrap();
        let (first, latex) = (sheet(1), |sheet: Worksheet| sheet.to_latex(Style::default()));
        let errors: std::collections::BTreeSet<_> =
            first.exercises.iter().map(|study| study.found_errors().unwrap()).collect();
        let efforts = || first.exercises.iter().map(effort);
        assert!(errors.len() == 8 && efforts().max().unwrap() - efforts().min().unwrap() <= 2);
        assert!(latex(sheet(1)) == latex(sheet(1)) && latex(sheet(1)) != latex(sheet(2)));
    }
}
