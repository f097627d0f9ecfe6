//! From generators and relations to a checked multiplication table.

use super::curve::{Coordinate, Curve, Generator};
use super::function::{Function, Term};
use super::rewriting::{Rewriter, monomial_text};
use crate::algebra::multivariate::{Expander, Multivariate};
use crate::algebra::reading::expression::Equation;
use crate::algebra::{Element, Field, gcd};
use crate::error::{At, InputError, Result, quoted, refuse};
use crate::limits;

impl Curve {
    /// The curve whose functions have these generators (name and order, the one of least order first) and relations.
    ///
    /// ```
    /// use keyeq::{algebra::Field, curves::Curve};
    ///
    /// let relations = ["u^2 = xv", "uv = x^4 + u", "v^2 = x^3 u + v"];
    /// let klein = Curve::from_relations(Field::new(8)?, &[("x", 3), ("u", 5), ("v", 7)], &relations)?;
    /// assert_eq!(klein.semigroup().genus(), 3);
    /// # Ok::<(), keyeq::InputError>(())
    /// ```
    pub fn from_relations(field: Field, generators: &[(&str, u64)], relations: &[&str]) -> Result<Self> {
        let generators = checked_generators(generators).at("generators")?;
        limits::RELATIONS.check(relations.len() as u64).at("relations")?;
        let names: Vec<&str> = generators.iter().map(|generator| generator.name.as_str()).collect();
        let mut expander = Expander::new(&field);
        let (mut equations, mut polynomials) = (Vec::new(), Vec::new());
        for (index, text) in relations.iter().enumerate() {
            let equation = Equation::parse(text, &names).at_index(index).at("relations")?;
            polynomials.push(expander.expand(&equation.difference()).at_index(index).at("relations")?);
            equations.push(equation);
        }
        Self::from_polynomials(field, generators, &polynomials, equations).at("relations")
    }

    pub(super) fn from_polynomials(
        field: Field,
        generators: Vec<Generator>,
        relations: &[Multivariate],
        equations: Vec<Equation>,
    ) -> Result<Self> {
        if generators[0].order > 1 {
            limits::CURVE_FIELD_ORDER.check(field.order() as u64)?;
        }
        let rewriter = Rewriter::new(&field, &generators, relations)?;
        check_products(&field, &generators, &rewriter)?;
        for (index, relation) in relations.iter().enumerate() {
            if !rewriter.reduce(&field, relation).at_index(index)?.0.is_zero() {
                let message = "the relations are inconsistent: this one does not hold in the table that the others \
                               give; correct or remove it";
                return Err(InputError::new(message)).at_index(index);
            }
        }
        let coordinate = |(generator, Generator { name, .. }): (usize, &Generator)| Coordinate {
            name: name.clone(),
            generator,
            scale: Element::ONE,
        };
        let (table, order) = (table(&field, &rewriter), |term: &Term| rewriter.semigroup.order_of(term.a, term.b));
        let tail =
            |terms: &Vec<Term>| terms.iter().skip(1).map(|term| (term.c, order(&terms[0]) - order(term))).collect();
        Ok(Self {
            tails: table.iter().map(tail).collect(),
            table,
            semigroup: rewriter.semigroup.clone(),
            basis: rewriter.basis.clone(),
            coordinates: generators.iter().enumerate().map(coordinate).collect(),
            dual_basis: (rewriter.basis.len() == 1).then(|| vec![Function::monomial(0)]),
            field,
            generators,
            equations,
            rewriter,
        })
    }
}

fn checked_generators(typed: &[(&str, u64)]) -> Result<Vec<Generator>> {
    limits::GENERATORS.check(typed.len() as u64)?;
    let Some(&(_, kappa)) = typed.first() else { refuse!("give at least one generator, such as x of order 1") };
    limits::KAPPA.check(kappa)?;
    let mut generators: Vec<Generator> = Vec::new();
    for (index, &(name, order)) in typed.iter().enumerate() {
        check_name(name.trim(), &generators).at("name").at_index(index)?;
        if order == 0 || order < kappa {
            refuse!("the first generator plays the part of x, so it needs the least order, and that at least 1");
        }
        let order = limits::TERM_ORDER.check(order).at("order").at_index(index)?;
        generators.push(Generator { name: name.trim().to_owned(), order });
    }
    match generators.iter().fold(0, |divisor, generator| gcd(divisor, generator.order)) {
        1 => Ok(generators),
        divisor => refuse!("the orders are not coprime: all are multiples of {divisor}; add or correct a generator"),
    }
}

fn check_name(name: &str, earlier: &[Generator]) -> Result<()> {
    let well_formed = name.starts_with(|c: char| c.is_ascii_alphabetic())
        && name.bytes().all(|c| c.is_ascii_alphanumeric())
        && name.len() <= 8;
    if !well_formed {
        refuse!(
            "{} cannot be a name; use a letter and up to seven more letters or digits, such as u or z1",
            quoted(name)
        );
    }
    if name.eq_ignore_ascii_case("a") || name.to_ascii_lowercase().starts_with("alpha") {
        refuse!("{} always means α; choose another name", quoted(name));
    }
    if earlier.iter().any(|generator| generator.name.eq_ignore_ascii_case(name)) {
        refuse!("{} is given twice, and letter case does not tell names apart; choose another name", quoted(name));
    }
    Ok(())
}

/// Every entry of the table is a chain of products by generators, so what holds for those holds for the table.
fn check_products(field: &Field, generators: &[Generator], rewriter: &Rewriter) -> Result<()> {
    for (k, generator) in generators.iter().enumerate().skip(1) {
        for (b, monomial) in rewriter.basis.iter().enumerate() {
            let product = rewriter.image(k, b);
            let name = || format!("{}*{}", generator.name, monomial_text(generators, monomial));
            let order = generator.order + rewriter.semigroup.apery()[b];
            if product.order() != Some(order) {
                refuse!(
                    "the relations are inconsistent with the orders, which must add: {} should have order {order}, \
                     but reduces to something lower; the two highest terms of each relation need the same order",
                    name()
                );
            }
            if product.0.leading() != Element::ONE {
                refuse!(
                    "{} is not monic; scale the generators so that every product has leading coefficient 1",
                    name()
                );
            }
            for (l, other) in generators.iter().enumerate().take(k).skip(1) {
                if rewriter.times_generator(field, l, product)
                    != rewriter.times_generator(field, k, rewriter.image(l, b))
                {
                    refuse!(
                        "the relations are inconsistent: the table is not associative, as {}*{} reduces in two \
                         different ways; check the lower terms",
                        other.name,
                        name()
                    );
                }
            }
        }
    }
    Ok(())
}

fn table(field: &Field, rewriter: &Rewriter) -> Vec<Vec<Term>> {
    let semigroup = &rewriter.semigroup;
    let product = |i: usize, j: usize| {
        let factors = rewriter.basis[i].iter().enumerate().flat_map(|(k, &exponent)| (0..exponent).map(move |_| k));
        let z_j = Function::monomial(semigroup.apery()[j]);
        factors.fold(z_j, |product, k| rewriter.times_generator(field, k, &product)).terms(semigroup).collect()
    };
    let kappa = semigroup.kappa();
    (0..kappa * kappa).map(|entry| product(entry / kappa, entry % kappa)).collect()
}
