//! The LaTeX that keyeq writes compiles with pdflatex, and nothing runs off the page.

use std::process::Command;

use serde_json::json;

use crate::support::*;

/// Compiles the document beside these files, and returns its number of pages.
fn pages_with(latex: &str, files: &[String]) -> usize {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("document.tex"), latex).unwrap();
    for (index, file) in files.iter().enumerate() {
        std::fs::write(folder.path().join(format!("part{index}.tex")), file).unwrap();
    }
    let arguments = ["-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "document.tex"];
    let output =
        Command::new("pdflatex").args(arguments).current_dir(&folder).output().expect("`make test` installs pdflatex");
    let log = String::from_utf8_lossy(&output.stdout);
    let complaints: Vec<&str> =
        log.lines().filter(|line| line.starts_with(['!', 'l']) || line.starts_with("Overfull")).collect();
    assert!(output.status.success() && !log.contains("Overfull"), "{complaints:#?}");
    log.split("document.pdf (").nth(1).unwrap().split(' ').next().unwrap().parse().unwrap()
}

fn pages(latex: &str) -> usize {
    pages_with(latex, &[])
}

/// Each twice in a plain article, which has only the packages that the first names.
fn fragments_compile(size: &str, fragments: &[String]) {
    let comments = fragments[0].lines().take_while(|line| line.starts_with('%'));
    let packages: String =
        comments.filter_map(|line| line.strip_prefix("% ").filter(|rest| rest.starts_with('\\'))).collect();
    let body: String =
        (0..2 * fragments.len()).map(|index| format!("Words.\n\\input{{part{}}}\n", index / 2)).collect();
    pages_with(
        &format!("\\documentclass[a4paper,{size}]{{article}}{packages}\\begin{{document}}{body}\\end{{document}}"),
        fragments,
    );
}

fn made(arguments: &[&str], input: impl Into<Vec<u8>>) -> String {
    let run = keyeq(arguments, input);
    assert_eq!(run.status, 0, "{}", run.err);
    run.out
}

fn every_export_compiles(name: &str, notation: &str, sizes: &str, figures: &[&str]) {
    let mut scenario = json_file(example(name));
    scenario["title"] = json!("100% of a_b & <c> \\input{x} α² $ # ~ ^ Łé c\u{327}o\u{30b} 数\n\\usepackage{x}");
    let run = |arguments: &[&str]| made(&[arguments, &["-", "--notation", notation]].concat(), scenario.to_string());
    pages(&run(&["export", "--as", "table"]));
    let slides = run(&["export", "--as", "beamer"]);
    assert_eq!(pages(&slides), slides.matches("\\begin{frame}").count());
    let heading = scenario["title"].as_str().unwrap();
    assert!(pages(&run(&["worksheet", "--weight", "2", "--count", "1", "--size", sizes, "--heading", heading])) >= 2);
    for size in ["10pt", "12pt"] {
        fragments_compile(size, &[run(&["export", "--as", "table", "--fragment"])]);
    }
    let figure = |figure: &&str| run(&["export", "--as", "tikz", "--figure", figure, "--m", "3", "--step", "update"]);
    fragments_compile("10pt", &figures.iter().map(figure).collect::<Vec<_>>());
}

#[test]
fn reed_solomon_exports_compile() {
    every_export_compiles("reed-solomon-16", "chapter", "iteration,word", &["tests", "syndromes"]);
}

#[test]
fn bch_exports_compile_in_textbook_notation() {
    every_export_compiles("bch", "textbook", "iteration,values,positions,word", &["register", "profile", "curve"]);
}

#[test]
fn hermitian_exports_compile() {
    let figures = ["tests", "footprint", "syndromes", "curve", "semigroup"];
    every_export_compiles("voting", "chapter", "iteration,vote,values,positions,word", &figures);
}

#[test]
fn a_sheet_mixes_codes_and_comes_in_two_parts() {
    let (klein, goppa) = (example("klein"), example("goppa"));
    let part = |part| made(&["worksheet", &klein, &goppa, "--weight", "3,2", "--count", "1", "--part", part], "");
    let [sheet, key] = ["sheet", "key"].map(part);
    assert!(sheet.contains("Klein") && sheet.contains("Goppa") && !sheet.contains("Key to"));
    assert!(key.contains("Key to exercise 2") && !key.contains("Exercise"));
    assert_eq!(pages(&part("both")), pages(&sheet) + pages(&key));
}

#[test]
fn a_fragment_has_only_what_was_chosen() {
    let table = ["export", &example("chapter-generic"), "--as", "table", "--fragment"];
    let fragment = made(&[&table[..], &["--columns", "m,i,U,f", "--iterations", "6-7"]].concat(), "");
    assert_eq!((fragment.matches("\\tabularnewline").count(), fragment.contains("varphi")), (7, false));
    fragments_compile("11pt", &[fragment]);
    for (flag, value) in [("--columns", "m,sigma"), ("--iterations", "7-6"), ("--iterations", "99")] {
        let run = keyeq(&[&table[..], &[flag, value]].concat(), "");
        assert!(run.status == 2 && run.err.contains(flag), "{}", run.err);
    }
}

/// All that an author can write, and more of it than one slide holds.
const LESSON: &str = r#"# 100% <b> \input{x}
A summary & more.
@format markdown

## [Lists] and tables
@scenario bch
@notation textbook
@at m=2 step=update
@panels register, run, profile
@minutes 2
@notes Say $\mu \mid \nu$ aloud,

3. First, with *emphasis*, `code_{x} \y` and a [link](https://example.org/a_very/long%20address?that=has#no~spaces-at-all).
   - Nested
     1. Deeper

     and on.
4. [Second] $\Lambda = {{f 0}}$

| $x$ | What it is |
| - | - |
| [1] | A long cell that has to wrap, since it goes on and on for more than a column of a slide is wide |

```
  fn main() { # 50% }
```
@choose Which?
@right * This
@wrong [That]

## Formulas
@scenario voting
@at m=12 step=vote
@panels tests, working, footprint
$$\sum_{i=0}^{n} \binom{n}{i} x^i = \left( \frac{a}{b} \right)^{\sqrt[3]{2}} \Rightarrow A \cap B \subseteq \mathbb{F}_q$$
$$\begin{aligned} f' &= \begin{cases} 1 & \text{if } x > 0 \\ 0 & \text{otherwise} \end{cases} \\
g &= \begin{pmatrix} a & b \\ {[c]} & d \end{pmatrix} \underbrace{x + y}_{2} \end{aligned}$$
"#;

#[test]
fn a_lesson_compiles_in_every_edition() {
    let text = format!("{LESSON}\n{}", "One more sentence of a long paragraph. ".repeat(60));
    for edition in ["beamer", "notes", "script"] {
        let latex = made(&["lesson", "-", "--as", edition], text.clone());
        assert!(pages(&latex) >= 2 && latex.matches("\\begin{tikzpicture}").count() >= 4, "{edition}");
    }
    let run = keyeq(&["lesson", "-", "--as", "beamer"], text + "$\\foo$\n@bar");
    assert_eq!((run.status, run.out.as_str(), run.err.lines().count()), (2, "", 2));
}

#[test]
fn long_polynomials_wrap_over_many_pages() {
    for name in ["suzuki", "reed-solomon-256"] {
        assert!(pages(&made(&["export", &example(name), "--as", "table"], "")) > 1);
    }
}

#[test]
fn a_page_may_end_only_inside_a_long_iteration() {
    let ties_by_iteration = |name: &str| -> Vec<usize> {
        let latex = made(&["export", &example(name), "--as", "table"], "");
        let body = latex.rsplit("\\endhead").next().unwrap();
        let iterations = body.split("\\hline").filter(|rows| rows.contains("\\tabularnewline"));
        iterations.map(|rows| rows.matches("\\nobreak").count()).collect()
    };
    assert_eq!(ties_by_iteration("chapter-generic"), [2; 15]);
    assert!(ties_by_iteration("suzuki").contains(&0));
}
