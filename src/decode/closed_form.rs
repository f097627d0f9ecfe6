//! The series S of a known error, summed up to a fraction, and its residues.

use crate::algebra::{Element, Polynomial};
use crate::codes::{Code, Position, SymbolError};
use crate::curves::{Curve, Differential, Function, Point};

/// S·dx = Σ e_k·h_k·dx over one denominator, where h_k = Σ z_b(P_k)·z*_b / (x − x(P_k)).
#[derive(Clone, Debug)]
pub(crate) struct ClosedForm {
    /// With the multipliers in their values.
    pub poles: Vec<SymbolError>,
    pub numerator: Differential,
    /// The values of x at the poles, each once. The denominator is the product of x less each.
    pub lines: Vec<Element>,
    denominator: Function,
}

/// The residue at a point is `top`/`bottom`: (g·S·dx/du)(P) over (dg/du)(P), for a g that clears every pole and has a
/// simple zero at P.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Residue {
    pub top: Element,
    pub bottom: Element,
}

/// Σ z_b(P)·z*_b·dx: the numerator of h_P·dx.
pub(crate) fn numerator_at(curve: &Curve, point: &Point) -> Differential {
    let mut numerator = Differential::default();
    for (b, &z) in point.z.iter().enumerate() {
        numerator.0.add_term(curve.field(), z, Differential::slot(curve.semigroup(), 0, b));
    }
    numerator
}

impl ClosedForm {
    pub fn new(code: &Code, poles: Vec<SymbolError>) -> Self {
        let (curve, field) = (code.curve(), code.field());
        let x_less = |x: Element| {
            let mut factor = Polynomial::monomial(Element::ONE, curve.kappa());
            factor.add_term(field, field.neg(x), 0);
            factor
        };
        let mut lines: Vec<Element> = poles.iter().map(|pole| code.point(pole.position).x).collect();
        lines.sort_by_key(|&x| field.rank(x));
        lines.dedup();
        let denominator = lines.iter().fold(Polynomial::one(), |product, &x| x_less(x).times(field, &product));
        let mut numerator = Differential::default();
        for pole in &poles {
            let point = code.point(pole.position);
            let others = denominator.divide(field, &x_less(point.x)).0;
            numerator.0.add_multiple(field, pole.value, 0, &numerator_at(curve, point).0.times(field, &others));
        }
        Self { poles, numerator, lines, denominator: Function(denominator) }
    }

    /// At a point where the denominator vanishes. It serves as g, unless x ramifies: then a locator does.
    pub fn residue(&self, code: &Code, position: Position) -> Residue {
        let (curve, point) = (code.curve(), code.point(position));
        let by = |g: &Function, cleared: &Differential| Residue {
            top: curve.differential_value(cleared, point),
            bottom: curve.derivative(g, point),
        };
        if !point.is_ramified() {
            return by(&self.denominator, &self.numerator);
        }
        let others = self.poles.iter().map(|pole| pole.position).filter(|&other| other != position);
        let locators = code.locators_of(&others.chain([position]).collect::<Vec<_>>());
        let g = locators.into_iter().find(|f| !curve.derivative(f, point).is_zero()).unwrap_or_default();
        let product = curve.multiply_differential(&g, &self.numerator);
        by(&g, &Differential(product.0.divide(code.field(), &self.denominator.0).0))
    }
}
