//! Any function that the reader types: its zeros, its row of tests, and whether it is a locator.

use crate::algebra::Element;
use crate::codes::{Position, SymbolError};
use crate::curves::{Function, Index, Order};
use crate::decode::{SumTerm, zeros};
use crate::error::Result;
use crate::notation::{Block, Cell, Hooks, Prose, Strip, counted};
use crate::study::{Knowledge, Scene};

const COLUMNS_SHOWN: usize = 16;

/// One cell of the function's row.
struct Test {
    column: Order,
    value: Element,
    rests_on_votes: bool,
}

/// The tests are those that the decoder could make at this scene.
pub fn examine(scene: &Scene<'_>, text: &str) -> Result<Vec<Block>> {
    let f = scene.study.curve().parse(text.rsplit('=').next().unwrap_or(text))?;
    let Some(order) = f.order() else {
        return Ok(vec![scene.paragraph("That is 0. It passes every test, and so says nothing.")]);
    };
    let (tests, written, word) = (tests(scene, &f, order), scene.typist.function(&f), scene.words.order);
    let (place, verdicts) = match scene.study.code().is_for_sequence() {
        true => (String::new(), vec![as_recurrence(&tests, order)]),
        false => {
            let zeros: Vec<Position> = zeros(scene.study.code(), &f).collect();
            let place = match zeros.len() {
                0 => " It vanishes at no position.".to_owned(),
                count => {
                    format!(" It vanishes at {}: {}.", counted(count, "position"), scene.point_names(zeros.clone()))
                }
            };
            let verdicts = || [by_tests(scene, &tests)].into_iter().chain(by_zeros(scene, &zeros)).collect();
            (place, by_erasures(scene, &zeros).map_or_else(verdicts, |verdict| vec![verdict]))
        }
    };
    let mut blocks = vec![scene.paragraph(&format!("${written}$ has the {word} {order}.{place}"))];
    blocks.extend((!tests.is_empty()).then(|| row_of_tests(scene, &tests)));
    blocks.extend(verdicts.iter().map(|verdict| scene.paragraph(verdict)));
    Ok(blocks)
}

fn tests(scene: &Scene<'_>, f: &Function, order: Order) -> Vec<Test> {
    let (curve, semigroup) = (scene.study.curve(), scene.study.semigroup());
    let known: Vec<Element> = (0..).map_while(|order| scene.knowledge(order).value()).collect();
    let voted = |order: &Order| semigroup.contains(*order) && matches!(scene.knowledge(*order), Knowledge::Voted(_));
    let first_vote = (0..known.len()).find(voted).unwrap_or(usize::MAX);
    let products: Vec<Function> = (0..scene.study.kappa()).map(|b| curve.times_z(b, f)).collect();
    let test = |column: Order| {
        let (a, b) = semigroup.split(column as Index);
        Test {
            column,
            value: SumTerm::total(curve, &products[b], a, &known),
            rests_on_votes: order + column >= first_vote,
        }
    };
    semigroup.nongaps_below(known.len().saturating_sub(order)).map(test).collect()
}

fn row_of_tests(scene: &Scene<'_>, tests: &[Test]) -> Block {
    let column = |test: &Test| {
        let value = Cell::styled(scene.value(test.value), if test.value.is_zero() { "" } else { "discrepancy" });
        (Hooks::default(), vec![Prose::math(&scene.typist.monomial_of_order(test.column)).into(), value])
    };
    let columns = tests.iter().take(COLUMNS_SHOWN).map(column).collect();
    Block::Strip(Strip { labels: ["times", "test"].map(Prose::plain).into(), columns })
}

/// A sequence has no errors to locate. There each test says whether one term follows from those before it.
fn as_recurrence(tests: &[Test], degree: Order) -> String {
    match tests.iter().find(|test| !test.value.is_zero()) {
        Some(failed) => format!("As a recurrence, it **first misses term {}**.", degree + failed.column + 1),
        None if tests.is_empty() => "It is so long that no term is left to test it on.".to_owned(),
        None => format!("As a recurrence, it **gives all {} terms** from its start.", degree + tests.len()),
    }
}

/// On a curve a locator has to vanish at the erased points too, which needs no test.
fn by_erasures(scene: &Scene<'_>, zeros: &[Position]) -> Option<String> {
    let missed = scene.point_names(scene.study.trace.known_zeros().iter().copied().filter(|at| !zeros.contains(at)));
    (!missed.is_empty()).then(|| format!("Of the points without a symbol it misses {missed}, so it is **no locator**."))
}

/// What a receiver can tell.
fn by_tests(scene: &Scene<'_>, tests: &[Test]) -> String {
    let Some(last) = tests.last() else {
        return "The tests cannot tell: even its first needs a syndrome that is not known here.".to_owned();
    };
    if let Some(failed) = tests.iter().find(|test| !test.value.is_zero()) {
        let (monomial, doubt) = (scene.typist.monomial_of_order(failed.column), ", if the votes were right");
        let doubt = if failed.rests_on_votes { doubt } else { "" };
        return format!("It fails against ${monomial}$, so it is **not a locator**{doubt}.");
    }
    let (passes, radius) =
        (format!("It passes {}, all that can be made here", counted(tests.len(), "test")), scene.study.radius());
    // The error times f is a word of the code that has these tests as its checks, and is 0 if it is light enough.
    match scene.study.semigroup().order_bound(last.column + 1) > radius {
        true => {
            format!("{passes}. So it is **a locator**, provided that the errors are no more than {radius}, the radius.")
        }
        false => format!("{passes}. That does not prove it a locator: a later test could fail."),
    }
}

/// What the errors tell, as far as they are known.
fn by_zeros(scene: &Scene<'_>, zeros: &[Position]) -> Option<String> {
    let study = scene.study;
    let missed = |errors: &[SymbolError]| {
        let positions = errors.iter().map(|error| error.position);
        scene.point_names(positions.filter(|&position| !study.is_erased(position) && !zeros.contains(&position)))
    };
    let apart = if study.erasures().is_empty() || !study.on_line() { "" } else { " outside the erasures" };
    Some(match (study.true_errors().map(missed), study.found_errors().map(missed)) {
        (Some(missed), _) if missed.is_empty() => {
            format!("We know the errors, as no receiver does. It vanishes at each{apart}: it is a locator.")
        }
        (Some(missed), _) => format!("We know the errors, as no receiver does. It misses {missed}: it is no locator."),
        (None, Some(missed)) if missed.is_empty() => {
            "It vanishes at every error that the decoder will find.".to_owned()
        }
        (None, Some(missed)) => format!("Of the errors that the decoder will find, it misses {missed}."),
        (None, None) => return None,
    })
}
