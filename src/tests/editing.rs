use super::*;
use crate::codes::Position;
use crate::names::Named;
use crate::scenario::Family;
use crate::scenario::brought::Have;
use crate::scenario::edit::Edit;
use crate::scenario::examples::EXAMPLES;
use crate::scenario::form::CodeForm;

/// The form of an example, after typing into the entries with these keys.
fn typed(name: &str, texts: &[(&str, &str)]) -> CodeForm {
    let scenario = Example::named(name).unwrap().scenario();
    let mut form = CodeForm::of(&scenario.field, &scenario.code);
    for (key, text) in texts {
        form.set(form.entries().concat().into_iter().find(|entry| entry.key == *key).unwrap(), text);
    }
    form
}

fn edited(study: Study, edit: Edit) -> Study {
    Study::new(study.scenario.edited(&study.setup, &edit).unwrap()).unwrap()
}

fn found(study: &Study) -> Vec<usize> {
    study.found_errors().unwrap().iter().map(|error| study.scenario.number_of(error.position)).collect()
}

#[test]
fn the_form_gives_back_each_code() {
    for scenario in EXAMPLES.iter().map(Example::scenario) {
        assert_eq!(CodeForm::of(&scenario.field, &scenario.code).specs(), Ok((scenario.field, scenario.code)));
    }
}

#[test]
fn an_error_finds_its_box() {
    for (name, key, text) in [
        ("elliptic", "field.order", "12"),
        ("elliptic", "field.order", ""),
        ("elliptic", "code.max_order", "many"),
        ("elliptic", "code.max_order", ""),
        ("elliptic", "code.corrects", "30"),
        ("elliptic", "code.equation", "y^2 = x^4"),
        ("elliptic", "code.points", "(0, 0); (1, 1)"),
        ("reed-solomon-9", "code.corrects", "4"),
        ("data-matrix", "code.first_root", "0"),
        ("bch", "code.k", "6"),
        ("goppa", "code.polynomial", "x +"),
        ("sequence", "sequence", ""),
        ("sequence", "sequence", "0 1 2"),
    ] {
        let (scenario, form) = (Example::named(name).unwrap().scenario(), typed(name, &[(key, text)]));
        let error = form.specs().and_then(|(field, code)| scenario.on_code(field, code)).map(drop).unwrap_err();
        assert_eq!(form.entry_of(&error).map(|entry| entry.key), Some(key), "{error}");
    }
}

#[test]
fn another_code_keeps_the_errors_that_fit() {
    let (base, small) =
        (Example::named("chapter-generic").unwrap().scenario(), Example::named("hermitian-4").unwrap().scenario());
    let (moved, _) = base.on_code(small.field, small.code).unwrap();
    assert_eq!((&moved.errors[..], moved.title(), base.loses_in(&moved)), (&base.errors[..1], None, true));
}

#[test]
fn a_message_is_sent_and_a_click_toggles_an_error() {
    let toggle = |number: usize| Edit::ToggleError(Position::from_index(number - 1));
    let study = [Edit::Message("1, a, 0, a^2".to_owned()), toggle(3), toggle(8)]
        .into_iter()
        .fold(example("reed-solomon-9"), edited);
    let decoded = study.trace.outcome().decoded().unwrap();
    assert_eq!(decoded.codeword[..4], study.field().parse_word("1 3 0 4").unwrap());
    assert_eq!(found(&study), [6, 8]);
}

#[test]
fn every_family_has_a_code_for_a_number_of_errors() {
    for example in Family::all().filter(|&family| family != Family::Sequence).map(Example::first_of) {
        for errors in 1..=3 {
            let (field, code) = typed(example.name, &[("code.corrects", &errors.to_string())]).specs().unwrap();
            let radius = example.scenario().on_code(field, code).unwrap().1.code().parameters().radius;
            // On a curve the order bound can jump past the distance that was asked for.
            assert!(
                radius == errors || (radius > errors && ["suzuki", "norm-trace"].contains(&example.name)),
                "{}: {radius}",
                example.name
            );
        }
    }
}

#[test]
fn choosing_a_standard_fills_in_its_entries_and_leaving_it_keeps_the_code() {
    let syndromes = |texts: &[(&str, &str)]| {
        let (_, setup) = Scenario::brought(Have::Received, &typed("reed-solomon-9", texts), "x^9 + 7").unwrap();
        (setup.code().parameters().n, setup.trace().syndromes().to_vec())
    };
    let chosen = syndromes(&[("code.standard", "ccsds")]);
    assert_eq!((chosen.0, chosen.1.len()), (255, 32));
    assert_eq!(syndromes(&[("code.standard", "ccsds"), ("code.standard", "")]), chosen);
}

#[test]
fn the_short_form_takes_what_one_has() {
    let bring = |have, name, texts: &[(&str, &str)], text: &str| {
        Scenario::brought(have, &typed(name, texts), text).map(|(scenario, _)| Study::new(scenario).unwrap())
    };
    let without_length = [("field.order", "2"), ("code.n", ""), ("code.corrects", "3")];
    assert_eq!(found(&bring(Have::Received, "bch", &without_length, "100111000110100").unwrap()), [2, 10]);
    assert_eq!(found(&bring(Have::Syndromes, "syndromes", &[], "9 5 5 6").unwrap()), [4, 8]);
    let sent = bring(Have::Message, "evaluation", &[], "x + 2").unwrap();
    assert_eq!(sent.setup.received().word, sent.field().parse_word("3 4 5 6 7 8 9").unwrap());
    assert_eq!(sent.scenario.message_text(&sent.setup), "2, 1, 0");
    assert_eq!(bring(Have::Sequence, "grs", &[], "1 2 4 8 5").unwrap().trace.state(5).order(0), 1);
    let slip = bring(Have::Received, "reed-solomon-9", &[("code.n", "")], "1 4 0 90 0 1 0 0").unwrap_err();
    assert!(slip.place().starts_with("received") && slip.to_string().contains("90"), "{slip}");
    let alone = bring(Have::Code, "bch", &[("code.corrects", "2")], &sent.scenario.to_json()).unwrap();
    assert_eq!((alone.code().parameters().k, alone.true_weight()), (7, Some(0)));
    assert_eq!(bring(Have::Received, "grs", &[], &sent.scenario.to_json()).unwrap().scenario, sent.scenario);
    for (have, text) in
        [(Have::Received, "1 2"), (Have::Syndromes, " "), (Have::Sequence, "1 ?"), (Have::Message, "{a:")]
    {
        assert!(bring(have, "grs", &[], text).unwrap_err().place().starts_with(have.name()), "{text}");
    }
}

#[test]
fn clicks_work_on_marked_words_on_syndromes_and_from_position_0() {
    let at = Position::from_index;
    let marked = edited(example("textbook"), Edit::Received("? ? 0 0 0 0 0".to_owned()));
    let unmarked = edited(marked, Edit::ToggleErasure(at(0)));
    assert_eq!((unmarked.erasures(), &unmarked.scenario.erasures[..]), (&[at(1)][..], &[1][..]));
    let given = [Edit::GivenSyndromes("0 0 0 0".to_owned()), Edit::ToggleError(at(6))]
        .into_iter()
        .fold(example("reed-solomon-9"), edited);
    assert_eq!((found(&given), given.scenario.received_text()), (vec![7], String::new()));
    let from_zero = [Edit::FirstPosition(0), Edit::ToggleError(at(0))].into_iter().fold(example("evaluation"), edited);
    assert_eq!(
        from_zero.true_errors().unwrap().iter().map(|error| error.position).collect::<Vec<_>>(),
        [0, 1, 5].map(at)
    );
}

#[test]
fn edits_keep_to_the_dual_basis() {
    let dual = study(r#"{"code": {"family": "reed-solomon", "standard": "ccsds-dual"}}"#);
    let errors = Edit::RandomErrors { weight: 16, placement: Default::default(), seed: 1 };
    let sent = [Edit::Message("7x".to_owned()), errors].into_iter().fold(dual, edited);
    assert!(sent.scenario.message_text(&sent.setup).ends_with("0, 7, 0"));
    let (truth, word) = (sent.setup.truth.clone().unwrap(), sent.setup.received().word.clone());
    assert_eq!(sent.scenario.with_word(&truth.sent, &truth.errors).setup().unwrap().received().word, word);
}
