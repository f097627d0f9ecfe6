//! Reducing polynomials in the generators by the relations.
//!
//! Each relation rewrites its leading monomial. It is enough to reduce each generator times each z_b once: every other
//! product follows by multiplying by one generator at a time.

use std::cmp::Reverse;

use super::curve::Generator;
use super::function::{Function, Term};
use super::semigroup::{Order, Semigroup};
use crate::algebra::multivariate::{CONSTANT, Exponents, Multivariate};
use crate::algebra::{Element, Field, Polynomial};
use crate::error::{Result, refuse};
use crate::limits;

#[derive(Clone, Debug)]
pub(super) struct Rewriter {
    orders: Vec<Order>,
    pub semigroup: Semigroup,
    /// Each z_b: the one monomial of its class that is free of x and that no relation rewrites.
    pub basis: Vec<Exponents>,
    /// The reduced product of generator k and z_b, at `[k][b]`.
    images: Vec<Vec<Function>>,
}

/// A relation with its leading monomial, which is free of x.
struct Rule<'a> {
    leading: Exponents,
    relation: &'a Multivariate,
}

impl Rule<'_> {
    fn rewrites(&self, monomial: &Exponents) -> bool {
        self.leading.iter().zip(monomial).all(|(needed, present)| needed <= present)
    }
}

impl Rewriter {
    pub fn new(field: &Field, generators: &[Generator], relations: &[Multivariate]) -> Result<Self> {
        let orders: Vec<Order> = generators.iter().map(|generator| generator.order).collect();
        let rank = |monomial: &Exponents| (order_of(&orders, monomial), Reverse(*monomial));
        let mut rules = Vec::new();
        for relation in relations {
            let Some(&leading) = relation.keys().max_by_key(|monomial| rank(monomial)) else { continue };
            limits::TERM_ORDER.check(order_of(&orders, &leading) as u64)?;
            rules.extend((leading[0] == 0).then_some(Rule { leading, relation }));
        }
        let basis = reduced_monomials(generators, &orders, &rules)?;
        let semigroup = Semigroup::new(basis.iter().map(|monomial| order_of(&orders, monomial)).collect());
        limits::GENUS.check(semigroup.genus() as u64)?;

        // Rewriting leads to lower monomials only, so going upwards finds every image that it needs already made.
        let pairs = (0..orders.len()).flat_map(|k| (0..basis.len()).map(move |b| (k, b)));
        let mut products: Vec<_> = pairs.map(|(k, b)| (raised(basis[b], k), k, b)).collect();
        products.sort_by_key(|(monomial, ..)| rank(monomial));
        let images = vec![vec![Function::default(); basis.len()]; orders.len()];
        let mut rewriter = Self { orders: orders.clone(), semigroup, basis, images };
        for (monomial, k, b) in products {
            rewriter.images[k][b] = match rules.iter().find(|rule| rule.rewrites(&monomial)) {
                None => Function::monomial(order_of(&orders, &monomial)),
                Some(rule) => rewriter.rewrite(field, rule, &monomial)?,
            };
        }
        Ok(rewriter)
    }

    fn rewrite(&self, field: &Field, rule: &Rule<'_>, monomial: &Exponents) -> Result<Function> {
        let factor = field.neg(field.div(Element::ONE, rule.relation[&rule.leading]));
        let mut lower = Multivariate::new();
        for (term, &c) in rule.relation.iter().filter(|(term, _)| **term != rule.leading) {
            lower.insert(std::array::from_fn(|k| monomial[k] - rule.leading[k] + term[k]), field.mul(factor, c));
        }
        self.reduce(field, &lower)
    }

    /// The function that a polynomial in the generators stands for.
    pub fn reduce(&self, field: &Field, polynomial: &Multivariate) -> Result<Function> {
        for monomial in polynomial.keys() {
            limits::TERM_ORDER.check(order_of(&self.orders, monomial) as u64)?;
        }
        let mut terms: Vec<(Exponents, Element)> = polynomial.iter().map(|(&monomial, &c)| (monomial, c)).collect();
        terms.sort_by(|(one, _), (other, _)| other.iter().rev().cmp(one.iter().rev()));
        Ok(self.horner(field, &terms, self.orders.len() - 1))
    }

    /// Horner's rule in generator k, on terms sorted by falling powers of the generators from the k-th down.
    fn horner(&self, field: &Field, terms: &[(Exponents, Element)], k: usize) -> Function {
        let mut sum = Function::default();
        if k == 0 {
            terms.iter().for_each(|(term, c)| sum.0.add_term(field, *c, usize::from(term[0]) * self.orders[0]));
            return sum;
        }
        let mut groups = terms.chunk_by(|(a, _), (b, _)| a[k] == b[k]).peekable();
        while let Some(group) = groups.next() {
            sum.0.add_multiple(field, Element::ONE, 0, &self.horner(field, group, k - 1).0);
            for _ in groups.peek().map_or(0, |next| next[0].0[k])..group[0].0[k] {
                sum = self.times_generator(field, k, &sum);
            }
        }
        sum
    }

    pub fn image(&self, k: usize, b: usize) -> &Function {
        &self.images[k][b]
    }

    pub fn times_generator(&self, field: &Field, k: usize, f: &Function) -> Function {
        let mut product = Polynomial::default();
        for Term { a, b, c } in f.terms(&self.semigroup) {
            product.add_multiple(field, c, a * self.semigroup.kappa(), &self.images[k][b].0);
        }
        Function(product)
    }
}

fn order_of(orders: &[Order], monomial: &Exponents) -> Order {
    orders.iter().zip(monomial).map(|(order, &exponent)| order * usize::from(exponent)).sum()
}

fn raised(mut monomial: Exponents, k: usize) -> Exponents {
    monomial[k] += 1;
    monomial
}

/// The monomials free of x that no rule rewrites, by class modulo κ. There must be exactly one in each.
fn reduced_monomials(generators: &[Generator], orders: &[Order], rules: &[Rule<'_>]) -> Result<Vec<Exponents>> {
    let kappa = orders[0];
    let mut by_class: Vec<Option<Exponents>> = vec![None; kappa];
    let mut waiting = std::collections::VecDeque::from([CONSTANT]);
    while let Some(monomial) = waiting.pop_front() {
        let class = order_of(orders, &monomial) % kappa;
        match by_class[class] {
            _ if rules.iter().any(|rule| rule.rewrites(&monomial)) => {}
            Some(earlier) if earlier == monomial => {}
            Some(earlier) => refuse!(
                "the relations leave both {} and {} in class {class} modulo {kappa}, where one monomial must stay; \
                 add a relation that rewrites the higher one",
                monomial_text(generators, &earlier),
                monomial_text(generators, &monomial)
            ),
            None => {
                by_class[class] = Some(monomial);
                waiting.extend((1..orders.len()).map(|k| raised(monomial, k)));
            }
        }
    }
    if let Some(class) = by_class.iter().position(Option::is_none) {
        refuse!(
            "the relations are inconsistent with the orders: they leave no monomial in class {class} modulo {kappa}; \
             the two highest terms of each relation need the same order"
        );
    }
    Ok(by_class.into_iter().flatten().collect())
}

pub(super) fn monomial_text(generators: &[Generator], monomial: &Exponents) -> String {
    let factors = generators.iter().zip(monomial).filter(|(_, exponent)| **exponent > 0);
    let power = |(generator, &exponent): (&Generator, &u16)| match exponent {
        1 => generator.name.clone(),
        _ => format!("{}^{exponent}", generator.name),
    };
    let text = factors.map(power).collect::<Vec<_>>().join("*");
    if text.is_empty() { "1".to_owned() } else { text }
}
