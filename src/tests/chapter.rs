//! What the chapter works out by hand, each against an answer that is found in another way.

use super::*;
use crate::algebra::linear::Echelon;
use crate::algebra::{Element, Field, Polynomial};
use crate::course::lesson::{Lesson, LessonSource};
use crate::curves::{Curve, Function};
use crate::decode::product::product_of_updates;
use crate::explain::panels::Content;
use crate::notation::{Block, Style};
use crate::publish::address::Address;
use crate::study::Scene;

fn plane(order: u64, equation: &str) -> Curve {
    Curve::plane(Field::new(order).unwrap(), equation).unwrap()
}

/// Above an x that has κ points, the trace is the sum over them.
#[test]
fn the_dual_basis_of_a_plane_curve_is_dual_under_the_trace() {
    let norm_trace = Curve::norm_trace(Field::new(27).unwrap(), 3).unwrap();
    let others = [
        (13, "y^2 = x^3 + x"),
        (13, "2y^2 + xy = 5x^3 + 1"),
        (31, "x^3 + x y + 2x^2 = y^4 + y + 3"),
        (16, "y^3 + x^2 y = x^5 + 1"),
    ];
    for curve in others.into_iter().map(|(order, equation)| plane(order, equation)).chain([norm_trace]) {
        let (field, kappa, duals) = (curve.field(), curve.kappa(), curve.dual_fractions().unwrap());
        let points = curve.points().unwrap();
        let above = |x: Element| points.iter().filter(|point| point.x == x).collect::<Vec<_>>();
        let fibres: Vec<_> = field.elements().map(above).filter(|fibre| fibre.len() == kappa).collect();
        assert!(!fibres.is_empty(), "{:?}", curve.equations);
        for (fibre, b, c) in
            fibres.iter().flat_map(|fibre| (0..kappa * kappa).map(move |at| (fibre, at / kappa, at % kappa)))
        {
            let dual =
                |point| field.div(curve.value(&duals.numerators[c], point), curve.value(&duals.denominator, point));
            let trace = field.sum(fibre.iter().map(|point| field.mul(point.z[b], dual(point))));
            assert_eq!(trace, Element::from_index(usize::from(b == c)));
        }
    }
    assert!(
        example("klein").curve().dual_fractions().is_none() && plane(4, "y^2 = x^3 + x").dual_fractions().is_none()
    );
}

#[test]
fn a_product_in_the_table_has_the_product_of_the_values() {
    for study in seeded::studies(1).filter(|study| study.true_weight() == Some(0)) {
        let (curve, lambda) = (study.curve(), study.semigroup().apery());
        for (i, c) in (0..lambda.len()).flat_map(|i| (0..lambda.len()).map(move |c| (i, c))) {
            let product = curve.times_z(i, &Function::monomial(lambda[c]));
            assert_eq!(product.order(), Some(lambda[i] + lambda[c]));
            assert!(
                study.code().points().iter().all(|at| curve.value(&product, at) == study.field().mul(at.z[i], at.z[c]))
            );
        }
    }
}

/// A function of order below n is known by its values, so the products of generators span L(mQ) there.
#[test]
fn the_dimensions_are_ranks_and_obey_riemann_and_roch() {
    for name in ["hermitian-16", "klein", "suzuki", "norm-trace", "elliptic"] {
        let study = example(name);
        let (code, field, semigroup) = (study.code(), study.field(), study.semigroup());
        let mut products: Vec<Vec<Vec<Element>>> = vec![vec![vec![Element::ONE; code.length()]]];
        let mut span = Echelon::default();
        for m in 0..code.length().min(2 * semigroup.genus() + 3) {
            products.resize(m + 1, Vec::new());
            for (k, generator) in
                study.curve().generators.iter().enumerate().filter(|(_, generator)| generator.order <= m)
            {
                let times = |values: &Vec<Element>| {
                    values.iter().zip(code.points()).map(|(&value, at)| field.mul(value, at.coordinates()[k])).collect()
                };
                let more: Vec<_> = products[m - generator.order].iter().map(times).collect();
                products[m].extend(more);
            }
            products[m].iter().for_each(|values| span.insert(field, values.clone()));
            assert_eq!(semigroup.dimension(m), span.rank(), "{name} at {m}");
            assert_eq!(span.rank() + semigroup.genus(), m + 1 + semigroup.differentials(m), "{name} at {m}");
        }
    }
}

#[test]
fn the_closed_form_has_the_errors_as_its_residues_and_no_other_pole() {
    let mut ramified = 0;
    for study in seeded::studies(3).chain(["ramified", "goppa", "erasures", "hermitian-evaluation"].map(example)) {
        let (code, field, form) = (study.code(), study.field(), study.closed_form().unwrap());
        for position in code.positions().filter(|&at| form.lines.contains(&code.point(at).x) && !study.is_erased(at)) {
            let (residue, v) = (form.residue(code, position), study.trace.reception.multipliers[position.index()]);
            let error = field.mul(study.shown_error_at(position).unwrap_or_default(), v);
            assert!(
                !residue.bottom.is_zero() && residue.top == field.mul(error, residue.bottom),
                "{}",
                study.scenario.to_json()
            );
            ramified += usize::from(code.point(position).is_ramified());
        }
    }
    assert!(ramified > 10);
}

/// The chapter writes h_P as (y^q + y − β^q − β)/((x − α)(y − β)).
#[test]
fn on_the_hermitian_curve_the_numerator_is_the_chapters() {
    let study = example("chapter-generic");
    let (curve, point) = (study.curve(), &study.code().points()[0]);
    let numerator = curve.over_dx(&crate::decode::closed_form::numerator_at(curve, point)).unwrap();
    assert_eq!(curve.multiply(&numerator, &curve.parse("y - a").unwrap()), curve.parse("y^3 + y - a^3 - a").unwrap());
}

/// Elimination on the monomials' values at the errors gives, for each order outside the footprint, its reduced locator.
#[test]
fn the_groebner_basis_is_that_of_plain_elimination() {
    for study in seeded::studies(3).filter(|study| study.found_errors().is_some()) {
        let (code, field, semigroup) = (study.code(), study.field(), study.semigroup());
        let state = study.trace.state(study.completed());
        let members = study.curve().groebner_basis(&state.rows.iter().map(|row| &row.f).collect::<Vec<_>>());
        let orders: Vec<usize> = semigroup.nongaps_below(state.footprint().sigma_max() + 1).collect();
        let values = |&at| orders.iter().map(|&order| code.monomial_value(order, at)).collect();
        let echelon = Echelon::of(field, study.common_zeros().iter().map(values));
        let free: Vec<usize> =
            (0..orders.len()).filter(|&column| echelon.pivots().all(|pivot| pivot != column)).collect();
        let is_least = |&column: &usize| {
            free.iter().all(|&other| other >= column || !semigroup.contains(orders[column] - orders[other]))
        };
        let locator = |column: usize| {
            let mut f = Function::monomial(orders[column]);
            echelon
                .pivots()
                .zip(echelon.rows())
                .for_each(|(pivot, row)| f.0.add_term(field, field.neg(row[column]), orders[pivot]));
            f
        };
        let mut basis: Vec<Function> =
            members.into_iter().filter(|member| member.divisor.is_none()).map(|member| member.reduced).collect();
        basis.sort_by_key(Function::order);
        assert_eq!(basis, free.iter().copied().filter(is_least).map(locator).collect::<Vec<_>>());
    }
}

#[test]
fn the_product_of_the_updates_takes_the_start_to_each_state() {
    for study in seeded::studies(1) {
        let (field, kappa, start) = (study.field(), study.kappa(), study.trace.state(0));
        let stacked = |state: &crate::decode::State| -> Vec<[Polynomial; 2]> {
            let upper = state.rows.iter().map(|row| [row.f.0.clone(), row.phi.0.clone()]);
            upper.chain(state.rows.iter().map(|row| [row.g.0.clone(), row.psi.0.clone()])).collect()
        };
        let applied = |row: &Vec<Polynomial>| {
            let mut sums = [Polynomial::default(), Polynomial::default()];
            for (entry, pair) in row.iter().zip(stacked(&start)) {
                for (degree, c) in entry.terms() {
                    sums.iter_mut().zip(&pair).for_each(|(sum, part)| sum.add_multiple(field, c, degree * kappa, part));
                }
            }
            sums
        };
        for done in [study.completed() / 2, study.completed()] {
            let product = product_of_updates(field, kappa, &study.trace.iterations()[..done]);
            assert_eq!(product.iter().map(applied).collect::<Vec<_>>(), stacked(&study.trace.state(done)));
        }
    }
}

#[test]
fn the_map_names_all_of_the_chapter() {
    let map = LessonSource::Packaged("chapter").text().to_owned();
    let sections = [(2, 5), (3, 8), (4, 6)]
        .into_iter()
        .flat_map(|(part, last)| (1..=last).map(move |n| format!("**{part}.{n}** [")));
    let results = (1..=15).map(|n| format!("Proposition {n}: [")).chain((1..=5).map(|n| format!("Theorem {n}: [")));
    sections.chain(results).for_each(|name| assert_eq!(map.matches(&name).count(), 1, "{name}"));
}

#[test]
fn every_link_in_a_lesson_opens_at_its_step_with_something_in_each_panel() {
    let texts: Vec<String> = LessonSource::packaged().map(|source| source.text().to_owned()).collect();
    let links: Vec<&str> =
        texts.iter().flat_map(|text| text.split("](#").skip(1)).filter_map(|rest| rest.split(')').next()).collect();
    assert!(links.len() > 40);
    for link in links {
        let Address { scenario, viewpoint, .. } = Address::parse(link).unwrap();
        if let Some(lesson) = viewpoint.lesson {
            assert!(viewpoint.page < Lesson::parse(lesson.text()).unwrap().pages.len(), "{link}");
            continue;
        }
        viewpoint.comparison.iter().for_each(|comparison| drop(comparison.lineup().unwrap()));
        let study = Study::in_notation(scenario, viewpoint.style.notation).unwrap();
        assert_eq!(study.nearest(viewpoint.cursor), viewpoint.cursor, "{link}");
        for panel in viewpoint.panels {
            let Content { blocks, .. } = panel.content(&Scene::at(&study, viewpoint.cursor, Style::default()));
            assert!(!matches!(blocks[..], [] | [Block::Note(_)]), "{panel:?} at {link}");
        }
    }
}
