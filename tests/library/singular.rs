//! Singular curves, against a search for singular points over extensions of the field.

use keyeq::Random;
use keyeq::algebra::{Element, Field};
use keyeq::codes::{Code, Placement};
use keyeq::curves::Curve;
use proptest::prelude::*;
use serde_json::json;

use crate::support::*;

/// Whether Σ c·x^i·y^j and both its derivatives vanish together somewhere in the field.
fn has_singular_point(field: &Field, terms: &[(u64, u64, u64)]) -> bool {
    let p = field.characteristic() as u64;
    let vanishes = |x: Element, y: Element, (dx, dy): (u64, u64)| {
        let term = |&(c, i, j): &(u64, u64, u64)| {
            let c = field.element(c * i.pow(dx as u32) * j.pow(dy as u32) % p).unwrap();
            field.mul(c, field.mul(field.pow(x, i as i64 - dx as i64), field.pow(y, j as i64 - dy as i64)))
        };
        terms.iter().map(term).fold(Element::ZERO, |sum, term| field.add(sum, term)).is_zero()
    };
    field.elements().any(|x| field.elements().any(|y| [(0, 0), (1, 0), (0, 1)].iter().all(|&by| vanishes(x, y, by))))
}

/// With at most three gaps there are at most three singular points, so each lies in an extension of degree 2 or 3.
#[test]
fn a_plane_curve_is_singular_exactly_if_an_extension_has_a_singular_point() {
    let (mut random, mut counts) = (proptest::test_runner::TestRunner::new(seeded(1)), [0, 0]);
    for (p, a, b) in [(2, 2, 5), (2, 2, 7), (2, 3, 4), (3, 2, 5), (3, 2, 7), (3, 3, 4), (5, 2, 5), (5, 3, 4)] {
        let fields = [p, p * p, p * p * p].map(|order| Field::new(order).unwrap());
        for _ in 0..60 {
            let lower = (0..b).flat_map(|i| (0..a).map(move |j| (i, j))).filter(|(i, j)| i * a + j * b < a * b);
            let mut terms: Vec<_> = lower.map(|(i, j)| (random.rng().next_u64() % p, i, j)).collect();
            terms.extend([(1, b, 0), (1, 0, a)]);
            let equation: Vec<String> = terms.iter().map(|(c, i, j)| format!("{c} x^{i} y^{j}")).collect();
            let curve = Curve::plane(fields[0].clone(), &equation.join(" + ")).unwrap();
            let pairs = || fields[0].elements().flat_map(|x| fields[0].elements().map(move |y| vec![x, y]));
            let smooth: Vec<_> = pairs().filter(|point| curve.point(point).is_ok()).collect();
            let Ok(code) = Code::on_points(curve, 0, &smooth) else { continue };
            let singular = fields.iter().any(|field| has_singular_point(field, &terms));
            assert_eq!(code.parameters().singular, singular, "{equation:?} over F{p}");
            counts[usize::from(singular)] += 1;
        }
    }
    assert!(counts.iter().all(|&count| count > 30), "{counts:?}");
}

#[test]
fn a_curve_given_by_relations_is_tested_too() {
    for family in ["klein", "suzuki"] {
        assert!(!code(&scenario(8, json!({ "family": family, "max_order": 9 }))).parameters().singular);
    }
    // The functions t³, t⁴ and t⁵ have a cusp at t = 0.
    let relations = ["u^2 = xv", "uv = x^3", "v^2 = x^2 u"];
    let cusp = Curve::from_relations(Field::new(7).unwrap(), &[("x", 3), ("u", 4), ("v", 5)], &relations).unwrap();
    let points = ["1 1 1", "1 2 4"].map(|point| cusp.field().parse_word(point).unwrap());
    assert!(Code::on_points(cusp, 0, &points).unwrap().parameters().singular);
}

#[test]
fn a_singular_curve_still_decodes() {
    for scenario in [plane(13, "y^2 = x^5 + 4x^3 + 4x", 7), plane(8, "y^2 = x^5 + x^3 + x", 7)] {
        let code = code(&scenario);
        assert!(code.parameters().singular);
        for seed in 0..20 {
            let errors = code.random_errors(2, Placement::Scattered, &mut Random::new(seed)).unwrap();
            let outcome = read(&with(scenario.clone(), "errors", json!(errors))).decode().unwrap();
            assert_eq!(outcome.decoded().unwrap().errors, errors);
        }
    }
}
