//! The usual ways in which two people mean different codes by the same numbers.

use super::document::{CodeSpec, FieldSpec, Scenario, Symbol};
use crate::algebra::{Element, Field};
use crate::codes::{Code, CurveSize, Standard, dual_multipliers};
use crate::names::Named;

/// Up to this order of a binary field, every primitive modulus is tried, and not only those of standards.
const ALL_MODULI: u64 = 256;

/// A scenario in another reading.
#[derive(Clone)]
pub(super) struct Guess {
    pub scenario: Scenario,
    /// What was changed, each as it would follow "with".
    pub changes: Vec<String>,
}

impl Guess {
    fn with(&self, change: impl Into<String>, make: impl FnOnce(&mut Scenario)) -> Self {
        let mut next = self.clone();
        make(&mut next.scenario);
        next.changes.push(change.into());
        next
    }
}

/// Every combination of changes, the fewest first, and then the standards.
pub(super) fn guesses(scenario: &Scenario, code: &Code) -> Vec<Guess> {
    let mut own = Guess { scenario: scenario.as_own(), changes: Vec::new() };
    if let CodeSpec::ReedSolomon { standard: named @ Some(_), .. } = &mut own.scenario.code {
        own.scenario.field.modulus =
            named.take().and_then(|named| named.modulus(scenario.field.order)).map(hexadecimal);
    }
    // A BCH code may have named only the prime field.
    own.scenario.field.order = code.field().order() as u64;
    let moduli = other_moduli(code);
    let modulus = |guess: &Guess| -> Vec<Guess> {
        let change = |text: &String| {
            let field = FieldSpec { modulus: Some(text.clone()), ..FieldSpec::of_order(guess.scenario.field.order) };
            guess.with(format!("the modulus {text}"), |scenario| scenario.field = field)
        };
        moduli.iter().map(change).collect()
    };
    let and_each = |guesses: Vec<Guess>, vary: &dyn Fn(&Guess) -> Vec<Guess>| {
        [guesses.clone(), guesses.iter().flat_map(vary).collect()].concat()
    };
    let mut all = vec![own.clone()];
    for vary in [&direction as &dyn Fn(&Guess) -> Vec<Guess>, &|guess| checks(guess, code), &modulus] {
        all = and_each(all, vary);
    }
    all.sort_by_key(|guess| guess.changes.len());
    all.extend(Standard::all().filter_map(|standard| of_standard(&own, standard)));
    if scenario.code.basis() != own.scenario.code.basis() {
        all.iter_mut().filter(|guess| guess.scenario.code.standard().is_none()).for_each(|guess| {
            guess.changes.push("the conventional basis".to_owned());
        });
    }
    and_each(all, &counting).into_iter().filter(|guess| !guess.changes.is_empty()).collect()
}

fn direction(guess: &Guess) -> Vec<Guess> {
    let mut code = guess.scenario.code.clone();
    let change = match &mut code {
        CodeSpec::ReedSolomon { descending, .. } | CodeSpec::Bch { descending, .. } => {
            *descending = !*descending;
            if *descending { "the highest power first" } else { "the lowest power first" }
        }
        CodeSpec::Evaluation { points, .. } | CodeSpec::Goppa { points: Some(points), .. } => {
            points.reverse();
            "the points in reverse order"
        }
        _ => return Vec::new(),
    };
    vec![guess.with(change, |scenario| scenario.code = code)]
}

/// Other first roots, and the evaluation form for the check form or the other way round.
fn checks(guess: &Guess, own: &Code) -> Vec<Guess> {
    let (field, spec) = (own.field(), &guess.scenario.code);
    let mut codes: Vec<(String, CodeSpec)> = Vec::new();
    for root in [0, 1] {
        let mut code = spec.clone();
        if let CodeSpec::ReedSolomon { first_root, .. } | CodeSpec::Bch { first_root, .. } = &mut code {
            *first_root = root;
            codes.push((format!("the first root {root}"), code));
        }
    }
    let evaluation =
        |k, points| ("the evaluation code on the same points".to_owned(), CodeSpec::Evaluation { k, points });
    match spec.clone() {
        CodeSpec::ReedSolomon { n, k, descending, root_step, .. } => {
            let exponent =
                |j| (if descending { n - 1 - j } else { j }) * (root_step.unwrap_or(1) % (field.order() as u64 - 1));
            codes.push(evaluation(k, (0..n).map(|j| Symbol::Text(format!("a^{}", exponent(j)))).collect()));
        }
        CodeSpec::Grs { k, points, multipliers } => {
            codes.push(evaluation(k, points.clone()));
            let duals = dual_multipliers(field, &own.points().iter().map(|point| point.x).collect::<Vec<_>>());
            let duals: Vec<Element> = duals.iter().zip(own.multipliers()).map(|(&v, &w)| field.div(v, w)).collect();
            let code = CodeSpec::Grs { k, points, multipliers: Some(Symbol::list(&duals)) };
            codes.extend(multipliers.map(|_| ("the multipliers as those of the generator matrix".to_owned(), code)));
        }
        CodeSpec::Evaluation { k, points } => {
            codes
                .push(("the check form on the same points".to_owned(), CodeSpec::Grs { k, points, multipliers: None }));
        }
        CodeSpec::OnePoint { curve, size, points } => {
            let max_order = own.check_bound() as u64 - 1;
            let top = (own.length() + 2 * own.parameters().genus) as u64 - 2;
            let (orders, name, form): (_, _, fn(u64) -> CurveSize) = match size {
                CurveSize::MessageOrder(m) => ([m, max_order], "the checks", CurveSize::MaxOrder),
                _ => {
                    ([max_order, top.saturating_sub(max_order)], "the values of the functions", CurveSize::MessageOrder)
                }
            };
            let code = |order| CodeSpec::OnePoint { curve: curve.clone(), size: form(order), points: points.clone() };
            codes.extend(orders.map(|order| (format!("{name} of order up to {order}"), code(order))));
        }
        _ => {}
    }
    let others = codes.into_iter().filter(|(_, code)| code != spec);
    others.map(|(change, code)| guess.with(change, |scenario| scenario.code = code)).collect()
}

/// The moduli of the binary field, other than its own, whose root is primitive.
fn other_moduli(code: &Code) -> Vec<String> {
    let (own, order) = (code.field(), code.field().order() as u64);
    let mut numbers: Vec<u64> = Standard::all().filter_map(|standard| standard.modulus(order)).collect();
    if own.characteristic() == 2 && order <= ALL_MODULI && code.is_on_line() {
        numbers.extend((order + 1..2 * order).step_by(2));
    }
    numbers.sort_unstable();
    numbers.dedup();
    let is_other = |field: Field| field.root() == field.alpha() && field.modulus() != own.modulus();
    let texts = numbers.into_iter().map(hexadecimal);
    texts.filter(|text| own.degree() > 1 && Field::custom(order, Some(text), None).is_ok_and(is_other)).collect()
}

fn hexadecimal(modulus: u64) -> String {
    format!("0x{modulus:X}")
}

fn of_standard(own: &Guess, standard: Standard) -> Option<Guess> {
    let (CodeSpec::ReedSolomon { n, k, .. }, order) = (&own.scenario.code, own.scenario.field.order) else {
        return None;
    };
    let fits = standard.orders().contains(&order) && standard.size().is_none_or(|size| size == (*n, *k));
    let parts = (FieldSpec::of_order(order), CodeSpec::of_standard(standard, *n, *k));
    let change = format!("the standard {}", standard.title());
    fits.then(|| own.with(change, |scenario| (scenario.field, scenario.code) = parts))
}

fn counting(guess: &Guess) -> Vec<Guess> {
    let other = 1 - guess.scenario.first_position;
    let change =
        || guess.with(format!("the erasures counted from {other}"), |scenario| scenario.first_position = other);
    (!guess.scenario.erasures.is_empty()).then(change).into_iter().collect()
}
