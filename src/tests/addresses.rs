use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use super::*;
use crate::course::progress::fingerprint;
use crate::publish::address::{Address, View, scenario_part};
use crate::scenario::examples::EXAMPLES;
use crate::study::Scene;

const LINKS: &[&str] = &[
    "example=chapter-generic&m=6",
    "example=voting&m=12&step=vote&row=1&elements=integers&basis=dual&terms=all&embed=1&present=1&panels=rows,curve",
    "example=qr-code&method=sugiyama&step=2",
    "example=klein&view=simulate&weights=2-5&trials=300&seed=7&placement=vertical&stage=code",
    "example=reed-solomon-9&lesson=fields&page=3&stage=errors",
    "scenario=%7B%22version%22:1,%22title%22:%22a%20%26%20%CE%B1%22,%22field%22:%7B%22order%22:4%7D,\
     %22code%22:%7B%22family%22:%22hermitian%22,%22max_order%22:3%7D%7D&view=practice&question=2&stage=result",
    "example=klein&view=worksheet&weight=3&count=5&seed=77&stage=code",
    "example=klein&m=9&stride=iteration&tabs=key-equation,run&enlarged=run",
    "example=klein&view=practice&question=4&stage=code&topic=mu&ask=all",
    "example=textbook&m=3&notation=textbook&columns=all&evaluators=0&matrices=1",
    "example=klein&view=start&stage=code",
    "example=list&list=8&step=repair&m=4&row=2",
    "example=list&list=7&step=list",
];

#[test]
fn a_link_is_written_as_it_was_read() {
    for link in LINKS.iter().copied() {
        let address = Address::parse(link).unwrap();
        assert_eq!(address.viewpoint.fragment(&scenario_part(&address.scenario)), link);
    }
}

#[test]
fn only_the_bare_address_opens_start() {
    let view = |link: &str| Address::parse(link).unwrap().viewpoint.view;
    assert_eq!(["", "#", "view=start"].map(view), [View::Start; 3]);
    assert_eq!(["m=0", "stage=code", "elements=integers", "example=chapter-generic"].map(view), [View::Explore; 4]);
}

/// Links and saved progress rest on these.
#[test]
fn the_examples_never_change() {
    let listed: Vec<String> =
        EXAMPLES.iter().map(|example| format!("{} {}", example.name, fingerprint(&example.scenario()))).collect();
    insta::assert_snapshot!(listed.join("\n"));
}

#[test]
fn a_bad_link_says_what_is_wrong() {
    for (link, cause) in [
        (&LINKS[5][..70], "cut off"),
        ("scenario=%CE", "cut off"),
        ("scenari=1", "unknown part"),
        ("m=six", "whole number"),
        ("example=x", "chapter-generic"),
    ] {
        assert!(Address::parse(link).unwrap_err().to_string().contains(cause), "{link}");
    }
}

proptest! {
    #![proptest_config(Config {
        cases: 1500, rng_seed: RngSeed::Fixed(2008), failure_persistence: None, ..Config::default()
    })]

    #[test]
    fn a_mangled_link_is_refused_or_leads_to_a_step(
        which in 0..LINKS.len(), at: prop::sample::Index, cut in 0..4_usize, put in "[0-9a-z%&=-]{0,3}"
    ) {
        let mut link = LINKS[which].to_owned();
        let start = at.index(link.len());
        link.replace_range(start..(start + cut).min(link.len()), &put);
        match Address::parse(&link).and_then(|address| Ok((Study::new(address.scenario)?, address.viewpoint))) {
            Ok((study, viewpoint)) => {
                let cursor = Scene::at(&study, viewpoint.cursor, viewpoint.style).cursor;
                prop_assert_eq!(study.nearest(cursor), cursor);
            }
            Err(error) => prop_assert!(!error.message().is_empty()),
        }
    }
}
