use keyeq::algebra::Field;
use keyeq::curves::Curve;
use serde_json::json;

use crate::support::*;

fn ramified_positions(scenario: &serde_json::Value) -> Vec<usize> {
    code(scenario).points().iter().zip(1..).filter(|(point, _)| point.is_ramified()).map(|(_, number)| number).collect()
}

#[test]
fn errors_at_ramified_points_come_back_by_both_formulas() {
    let klein = scenario(8, json!({ "family": "klein", "max_order": 13 }));
    for (base, positions) in [(plane(13, "y^2 = x^3 + x", 7), vec![5, 14, 19]), (klein, vec![22])] {
        assert_eq!(ramified_positions(&base), positions);
        let errors: Vec<_> = positions.iter().map(|position| json!({ "position": position, "value": 5 })).collect();
        let trace = trace(&with(base, "errors", json!(errors)));
        let field = trace.code().field();
        assert_eq!(json!(trace.outcome().decoded().unwrap().errors), json!(errors));
        for evaluation in trace.evaluations() {
            assert_eq!(evaluation.horiguchi(field), field.element(5).ok());
            assert_eq!((0..evaluation.rows.len()).find_map(|i| evaluation.forney(field, i)), field.element(5).ok());
        }
    }
}

#[test]
fn the_points_of_a_plane_curve_are_those_that_trying_every_pair_finds() {
    type Holds = fn(u64, u64) -> bool;
    let curves: [(&str, Holds); 3] = [
        ("y^2 = 2x^3 + x + 1", |x, y| y * y % 13 == (2 * x * x * x + x + 1) % 13),
        ("y^3 = x^2 + 1", |x, y| y * y * y % 13 == (x * x + 1) % 13),
        ("y^2 + xy = 3x^5 + 1", |x, y| (y * y + x * y) % 13 == (3 * x.pow(5) + 1) % 13),
    ];
    for (equation, holds) in curves {
        let code = code(&plane(13, equation, 3));
        let mut found: Vec<Vec<u64>> = code
            .points()
            .iter()
            .map(|point| point.coordinates().iter().map(|c| c.integer().into()).collect())
            .collect();
        found.sort();
        let expected: Vec<Vec<u64>> =
            (0..169).map(|pair| vec![pair / 13, pair % 13]).filter(|pair| holds(pair[0], pair[1])).collect();
        assert_eq!(found, expected, "{equation}");
    }
}

#[test]
fn typed_relations_give_the_preset() {
    let generators = json!([{ "name": "x", "order": 3 }, { "name": "u", "order": 5 }, { "name": "v", "order": 7 }]);
    let relations = json!(["v² = x³u + v", "xv = u^2", "u*v + u = x**4"]);
    let typed =
        scenario(8, json!({ "family": "curve", "generators": generators, "relations": relations, "max_order": 13 }));
    let preset = scenario(8, json!({ "family": "klein", "max_order": 13 }));
    let errors = json!([{ "position": 3, "value": 5 }, { "position": 22, "value": 1 }]);
    let [typed, preset] = [typed, preset].map(|code| trace(&with(code, "errors", errors.clone())));
    assert_eq!(typed.iterations(), preset.iterations());
    assert_eq!(typed.state(usize::MAX), preset.state(usize::MAX));
}

#[test]
fn the_apery_sets_are_the_published_ones() {
    let f8 = || Field::new(8).unwrap();
    assert_eq!(Curve::norm_trace(f8(), 2).unwrap().semigroup().apery(), [0, 21, 14, 7]);
    assert_eq!(Curve::klein(f8()).unwrap().semigroup().apery(), [0, 7, 5]);
    assert_eq!(Curve::suzuki(f8()).unwrap().semigroup().apery(), [0, 25, 10, 35, 12, 13, 22, 23]);
}

#[test]
fn chosen_points_set_the_positions_and_may_leave_out_a_singular_one() {
    let points = json!([[4, 8], [1, 1], [9, 1], [3, 1], [1, 12], [4, 5], [10, 5]]);
    let cusp = scenario(13, json!({ "family": "plane", "equation": "y^2 = x^3", "max_order": 3, "points": points }));
    let trace = trace(&with(cusp, "errors", json!([{ "position": 2, "value": 7 }])));
    assert_eq!(json!(trace.code().points().iter().map(|point| point.coordinates()).collect::<Vec<_>>()), points);
    assert_eq!(json!(trace.outcome().decoded().unwrap().errors), json!([{ "position": 2, "value": 7 }]));
}

#[test]
fn a_late_footprint_does_not_stop_the_receiver() {
    let errors = json!([{ "position": 1, "value": 1 }, { "position": 2, "value": 3 }, { "position": 3, "value": 5 }]);
    let trace = trace(&with(hermitian(9, 13), "errors", errors.clone()));
    let footprint = |count| trace.footprint(count).orders(trace.code().curve().semigroup());
    assert_eq!((footprint(9), footprint(16), footprint(17)), (vec![0, 4], vec![0, 4], vec![0, 4, 8]));
    assert!(trace.iterations()[13].failed_try.is_some());
    assert_eq!(json!(trace.outcome().decoded().unwrap().errors), errors);
}
