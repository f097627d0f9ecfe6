use super::*;
use crate::course::lesson::{COURSE_LENGTH, Lesson, LessonSource};
use crate::notation::{Block, Style, text};
use crate::study::Scene;

/// The whole lesson as a reader sees it, answers included.
fn read(text: &str) -> crate::error::Result<String> {
    let mut written = String::new();
    for page in Lesson::parse(text)?.pages {
        let study = Study::new(page.scenario.clone())?;
        let filled = page.filled(&study, Style::default())?;
        assert_eq!(study.nearest(page.cursor), page.cursor, "{}", page.title);
        written += &format!("\n## {}\n{}", page.title, text::write(&filled.blocks));
        if let Some(question) = filled.question {
            let solution = question.solution(&Scene::at(&study, page.cursor, Style::default()));
            let rest = [vec![question.prompt, solution], question.hints, vec![question.explanation]].concat();
            written += &text::write(&[Block::List(rest.into_iter().filter(|line| !line.is_empty()).collect())]);
        }
    }
    Ok(written)
}

/// The snapshots hold the words to the engine: if a value changes, the sentence around it comes up for review.
#[test]
fn the_lessons_read_as_they_should() {
    for source in LessonSource::packaged().take(COURSE_LENGTH) {
        let LessonSource::Packaged(name) = source else { unreachable!() };
        insta::assert_snapshot!(name, read(source.text()).unwrap());
    }
    assert!(LessonSource::packaged().skip(COURSE_LENGTH).all(|source| read(source.text()).unwrap().len() > 1000));
}

#[test]
fn every_page_of_the_course_asks_something() {
    for source in LessonSource::packaged().take(COURSE_LENGTH) {
        for page in source.text().split("\n## ").skip(1) {
            assert!(["\n@ask ", "\n@choose ", "\n@do "].iter().any(|directive| page.contains(directive)), "{page}");
        }
    }
}

#[test]
fn the_sample_in_the_manual_works() {
    let manual = include_str!("../../docs/lessons.md");
    let sample = manual.split("```markdown\n").nth(1).unwrap().split("```").next().unwrap();
    assert!(read(sample).unwrap().contains("f₀ = x + α"));
    assert_eq!(read(&format!("\u{feff}{}", sample.replace('\n', "\r\n").replace("@at", "@AT"))), read(sample));
}

#[test]
fn a_mistake_in_a_lesson_is_reported_by_its_line() {
    let mistakes = [
        ("@panel rows", "unknown"),
        ("@panels row", "rows"),
        ("@at x=1", "names no step"),
        ("{{mu}}", "iteration"),
        ("{{f 3}}", "below 3"),
        (r"$\foo$", "do not know"),
        ("@hint Look.", "@ask"),
        ("{{n", "does not close"),
    ];
    for (line, cause) in mistakes {
        let message = read(&format!("# T\n## P\n{line}")).unwrap_err().to_string();
        assert!(message.starts_with("line 3") && message.contains(cause), "{message}");
    }
}
