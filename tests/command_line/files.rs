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

#[test]
fn titles_headers_and_comments_are_skipped_with_a_notice() {
    let list =
        "Run 3 of the RS(8, 4) code\nu1,u2,u3,u4,u5,u6,u7,u8\n7,4,8,8,0,7,6,6\n# again\n7 ? 8 8 ? ? 3 6 # lost\n";
    let run = decode_words(list);
    assert_eq!((run.status, run.out.as_str()), (0, "7 4 8 8 2 7 3 6\n7 4 8 8 2 7 3 6\n"), "{}", run.err);
    assert!(run.err.contains("lines 1, 2, 4 were skipped"), "{}", run.err);
    assert_eq!(decode_words("symbol\n7\n4\n8\n8\n0\n7\n6\n6\n").out, "7 4 8 8 2 7 3 6\n");
}

#[test]
fn a_bad_word_is_never_taken_for_a_title() {
    for bad in [
        "7 4 8 8 0 7 6",
        "7 4 8 8 O 7 6 6",
        "x^9 + a",
        "74880766x",
        "[Z(9)^2, Z(5), 0*Z(3)]",
        "#DIV/0!,4,8,8,0,7,6,6",
        "#N/A",
    ] {
        let run = decode_words(format!("Words\n{bad}\n7 4 8 8 0 7 6 6\n"));
        assert!(run.status == 2 && run.err.contains("line 2"), "{bad}: {}", run.err);
    }
    assert!(decode_words("7 4 8 8 0 7 6 6\nlost\n7 4 8 8 0 7 6 6\n").err.contains("line 2"));
}

#[test]
fn what_numpy_and_markdown_write_is_read() {
    let row = [7, 4, 8, 8, 0, 7, 6, 6].map(|symbol| format!("{symbol}.000000000000000000e+00")).join(" ");
    assert_eq!(decode_words(format!("```csv\n{row}\n```\n")).out, "7 4 8 8 2 7 3 6\n");
    assert!(decode_words("7 4 8 8 0 7 6 6.5").status == 2 && decode_words("").err.contains("empty"));
    let fenced = format!("```json\n{}```\n", std::fs::read_to_string(example("bch")).unwrap());
    assert_eq!(keyeq(&["info", "-", "--json"], fenced).json()["k"], 5);
}
