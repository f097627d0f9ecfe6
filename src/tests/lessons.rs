use super::*;
use crate::course::lesson::{COURSE_LENGTH, Lesson, LessonSource};
use crate::course::question::Judgement;
use crate::notation::{Block, Inline, Math, Prose, Style, text};
use crate::study::{Gesture, Scene, TestCell};

/// The whole lesson as a reader sees it, answers included.
fn read(text: &str) -> crate::error::Result<String> {
    let mut written = String::new();
    for page in Lesson::parse(text)?.pages {
        let (study, style) = (Study::in_notation(page.scenario.clone(), page.notation)?, page.styled(Style::default()));
        let filled = page.filled(&study, style)?;
        assert_eq!(study.nearest(page.cursor), page.cursor, "{}", page.title);
        written += &format!("\n## {}\n{}", page.title, text::write(&filled.blocks));
        if let Some(question) = filled.question {
            let solution = question.solution(&Scene::at(&study, page.cursor, style));
            let rest = [vec![question.prompt, solution], question.hints, vec![question.explanation]].concat();
            written += &text::write(&[Block::List(rest.into_iter().filter(|line| !line.is_empty()).collect())]);
        }
    }
    Ok(written)
}

/// The snapshots hold the words to the engine: if a value changes, the sentence around it comes up for review.
#[test]
fn the_lessons_read_as_they_should() {
    for source in LessonSource::packaged().take(COURSE_LENGTH).chain(LessonSource::lectures()) {
        let LessonSource::Packaged(name) = source else { unreachable!() };
        insta::assert_snapshot!(name, read(source.text()).unwrap());
    }
    assert!(LessonSource::packaged().skip(COURSE_LENGTH).all(|source| read(source.text()).unwrap().len() > 1000));
}

#[test]
fn every_page_of_a_lecture_is_timed_and_they_take_fifty_minutes() {
    for source in LessonSource::lectures() {
        let lecture = Lesson::parse(source.text()).unwrap();
        assert!(lecture.pages.iter().all(|page| page.minutes.is_some()));
        assert_eq!(lecture.minutes_before(lecture.pages.len()), Some(50.0));
    }
}

#[test]
fn a_register_and_a_cyclic_code_have_values_where_they_exist() {
    // Lin and Costello's tables have these for the BCH code [15, 5].
    let bch = read("# T\n## P\n@scenario bch\n${{generator}}$; ${{minimal 6}}$; ${{coset 9}}$").unwrap();
    assert!(bch.contains("x¹⁰ + x⁸ + x⁵ + x⁴ + x² + x + 1; x⁴ + x³ + x² + x + 1; {3, 6, 9, 12}"), "{bch}");
    assert!(read("# T\n## P\n@scenario textbook\n${{error 5}}$").unwrap().contains("α³"));
    assert!(read("# T\n## P\n@scenario evaluation\n${{message}}$").unwrap().contains("3x² + 2x + 5"));
    let refusals = [
        ("{{message}}", "evaluation code"),
        ("{{connection}}", "only the line"),
        ("{{generator}}", "cyclic code"),
        ("@scenario bch\n{{coset 7}}", "no root"),
        ("@scenario fibonacci\n{{next 1}}", "after the iterations"),
        ("@scenario fibonacci\n{{prediction}}", "iteration"),
    ];
    for (lines, cause) in refusals {
        assert!(read(&format!("# T\n## P\n{lines}")).unwrap_err().to_string().contains(cause), "{lines}");
    }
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

/// Word processors put these after a sign, unasked.
#[test]
fn any_space_may_follow_a_marker() {
    let lesson = "# T\n## P\n@ask n|Length?";
    assert_eq!(read(&lesson.replace(' ', "\u{a0}")).unwrap(), read(lesson).unwrap());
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

fn blocks(head: &str, text: &str) -> Vec<Block> {
    let page = &Lesson::parse(&format!("# T\n{head}\n## P\n{text}")).unwrap().pages[0];
    page.filled(&Study::new(page.scenario.clone()).unwrap(), Style::default()).unwrap().blocks
}

#[test]
fn in_a_file_that_names_no_format_the_signs_of_markdown_stand_for_themselves() {
    let signs = [
        "2*3*4, a_1_, _so_ and `this`",
        "<b>x</b> &amp; <!-- y --> <https://example.org>",
        "1. First",
        "* one",
        "> [a](b) ![c](d)",
        r"C:\dir\* ends in \",
        "### Three",
        "---",
        "```",
        "[a]: b",
    ];
    for text in signs {
        assert_eq!(blocks("", text), [Block::Paragraph(Prose::plain(text))]);
        let (indented, joined) = (format!("\t{text}\n        {text}  \n==="), format!("{text} {text} ==="));
        assert_eq!(blocks("", &indented), [Block::Paragraph(Prose::plain(joined))]);
    }
    let loose = [Inline::Text("a".into()), Inline::Strong(Prose::plain(" (b) ")), Inline::Math(Math::parse("x"))];
    assert_eq!(blocks("", "a** (b) **$ x $"), [Block::Paragraph(Prose(loose.into()))]);
    assert_eq!(blocks("", "- a\n    - b\nc"), [Block::List(vec![Prose::plain("a"), Prose::plain("b c")])]);
}

#[test]
fn markdown_is_read_and_html_stays_text() {
    let markdown = |text| blocks("@format markdown", text);
    let cases = [
        (r"It costs \$5 &amp; $a_1 * b_2 * {{function x}}$.", "It costs $5 & a₁∗b₂∗x.\n"),
        ("3. a\n4. b", "3. a\n4. b\n"),
        ("* a\n* b", "- a\n- b\n"),
        ("| a | bb |\n| - | - |\n| $x^2$ | {{n}} |", "a   bb\nx²  27\n"),
        ("$$x^2$$ [a](b) <https://example.org>", "x²\na (b) https://example.org\n"),
        ("1. a\n   - b\n\n     c\n2. d", "1. a\n  - b\n    c\n2. d\n"),
        ("```\n## a\n  @at $b$\n```", "## a\n  @at $b$\n"),
        ("$$\na\n- b\n+ {{n}}\n$$", "a − b + 27\n"),
        ("| a |\n| - |\n| $\\|x\\|$ |", "a\n|x|\n"),
        ("@do 1. a\nb", "Try it. 1. a b\n"),
    ];
    for (source, written) in cases {
        assert_eq!(text::write(&markdown(source)), written);
    }
    let marked = markdown("*a* __b__ `c` [d](https://example.org/?a&b)")[0].to_node().to_string();
    assert!(
        marked.starts_with("<p><em>a</em> <strong>b</strong> <code>c</code> <a href=\"https://example.org/?a&amp;b")
    );
    for html in ["<script>alert(1)</script>", "a <img src=x onerror=y>"] {
        assert_eq!(markdown(html), [Block::Paragraph(Prose::plain(html))]);
    }
    assert_eq!(text::write(&markdown(&format!("{} deep", ">".repeat(50_000)))), "deep\n");
}

fn verdict(lines: &str, answer: &str) -> String {
    let page = &Lesson::parse(&format!("# T\n## P\n{lines}")).unwrap().pages[0];
    let study = Study::new(page.scenario.clone()).unwrap();
    let question = page.filled(&study, Style::default()).unwrap().question.unwrap();
    match question.judge(&Scene::at(&study, START, Style::default()), answer).unwrap() {
        Judgement::Slip(remark) => remark.to_text(),
        other => format!("{other:?}"),
    }
}

#[test]
fn a_lesson_names_the_slips_that_practice_names() {
    let cases = [
        ("@at m=6 step=shift\n@ask mu 0 | ?", "a^6", "The sign is wrong"),
        ("@ask p 0 @ m=6 | ?", "0", "one too many"),
        ("@ask f 1 @ m=7 | ?", "y + a^3", "uses g₁"),
        ("@ask f 1 @ m=7 step=pair | ?", "y + a^3", "Right"),
        ("@scenario voting\n@ask g 1 @ m=12 | ?", "y^2", "Scale it"),
        ("@scenario voting\n@ask syndrome 12 | ?", "0", "not the most"),
        ("@ask joined @ m=6 | ?", "0, 3", "whole footprint"),
        ("@ask error 21 | ?", "a", "upside down"),
        ("@ask n | ?\n@slip 9 | Not {{q}}.", "9", "Not 9."),
        ("@ask n | ?\n@slip 9 | Not {{q}}.", "8", "Wrong"),
    ];
    for (lines, answer, expected) in cases {
        assert!(verdict(lines, answer).contains(expected), "{lines}: {}", verdict(lines, answer));
    }
}

#[test]
fn a_page_can_switch_columns_on_and_be_answered_by_a_cell() {
    let lesson = Lesson::parse("# T\n## A\n@at m=8 step=discrepancy\n@show columns\n@ask spare 2 | ?\n## B").unwrap();
    let [first, second] = &lesson.pages[..] else { panic!() };
    assert_eq!((first.gesture(), second.gesture()), (Some(Gesture::SlideSpare), None));
    let style = first.styled(Style::default().in_full());
    assert!(style.all_columns && second.styled(style) == Style::default().in_full());
    let question = first.filled(&example("chapter-generic"), style).unwrap().question.unwrap();
    let typed = question.answer.typed_for(TestCell { row: 3, column: 0 }).unwrap();
    assert_eq!(verdict("@at m=8\n@ask spare 2 | ?", &typed), "Right");
    assert!(read("# T\n## P\n@ask slide 0 @ m=7 | ?").unwrap_err().to_string().contains("does not take that step"));
}
