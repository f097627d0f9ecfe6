use serde_json::json;

use crate::support::*;

#[test]
fn decode_reports_the_errors() {
    let run = keyeq(&["decode", &example("chapter-generic"), "--json"], "");
    let errors = json!([{ "position": 4, "value": 4 }, { "position": 21, "value": 5 }]);
    let found = ["status", "codeword", "errors", "within_radius", "message"].map(|key| run.json()[key].clone());
    assert_eq!(
        (run.status, found),
        (0, [json!("decoded"), json!(vec![0; 27]), errors, json!(true), json!(vec![0; 20])])
    );
    let told = keyeq(&["decode", &example("chapter-generic")], "").out;
    assert!(told.contains("21        (α⁶, 2)  α⁷"), "{told}");
}

#[test]
fn a_failure_exits_1_with_its_reason_and_the_trace_so_far() {
    let run = keyeq(&["decode", &example("failure"), "--json"], "");
    assert_eq!((run.status, &run.json()["status"], &run.json()["reason"]), (1, &json!("failed"), &json!("tie")));
    let trace = keyeq(&["trace", &example("failure"), "--json"], "");
    let (iterations, ballots) =
        (trace.json()["iterations"].as_array().unwrap().len(), trace.json()["ballots"].as_array().unwrap().clone());
    assert_eq!(
        (trace.status, &ballots.last().unwrap()["m"], &ballots.last().unwrap()["winner"]),
        (1, &json!(iterations), &json!(null))
    );
    assert!(keyeq(&["trace", &example("failure")], "").out.contains("The vote is tied"));
}

#[test]
fn info_and_trace_speak_to_people() {
    assert!(keyeq(&["info", &example("klein")], "").out.starts_with("Klein quartic [23, 12] over F₈\n"));
    assert!(keyeq(&["trace", &example("chapter-generic")], "").out.contains("φ₀ = α⁵xy² + y² + 2xy + αx + 2\n"));
}

#[test]
fn bad_input_exits_2_with_a_message_and_no_output() {
    let cases: [(&[&str], &str); 6] = [
        (&["info", "-"], "not JSON"),
        (&["info", "no-such-file.json"], "cannot be read"),
        (&["decode", &example("chapter-generic"), "--words", "-"], "--words"),
        (&["export", &example("chapter-generic"), "--as", "svg", "--m", "14"], "14 iterations"),
        (&["simulate", &example("chapter-generic"), "--weights", "3-99"], "cannot hold 99 errors"),
        (&["worksheet", &example("reed-solomon-256"), "--weight", "2"], "by hand"),
    ];
    for (arguments, cause) in cases {
        let run = keyeq(arguments, "{");
        assert!(run.status == 2 && run.out.is_empty() && run.err.contains(cause), "{arguments:?}: {}", run.err);
    }
}

#[test]
fn a_simulation_is_seeded_and_never_wrong_within_the_radius() {
    let csv = |seed: &str| {
        keyeq(
            &["simulate", &example("chapter-generic"), "--weights", "2-3", "--trials", "2000", "--seed", seed, "--csv"],
            "",
        )
        .out
    };
    let first = csv("1");
    assert!(first == csv("1") && first != csv("2"));
    // Wilson's lower bound for n successes out of n is n/(n + z²).
    assert!(first.contains("2,2000,right,,2000,1.000000,0.998083,1.000000\n"), "{first}");
    // Of the 26 other points, 2 share a vertical line with the first.
    let vertical: Vec<f64> = first
        .lines()
        .find(|line| line.contains("{0 4}"))
        .unwrap()
        .split(',')
        .skip(6)
        .map(|cell| cell.parse().unwrap())
        .collect();
    assert!((vertical[0]..vertical[1]).contains(&(2.0 / 26.0)), "{vertical:?}");
}

#[test]
fn codes_are_compared_over_a_channel_with_the_same_counts_on_any_number_of_threads() {
    let (curve, line) = (example("hermitian-4"), example("reed-solomon-9"));
    let compare = |more: &[&str]| {
        let flags = ["--rival", "--error-rates", "10%,0.2", "--erasure-rates", "5%", "--trials", "200"];
        keyeq(&[&["simulate", &curve, &line], &flags[..], more].concat(), "")
    };
    let csv = compare(&["--csv", "--threads", "1"]).out;
    assert_eq!(csv, compare(&["--csv", "--threads", "3"]).out);
    assert_eq!(csv.lines().count(), 1 + 3 * 2);
    assert!(csv.contains("\nB,9,8,4,1,0.2,0.05,200,"), "{csv}");
    assert!(compare(&[]).out.contains("The alphabets differ") && compare(&["--svg"]).out.starts_with("<svg"));
    assert!(compare(&["--weights", "2"]).err.contains("leave out --weights"));
}

#[test]
fn a_title_stays_text_in_svg() {
    let mut scenario = json_file(example("chapter-generic"));
    scenario["title"] = json!("</title><script>&\"");
    for figure in ["footprint", "syndromes", "curve", "semigroup"] {
        let svg = keyeq(&["export", "-", "--as", "SVG", "--figure", figure, "--m", "6"], scenario.to_string()).out;
        assert!(
            svg.starts_with("<svg xmlns") && svg.contains("&lt;/title&gt;&lt;script&gt;&amp;&quot;</title>"),
            "{svg}"
        );
    }
}

#[test]
fn info_says_that_a_curve_is_singular_and_then_names_no_genus() {
    let info = |order: u64, equation: &str| {
        let code = json!({ "family": "plane", "equation": equation, "max_order": 5 });
        let scenario = json!({ "field": { "order": order }, "code": code }).to_string();
        (keyeq(&["info", "-"], scenario.clone()).out, keyeq(&["info", "-", "--json"], scenario).json())
    };
    let (text, json) = info(13, "y^2 = x^5 + 4x^3 + 4x");
    assert!(text.contains("singular") && !text.contains("\ngenus") && !text.contains("no dual basis"), "{text}");
    assert_eq!(json["singular"], true);
    assert!(info(8, "y^2 = x^5 + x^3 + x").0.contains("no dual basis"));
    let (text, json) = info(13, "y^2 = x^5 + x + 1");
    assert!(!text.contains("singular") && text.contains("\ngenus") && json.get("singular").is_none(), "{text}");
}

#[test]
fn a_modulus_whose_root_is_not_alpha_gets_a_notice() {
    let notice = |modulus: &str| {
        let code = json!({ "family": "reed-solomon", "n": 8, "k": 4 });
        keyeq(&["decode", "-"], json!({ "field": { "order": 256, "modulus": modulus }, "code": code }).to_string()).err
    };
    assert!(notice("x^8 + x^4 + x^3 + x + 1").contains("primitive element 3, which is not the root"));
    assert_eq!(notice("x^8 + x^5 + x^3 + x^2 + 1"), "");
}

#[test]
fn a_lesson_is_checked_whole() {
    let bad = keyeq(&["lesson", "-", "--check"], "# T\n## P\n@panel x\n$\\foo$\n## Q\n{{mu}}");
    assert_eq!((bad.status, bad.err.lines().count()), (2, 3), "{}", bad.err);
    assert!(bad.err.lines().zip(["line 3", "line 4", "line 6"]).all(|(line, place)| line.contains(place)));
    let good = keyeq(&["lesson", "-", "--check"], "# T\n## P\n@minutes 2.5\n$a \\cap b$");
    assert_eq!((good.status, good.out.as_str()), (0, "T: one page, 2.5 minutes, no mistakes.\n"));
}
