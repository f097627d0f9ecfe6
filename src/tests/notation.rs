use super::*;
use crate::explain::panels::Panel;
use crate::notation::{ElementStyle, Math, Prose, Style, Typist};
use crate::study::Scene;

#[test]
fn evaluators_are_written_as_the_chapter_prints_them() {
    let study = example("chapter-generic");
    let written = |style: Style, count: usize| -> Vec<String> {
        let typist = Typist::new(study.curve(), style);
        study.trace.state(count).rows.iter().map(|row| Math::parse(&typist.differential(&row.phi)).to_text()).collect()
    };
    let printed = [
        "α⁵xy² + y² + 2xy + αx + 2",
        "α⁵x³ + α²y² + α²x² + αy + α⁵x + α⁶",
        "α⁵x³y + 2xy² + α²x²y + 2x³ + α⁷y² + α²xy + x² + α⁷x + 1",
    ];
    assert_eq!(written(Style::default(), 14), printed);
    assert_eq!(written(Style::default(), 1)[0], "α⁵y² + α⁵");
    assert_eq!(written(Style { dual_basis: true, ..Style::default() }, 1)[0], "α⁵z₀*");
    assert_eq!(written(Style { elements: ElementStyle::Integers, ..Style::default() }, 1)[0], "6y² + 6");
}

#[test]
fn one_formula_goes_to_each_medium() {
    let formula = Prose::math(r"\f_0 = \alpha^{2} x");
    assert_eq!(formula.to_text(), "f₀ = α²x");
    assert_eq!(formula.formulas()[0].to_latex(), r"f_{0} = \alpha^{2} x");
    assert!(formula.to_html().ends_with("<msup><mi>α</mi><mn>2</mn></msup><mi>x</mi></math>"));
}

#[test]
fn users_text_stays_text() {
    assert_eq!(
        Prose::parse(r#"<b> $\text{<i>} \is{"x}{y}$"#).to_html().matches(['<', '"']).count(),
        Prose::parse(r"b $\text{i} \is{x}{y}$").to_html().matches(['<', '"']).count()
    );
    assert_eq!(
        Prose::plain(r"5% a_b & <\α").to_latex(),
        r"5\% a\_b \& \ensuremath{<}\ensuremath{\backslash}\ensuremath{\alpha}"
    );
    assert_eq!(Prose::plain("Ko\u{308}tter, Amoro\u{301}s").to_latex(), r#"K\"{o}tter, Amor\'{o}s"#);
}

/// Modulo 7, the codeword (1, 1, 4, 0) has the checks Σ v·c = 1 + 2 + 4 and Σ v·x·c = 0 + 2 + 12.
#[test]
fn erased_symbols_come_with_their_equations() {
    let study = study(
        r#"{"version": 1, "field": {"order": 7}, "received": [6, 6, 4, 0], "erasures": [1, 2],
            "code": {"family": "grs", "k": 2, "points": [0, 1, 3, 5], "multipliers": [1, 2, 1, 1]}}"#,
    );
    let blocks = Panel::Values.content(&Scene::at(&study, Place::Stage(Stage::Evaluate), Style::default())).blocks;
    let formulas: Vec<String> = blocks.iter().flat_map(|block| block.formulas()).map(Math::to_text).collect();
    assert_eq!(formulas[1..], ["c₁ + 2c₂ + 4 = 0", "0c₁ + 2c₂ + 5 = 0", "c₁ = 1,  c₂ = 1"]);
}
