//! What users stored with the release at commit 7c4822b. That release wrote the files in `tests/released/`.

use super::*;
use crate::course::lesson::Lesson;
use crate::course::practice::{Topic, exercises, numbered};
use crate::course::progress::{Progress, fingerprint};
use crate::course::worksheet::{Order, Size, Tasks, Worksheet};
use crate::explain::panels::Panel;
use crate::names::Named;
use crate::notation::Style;
use crate::publish::address::Address;
use crate::study::Scene;

/// The lines of a file, each a key and what the release made of it.
fn released(text: &str) -> impl Iterator<Item = (&str, &str)> {
    text.lines().map(|line| line.split_once(" => ").unwrap())
}

/// All that a link meant to the release.
fn meaning(link: &str) -> String {
    let Address { scenario, viewpoint: seen, .. } = Address::parse(link).unwrap();
    let names = |panels: &[Panel]| panels.iter().map(|panel| panel.name()).collect::<Vec<_>>().join(",");
    let parts = [
        format!("{} {}", fingerprint(&scenario), seen.view.name()),
        format!("{:?} row {:?} by {}", seen.cursor.place, seen.cursor.row, seen.stride.unwrap_or_default().name()),
        format!("{} {} {}", seen.style.elements.name(), seen.style.dual_basis, seen.style.every_term),
        format!("{:?} {}", seen.lesson.map(|source| Lesson::parse(source.text()).is_ok()), seen.page),
        format!("{} {:?}", seen.question, seen.topic.map(Topic::name)),
        format!("{} {}", seen.embed, seen.present),
        format!("[{}] [{}] [{}]", names(&seen.panels), names(&seen.tabs), names(seen.enlarged.as_slice())),
        format!("{:?}", seen.plan.map(|plan| (plan.weights, plan.trials, plan.seed, plan.placement.name()))),
        format!("{:?}", seen.sheet.map(|order| (order.tasks.weight, order.tasks.count, order.seed))),
    ];
    parts.join("; ")
}

fn lesson_subject(link: &str) -> String {
    let seen = Address::parse(link).unwrap().viewpoint;
    let page = &Lesson::parse(seen.lesson.unwrap().text()).unwrap().pages[seen.page];
    format!("{} {}", fingerprint(&page.scenario), page.title)
}

/// Each question in the order of its number, with the row that it asks about.
fn questions(name: &str) -> String {
    let study = example(name);
    let row = |cursor| Scene::at(&study, cursor, Default::default()).focus;
    let numbered = (0..exercises(&study).len()).map(|number| numbered(&study, number).unwrap());
    without_rows_of_votes(numbered.map(|one| format!("{}/{}", one.id(), row(one.cursor(&study, false)))))
}

/// A vote has the same answer whichever row is followed, and the release could follow one that did not vote.
fn without_rows_of_votes(questions: impl Iterator<Item = String>) -> String {
    let bare =
        |one: String| one.split_once('/').filter(|_| one.starts_with("vote")).map_or(&*one, |(id, _)| id).to_owned();
    questions.map(bare).collect::<Vec<_>>().join(" ")
}

fn worksheet(name: &str) -> String {
    let tasks = Tasks { size: Size::default(), weight: 2, count: 4 };
    let sheet =
        Worksheet::new(&example(name), &Order { tasks, seed: 77, ..Order::of_weight(2) }, Style::default()).unwrap();
    sheet.exercises.iter().map(|exercise| fingerprint(&exercise.study.scenario)).collect::<Vec<_>>().join(" ")
}

#[test]
fn a_link_with_any_key_means_what_it_did() {
    for (link, meant) in released(include_str!("../../tests/released/links.txt")) {
        assert_eq!(meaning(link), meant, "{link}");
    }
}

#[test]
fn a_link_to_a_page_of_a_lesson_opens_the_same_subject() {
    for (link, subject) in released(include_str!("../../tests/released/lesson-pages.txt")) {
        assert_eq!(lesson_subject(link), subject, "{link}");
    }
}

#[test]
fn a_question_keeps_its_number() {
    for (name, numbered) in released(include_str!("../../tests/released/questions.txt")) {
        assert_eq!(questions(name), without_rows_of_votes(numbered.split(' ').map(str::to_owned)), "{name}");
    }
}

#[test]
fn a_seed_gives_the_same_worksheet() {
    for (name, words) in released(include_str!("../../tests/released/worksheets.txt")) {
        assert_eq!(worksheet(name), words, "{name}");
    }
}

#[test]
fn saved_progress_opens_whole() {
    let saved = include_str!("../../tests/released/progress.json").trim();
    let progress = Progress::from_json(saved).unwrap();
    assert_eq!((progress.pages_read("fields"), progress.pages_read("sakata")), (6, 3));
    for name in ["chapter-generic", "erasures", "grs", "custom-curve"] {
        let study = example(name);
        let solved = exercises(&study).into_iter().map(|one| progress.has_solved(&fingerprint(&study.scenario), one));
        assert!(solved.enumerate().all(|(index, solved)| solved == (index % 5 == 0)), "{name}");
    }
    assert_eq!(progress.to_json(), saved);
}
