//! Elements, words and names as people really write them.

use keyeq::Scenario;
use keyeq::algebra::Field;
use serde_json::{Value, json};

use crate::support::*;

fn integers(order: u64, text: &str) -> Vec<u16> {
    let word = Field::new(order).unwrap().parse_word(text).unwrap_or_else(|error| panic!("{text}: {error}"));
    word.iter().map(|symbol| symbol.integer()).collect()
}

/// Spaces between plain integers have a reader of their own, for speed.
#[test]
fn spaces_and_commas_between_integers_give_the_same_word() {
    let numbers = ["0", "7", "10", "00", "07", "255", "256", "65535", "65536", "4294967296", "1:", "a"];
    for field in [9, 256, 65536].map(|order| Field::new(order).unwrap()) {
        for (first, second) in numbers.iter().flat_map(|first| numbers.map(|second| (first, second))) {
            let expected = field.parse_word(&format!("{first},{second},{first}")).ok();
            for text in [format!("{first} {second} {first}"), format!("  {first}   {second} {first} ")] {
                assert_eq!(field.parse_word(&text).ok(), expected, "{text} in {field:?}");
            }
        }
    }
}

#[test]
fn every_spelling_of_an_element_is_read() {
    let field = Field::new(9).unwrap();
    let spellings: [(u16, &[&str]); 4] = [
        (
            4,
            &[
                "4",
                "0x4",
                "a^2",
                "α²",
                "alpha^2",
                r"\alpha^{2}",
                "a**2",
                "a + 1",
                "A^2",
                "ALPHA^10",
                "a*a",
                " a ^ 2 ",
                "$\\alpha^2$",
                "4.0",
            ],
        ),
        (5, &["a^-1", "a^{-1}", "α⁻¹", "a^(-1)", "a^−1", "a − 1", "a^7"]),
        (7, &["2a + 1", "2*a+1", "2·α + 1", "1 - a", "a^3"]),
        (2, &["-1", "−1", "2", "a^4"]),
    ];
    for (integer, texts) in spellings {
        for text in texts {
            assert_eq!(field.parse(text).map(|element| element.integer()), Ok(integer), "{text}");
        }
    }
}

#[test]
fn a_large_coefficient_is_reduced_in_a_prime_field_and_refused_in_any_other() {
    assert_eq!(Field::new(13).unwrap().parse("15a").unwrap().integer(), 4);
    assert!(Field::new(9).unwrap().parse("4a").unwrap_err().message().contains("ambiguous"));
}

#[test]
fn words_from_other_programs_are_read() {
    let pasted = [
        "4 0 2 7",
        "\n\n4, 0, 2, 7\r\n\r\n",
        "(z2 + 1, 0, 2, 2*z2 + 1)",
        "vector(F, [a + 1, 0, 2, 2*a + 1])",
        "(F.1^2     0     2 F.1^3)",
        "[ $.1^2, 0, 2, $.1^3 ]",
        "(w^2 0 2 w^3)",
        "[ Z(9)^2, 0*Z(3), Z(3), Z(3^2)^3 ]",
        "[ Z(3^2)^2, 0*Z(3),\n  Z(3), Z(3^2)^3 ];",
        "[4, 0, 2, 7]",
        "GF([4, 0, 2, 7], order=3^2)",
        "array([4, 0, 2, 7])",
        "['a^2', '0', '2', 'a^3']",
        "4\t0\t2\t7\t\t",
        "4;0;2;7",
        "4\r\n0\r\n2\r\n7\r\n",
        "α² 0 −1 α³",
    ];
    for text in pasted {
        assert_eq!(integers(9, text), [4, 0, 2, 7], "{text}");
    }
}

#[test]
fn bytes_from_hex_dumps_and_python_are_read() {
    let pasted = [
        "40 d2 75 0a",
        "40D2750A",
        "0x40, 0xD2, 0x75, 0x0a",
        r"b'@\xd2u\n'",
        r"bytearray(b'@\xd2u\n')",
        "00000000: 40d2 750a                                @.u.",
        "00000000  40 d2 75 0a                                       |@.u.|\n00000004\n",
        "0000000 40 d2 75 0a\n0000004",
    ];
    for text in pasted {
        assert_eq!(integers(256, text), [0x40, 0xD2, 0x75, 0x0A], "{text}");
    }
}

#[test]
fn what_is_truly_ambiguous_names_its_cause() {
    let complaint = |field: Field, text: &str| field.parse_word(text).unwrap_err().to_string();
    assert!(complaint(Field::new(256).unwrap(), "40 02 75 10").contains("decimal or hexadecimal"));
    assert!(complaint(Field::new(9).unwrap(), "4,,2,7").starts_with("symbol 2"));
    assert!(complaint(Field::custom(9, Some("x^2 + 1"), None).unwrap(), "Z(9)").contains("Conway"));
}

#[test]
fn names_are_read_in_any_letter_case_after_a_byte_order_mark() {
    let clean = r#"{"version":1,"field":{"order":9},"code":{"family":"hermitian","max_order":9},"syndromes":"all"}"#;
    assert_eq!(Scenario::from_json(&format!("\u{feff}{}\r\n", clean.to_uppercase())).unwrap().to_json(), clean);
}

#[test]
fn a_dump_is_read_whatever_its_lines_end_in() {
    for last in 0..=255 {
        let shown = if (32..127).contains(&last) { char::from(last) } else { '.' };
        let line = format!("00000000: {}41{last:02x}  {}{shown}", "4141 ".repeat(7), "A".repeat(15));
        let dump = format!("{line}\n00000010: {last:02x}{}{shown}\n", " ".repeat(39));
        assert_eq!(integers(256, &dump), [vec![0x41; 15], vec![last.into(); 2]].concat(), "{dump}");
    }
    for (byte, count) in [(0xD2, 31), (0x10, 47), (0, 60), (0x10, 61)] {
        let lines: Vec<String> = vec![format!("{byte:02x}"); count].chunks(30).map(<[_]>::concat).collect();
        assert_eq!(integers(256, &lines.join("\n")), vec![byte; count]);
    }
}

#[test]
fn the_root_of_the_modulus_has_a_letter_of_its_own() {
    let field = Field::custom(256, Some("x^8 + x^4 + x^3 + x + 1"), None).unwrap();
    let read = ["a^7", "w^7", "β⁷", "beta^7", r"\beta^{7}"].map(|text| field.parse(text).unwrap().integer());
    assert_eq!(read, [255, 128, 128, 128, 128]);
}

#[test]
fn a_modulus_is_a_number_or_a_polynomial_in_any_letter() {
    let modulus = |order: u64, modulus: Value| {
        let code = code(&with(reed_solomon(order, 3, 1), "field", json!({ "order": order, "modulus": modulus })));
        code.field().modulus().coefficients().iter().map(|c| c.integer()).collect::<Vec<_>>()
    };
    let texts =
        ["13", "0xD", "0b1101", "1101", "D^3+D^2+1", "1 + z² + z³", "a^3 + a^2 + 1", "p(X) = X^3 + X^2 + 1", "α³+α²+1"];
    for spelling in texts.map(Value::from).into_iter().chain([json!(13)]) {
        assert_eq!(modulus(8, spelling.clone()), [1, 0, 1, 1], "{spelling}");
    }
    assert_eq!(modulus(9, json!(14)), [2, 1, 1]);
    assert!(Field::custom(256, Some("0x1D"), None).unwrap_err().message().contains("the number is 285"));
}

/// The symbols of a received word, and the numbers of its erased positions.
fn arrived(base: &Value, word: Value) -> (Vec<u16>, Vec<usize>) {
    let setup = read(&with(base.clone(), "received", word)).setup().unwrap();
    let received = setup.received();
    (received.word.iter().map(|u| u.integer()).collect(), received.erasures.iter().map(|at| at.number()).collect())
}

#[test]
fn a_word_may_be_bits_or_a_polynomial_and_may_have_erasures() {
    let bch = scenario(8, json!({ "family": "bch", "n": 7, "k": 4, "descending": true }));
    for text in ["0100011", "010 0011", "0b010_0011", "x^5 + x + 1", "r(X) = 1 + X + X⁵", "$x^{5}+x+1$"] {
        assert_eq!(arrived(&bch, json!(text)), (vec![0, 1, 0, 0, 0, 1, 1], vec![]), "{text}");
    }
    assert_eq!(arrived(&bch, json!("01?001?")), (vec![0, 1, 0, 0, 0, 1, 0], vec![3, 7]));
    let bytes = reed_solomon(256, 4, 2);
    for word in [json!("40 ?? 75 0a"), json!("40??750a"), json!("[64, ?, 117, 10]"), json!([64, "?", "117", 10])] {
        assert_eq!(arrived(&bytes, word), (vec![64, 0, 117, 10], vec![2]));
    }
    assert_eq!(arrived(&bytes, json!("11x^3 + x + 200")).0, [200, 1, 0, 11]);
    assert_eq!(arrived(&bytes, json!("a^2 x^2 + (a + 1)x")).0, [0, 3, 4, 0]);
    assert_eq!(arrived(&reed_solomon(4096, 4095, 4093), json!("x^4094")).0[4094], 1);
}

#[test]
fn text_that_had_a_meaning_keeps_it() {
    let bytes = reed_solomon(256, 4, 2);
    assert_eq!(arrived(&bytes, json!("b'a?b?'")), (vec![97, 63, 98, 63], vec![]));
    assert_eq!(arrived(&bytes, json!("01000110")).0, [1, 0, 1, 16]);
    assert_eq!(arrived(&bytes, json!("0x1 0x0 0x1 0x10")).0, [1, 0, 1, 16]);
}

#[test]
fn syndromes_may_carry_their_names() {
    let found = |syndromes: Value| read(&with(reed_solomon(16, 15, 13), "syndromes", syndromes)).decode().unwrap();
    assert_eq!(found(json!("S1 = a^3, S2 = α⁵")).decoded().unwrap().errors[0].position.number(), 3);
    assert_eq!(found(json!("a^3 a^5")), found(json!([8, 6])));
}

#[test]
fn a_scenario_may_have_comments_trailing_commas_and_numbers_in_quotes() {
    let loose = r#"// Homework 3
        { "field": { "order": "9", }, /* the code */ "title": "see http://a.b/*c*/,]",
          code: { family: 'reed-solomon', "n": "8", "k": 4, "first_root": "-1", "descending": "true" },
          "erasures": ["2",], }"#;
    let code = json!({ "family": "reed-solomon", "n": 8, "k": 4, "first_root": -1, "descending": true });
    let strict = with(with(scenario(9, code), "erasures", json!([2])), "title", json!("see http://a.b/*c*/,]"));
    assert_eq!(Scenario::from_json(loose).unwrap(), read(&strict));
    assert!(refusal(&loose.replace("\"k\": 4,", "\"k\": 4")).starts_with("line 3 column"));
    assert!(refusal(&loose[..loose.len() - 1]).contains("cut off"));
    assert!(refusal(&format!("//\n{}", "[".repeat(100_000))).contains("nested too deeply"));
}

#[test]
fn a_plane_equation_may_be_homogeneous_or_as_singular_writes_it() {
    let points = |order, equation| code(&plane(order, equation, 3)).points().to_vec();
    for equation in ["x3+y2+y", "x^3 + y^2 z + y z^2", "x3+y2z+yz2", "X^3 = Y^2*Z + Y*Z^2", "0x1*x3+Z(2)yz2+y2z"] {
        assert_eq!(points(4, equation), points(4, "y^2 + y = x^3"), "{equation}");
    }
    assert_eq!(points(13, "y2-x3-2x1y1-10x-a2"), points(13, "y^2 = x^3 + 2xy + 10x + 4"));
}
