//! The table of a small field: each power of α, and its other spellings.

use super::centre;
use super::tiling::{Columns, Tiling};
use crate::notation::{ElementStyle, Figure, Hooks, Ink, Paint, Room, Shape, label};
use crate::study::Scene;

pub fn field(scene: &Scene<'_>, room: Room) -> Figure {
    let field = scene.study.field();
    let spellings = |exponent: usize| {
        let [polynomial, integer] = [ElementStyle::Polynomials, ElementStyle::Integers]
            .map(|style| scene.typist.with_elements(style).element(field.exp(exponent)));
        [format!(r"\alpha^{{{exponent}}}"), polynomial, integer]
    };
    let powers: Vec<[String; 3]> = (0..field.order() - 1).map(spellings).collect();
    // Three lines for each power where there is room for that, and otherwise one equation.
    let stacked = |[power, polynomial, integer]: &[String; 3]| match field.degree() {
        1 => vec![power.clone(), integer.clone()],
        _ => vec![power.clone(), polynomial.clone(), label::words(&format!("integer ${integer}$"))],
    };
    let equation = |[power, polynomial, integer]: &[String; 3]| {
        vec![format!("{power} = {}", if scene.style.elements == ElementStyle::Integers { integer } else { polynomial })]
    };
    let tiled = |columns: Vec<Vec<String>>| {
        let widest = columns.iter().flatten().map(|source| label::width(source)).fold(0.0, f32::max);
        let labels = vec![""; columns[0].len()];
        (Tiling::new(&Columns { count: columns.len(), labels: &labels, widest }, room), columns)
    };
    let (tiling, columns) = Some(tiled(powers.iter().map(stacked).collect()))
        .filter(|(tiling, _)| tiling.font >= 15.0 && room.height.is_some())
        .unwrap_or_else(|| tiled(powers.iter().map(equation).collect()));
    let said = |source: &String| scene.math(source).to_text();
    let description = powers.iter().flat_map(equation).map(|source| said(&source)).collect::<Vec<_>>().join(", ");
    let mut figure = tiling.figure(&[], description);
    for (exponent, column) in columns.iter().enumerate() {
        let line = |(line, source): (usize, &String)| {
            let (size, ink) = if line == 2 { (tiling.small(), Ink::Muted) } else { (tiling.font, Ink::Text) };
            Shape::label(centre(tiling.cell(exponent, line)), source, size, ink)
        };
        let card = Shape::Rect(tiling.column(exponent), Paint::fill(Ink::Wash));
        let hooks = Hooks::is(format!("el:{}", field.exp(exponent).index()));
        figure.mark([card].into_iter().chain(column.iter().enumerate().map(line)).collect(), hooks);
    }
    figure
}
