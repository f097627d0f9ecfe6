//! The LaTeX that keyeq writes compiles with pdflatex, and nothing runs off the page.

use std::process::Command;

use serde_json::json;

use crate::support::*;

/// Compiles the document, and returns its number of pages.
fn pages(latex: &str) -> usize {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("document.tex"), latex).unwrap();
    let arguments = ["-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "document.tex"];
    let output =
        Command::new("pdflatex").args(arguments).current_dir(&folder).output().expect("`make test` installs pdflatex");
    let log = String::from_utf8_lossy(&output.stdout);
    let complaints: Vec<&str> =
        log.lines().filter(|line| line.starts_with(['!', 'l']) || line.starts_with("Overfull")).collect();
    assert!(output.status.success() && !log.contains("Overfull"), "{complaints:#?}");
    log.split("document.pdf (").nth(1).unwrap().split(' ').next().unwrap().parse().unwrap()
}

fn compiles(name: &str, weight: &str) {
    let mut scenario = json_file(example(name));
    scenario["title"] = json!("100% of a_b & <c> \\input{x} α² $ # ~ ^ Łé 数");
    let made = |arguments: &[&str]| {
        let run = keyeq(arguments, scenario.to_string());
        assert_eq!(run.status, 0, "{}", run.err);
        run.out
    };
    let iterations =
        keyeq(&["trace", "-", "--json"], scenario.to_string()).json()["iterations"].as_array().unwrap().len();
    assert!(pages(&made(&["export", "-", "--as", "table"])) >= 1);
    assert_eq!(pages(&made(&["export", "-", "--as", "beamer"])), iterations + 2);
    assert!(pages(&made(&["worksheet", "-", "--weight", weight, "--count", "2"])) >= 4);
}

#[test]
fn reed_solomon_exports_compile() {
    compiles("reed-solomon-16", "3");
}

#[test]
fn hermitian_exports_compile() {
    compiles("chapter-generic", "2");
}

#[test]
fn klein_exports_compile() {
    compiles("klein", "3");
}

#[test]
fn long_polynomials_wrap_over_many_pages() {
    for name in ["suzuki", "reed-solomon-256"] {
        assert!(pages(&keyeq(&["export", &example(name), "--as", "table"], "").out) > 1);
    }
}

#[test]
fn a_page_may_end_only_inside_a_long_iteration() {
    let ties_by_iteration = |name: &str| -> Vec<usize> {
        let latex = keyeq(&["export", &example(name), "--as", "table"], "").out;
        let body = latex.rsplit("\\endhead").next().unwrap();
        let iterations = body.split("\\hline").filter(|rows| rows.contains("\\tabularnewline"));
        iterations.map(|rows| rows.matches("\\nobreak").count()).collect()
    };
    assert_eq!(ties_by_iteration("chapter-generic"), [2; 15]);
    assert!(ties_by_iteration("suzuki").contains(&0));
}
