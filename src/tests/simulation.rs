use super::*;
use crate::codes::{Channel, Rate};
use crate::decode::simulation::{Results, Share, Simulation};
use crate::explain::{figures, findings};
use crate::notation::{Room, chance};
use crate::publish::address::{Address, scenario_part};
use crate::study::Lineup;

fn lineup(link: &str) -> crate::error::Result<Lineup> {
    Address::parse(link)?.viewpoint.comparison.unwrap().lineup()
}

fn counts(simulation: &dyn Simulation, share: Share) -> Results {
    let mut results = Results::default();
    share.run(simulation).for_each(|trial| results.add(trial.unwrap()));
    results
}

const WHOLE: Share = Share { index: 0, of: 1 };

fn channel(errors: &str, erasures: &str) -> Channel {
    Channel { errors: Rate::parse(errors).unwrap(), erasures: Rate::parse(erasures).unwrap() }
}

#[test]
fn any_number_of_workers_counts_the_same() {
    for link in [
        "example=chapter-generic&weights=2-5&trials=40",
        "code=hermitian-4&code=reed-solomon-9&error-rates=0.1,0.3&erasure-rates=0.1&trials=40",
    ] {
        let simulation = Address::parse(link).unwrap().simulation().unwrap();
        let alone = counts(&*simulation, WHOLE);
        assert!(alone.0.len() == 4 && alone.0.values().all(|tally| tally.trials() == 40));
        for of in [2, 3, 4, 200] {
            let mut together = Results::default();
            for index in (0..of).rev() {
                let sent = serde_json::to_string(&counts(&*simulation, Share { index, of })).unwrap();
                together.merge(serde_json::from_str(&sent).unwrap());
            }
            assert_eq!(together, alone, "{of} workers at {link}");
        }
    }
}

#[test]
fn the_exact_chance_is_the_sum_over_every_pattern() {
    for name in ["hermitian-4", "reed-solomon-9"] {
        let study = example(name);
        let (n, distance) = (study.code().length() as u32, study.code().parameters().designed_distance as u32);
        for (errors, erasures) in [
            ("0.1", "0"),
            ("0", "0.3"),
            ("0.2", "0.15"),
            ("1e-6", "2e-6"),
            ("0.6", "0.4"),
            ("1", "0"),
            ("0", "1"),
            ("0", "0"),
        ] {
            let channel = channel(errors, erasures);
            let (wrong, erased) = (channel.errors.chance(), channel.erasures.chance());
            // Digit by digit, a pattern says what each symbol costs: 0 if it arrives, 1 if erased, and 2 if wrong.
            let costs = |pattern: u32| (0..n).map(move |place| pattern / 3_u32.pow(place) % 3);
            let chance = |cost: u32| [1.0 - wrong - erased, erased, wrong][cost as usize];
            let beyond = (0..3_u32.pow(n)).filter(|&pattern| costs(pattern).sum::<u32>() >= distance);
            let expected: f64 = beyond.map(|pattern| costs(pattern).map(chance).product::<f64>()).sum();
            let found = channel.chance_beyond_radius(study.code());
            assert!((found - expected).abs() <= 1e-9 * expected, "{name} {channel:?}: {found}, not {expected}");
        }
    }
}

/// The chance of over 100 errors in 4,096 symbols, from Python's exact fractions.
#[test]
fn the_exact_chance_holds_where_floats_would_overflow() {
    let long = study(r#"{"field":{"order":8192},"code":{"family":"reed-solomon","n":4096,"k":3896}}"#);
    let found = channel("1%", "0").chance_beyond_radius(long.code());
    assert!((found / 1.29913512493e-15 - 1.0).abs() < 1e-9, "{found:e}");
}

#[test]
fn on_the_line_the_counts_follow_the_exact_curve_and_on_a_curve_they_never_pass_it() {
    let codes = "code=reed-solomon-9&code=bch&code=chapter-generic&code=klein";
    let lineup = lineup(&format!("{codes}&error-rates=0.04,0.1&erasure-rates=0.05&trials=1500")).unwrap();
    for (case, tally) in counts(&lineup.contest, WHOLE).0 {
        let (code, lost) = (lineup.contest.code_of(case), tally.lost().rate(tally.trials()));
        let exact = lineup.exact[code][case % 2];
        let deviations = (lost - exact) / (exact * (1.0 - exact) / 1500.0).sqrt();
        let least = if lineup.contest.codes[code].is_on_line() { -3.5 } else { f64::MIN };
        assert!((least..3.5).contains(&deviations), "case {case}: {lost} against {exact}");
    }
}

#[test]
fn a_lost_word_is_lost_in_the_stepper_too() {
    let lineup =
        lineup("code=reed-solomon-9&code=chapter-generic&error-rates=0.1&erasure-rates=0.1&trials=30").unwrap();
    for (case, tally) in counts(&lineup.contest, WHOLE).0 {
        let study = Study::new(lineup.lost_word(case, tally.lost().first).unwrap()).unwrap();
        assert!(!study.code().corrects(study.true_weight().unwrap(), study.erasures().len()));
        assert_ne!(study.verdict(), Some(crate::decode::simulation::Verdict::Right));
        assert!(lineup.lost_word(case, tally.verdicts[0].first).is_err());
    }
    assert!(lineup.lost_word(2, 0).is_err());
}

#[test]
fn every_curve_has_a_rival_that_carries_its_message() {
    for example in crate::scenario::examples::EXAMPLES {
        let study = Study::new(example.scenario()).unwrap();
        assert_eq!(study.rivalry().is_none(), study.on_line(), "{}", example.name);
        let Some(lineup) = study.rivalry() else { continue };
        let (code, rival, words) = (study.code(), &lineup.contest.codes[1], lineup.contest.words(1));
        assert!(rival.is_on_line() && rival.alphabet() == code.alphabet());
        assert!((0..words).contains(&(words * rival.parameters().k - code.parameters().k)), "{}", example.name);
        assert!(lineup.symbols_sent(1) < code.length() + words, "{}", example.name);
    }
}

#[test]
fn the_findings_say_where_each_code_wins() {
    let study = example("hermitian-16");
    let lineup = study.rivalry().unwrap();
    assert_eq!(lineup.name(1), r"$4 \times$Generalised Reed–Solomon [16, 12] over $\F_{16}$");
    assert!(findings::fairness(lineup).unwrap().contains("64 symbols sent for a message of 48"));
    assert_eq!(
        findings::leaders(lineup).unwrap(),
        "Decoded to the radius, **A** loses fewest from 1% to 9%; **B** loses fewest from 10% to 12%."
    );
}

/// The lesson says so in words.
#[test]
fn with_erasures_the_real_decoder_of_the_curve_stays_ahead_where_its_bound_does_not() {
    let lineup = lineup("code=why-curves&code=rival&erasure-rates=0.25,0.3&trials=200").unwrap();
    let results = counts(&lineup.contest, WHOLE);
    for channel in 0..2 {
        let [curve, line] = [0, 1].map(|code| results.0[&lineup.contest.case(code, channel)].lost().interval(200));
        assert!(curve.1 < line.0 && lineup.exact[0][channel] > lineup.exact[1][channel]);
    }
    assert!(findings::beyond_the_radius(&lineup, &results).unwrap().contains("decoder of A often"));
}

#[test]
fn a_chart_stays_within_its_frame_at_the_extremes() {
    for rates in ["error-rates=0", "error-rates=1", "error-rates=0.000001,0.5", "erasure-rates=0-1", "erasure-rates=1"]
    {
        let lineup = lineup(&format!("code=hermitian-4&code=reed-solomon-9&{rates}&trials=2")).unwrap();
        let figure = figures::losses(&lineup, Some(&counts(&lineup.contest, WHOLE)), Room::default());
        for shape in figure.marks.iter().flat_map(|mark| &mark.shapes) {
            let crate::notation::Shape::Lines(lines, _) = shape else { continue };
            for [x, y] in lines.iter().flat_map(|&[x1, y1, x2, y2]| [[x1, y1], [x2, y2]]) {
                assert!((0.0..=figure.width).contains(&x) && (0.0..=figure.height).contains(&y), "{rates}: {x}, {y}");
            }
        }
    }
}

#[test]
fn rates_are_read_as_people_write_them() {
    let read = |text| Rate::list(text).map(|rates| rates.iter().map(Rate::to_string).collect::<Vec<_>>().join(" "));
    assert_eq!(read("0.05, 2 %;1e-3 0.07 5%").unwrap(), "0.1% 2% 5% 7%");
    assert_eq!(read("5%-32%").unwrap(), "5% 10% 15% 20% 25% 30% 32%");
    for range in ["1%-10%", "1 – 10 %", "0.01..0.1", "1e-2-1e-1"] {
        assert_eq!(read(range).unwrap(), "1% 2% 3% 4% 5% 6% 7% 8% 9% 10%");
    }
    for (text, cure) in [("5", "5%"), ("-0.1", "from 0"), ("NaN", "from 0"), ("1e-9", "least"), ("9%-2%", "swap")] {
        assert!(read(text).unwrap_err().message().contains(cure), "{text}");
    }
    assert_eq!(
        [0.0, 1.0, 0.09996, 0.001_234, 0.000_123_4].map(chance),
        ["0", "1.00", "0.100", "0.00123", r"1.23 \cdot 10^{-4}"]
    );
}

#[test]
fn a_bad_comparison_names_its_place() {
    for (link, message) in [
        ("code=klein&code=sequence", "code B: a sequence has no words"),
        ("code=klein&code=klein&code=klein&code=klein&code=klein", "a comparison has from 1 to 4"),
        ("error-rates=0.1,0.2&erasure-rates=0.1,0.2", "erasure-rates: the chart has one axis"),
        ("error-rates=0.6&erasure-rates=0.5", "erasure-rates: errors and erasures add up"),
        ("code=klein&message=0", "message: "),
        ("code=klein&trials=0", "trials: "),
        ("code=bch&code=rival", "code: a code on the line has no"),
        ("code=nothing", "code: there is no example"),
    ] {
        let error = lineup(link).unwrap_err().to_string();
        assert!(error.starts_with(message), "{link}: {error}");
    }
}

#[test]
fn a_link_keeps_its_comparison() {
    let link =
        "view=simulate&code=goppa&code=custom-curve&error-rates=0.000001,0.07&erasure-rates=0.5&message=9&seed=4";
    let address = Address::parse(link).unwrap();
    assert_eq!(
        Address::parse(&address.viewpoint.fragment(&scenario_part(&address.scenario))).unwrap().viewpoint,
        address.viewpoint
    );
}
