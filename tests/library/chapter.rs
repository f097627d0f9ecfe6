//! The values that the chapter prints for its two examples.

use keyeq::decode::Trace;
use serde_json::json;

use crate::support::*;

fn example(first: u64, second: u64) -> Trace {
    let errors = json!([{ "position": first, "value": "a^2" }, { "position": second, "value": "a^7" }]);
    trace(&with(with(hermitian(9, 9), "errors", errors), "syndromes", json!("all")))
}

#[test]
fn the_points_are_in_the_printed_order() {
    let printed = "1 a 1 a^3 1 2 a 1 a a^5 a a^7 a^2 a a^2 a^3 a^2 2 a^3 1 a^3 a^5 a^3 a^7 2 a 2 a^3 2 2 a^5 1 a^5 a^5 \
                   a^5 a^7 a^6 a a^6 a^3 a^6 2 a^7 1 a^7 a^5 a^7 a^7 0 a^2 0 a^6 0 0";
    let code = code(&hermitian(9, 9));
    let coordinates: Vec<_> = code.points().iter().flat_map(|point| point.coordinates().to_vec()).collect();
    assert_eq!(coordinates, code.field().parse_word(printed).unwrap());
}

#[test]
fn the_syndromes_are_the_printed_ones() {
    // By order: s_00, two gaps, s_10, s_01, a gap, s_20, s_11, s_02, s_30, s_21, s_12, s_40, s_31.
    let generic = "a^5 0 0 a^2 2 0 a^5 1 a^5 0 a^2 a^2 1 a";
    let vertical = "a^5 0 0 a^7 a^7 0 a a a^2 a^3 a^3 2 a^5 a^5";
    for (trace, printed) in [(example(4, 21), generic), (example(7, 9), vertical)] {
        assert_eq!(trace.syndromes(), trace.code().field().parse_word(printed).unwrap());
    }
}

#[test]
fn the_generic_example_ends_in_the_printed_locators_and_values() {
    let trace = example(4, 21);
    let (curve, field, last) = (trace.code().curve(), trace.code().field(), trace.state(14));
    assert_eq!(trace.iterations().len(), 14);
    for (row, printed) in last.rows.iter().zip(["x^2 + x + a^7", "y + a^5 x + a", "y^2 + a^7 x^2 + a^7 x + a^3"]) {
        assert_eq!(row.f, curve.parse(printed).unwrap());
    }
    assert_eq!(last.rows[0].g, curve.parse("a^6 x + a^7").unwrap());
    let [at_4, at_21] = <[_; 2]>::try_from(trace.evaluations()).unwrap();
    let element = |text| field.parse(text).unwrap();
    // The chapter prints these two quotients for f_1 and φ_1, but they are those of f_0 and φ_0.
    assert_eq!((at_4.rows[0].phi, at_4.rows[0].derivative), (element("a^5"), element("a^3")));
    assert_eq!((at_21.rows[0].phi, at_21.rows[0].derivative), (element("a^6"), element("a^7")));
    for (evaluation, phi) in [(&at_4, "2"), (&at_21, "a^7")] {
        let at =
            |printed| curve.value(&curve.parse(printed).unwrap(), &trace.code().points()[evaluation.position.index()]);
        assert_eq!(at("a^5 x^3 + a^2 y^2 + a^2 x^2 + a y + a^5 x + a^6"), element(phi));
        assert_eq!((evaluation.rows[1].phi, evaluation.rows[1].derivative), (element(phi), at("x^3 + a^5")));
    }
    assert_eq!((at_21.rows[0].derivative, at_21.rows[0].g), (element("a^7"), element("a^2")));
    assert_eq!((at_4.horiguchi(field), at_21.horiguchi(field)), (Some(element("a^2")), Some(element("a^7"))));
    assert_eq!(at_21.forney(field, 2), None, "f_2 has a multiple zero at P21");
}

#[test]
fn the_two_footprints_are_the_printed_ones() {
    for (trace, orders, generic) in [(example(4, 21), [0, 3], true), (example(7, 9), [0, 4], false)] {
        let (footprint, semigroup) = (trace.footprint(14), trace.code().curve().semigroup());
        assert_eq!((footprint.orders(semigroup), footprint.is_generic(semigroup)), (orders.to_vec(), generic));
    }
}

#[test]
fn the_misprinted_point_gives_other_syndromes() {
    assert_ne!(example(4, 20).syndromes(), example(4, 21).syndromes());
}
