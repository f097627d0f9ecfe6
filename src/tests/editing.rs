use super::*;
use crate::codes::Position;
use crate::scenario::edit::Edit;
use crate::scenario::examples::EXAMPLES;
use crate::scenario::form::CodeForm;

#[test]
fn the_form_gives_back_each_code() {
    for scenario in EXAMPLES.iter().map(Example::scenario) {
        assert_eq!(CodeForm::of(&scenario.field, &scenario.code).specs(), Ok((scenario.field, scenario.code)));
    }
}

#[test]
fn an_error_finds_its_box() {
    let scenario = Example::named("elliptic").unwrap().scenario();
    for (key, text) in [
        ("field.order", "12"),
        ("code.max_order", "many"),
        ("code.equation", "y^2 = x^4"),
        ("code.points", "(0, 0); (1, 1)"),
    ] {
        let mut form = CodeForm::of(&scenario.field, &scenario.code);
        let entry = form.entries().concat().into_iter().find(|entry| entry.key == key).unwrap();
        form.set(entry, text);
        let error = form.specs().and_then(|(field, code)| scenario.on_code(field, code)).map(drop).unwrap_err();
        assert_eq!(form.entry_of(&error), Some(entry), "{error}");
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
    let edited = |study: Study, edit: Edit| Study::new(study.scenario.edited(&study.setup, &edit).unwrap()).unwrap();
    let toggle = |number: usize| Edit::ToggleError(Position::from_index(number - 1));
    let study = [Edit::Message("1, a, 0, a^2".to_owned()), toggle(3), toggle(8)]
        .into_iter()
        .fold(example("reed-solomon-9"), edited);
    let decoded = study.trace.outcome().decoded().unwrap();
    assert_eq!(decoded.codeword[..4], study.field().parse_word("1 3 0 4").unwrap());
    assert_eq!(decoded.errors.iter().map(|error| error.position.number()).collect::<Vec<_>>(), [6, 8]);
}
