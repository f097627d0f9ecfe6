//! A run on the line in the quantities of textbooks: Massey's Λ, L and discrepancy, Ω, and Chien's search.
//!
//! Λ is f read backwards and L is its degree. The steps are those of a textbook if the run began at [`Start::Massey`].
//!
//! ```
//! use keyeq::decode::textbook::Recurrence;
//!
//! let scenario = keyeq::Scenario::from_json(r#"{ "field": { "order": 11 }, "sequence": [1, 1, 2, 3, 5] }"#)?;
//! let trace = scenario.setup()?.trace();
//! let (field, recurrence) = (trace.code().field(), Recurrence::of(&trace));
//! assert_eq!(recurrence.connection.coefficients(), field.parse_word("1 -1 -1")?);
//! assert!(recurrence.terms(field, trace.syndromes()).take(8).eq(field.parse_word("1 1 2 3 5 8 2 10")?));
//! # Ok::<(), keyeq::InputError>(())
//! ```
//!
//! [`Start::Massey`]: super::Start::Massey

use super::iterate::State;
use super::trace::Trace;
use crate::algebra::{Element, Field, Polynomial};
use crate::codes::{Code, Position};
use crate::curves::Function;

/// One row of a textbook's table.
#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize)]
#[non_exhaustive]
pub struct Step {
    /// By how much the register missed the syndrome: μ.
    pub discrepancy: Element,
    /// L, afterwards.
    pub length: usize,
    /// Λ, afterwards.
    pub connection: Polynomial,
}

/// One step for each iteration of a run on the line.
pub fn steps(trace: &Trace) -> impl Iterator<Item = Step> + '_ {
    trace.replay(0).map(|(iteration, _, after)| Step {
        discrepancy: iteration.rows[0].mu,
        length: after.order(0),
        connection: connection(&after.rows[0].f),
    })
}

/// Λ = x^L·f(1/x). Its degree is below L where 0 is a root of f.
pub(crate) fn connection(f: &Function) -> Polynomial {
    f.0.reversed(f.0.coefficients().len())
}

/// The correction polynomial B = x^(r−L)·g(1/x), after r steps.
pub(crate) fn correction(state: &State, steps: usize) -> Polynomial {
    state.rows[0].g.0.reversed(steps.saturating_sub(state.order(0)) + 1)
}

/// Ω = Λ·Σ s_a·x^a modulo x^N, for N syndromes.
pub(crate) fn evaluator(field: &Field, connection: &Polynomial, syndromes: &[Element]) -> Polynomial {
    let product = connection.times(field, &Polynomial::new(syndromes.to_vec()));
    Polynomial::new(product.coefficients().iter().copied().take(syndromes.len()).collect())
}

/// Chien's search: each position with 1/X and Λ(1/X), for its point X. It cannot try the point 0.
pub(crate) fn chien<'a>(
    code: &'a Code,
    connection: &'a Polynomial,
) -> impl Iterator<Item = (Position, Element, Element)> + 'a {
    code.positions().filter_map(|position| {
        let inverse = code.field().inverse(code.point(position).x)?;
        Some((position, inverse, connection.value(code.field(), inverse)))
    })
}

/// Forney's formula at one error, as textbooks have it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Forney {
    /// e = −factor·Ω(1/X)/Λ′(1/X), where the factor is X over the multiplier.
    AtRoot { root: Element, factor: Element, omega: Element, derivative: Element },
    /// The point 0 has no root. There e is the quotient of the coefficients of x^(L−1), over the multiplier.
    AtZero { omega: Element, lambda: Element, multiplier: Element },
}

impl Forney {
    pub fn at(trace: &Trace, position: Position) -> Self {
        let (field, Recurrence { length, connection, .. }) = (trace.code().field(), Recurrence::of(trace));
        let omega = evaluator(field, &connection, trace.syndromes());
        let (x, multiplier) = (trace.code().point(position).x, trace.reception.multipliers[position.index()]);
        let Some(root) = field.inverse(x) else {
            let [omega, lambda] = [omega, connection].map(|of| of.coefficient(length.saturating_sub(1)));
            return Self::AtZero { omega, lambda, multiplier };
        };
        let (_, derivative) = field.horner(connection.coefficients(), 1, root);
        Self::AtRoot { root, factor: field.div(x, multiplier), omega: omega.value(field, root), derivative }
    }

    /// None at a multiple root.
    pub fn value(self, field: &Field) -> Option<Element> {
        let (above, below) = match self {
            Self::AtRoot { factor, omega, derivative, .. } => (field.neg(field.mul(factor, omega)), derivative),
            Self::AtZero { omega, lambda, multiplier } => (omega, field.mul(lambda, multiplier)),
        };
        Some(field.mul(above, field.inverse(below)?))
    }
}

/// The linear complexity of the first term, of the first two, and so on.
pub(crate) fn profile(trace: &Trace) -> Vec<usize> {
    trace.iterations().iter().map(|iteration| iteration.rows[0].d + iteration.rows[0].joining(1).len()).collect()
}

/// A shortest recurrence Σ Λ_i·s_(a−i) = 0, for a ≥ L, of a run's syndromes or of a sequence.
#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize)]
#[non_exhaustive]
pub struct Recurrence {
    /// L, the linear complexity.
    #[serde(rename = "linear_complexity")]
    pub length: usize,
    /// Λ.
    pub connection: Polynomial,
    /// f.
    pub minimal_polynomial: Polynomial,
    /// Whether no other is as short: 2L is at most the number of terms.
    pub unique: bool,
}

impl Recurrence {
    /// The one that a run on the line ends with.
    pub fn of(trace: &Trace) -> Self {
        let terms = trace.iterations().len();
        let f = trace.state(terms).rows.swap_remove(0).f;
        let length = f.order().unwrap_or(0);
        Self { length, connection: connection(&f), minimal_polynomial: f.0, unique: 2 * length <= terms }
    }

    /// What the shift register puts out, without end, once it is loaded with the first L of these terms.
    pub fn terms<'a>(&'a self, field: &'a Field, first: &[Element]) -> impl Iterator<Item = Element> + use<'a> {
        let mut register = first.to_vec();
        register.resize(self.length, Element::ZERO);
        std::iter::repeat_with(move || {
            register.push(field.neg(field.dot(self.minimal_polynomial.coefficients(), &register)));
            register.remove(0)
        })
    }
}
