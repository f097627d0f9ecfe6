//! Dividing by a basis of an ideal, and the reduced Gröbner basis.

use super::curve::Curve;
use super::function::Function;
use super::semigroup::Order;
use crate::algebra::Polynomial;

/// One of the κ functions that span an ideal over F\[x\], as it stands towards the reduced Gröbner basis.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Member {
    /// With every term but the leading one in the footprint.
    pub reduced: Function,
    /// Another member whose leading term divides this one's. The Gröbner basis keeps only those that have none.
    pub divisor: Option<usize>,
}

impl Curve {
    /// Cancels each term of order below `bound` that leads some x^a·h, for h among the divisors.
    pub(crate) fn remainder<'a>(
        &self,
        mut f: Function,
        bound: Order,
        divisors: impl Iterator<Item = &'a Polynomial> + Clone,
    ) -> Function {
        let field = &self.field;
        for order in (0..bound).rev() {
            for h in divisors.clone() {
                let shift = h.degree().and_then(|least| order.checked_sub(least));
                if let Some(shift) = shift.filter(|shift| shift.is_multiple_of(self.kappa())) {
                    f.0.add_multiple(field, field.neg(field.div(f.0.coefficient(order), h.leading())), shift, h);
                }
            }
        }
        f
    }

    /// From the ideal's least monic function in each class modulo κ.
    pub(crate) fn groebner_basis(&self, least: &[&Function]) -> Vec<Member> {
        let orders: Vec<Order> = least.iter().map(|f| f.order().unwrap_or(0)).collect();
        let member = |(&f, &order): (&&Function, &Order)| {
            let divides = |&i: &usize| orders[i] < order && self.semigroup.contains(order - orders[i]);
            let divisor = (0..orders.len()).filter(divides).min_by_key(|&i| orders[i]);
            Member { reduced: self.remainder(f.clone(), order, least.iter().map(|h| &h.0)), divisor }
        };
        least.iter().zip(&orders).map(member).collect()
    }
}
