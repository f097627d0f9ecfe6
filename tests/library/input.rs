//! Elements, words and names as people really write them.

use keyeq::Scenario;
use keyeq::algebra::Field;

fn integers(order: u64, text: &str) -> Vec<u16> {
    let word = Field::new(order).unwrap().parse_word(text).unwrap_or_else(|error| panic!("{text}: {error}"));
    word.iter().map(|symbol| symbol.integer()).collect()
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
