//! Slides, notes and fragments, as far as they can be judged without TeX. The command line's tests compile them.

use super::*;
use crate::course::lesson::{FIRST_DRAFT, Lesson, LessonSource, reference, set_to_scene};
use crate::explain::panels::Panel;
use crate::names::Named;
use crate::notation::{Notation, Style};
use crate::publish::fragment::{self, Excerpt};
use crate::publish::handout::{Edition, Handout};
use crate::publish::slides;
use crate::scenario::examples::EXAMPLES;
use crate::study::{Phase, Scene};

fn slides_of(study: &Study) -> String {
    let mut bytes = Vec::new();
    slides::of_run(study, Style::default(), &mut bytes).unwrap();
    String::from_utf8(bytes).unwrap()
}

fn edition(text: &str, edition: Edition) -> String {
    let mut bytes = Vec::new();
    Handout::new(text, Style::default()).unwrap().write(edition, &mut bytes).unwrap();
    String::from_utf8(bytes).unwrap()
}

/// Text has the document's size, and a label at least 0.8 of it.
fn assert_nothing_is_shrunk(name: &str, latex: &str) {
    let body = latex.split_once(r"\begin{document}").unwrap().1;
    for sign in
        [r"\resizebox", "transform shape", r"\small ", r"\small\", r"\footnotesize", r"\text{\ensuremath{\backslash}"]
    {
        let frame =
            body.split(r"\frametitle").find(|frame| frame.contains(sign)).and_then(|frame| frame.lines().next());
        assert_eq!(frame, None, "{name}: {sign}");
    }
    let scales = body.split(",scale=").skip(1).map(|rest| rest.split(']').next().unwrap().parse::<f32>().unwrap());
    assert!(scales.fold(1.0, f32::min) >= 0.8, "{name}");
}

#[test]
fn slides_shrink_nothing() {
    for listed in EXAMPLES {
        let study = example(listed.name);
        if study.code().length() <= 32 {
            assert_nothing_is_shrunk(listed.name, &slides_of(&study));
            let textbook = study.on_line().then(|| Study::in_notation(listed.scenario(), Notation::Textbook).unwrap());
            textbook.iter().for_each(|study| assert_nothing_is_shrunk(listed.name, &slides_of(study)));
        }
    }
    for source in LessonSource::packaged().chain(LessonSource::lectures()) {
        assert_nothing_is_shrunk(&format!("{source:?}"), &edition(source.text(), Edition::Beamer));
    }
}

#[test]
fn slides_state_the_problem_and_each_iteration_that_matters() {
    let study = example("voting");
    let slides = slides_of(&study);
    for title in ["The code", "The field", "The received word", "The syndromes", "The algorithm", "The error values"] {
        assert!(slides.contains(&format!(r"\frametitle{{{title}")), "{title}");
    }
    for iteration in study.trace.iterations() {
        let matters = iteration.m == study.received_orders() || iteration.rows.iter().any(|step| !step.mu.is_zero());
        let first = slides.split(&format!(r"\frametitle{{Iteration {}.", iteration.m)).nth(1);
        assert_eq!(first.is_some_and(|frame| frame.contains("tikzpicture")), matters, "{}", iteration.m);
    }
}

#[test]
fn the_speakers_notes_stay_off_the_students_pages() {
    let [slides, notes, script] =
        [Edition::Beamer, Edition::Notes, Edition::Script].map(|one| edition(FIRST_DRAFT, one));
    let spoken = "for the speaker only";
    assert!(!notes.contains(spoken) && script.contains(spoken) && script.contains("Minute 0 to 2."));
    assert!(slides.split_once(r"\note{").is_some_and(|(shown, note)| !shown.contains(spoken) && note.contains(spoken)));
    assert!([slides, notes, script].iter().all(|latex| latex.contains("tikzpicture") && latex.contains("Answer.")));
}

#[test]
fn no_command_in_a_lessons_text_reaches_an_edition() {
    let command = r"\input{x} ^^5cinput";
    let text = format!(
        "# {command}\n{command}\n@format markdown\n## {command}\n{command} `{command}` \
         [a](<http://a/{command}>)\n\n\
         ```\n{command}\n```\n\n| {command} |\n| - |\n| {command} |\n\
         @notes {command}\n@choose {command}\n@right {command}"
    );
    for latex in Edition::all().map(|one| edition(&text, one)) {
        assert!(!latex.contains(r"\input") && !latex.contains("^^") && latex.contains("input"));
    }
}

#[test]
fn a_fragment_has_the_chosen_columns_and_iterations() {
    let (study, names) = (example("chapter-generic"), ["m", "mu", "f"].map(str::to_owned));
    let table = Excerpt::new(&study, &names, Some(6..=7)).unwrap().tables(&study, Style::default()).next().unwrap();
    let first: Vec<String> = table.rows[0].cells.iter().map(|cell| cell.content.to_text()).collect();
    // The chapter's table has this f₀.
    assert_eq!((table.rows.len(), first.len(), first[0].as_str(), first[2].as_str()), (6, 3, "6", "x² + αx + α"));
    let refused = |names: &[String], numbers| Excerpt::new(&study, names, numbers).unwrap_err().place().to_owned();
    assert_eq!([refused(&["Lambda".to_owned()], None), refused(&[], Some(3..=99))], ["columns", "iterations"]);
}

#[test]
fn a_panel_gives_all_of_its_table() {
    let study = example("hermitian-16");
    let scene = Scene::at(&study, Place::end_of(0), Style::default());
    let run = fragment::tables_of(&scene, Panel::Run).unwrap();
    assert!(run.contains(&format!(r"\({}\) & \(0\)", study.completed() - 1)) && !run.contains("more"));
    assert!(fragment::tables_of(&scene, Panel::CheckMatrix).unwrap().contains("P_{64}"));
    assert_eq!(fragment::tables_of(&scene, Panel::Footprint), None);
    assert!(fragment::figure_of(&scene, Panel::Footprint).unwrap().contains("tikzpicture"));
}

#[test]
fn the_present_step_replaces_that_of_its_page_only() {
    let mut own = Example::named("bch").unwrap().scenario();
    own.title = Some("Mine".to_owned());
    let (study, place) =
        (Study::in_notation(own.clone(), Notation::Textbook).unwrap(), Place::Iteration(2, Phase::Update));
    let scene = Scene::at(&study, place, Style { notation: Notation::Textbook, ..Style::default() });
    let text = "# T\n## A\n@at m=1\n## B\nWords\n@scenario klein\n@at m=2\n## C\n@at m=3";
    let lesson = Lesson::parse(&set_to_scene(text, 5, &scene)).unwrap();
    let places: Vec<Place> = lesson.pages.iter().map(|page| page.cursor.place).collect();
    assert_eq!(places, [Place::end_of(1), place, Place::end_of(3)]);
    assert_eq!((&lesson.pages[1].scenario, lesson.pages[1].notation), (&own, Notation::Textbook));
    assert_eq!(Lesson::parse(&set_to_scene("# T", 1, &scene)).unwrap().pages[0].scenario, own);
    assert_eq!(Lesson::check(FIRST_DRAFT).1, Default::default());
}

#[test]
fn the_editors_help_has_the_manuals_tables_and_no_dead_link() {
    let html: String = reference().iter().map(|block| block.to_node().to_string()).collect();
    for part in
        ["<td><code>@minutes 2.5</code></td>", "The panels beside", "<code>register</code>", "<code>klein</code>"]
    {
        assert!(html.contains(part), "{part}");
    }
    assert!(!html.contains("<a ") && !html.contains("Adding a lesson"));
}

#[test]
fn a_slide_of_a_vote_has_every_voting_cell() {
    let text = "# T\n## P\n@scenario voting\n@at m=12 step=vote\n@panels tests\nCount them.";
    // The free cells are in the rows 3, 4, 6, 8 and 9, and each of these numbers heads a column too.
    let slides = edition(text, Edition::Beamer);
    assert!([3, 4, 6, 8, 9].iter().all(|order| slides.matches(&format!("{{${order}$}}")).count() == 2));
}
