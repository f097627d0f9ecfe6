use super::*;
use crate::explain::panels::{Panel, arrangement};
use crate::explain::{Narration, definitions};
use crate::names::Named;
use crate::notation::{Block, ElementStyle, Notation, Style, text};
use crate::scenario::examples::EXAMPLES;
use crate::study::{Cursor, Method, Phase, Scene};

/// No check, no error, only erasures, too many of them, an unknown error, and each way to fail.
const CORNER_CASES: [&str; 13] = [
    r#"{"field":{"order":2},"code":{"family":"reed-solomon","n":1,"k":1}}"#,
    r#"{"field":{"order":9},"code":{"family":"reed-solomon","n":8,"k":4},"syndromes":"all"}"#,
    r#"{"field":{"order":9},"code":{"family":"reed-solomon","n":8,"k":4},"erasures":[1,2,3,4]}"#,
    r#"{"field":{"order":9},"code":{"family":"reed-solomon","n":8,"k":4},"erasures":[1,2,3,4,5]}"#,
    r#"{"field":{"order":9},"code":{"family":"reed-solomon","n":8,"k":4},"received":[1,1,2,0,0,0,0,0]}"#,
    r#"{"field":{"order":9},"code":{"family":"reed-solomon","n":8,"k":5},"received":[1,2,1,2,0,0,5,0]}"#,
    r#"{"field":{"order":4},"code":{"family":"hermitian","max_order":0}}"#,
    r#"{"field":{"order":9},"code":{"family":"hermitian","max_order":9},
        "errors":[{"position":4,"value":4},{"position":11,"value":1},{"position":21,"value":5}]}"#,
    r#"{"field":{"order":13},"code":{"family":"plane","equation":"2y^3 = x^2 + 1","max_order":5},
        "errors":[{"position":2,"value":4}]}"#,
    r#"{"field":{"order":4},"code":{"family":"hermitian","max_order":3},"erasures":[1,2,3,4]}"#,
    r#"{"field":{"order":9},"code":{"family":"hermitian","max_order":7},"erasures":[1,2,3,9,27]}"#,
    r#"{"field":{"order":4},"code":{"family":"hermitian","max_order":5},"syndromes":[1,2,0,3,1],"erasures":[8]}"#,
    r#"{"field":{"order":9},"code":{"family":"hermitian","distance":4,"improved":true},"syndromes":"all"}"#,
];

fn corner_cases() -> impl Iterator<Item = Study> {
    let decoded = |json: &str, notation| Study::in_notation(Scenario::from_json(json).unwrap(), notation).unwrap();
    let sequences =
        ["[0]", "[0,0,0,1]"].map(|terms| study(&format!(r#"{{"field":{{"order":3}},"sequence":{terms}}}"#)));
    Notation::all().flat_map(move |notation| CORNER_CASES.map(|json| decoded(json, notation))).chain(sequences)
}

fn every_place(study: &Study) -> Vec<Place> {
    let classical = Method::all()
        .filter(|_| study.on_line() && !study.is_sequence())
        .flat_map(|method| (0..study.classical_steps(method)).map(move |step| Place::Classical(method, step)));
    // Of a long interpolation, the first and the last steps will do.
    let lists = [study.unique_radius(), study.unique_radius() + 1].into_iter().flat_map(|radius| {
        let all = if study.on_line() && !study.is_sequence() { list_places(study, radius) } else { Vec::new() };
        let last = all.len().saturating_sub(5);
        all.into_iter().enumerate().filter(move |&(index, _)| index < 9 || index >= last).map(|(_, place)| place)
    });
    places(study, START).into_iter().chain(classical).chain(lists).collect()
}

fn assert_well_formed(blocks: &[Block], context: &str) {
    assert_eq!(
        blocks.iter().flat_map(Block::formulas).find_map(|formula| formula.unknown_command()),
        None,
        "{context}"
    );
    let written = text::write(blocks);
    assert!(!written.contains(['\\', '$']) && !written.contains("**"), "{context}: {written}");
}

#[test]
fn every_step_of_every_example_is_told_and_shown() {
    for study in EXAMPLES.iter().map(|listed| example(listed.name)).chain(corner_cases()).chain(textbook::studies()) {
        for place in every_place(&study) {
            let (scene, context) =
                (Scene::at(&study, place, Style::default()), format!("{} at {place:?}", study.scenario.to_json()));
            let narration = Narration::of(&scene);
            assert!(
                (1..=4).contains(&narration.sentences.len())
                    && narration.whys.iter().all(|why| why.0.to_text().ends_with('?')),
                "{context}"
            );
            assert!(
                narration
                    .sentences
                    .iter()
                    .chain(narration.whys.iter().map(|why| &why.1))
                    .all(|sentence| sentence.to_text().ends_with('.')),
                "{context}"
            );
            for panel in arrangement(&scene)
                .concat()
                .concat()
                .into_iter()
                .filter(|&panel| panel != Panel::Run || place.stage() != Stage::Iterations)
            {
                let content = panel.content(&scene);
                assert_well_formed(
                    &[content.blocks, vec![Block::Note(content.hint), Block::Note(content.title.unwrap_or_default())]]
                        .concat(),
                    &context,
                );
            }
            assert!(!text::write(&Panel::Checks.content(&scene).blocks).contains("Fails"), "{context}");
        }
    }
}

/// A lesson or an address can put any panel anywhere.
#[test]
fn any_panel_can_stand_at_any_place_in_any_notation() {
    let style = Style {
        elements: ElementStyle::Polynomials,
        dual_basis: true,
        every_term: true,
        all_columns: true,
        matrices: true,
        ..Style::default()
    };
    for study in
        ["hermitian-4", "erasures", "failure", "sequence", "some-points"].map(example).into_iter().chain(corner_cases())
    {
        for place in every_place(&study) {
            let scene = Scene::at(&study, Cursor { place, row: Some(1) }, style);
            Panel::all().for_each(|panel| assert_well_formed(&panel.content(&scene).blocks, panel.name()));
        }
    }
}

#[test]
fn each_kind_of_step_reads_as_it_should() {
    let at = |m, phase, row| Cursor { place: Place::Iteration(m, phase), row };
    let stage = |stage| Cursor::from(Place::Stage(stage));
    let classical = |method, step| Cursor::from(Place::Classical(method, step));
    let list = |radius, phase, index| Cursor::from(Place::List(ListPlace { radius, phase, index }));
    let kinds = [
        ("the code", "chapter-generic", stage(Stage::Code)),
        ("the errors", "chapter-generic", stage(Stage::Errors)),
        ("erasures", "erasures", stage(Stage::Errors)),
        ("the syndromes", "voting", stage(Stage::Syndromes)),
        ("the first pairing", "chapter-generic", at(0, Phase::Pair, None)),
        ("a gap", "chapter-generic", at(1, Phase::Pair, None)),
        ("a shift", "chapter-generic", at(6, Phase::Shift, None)),
        ("a negative shift", "chapter-generic", at(7, Phase::Shift, Some(0))),
        ("a pass", "chapter-generic", at(12, Phase::Discrepancy, None)),
        ("a failure with i = j", "chapter-generic", at(6, Phase::Discrepancy, None)),
        ("a failure with a partner", "chapter-generic", at(7, Phase::Discrepancy, None)),
        ("no update", "chapter-generic", at(12, Phase::Update, None)),
        ("a correction", "chapter-generic", at(7, Phase::Update, None)),
        ("a correction with ψ = 0", "chapter-generic", at(3, Phase::Update, None)),
        ("only the evaluator changes", "chapter-generic", at(7, Phase::Update, Some(0))),
        ("a rise", "chapter-generic", at(6, Phase::Update, None)),
        ("the footprint grows", "chapter-generic", at(6, Phase::Footprint, None)),
        ("two rows grow", "voting", at(12, Phase::Footprint, None)),
        ("the last iteration", "chapter-generic", at(13, Phase::Footprint, None)),
        ("a unanimous vote", "voting", at(13, Phase::Vote, None)),
        ("a split vote", "voting", at(12, Phase::Vote, None)),
        ("a tie", "failure", at(15, Phase::Vote, None)),
        ("a try that fails", "late-footprint", at(13, Phase::Footprint, None)),
        ("a receiver's last iteration", "late-footprint", at(19, Phase::Footprint, None)),
        ("a syndrome on the line", "reed-solomon-9", at(2, Phase::Pair, None)),
        ("the last iteration on the line", "reed-solomon-9", at(3, Phase::Footprint, None)),
        ("locating", "chapter-generic", stage(Stage::Locate)),
        ("evaluating", "chapter-generic", stage(Stage::Evaluate)),
        ("a ramified point", "ramified", stage(Stage::Evaluate)),
        ("erasures on a curve", "curve-erasures", stage(Stage::Errors)),
        ("their syndromes", "curve-erasures", stage(Stage::Syndromes)),
        ("their first pairing", "curve-erasures", at(0, Phase::Pair, None)),
        ("a shift to a corner", "curve-erasures", at(10, Phase::Shift, None)),
        ("a vote beside erased rows", "curve-erasures", at(12, Phase::Vote, None)),
        ("locating beside erasures", "curve-erasures", stage(Stage::Locate)),
        ("evaluating beside erasures", "curve-erasures", stage(Stage::Evaluate)),
        ("points left out", "some-points", stage(Stage::Code)),
        ("an improved code", "improved", stage(Stage::Code)),
        ("a saved check", "improved", at(13, Phase::Pair, None)),
        ("the result", "chapter-generic", stage(Stage::Result)),
        ("a failed decoding", "failure", stage(Stage::Result)),
        ("another codeword", "miscorrection", stage(Stage::Result)),
        ("Euclid", "reed-solomon-9", classical(Method::Euclid, 1)),
        ("Euclid cannot run", "grs", classical(Method::Euclid, 0)),
        ("Sugiyama", "reed-solomon-9", classical(Method::Sugiyama, 2)),
        ("the linear system", "reed-solomon-9", classical(Method::LinearSystem, 1)),
        ("Welch–Berlekamp", "reed-solomon-9", list(2, ListPhase::Points, 0)),
        ("its curve", "reed-solomon-9", list(2, ListPhase::Curve, 0)),
        ("a failure that a list may mend", "list", stage(Stage::Result)),
        ("the points", "list", list(8, ListPhase::Points, 0)),
        ("the count", "list", list(9, ListPhase::Count, 0)),
        ("the rows", "list", list(8, ListPhase::Rows, 0)),
        ("a condition", "list", list(8, ListPhase::Test, 4)),
        ("its repair", "list", list(8, ListPhase::Repair, 4)),
        ("a derivative", "list", list(9, ListPhase::Test, 4)),
        ("its repair", "list", list(9, ListPhase::Repair, 4)),
        ("the curve", "list", list(8, ListPhase::Curve, 0)),
        ("a first coefficient", "list", list(8, ListPhase::Root, 0)),
        ("a later one", "list", list(8, ListPhase::Root, 1)),
        ("the list", "list", list(8, ListPhase::List, 0)),
        ("a radius out of reach", "list", list(10, ListPhase::List, 0)),
    ];
    let told = kinds.map(|(kind, name, cursor)| {
        let narration = Narration::of(&Scene::at(&example(name), cursor, Style::default()));
        format!("[{kind}] {}\n{}", narration.title.to_text(), text::write(&narration.blocks()))
    });
    insta::assert_snapshot!(told.join("\n"));
}

#[test]
fn stepping_back_retraces_the_steps_and_longer_strides_skip() {
    let study = example("voting");
    let forwards = places(&study, START);
    assert!(forwards.windows(2).all(|pair| study.step(pair[1], Stride::SubStep, false) == Some(pair[0])));
    let growth = std::iter::successors(Some(Place::end_of(0)), |&place| study.step(place, Stride::Growth, true));
    assert_eq!(growth.take(3).collect::<Vec<_>>(), [Place::end_of(0), Place::end_of(12), Place::Stage(Stage::Locate)]);
}

#[test]
fn a_discrepancy_lights_its_syndromes_and_an_element_shows_its_spellings() {
    let study = example("chapter-generic");
    let scene = Scene::at(&study, Place::end_of(6), Style::default());
    assert_eq!(definitions::related(&scene, "mu:0"), ["mu:0", "ft:0", "s:2,0", "s:1,0"]);
    assert_eq!(definitions::define(&scene, "el:7").unwrap().to_text(), "α³ = 2α + 1 in F₉. As an integer it is 7.");
}

#[test]
fn a_decoder_that_would_hold_the_page_up_says_so() {
    let errors: Vec<String> = (1..=65).map(|position| format!(r#"{{"position":{position},"value":1}}"#)).collect();
    let code = r#""field":{"order":65536},"code":{"family":"reed-solomon","n":600,"k":80}"#;
    let scenario = format!(r#"{{"version":1,{code},"errors":[{}]}}"#, errors.join(","));
    let study = Study::new(crate::Scenario::from_json(&scenario).unwrap()).unwrap();
    let says_so = |method| {
        Narration::of(&Scene::at(&study, Place::Classical(method, 0), Style::default())).spoken().contains("smaller")
    };
    assert_eq!([Method::Euclid, Method::Sugiyama, Method::LinearSystem].map(says_so), [true, false, true]);
}

#[test]
fn a_lecture_skips_the_idle_steps_and_visits_every_value() {
    let clicks = |study: &Study| -> Vec<Place> {
        let first = Place::Stage(Stage::Code);
        std::iter::successors(Some(first), |&place| study.step(place, Stride::Highlights, true)).collect()
    };
    assert!(clicks(&example("chapter-generic")).len() <= 31);
    for name in ["chapter-generic", "reed-solomon-16", "voting", "erasures", "textbook"] {
        let (study, style) = (example(name), Style::default());
        let places = clicks(&study);
        assert!(places.windows(2).all(|pair| study.step(pair[1], Stride::Highlights, false) == Some(pair[0])));
        let values = places.iter().filter(|place| place.stage() == Stage::Evaluate);
        let mut worked: Vec<_> = values.filter_map(|&place| Scene::at(&study, place, style).chosen_zero()).collect();
        worked.sort();
        assert_eq!(worked, study.common_zeros(), "{name}");
        for (iteration, before, after) in study.trace.replay(0) {
            let changes = before.rows.iter().zip(&after.rows).any(|(old, new)| old.f != new.f);
            assert_eq!(places.contains(&Place::Iteration(iteration.m, Phase::Update)), changes, "{name}");
        }
    }
}
