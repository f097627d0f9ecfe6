//! Whatever the page says of the scenario is true of it.

use super::*;
use crate::algebra::linear::Echelon;
use crate::codes::Position;
use crate::decode::Outcome;
use crate::decode::simulation::Verdict;
use crate::explain::panels::Panel;
use crate::explain::{Narration, definitions};
use crate::notation::{Style, text};
use crate::scenario::Syndromes;
use crate::study::{Cursor, Event, Knowledge, Method, Phase, Scene};

/// The Hermitian code over F9 with errors at these positions.
fn hermitian(max_order: u64, errors: &[(u64, &str)]) -> Study {
    let errors: Vec<_> = errors.iter().map(|(at, value)| format!(r#"{{"position":{at},"value":"{value}"}}"#)).collect();
    let code = format!(r#""code":{{"family":"hermitian","max_order":{max_order}}}"#);
    study(&format!(r#"{{"field":{{"order":9}},{code},"errors":[{}]}}"#, errors.join(",")))
}

fn one_voter() -> Study {
    hermitian(11, &[(1, "1"), (11, "a"), (14, "a^6")])
}

fn plane(order: u64, equation: &str) -> Study {
    let code = format!(r#""code":{{"family":"plane","equation":"{equation}","max_order":5}}"#);
    study(&format!(r#"{{"field":{{"order":{order}}},{code},"errors":[{{"position":1,"value":1}}]}}"#))
}

fn shown(study: &Study, cursor: impl Into<Cursor>, panel: Panel) -> String {
    text::write(&panel.content(&Scene::at(study, cursor, Style::default())).blocks)
}

fn told(study: &Study, cursor: impl Into<Cursor>) -> String {
    shown(study, cursor, Panel::Narration)
}

/// The numbers from these words on, up to the first other word.
fn numbers_after(text: &str, words: &str) -> Vec<usize> {
    let rest = text.split_once(words).map_or("", |(_, rest)| rest).split([' ', ',', '.', '\n']);
    let parts = rest.filter(|part| !["", "and", "s"].contains(part));
    parts.map_while(|part| if part == "one" { Some(1) } else { part.parse().ok() }).collect()
}

/// The orders that no function has which vanishes at the errors, and on a curve at the erased points.
fn true_footprint(study: &Study) -> Vec<usize> {
    if study.on_line() {
        return (0..study.true_weight().unwrap()).collect();
    }
    let is_damaged = |&at: &Position| study.is_erased(at) || study.true_error_at(at).is_some();
    let damaged: Vec<Position> = study.code().all_positions().filter(is_damaged).collect();
    let mut values = Echelon::default();
    let is_new = |&order: &usize| {
        let rank = values.rank();
        values.insert(study.field(), damaged.iter().map(|&at| study.code().monomial_value(order, at)).collect());
        values.rank() > rank
    };
    study.semigroup().nongaps().filter(is_new).take(damaged.len()).collect()
}

#[test]
fn a_claim_about_the_error_is_true_or_says_that_it_rests_on_the_votes() {
    let (mut sure, mut after_a_wrong_vote) = (0, 0);
    for study in seeded::studies(4) {
        let (truth, footprint) = (study.true_syndromes().unwrap(), true_footprint(&study));
        for m in 0..study.completed() {
            let said = Narration::of(&Scene::at(&study, Place::end_of(m), Style::default())).spoken();
            let Some(&least) = numbers_after(&said, "at least").first() else { continue };
            let orders = numbers_after(&said, if study.on_line() { "has the degree" } else { "has the order" });
            if truth[..=m] == study.trace.syndromes()[..=m] {
                assert!(least <= study.true_weight().unwrap() && !orders.is_empty(), "{said}");
                assert!(orders.iter().all(|order| footprint.contains(order)), "{said}");
                sure += 1;
            } else {
                assert!(said.contains("If the votes were right, no locator"), "{said}");
                after_a_wrong_vote += 1;
            }
        }
    }
    assert!(sure > 100 && after_a_wrong_vote > 3, "{sure}, {after_a_wrong_vote}");
}

#[test]
fn the_counts_of_syndromes_cells_and_zeros_are_true() {
    for study in seeded::studies(2) {
        let (code, said) = (study.code(), told(&study, Place::Stage(Stage::Syndromes)));
        let is_check = |&order: &usize| code.semigroup().contains(order) && !code.checks().saved().contains(&order);
        let checks = (0..code.check_bound()).filter(is_check).count();
        match if study.on_line() { study.erasures().len() } else { 0 } {
            0 => assert_eq!(numbers_after(&said, "gives one syndrome:"), [checks]),
            erased => {
                let stated = [numbers_after(&said, "The code has"), numbers_after(&said, "That leaves")];
                assert_eq!(stated, [[checks], [checks - erased]]);
            }
        }
        let votes: Vec<_> =
            (0..study.trace.begun().len()).filter(|&m| study.phases(m).contains(&Phase::Vote)).collect();
        assert_eq!(numbers_after(&said, "will ask for").first().copied().unwrap_or(0), votes.len());
        for m in votes {
            let scene = Scene::at(&study, Place::Iteration(m, Phase::Vote), Style::default());
            let (said, pivots) = (told(&study, scene.cursor), Vec::from_iter(scene.tests().pivots()));
            let cells = (0..=m).filter(|&row| scene.tests().has_row(row) && code.semigroup().contains(m - row));
            let is_free = |&row: &usize| pivots.iter().all(|pivot| pivot.row != row && pivot.column != m - row);
            let free = cells.clone().filter(is_free).count();
            assert_eq!(numbers_after(&said, "Of these,").first().copied().unwrap_or(0), free, "{said}");
            assert!(free == 0 || said.contains(&format!("= {} cells", cells.clone().count())), "{said}");
            assert!(said.contains(&format!("leads by at least {} − 2e", cells.count())), "{said}");
            let is_wrong = m < study.completed() && study.trace.syndromes()[m] != study.true_syndromes().unwrap()[m];
            assert_eq!(said.contains("That is wrong"), is_wrong, "{said}");
        }
        let (said, last) = (told(&study, Place::Stage(Stage::Locate)), study.trace.state(usize::MAX));
        let vanishes = |at| last.rows.iter().all(|row| code.curve().value(&row.f, code.point(at)).is_zero());
        let zeros =
            code.all_positions().filter(|&at| vanishes(at) && !(study.on_line() && study.is_erased(at))).count();
        let stated = numbers_after(said.lines().next().unwrap(), if study.on_line() { "f has" } else { " have" });
        assert!(stated.iter().all(|&stated| stated == zeros), "{said}");
    }
}

#[test]
fn the_formula_for_p_is_worked_with_numbers_that_give_p() {
    let mut unlike = 0;
    for study in seeded::studies(1).filter(|study| !study.on_line()) {
        for iteration in study.trace.iterations() {
            let scene = Scene::at(&study, Place::Iteration(iteration.m, Phase::Shift), Style::default());
            let (step, worked) = (scene.row_step().unwrap(), shown(&study, scene.cursor, Panel::Working));
            let sum = worked.rsplit_once("= (").unwrap().1.split([' ', ')']).filter_map(|part| part.parse().ok());
            let [d, corner, m] = sum.take(3).collect::<Vec<isize>>()[..] else { panic!("{worked}") };
            assert_eq!((d + corner - m) / study.kappa() as isize - 1, step.p, "{worked}");
            if corner != iteration.rows[step.j].d as isize {
                assert!(worked.contains(" + c") && !told(&study, scene.cursor).contains("by symmetry"), "{worked}");
                unlike += 1;
            }
            let said = told(&study, Place::Iteration(iteration.m, Phase::Discrepancy));
            assert!(!said.contains("partner finds the same") || step.mu == iteration.rows[step.j].mu, "{said}");
        }
    }
    assert!(unlike > 100, "{unlike}");
}

#[test]
fn success_is_promised_and_a_codeword_denied_only_where_that_is_so() {
    let mut unsure = 0;
    for study in seeded::studies(2) {
        let [before, after] = [Stage::Errors, Stage::Result].map(|stage| told(&study, Place::Stage(stage)));
        let (sent, weight) = (&study.setup.truth.as_ref().unwrap().sent, study.true_weight().unwrap());
        let is_back = study.trace.outcome().decoded().is_some_and(|decoded| decoded.codeword == *sent);
        assert!(is_back || !before.contains("sure to succeed"), "{before}");
        assert!(weight > study.radius() || !after.contains("no codeword lies within"), "{after}");
        unsure += usize::from(before.contains("nothing is sure"));
    }
    assert!(unsure > 3, "{unsure}");
}

#[test]
fn a_syndrome_is_shown_as_received_only_if_it_is_a_check_and_is_then_the_errors() {
    for received in seeded::studies(1) {
        let mut all = received.scenario.clone();
        (all.syndromes, all.erasures) = (Syndromes::All, Vec::new());
        for study in [Study::new(all).unwrap(), received] {
            let (scene, truth) = (Scene::at(&study, START, Style::default()), study.true_syndromes().unwrap());
            for order in study.semigroup().nongaps_below(study.needed_orders()) {
                let is_check =
                    study.code().check_orders().any(|check| check == order) && order < study.received_orders();
                assert_eq!(matches!(scene.knowledge(order), Knowledge::Received(_)), is_check);
                assert!(scene.knowledge(order).value().is_none_or(|value| value == truth[order]));
            }
            assert!(!study.has_all_syndromes() || study.found_errors() == study.true_errors());
        }
    }
}

#[test]
fn each_erased_symbol_is_told_as_it_was_sent() {
    for study in seeded::studies(1).filter(|study| !study.on_line() && study.verdict() == Some(Verdict::Right)) {
        for &at in study.erasures() {
            let mut scene = Scene::at(&study, Place::Stage(Stage::Evaluate), Style::default());
            scene.selection.position = Some(at);
            let sent = scene.value(study.setup.truth.as_ref().unwrap().sent[at.index()]).to_text();
            assert!(Narration::of(&scene).spoken().contains(&format!("its symbol is 0 − e = {sent}.")));
        }
    }
}

#[test]
fn horiguchis_formula_is_worked_at_a_ramified_point() {
    let at = |panel| shown(&example("ramified"), Place::Stage(Stage::Evaluate), panel);
    assert!(at(Panel::Formulas).contains("e₅ = 1/H = 1/9 = 3"), "{}", at(Panel::Formulas));
    assert!(at(Panel::Narration).contains("Horiguchi’s gets the same") && !at(Panel::Values).contains("no answer"));
}

#[test]
fn a_row_is_said_to_be_corrected_only_if_its_candidate_changes() {
    for study in seeded::studies(1) {
        for (iteration, before, after) in study.trace.replay(0) {
            for step in &iteration.rows {
                let (old, new) = (&before.rows[step.i], &after.rows[step.i]);
                let seen = match (old.f == new.f, old.phi == new.phi) {
                    (true, true) => Event::Passes,
                    (true, false) => Event::OnlyPhi,
                    _ if old.f.order() == new.f.order() => Event::Corrects,
                    _ => Event::Grows,
                };
                assert_eq!(study.event(iteration, step), seen);
            }
        }
    }
}

#[test]
fn a_wrong_vote_and_a_vote_without_voters_are_told_as_they_are() {
    let misled = hermitian(7, &[(11, "1"), (12, "8")]);
    assert!(told(&misled, Place::end_of(12)).contains("If the votes were right, no locator has the order"));
    let defined = definitions::define(&Scene::at(&misled, Place::end_of(12), Style::default()), "order:8").unwrap();
    assert!(defined.to_text().contains("if the votes were right"));
    let silent = hermitian(9, &[(1, "1"), (4, "1"), (7, "1")]);
    assert!(told(&silent, Place::Iteration(10, Phase::Vote)).contains("would enlarge the footprint"));
}

#[test]
fn error_values_are_told_with_their_multiplier_and_their_differential() {
    assert!(told(&example("erasures"), Place::Stage(Stage::Evaluate)).contains("from 1 over vf′g"));
    assert!(told(&example("ramified"), Place::Stage(Stage::Evaluate)).contains("S dx is about e du/u"));
}

#[test]
fn the_other_decoders_claim_no_more_than_they_found() {
    let on_line = |k: u64, errors: &[u64]| {
        let errors: Vec<_> = errors.iter().map(|at| format!(r#"{{"position":{at},"value":1}}"#)).collect();
        let code = format!(r#""code":{{"family":"reed-solomon","n":8,"k":{k}}}"#);
        study(&format!(r#"{{"field":{{"order":9}},{code},"errors":[{}]}}"#, errors.join(",")))
    };
    let said = told(&on_line(2, &[1, 2]), Place::Classical(Method::LinearSystem, 1));
    assert!(said.contains("only the rank 2, where 3 errors would give it the rank 3"), "{said}");
    let beyond = on_line(4, &[1, 2, 7]);
    assert!(matches!(beyond.sugiyama().unwrap().solution.outcome, Outcome::Failed(_)));
    assert!(told(&beyond, Place::Classical(Method::Sugiyama, 99)).contains("no factor makes σ(0) = 1"));
}

#[test]
fn the_code_is_described_with_its_singular_points_its_bound_and_its_products() {
    let at_code = |study: &Study, panel| shown(study, Place::Stage(Stage::Code), panel);
    let singular = at_code(&plane(13, "y^2 = x^5 + 4x^3 + 4x"), Panel::Parameters);
    assert!(singular.contains("singular") && singular.contains("gaps γ\n2"), "{singular}");
    assert!(!at_code(&plane(13, "y^2 = x^3 + x"), Panel::Parameters).contains("singular"));
    assert!(at_code(&plane(8, "y^2 = x^5 + x^3 + x"), Panel::Basis).contains("there is no dual basis"));
    let short = study(r#"{"field":{"order":4},"code":{"family":"hermitian","max_order":7}}"#);
    assert!(at_code(&short, Panel::Parameters).contains("distance at least\n7"));
    assert!(at_code(&example("elliptic"), Panel::Basis).contains("1/(2y)"));
    let products = at_code(&example("klein"), Panel::Products);
    assert!(products.lines().any(|line| line.starts_with("z₂z₂") && line.ends_with(" xv")), "{products}");
}

#[test]
fn a_vote_follows_a_voter_and_is_not_shown_before_its_time() {
    let study = one_voter();
    let scene = Scene::at(&study, Place::Iteration(12, Phase::Vote), Style::default());
    assert_eq!((scene.focus, scene.step.unwrap().0.votes.len()), (0, 1));
    assert_eq!(Scene::at(&study, Place::Stage(Stage::Syndromes), Style::default()).knowledge(12), Knowledge::Unknown);
    let given = example("chapter-generic");
    let scene = Scene::at(&given, Place::Stage(Stage::Syndromes), Style::default());
    assert_eq!((0..60).filter(|&order| matches!(scene.knowledge(order), Knowledge::Given(_))).count(), 4);
}

#[test]
fn the_key_equation_converts_between_the_two_bases() {
    let shown = shown(&one_voter(), Cursor { place: Place::end_of(8), row: Some(0) }, Panel::KeyEquation);
    assert!(shown.contains("z₀* = y² + 1") && shown.lines().last().unwrap().matches(" = ").count() == 2, "{shown}");
}

#[test]
fn a_cell_shows_its_sum_and_lights_its_syndromes() {
    let study = example("chapter-generic");
    let scene = Scene::at(&study, Place::Iteration(7, Phase::Discrepancy), Style::default());
    let sum = definitions::define(&scene, "cell:4,3").unwrap().to_text();
    assert_eq!(sum, "Row 4 against x: s_(1,1) + α³s_(1,0) = 1 + α⁵ = α³");
    assert_eq!(definitions::related(&scene, "cell:4,3"), ["cell:4,3", "s:1,1", "s:1,0"]);
}

#[test]
fn a_code_is_described_as_it_was_defined() {
    let at_code = |name: &str, panel| shown(&example(name), Place::Stage(Stage::Code), panel);
    let facts = [
        ("bch", Panel::Narration, "15 symbols from F₂, each at its own point of F₁₆"),
        ("bch", Panel::Narration, "come to 10 independent equations"),
        ("bch", Panel::Parameters, "distance at least\n7"),
        ("bch", Panel::Definition, "{3, 6, 12, 9}     x⁴ + x³ + x² + x + 1"),
        ("bch", Panel::Definition, "x¹⁰ + x⁸ + x⁵ + x⁴ + x² + x + 1"),
        ("textbook", Panel::Definition, "x⁴ + α³x³ + x² + αx + α³"),
        ("goppa", Panel::Definition, "gives 4 checks"),
        ("evaluation", Panel::Definition, "The one sent is 3x² + 2x + 5"),
        ("evaluation", Panel::Definition, "x²  1   4   9   5   3   3   5"),
        ("hermitian-evaluation", Panel::Definition, "order at most 31"),
        ("improved", Panel::Narration, "passes 8 checks, which leaves 56"),
        ("improved", Panel::Definition, "the orders below 16, but for 13 and 14"),
        ("improved", Panel::SavedChecks, "reaches 5 at the saved checks 13 and 14"),
        ("some-points", Panel::Bound, "Order bound: 4."),
        ("some-points", Panel::Definition, "The symbols at P₈ are not sent"),
    ];
    for (name, panel, fact) in facts {
        assert!(at_code(name, panel).contains(fact), "{fact}: {}", at_code(name, panel));
    }
    let names = ["bch", "sequence"].map(|name| crate::notation::Prose::parse(&example(name).code_name()).to_text());
    assert_eq!(names, ["BCH [15, 5] over F₂", "Sequence of 12 terms over F₂"]);
}

#[test]
fn positions_are_counted_as_the_scenario_counts_them() {
    let study = example("textbook");
    assert!(told(&study, Place::Stage(Stage::Result)).contains("at P₂ and P₅"));
    assert!(shown(&study, Place::Stage(Stage::Evaluate), Panel::Formulas).contains("e₂ = "));
    let defined = |key| definitions::define(&Scene::at(&study, START, Style::default()), key).unwrap().to_text();
    assert_eq!(defined("P:0"), "P₀ = 1 is the point of position 0.");
}

#[test]
fn syndromes_alone_show_no_word() {
    let study = example("syndromes");
    for place in [Stage::Errors, Stage::Syndromes, Stage::Result].map(Place::Stage) {
        for panel in [Panel::Words, Panel::SyndromeSum, Panel::Result] {
            let content = shown(&study, place, panel);
            assert!(!content.contains("received") && !content.contains("corrected"), "{content}");
        }
    }
    assert!(told(&study, Place::Stage(Stage::Result)).contains("the syndromes of 2 errors at P₄ and P₈"));
}

#[test]
fn a_value_outside_the_subfield_is_shown_and_named() {
    // Over F27 these are the syndromes of the value α at the first position.
    let study = study(r#"{"field":{"order":27},"code":{"family":"bch","n":13,"distance":3},"syndromes":["a","a"]}"#);
    assert!(told(&study, Place::Stage(Stage::Evaluate)).contains("not in F₃"));
    assert!(shown(&study, Place::Stage(Stage::Evaluate), Panel::Values).contains("P₁"));
}

#[test]
fn bytes_are_hexadecimal_and_show_their_text() {
    let result = |study: &Study| shown(study, Place::Stage(Stage::Result), Panel::Result);
    let said = result(&example("qr-code"));
    assert!(said.contains("e₂ = FF") && said.contains("“HELLO WORLD”"), "{said}");
    assert!(result(&example("data-matrix")).contains("“123456”"));
    let qr = |k: usize, message: &str| {
        let code = format!(r#"{{"family":"reed-solomon","standard":"qr","n":{},"k":{k}}}"#, k + 4);
        result(&study(&format!(r#"{{"code":{code},"message":"{message}"}}"#)))
    };
    assert!(qr(8, "10 20 0c 56 61 80 ec 11").contains("“01234567”"));
    assert!(qr(5, "40 24 86 90 ec").contains("“Hi”"));
    assert!(qr(4, "b'$a**'").contains("“$a**”") && !qr(3, "00 ff 41").contains("reads"));
    let dual =
        study(r#"{"code":{"family":"reed-solomon","standard":"ccsds-dual"},"errors":[{"position":1,"value":123}]}"#);
    assert!(told(&dual, Place::Stage(Stage::Evaluate)).contains("e₁ = 1, the byte 7B"));
}

#[test]
fn the_whole_run_shows_a_value_only_from_the_sub_step_that_finds_it() {
    let study = example("reed-solomon-16");
    let row = |phase| {
        let blocks = Panel::Run.content(&Scene::at(&study, Place::Iteration(2, phase), Style::default())).blocks;
        let [crate::notation::Block::Table(table)] = &blocks[..] else { panic!() };
        table
            .rows
            .iter()
            .find(|row| row.lit)
            .unwrap()
            .cells
            .iter()
            .map(|cell| cell.content.to_text())
            .collect::<Vec<_>>()
    };
    let (mu, f) = (2, 5);
    assert_eq!([&row(Phase::Shift)[mu], &row(Phase::Discrepancy)[f]], ["?", ""]);
    assert_eq!(row(Phase::Discrepancy)[mu], row(Phase::Update)[mu]);
    assert!(row(Phase::Update)[f].starts_with("x²"));
}

#[test]
fn the_votes_beside_the_table_add_up_in_any_room() {
    let study = example("voting");
    let scene = Scene::at(&study, Place::Iteration(12, Phase::Vote), Style::default());
    for (width, height) in [(400.0, 390.0), (700.0, 160.0), (700.0, 600.0)] {
        let content = Panel::Tests.content_in(&scene, crate::notation::Room { width, height: Some(height) });
        let text = crate::notation::text::write(&content.blocks);
        let counted = text.lines().filter(|line| line.contains("free, for") || line.contains("blocked by"));
        let votes = counted.map(|line| line.split_whitespace().rev().find_map(|word| word.parse::<usize>().ok()));
        assert_eq!(votes.sum::<Option<usize>>(), Some(study.semigroup().nu(12)), "{text}");
    }
}
