//! Fuzzes the reader that the variable READER names. `docs/architecture.md` has the command.
#![no_main]

use std::sync::LazyLock;

use keyeq::algebra::Field;
use keyeq::codes::Code;
use keyeq::curves::Curve;
use keyeq::fuzzing;

static READER: LazyLock<String> = LazyLock::new(|| std::env::var("READER").unwrap_or_default());
static CODES: LazyLock<[Code; 3]> =
    LazyLock::new(|| [9, 13, 256].map(|order| Code::reed_solomon(Field::new(order).unwrap(), 4, 2, 0, false).unwrap()));
static KLEIN: LazyLock<Curve> = LazyLock::new(|| Curve::klein(Field::new(8).unwrap()).unwrap());

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let text = String::from_utf8_lossy(bytes);
    match READER.as_str() {
        "scenario" => fuzzing::scenario(bytes),
        "link" => fuzzing::link(&text),
        "lesson" => fuzzing::lesson(&text),
        "formula" => fuzzing::formula(&text),
        "word" => CODES.iter().for_each(|code| fuzzing::words(code, &text)),
        "expression" => {
            drop((KLEIN.parse(&text), CODES[0].field().parse(&text)));
            drop(Curve::plane(CODES[1].field().clone(), &text).and_then(|curve| Code::one_point(curve, 3)));
        }
        _ => panic!("set READER to scenario, link, lesson, formula, word or expression"),
    }
});
