//! The readers on arbitrary text: they accept it or refuse it with a message, and never panic.

use keyeq::Scenario;
use keyeq::algebra::Field;
use keyeq::curves::Curve;
use proptest::prelude::*;

use crate::support::seeded;

const SCENARIOS: [&str; 10] = [
    include_str!("../../static/examples/bch.json"),
    include_str!("../../static/examples/goppa.json"),
    include_str!("../../static/examples/hermitian-evaluation.json"),
    include_str!("../../static/examples/textbook.json"),
    include_str!("../../static/examples/syndromes.json"),
    include_str!("../../static/examples/sequence.json"),
    include_str!("../../static/examples/erasures.json"),
    include_str!("../../static/examples/grs.json"),
    include_str!("../../static/examples/custom-curve.json"),
    include_str!("../../static/examples/ramified.json"),
];

fn soup() -> impl Strategy<Value = String> {
    let tokens = "a x y α ² ⁻ ^ ** - − + * ( ) [ ] { } , ; = 0 1 2 9 0x ff Z(9) F.1 z2 \\alpha b' \\x ' | : 00000000 \
                  99999999999999999999 é ? ?? β"
        .split(' ');
    prop::collection::vec(prop::sample::select(tokens.chain([" ", "\n", "\t"]).collect::<Vec<_>>()), 0..12)
        .prop_map(|tokens| tokens.concat())
}

#[test]
fn expressions_and_words_are_read_or_refused() {
    let (curve, bytes) = (Curve::hermitian(Field::new(9).unwrap()).unwrap(), Field::new(256).unwrap());
    proptest!(seeded(4000), |(text in soup())| {
        for field in [curve.field(), &bytes] {
            let word = field.parse_word(&text).unwrap_or_default();
            prop_assert!(word.iter().chain(field.parse(&text).iter()).all(|symbol| usize::from(symbol.integer()) < field.order()));
        }
        prop_assert!(curve.parse(&text).err().is_none_or(|error| !error.message().is_empty()));
    });
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn a_damaged_scenario_is_refused_or_survives_saving(which in 0..SCENARIOS.len(), at: prop::sample::Index, cut in 0..3_usize, put in "[0-9xy^a,-]{0,2}") {
        let mut text: Vec<char> = SCENARIOS[which].chars().collect();
        let start = at.index(text.len());
        text.splice(start..(start + cut).min(text.len()), put.chars());
        match Scenario::from_json(&String::from_iter(text)) {
            Ok(scenario) => prop_assert_eq!(Scenario::from_json(&scenario.to_json()).unwrap().decode(), scenario.decode()),
            Err(error) => prop_assert!(!error.message().is_empty()),
        }
    }
}
