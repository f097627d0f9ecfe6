//! Files as editors and spreadsheets save them, and lists of words.

use crate::support::*;

fn encodings(text: &str) -> Vec<Vec<u8>> {
    let marked = format!("\u{feff}{text}");
    vec![
        marked.clone().into_bytes(),
        text.replace('\n', "\r\n").into_bytes(),
        marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        // These characters have the same numbers in Windows-1252.
        text.chars().map(|c| u8::try_from(c).unwrap()).collect(),
    ]
}

#[test]
fn every_encoding_of_a_scenario_gives_the_same_result() {
    let text =
        std::fs::read_to_string(example("chapter-generic")).unwrap().replace("a^2", "a²").replace("Two", "Übung:");
    let clean = keyeq(&["export", "-", "--as", "table"], text.clone());
    assert!(clean.out.contains("Übung"));
    for bytes in encodings(&text) {
        assert_eq!(keyeq(&["export", "-", "--as", "table"], bytes).out, clean.out);
    }
}

#[test]
fn a_file_that_another_code_page_spoils_is_told_so() {
    // In Shift JIS the second byte of this letter is a backslash.
    let run = keyeq(&["info", "-"], b"{\"title\": \"\x95\x5c\", \"version\": 1}".as_slice());
    assert!(run.status == 2 && run.err.contains("save the file as UTF-8"), "{}", run.err);
}

fn decode_words(list: impl Into<Vec<u8>>) -> Run {
    keyeq(&["decode", &example("reed-solomon-9"), "--words", "-"], list)
}

#[test]
fn every_encoding_of_a_word_list_gives_one_line_for_each_word() {
    for bytes in encodings("\n7 4 8 8 0 7 6 6\n\n[7, a², 8, 8, 2, 7, 3, 6]\n,,,,,,,\n1\t1\t2\t0\t0\t0\t0\t0\n") {
        let run = decode_words(bytes);
        assert_eq!((run.status, run.out.as_str()), (0, "7 4 8 8 2 7 3 6\n7 4 8 8 2 7 3 6\nfailed\n"), "{}", run.err);
    }
}

#[test]
fn a_column_is_one_word() {
    assert_eq!(decode_words("7\n4\n8\n8\n0\n7\n6\n6\n").out, "7 4 8 8 2 7 3 6\n");
}

#[test]
fn a_bad_line_is_reported_by_its_number() {
    let run = decode_words("7 4 8 8 0 7 6 6\n\n7 4 8 8 0 7 6 99\n");
    assert!(run.status == 2 && run.err.contains("line 3, symbol 8"), "{}", run.err);
}
