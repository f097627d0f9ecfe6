//! Worksheets: what the sheet has, and what only the key has.

use std::collections::BTreeSet;

use super::*;
use crate::course::worksheet::{Order, Part, Size, Tasks, Worksheet, effort};
use crate::decode::tally;
use crate::error::Result;
use crate::names::Named;
use crate::notation::{Block, Notation, Style, Table, text};
use crate::publish::address::Address;
use crate::scenario::examples::EXAMPLES;

fn order(size: Size, weight: usize, count: usize) -> Order {
    Order { tasks: Tasks { size, weight, count }, ..Order::of_weight(weight) }
}

fn made(name: &str, notation: Notation, order: &Order) -> Result<Worksheet> {
    let base = Study::in_notation(Example::named(name)?.scenario(), notation)?;
    Worksheet::new(&base, order, Style { notation, ..Style::default() })
}

fn written(sheet: &Worksheet, part: Part) -> String {
    text::write(&sheet.blocks(part, ""))
}

fn tables(sheet: &Worksheet, part: Part, class: &str) -> Vec<Table> {
    let table = |block: &Block| if let Block::Table(table) = block { Some(table.clone()) } else { None };
    sheet.blocks(part, "").iter().flat_map(Block::leaves).filter_map(table).filter(|one| one.class == class).collect()
}

#[test]
fn exercises_are_different_and_of_like_difficulty() {
    for name in ["reed-solomon-16", "chapter-generic", "klein"] {
        let sheet = |seed| made(name, Notation::Chapter, &Order { seed, ..order(Size::Word, 2, 8) }).unwrap();
        let first = sheet(1);
        let errors: BTreeSet<_> = first.exercises.iter().map(|one| one.study.found_errors().unwrap()).collect();
        let efforts = || first.exercises.iter().map(|one| effort(&one.study));
        assert!(errors.len() == 8 && efforts().max().unwrap() - efforts().min().unwrap() <= 2);
        assert_eq!(written(&first, Part::Both), written(&sheet(1), Part::Both));
        assert_ne!(written(&first, Part::Both), written(&sheet(2), Part::Both));
    }
}

#[test]
fn every_example_gives_each_size_with_a_right_key_or_a_reason() {
    let kinds = || Size::all().flat_map(|size| Notation::all().map(move |notation| (size, notation)));
    for listed in EXAMPLES {
        let base = example(listed.name);
        for (size, notation) in kinds().filter(|&(_, notation)| base.on_line() || notation == Notation::Chapter) {
            let style = Style { notation, ..Style::default() };
            let made = match notation {
                Notation::Textbook => made(listed.name, notation, &order(size, base.radius().clamp(1, 2), 1)),
                Notation::Chapter => Worksheet::new(&base, &order(size, base.radius().clamp(1, 2), 1), style),
            };
            let Ok(sheet) = made else {
                let reasons = ["by hand", "a sequence has no words", "needs a vote"];
                let error = made.unwrap_err();
                assert!(reasons.iter().any(|reason| error.message().contains(reason)), "{}: {error}", listed.name);
                continue;
            };
            let (study, blocks) = (&sheet.exercises[0].study, sheet.blocks(Part::Both, ""));
            assert_eq!(study.found_errors(), study.true_errors(), "{}", listed.name);
            let unknown = blocks.iter().flat_map(Block::formulas).find_map(|formula| formula.unknown_command());
            assert_eq!(unknown, None, "{} {size:?}", listed.name);
            let asks = written(&sheet, Part::Sheet).contains("Find the message");
            assert_eq!(asks, size == Size::Word && listed.name.contains("evaluation") || asks && base.on_line());
            assert_eq!(asks, written(&sheet, Part::Key).contains("message is"));
        }
    }
}

#[test]
fn the_sheet_has_the_rules_and_blanks_and_neither_seed_nor_answers() {
    let sheet = made("hermitian-4", Notation::Chapter, &Order { seed: 987_654, ..order(Size::Word, 2, 1) }).unwrap();
    let (text, key) =
        (text::write(&sheet.blocks(Part::Sheet, "Coding 101\nDue on Friday")), written(&sheet, Part::Key));
    assert!(text.starts_with("Coding 101\nDue on Friday\n") && !text.contains("987") && !text.contains("Key"));
    for rule in [
        "α² = α + 1",
        "y · y = x³ + y",
        "partner",
        "The checks are",
        "taken modulo 2",
        "discrepancy",
        "Vote, once",
        "Grow",
        "Forney",
        "y′(P_k)",
    ] {
        assert!(text.contains(rule) && !key.contains(rule), "{rule}");
    }
    let (blank, filled) = (&tables(&sheet, Part::Sheet, "to-fill")[1], &tables(&sheet, Part::Key, "solution")[0]);
    assert_eq!((&blank.head, blank.rows.len()), (&filled.head, 2 * sheet.exercises[0].study.completed()));
    assert!(blank.rows.iter().all(|row| row.cells[2..].iter().all(|cell| cell.content.is_empty())));
    assert!(!key.contains("· 1 ") && key.contains("Key to exercise 1"));
}

#[test]
fn a_multiplier_is_explained_where_it_is_used() {
    let text = written(&made("grs", Notation::Chapter, &order(Size::Word, 1, 1)).unwrap(), Part::Sheet);
    assert!(text.contains("the multiplier v_k") && text.contains("\nv_k"));
}

#[test]
fn a_vote_is_not_given_away_and_an_earlier_one_is() {
    let sheet = made("voting", Notation::Chapter, &order(Size::Vote, 3, 3)).unwrap();
    assert!(sheet.exercises[0].study.trace.iterations().iter().any(|one| tally(&one.votes).count() > 1));
    for (task, exercise) in written(&sheet, Part::Sheet).split("Exercise ").skip(1).zip(&sheet.exercises) {
        let (given, demand) = task.split_once("Carry out iteration m = ").unwrap();
        let m: usize = demand.split(',').next().unwrap().parse().unwrap();
        let orders = given.lines().find_map(|line| line.strip_prefix("order")).unwrap().split_whitespace();
        assert!(m >= exercise.study.received_orders());
        assert!(orders.map(|order| order.parse::<usize>().unwrap()).eq(exercise.study.semigroup().nongaps_below(m)));
    }
}

#[test]
fn one_sheet_mixes_codes_and_sizes_and_its_link_keeps_them() {
    let link = "example=textbook&view=worksheet&weight=2&count=2&seed=5&size=iteration&heading=A%26B%0AC&part=key\
                &also=word,2,1,textbook&also=values,2,1,hermitian-4&stage=code&notation=textbook";
    let viewpoint = Address::parse(link).unwrap().viewpoint;
    assert_eq!(viewpoint.fragment("example=textbook"), link);
    let sheet = made("textbook", Notation::Textbook, viewpoint.sheet.as_ref().unwrap()).unwrap();
    assert_eq!(
        sheet.exercises.iter().map(|one| one.study.is_textbook()).collect::<Vec<_>>(),
        [true, true, true, false]
    );
    let text = written(&sheet, Part::Sheet);
    assert!(text.contains("For exercises 1 to 3: Reed–Solomon") && text.contains("For exercise 4: Hermitian"));
    let bad = Address::parse(&link.replace("values,2", "values,9")).unwrap().viewpoint.sheet.unwrap();
    assert_eq!(made("textbook", Notation::Chapter, &bad).unwrap_err().place(), "group 3, weight");
}

/// Worked by hand: over F4 the derivative of x² + x is 1.
#[test]
fn the_key_has_the_sums_and_the_derivative() {
    let key = written(&made("hermitian-4", Notation::Chapter, &order(Size::Word, 2, 1)).unwrap(), Part::Key);
    assert!(key.contains("x² + x") && key.contains("f₀′ = 1\n") && key.contains("Iteration 5: μ₀ = "), "{key}");
}

#[test]
fn a_single_iteration_on_a_curve_has_a_growth_between_partners() {
    let sheet = made("voting", Notation::Chapter, &order(Size::Iteration, 3, 1)).unwrap();
    let rows = tables(&sheet, Part::Key, "solution").remove(0).rows;
    assert!(rows.iter().any(|row| row.cells[1] != row.cells[2] && !row.cells[7].content.is_empty()));
}
