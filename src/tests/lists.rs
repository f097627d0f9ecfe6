//! What the steps of list decoding say and show is true of the word.

use super::*;
use crate::algebra::{Element, Field};
use crate::decode::list::{Bivariate, Condition};
use crate::explain::Narration;
use crate::explain::panels::Panel;
use crate::notation::{Block, Style};
use crate::study::{Cursor, Intent, Scene};

/// The words on the line, each with every radius that needs at most double zeros.
fn cases() -> impl Iterator<Item = (Study, Vec<usize>)> {
    let studies = seeded::studies(2).take_while(Study::on_line).chain(["list", "bch", "goppa"].map(example));
    studies.map(|study| {
        let radii = study.reaches().iter().filter(|reach| reach.multiplicity <= 2).map(|reach| reach.radius).collect();
        (study, radii)
    })
}

/// The coefficient of x^a·y^b in Q(x + x_k, y + y_k), by the binomial theorem.
fn coefficient(field: &Field, row: &Bivariate, Condition { x, y, a, b, .. }: Condition) -> Element {
    let part = |power: usize, of: Element, kept: usize| {
        let choices = (0..kept).fold(1, |choices, i| choices * power.saturating_sub(i) / (i + 1));
        field.mul(field.multiple_of_one(choices as u64), field.pow(of, power.saturating_sub(kept) as i64))
    };
    field.sum(row.terms().map(|(i, j, c)| field.mul(c, field.mul(part(i, x, a), part(j, y, b)))))
}

#[test]
fn each_row_meets_the_conditions_so_far_and_has_the_weight_and_the_discrepancy_shown() {
    let mut derivatives = 0;
    for (study, radii) in cases() {
        for place in radii.into_iter().flat_map(|radius| list_places(&study, radius)) {
            let scene = Scene::at(&study, place, Style::default());
            let list = scene.list().unwrap();
            let (reach, met) = (list.run.reach, &list.run.repairs[..list.done]);
            for (j, row) in list.rows.polynomials.iter().enumerate() {
                assert!(met.iter().all(|repair| coefficient(study.field(), row, repair.condition).is_zero()));
                let heaviest = row.terms().map(|(i, j, _)| (i + j * reach.y_weight(), j)).max();
                assert_eq!(heaviest, Some((list.rows.weights[j], j)));
                if let Some(repair) = list.repair().filter(|_| list.place.phase == ListPhase::Test) {
                    assert_eq!(repair.discrepancies[j], coefficient(study.field(), row, repair.condition));
                    derivatives += repair.condition.a + repair.condition.b;
                }
            }
            assert!(list.rows.weights[list.rows.lightest()] < reach.weight_bound());
        }
    }
    assert!(derivatives > 100, "{derivatives}");
}

#[test]
fn the_sent_word_is_said_to_be_on_the_list_just_if_it_is_within_the_radius() {
    for (study, radii) in cases() {
        for radius in radii {
            let scene = Scene::at(&study, Place::List(ListPlace::at(radius, ListPhase::List)), Style::default());
            let (said, Some(weight)) = (Narration::of(&scene).spoken(), study.true_weight()) else { continue };
            assert_eq!(said.contains("is the one that was sent"), weight <= radius, "{said}");
            assert_eq!(said.contains("not on it"), weight > radius, "{said}");
            assert_eq!(said.contains("Massey fails"), study.found_errors().is_none(), "{said}");
        }
    }
}

#[test]
fn a_failure_leads_on_to_a_list_of_two() {
    let study = example("list");
    let result = Panel::Result.content(&Scene::at(&study, Place::Stage(Stage::Result), Style::default()));
    let [Block::Group(_, verdict)] = &result.blocks[..] else { panic!() };
    let Some(Block::Button(_, action)) = verdict.last() else { panic!() };
    let Some(Intent::Go(start)) = Intent::parse(action) else { panic!() };
    let steps = places(&study, start);
    assert!(steps.windows(2).all(|pair| study.step(pair[1], Stride::SubStep, false) == Some(pair[0])));
    let end = Scene::at(&study, steps[steps.len() - 1], Style::default());
    assert_eq!(end.list().unwrap().run.list().map(|decoded| decoded.errors.len()).collect::<Vec<_>>(), [7, 8]);
}

#[test]
fn a_step_that_a_run_lacks_leads_to_the_one_before() {
    let nearest = |name: &str, radius, phase, index| {
        example(name).nearest(Cursor { place: Place::List(ListPlace { radius, phase, index }), row: Some(4) })
    };
    let expected = |radius, phase, index| Cursor::from(Place::List(ListPlace { radius, phase, index }));
    assert_eq!(nearest("list", 8, ListPhase::Test, 99), expected(8, ListPhase::Repair, 14));
    assert_eq!(nearest("list", 8, ListPhase::Count, 3), expected(8, ListPhase::Count, 0));
    assert_eq!(nearest("list", usize::MAX, ListPhase::Root, 1), expected(usize::MAX, ListPhase::Points, 0));
    assert_eq!(nearest("klein", 3, ListPhase::List, 0).place, Place::Iteration(0, crate::study::Phase::Pair));
}
