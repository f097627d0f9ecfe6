//! What the quantity under the pointer is, and what lights up with it.
//!
//! A key is a name and an index: `f:0`, `s:2,0`, `P:4`, `el:5` for a field element, `order:3`, `cell:4,3`.

use crate::codes::{Basis, Position};
use crate::curves::{Index, Order};
use crate::decode::textbook::connection;
use crate::decode::{SumTerm, syndrome_at};
use crate::explain::panels::{mu_sum, mu_terms};
use crate::notation::symbols::Symbol;
use crate::notation::{ElementStyle, Prose};
use crate::study::{Phase, Scene, Stage, TestCell};

/// One line about the quantity.
pub fn define(scene: &Scene<'_>, key: &str) -> Option<Prose> {
    let (name, index) = key.split_once(':')?;
    let study = scene.study;
    let line = match (name, index.parse::<usize>().ok()) {
        ("el", Some(integer)) => element(scene, integer)?,
        ("P", Some(number)) if study.position(number).is_some() => point(scene, study.position(number)?),
        ("P", Some(number)) if study.code().left_out().any(|at| study.number(at) == number) => {
            format!(r"$\P_{{{number}}}$ is a point of the curve that the code leaves out. It counts as erased.")
        }
        ("order", Some(order)) => self::order(scene, order),
        ("cell", _) => test(scene, cell(scene, index)?),
        ("row", Some(row)) if scene.tests().has_row(row) => self::row(scene, row),
        ("row", Some(row)) => {
            format!("No function of order {row} vanishes at the erased points, so this row is lacking.")
        }
        ("column" | "start", _) if study.is_textbook() => {
            r"Here the register still holds its first terms, so it predicts none. The first $\B$ acts here.".to_owned()
        }
        ("column", _) => format!(
            r"No function has the {} {index}, so this column holds no tests. Its cells are terms of the evaluators.",
            scene.words.order
        ),
        ("start", Some(j)) => scene.typist.in_row(j, j).fill(
            r"At the start $\g_J = 0$ and $\psi_J$ has one term, so $\g_J\S - \psi_J$ is 1 in this column and 0
              elsewhere.",
        ),
        _ => format!(r"$\{name}$: {}", Symbol::named(name)?.definition),
    };
    Some(scene.prose(&line))
}

fn element(scene: &Scene<'_>, integer: usize) -> Option<String> {
    let field = scene.study.field();
    let element = field.element(integer as u64).ok()?;
    let polynomial = scene.typist.with_elements(ElementStyle::Polynomials).element(element);
    let power = field.log(element).map_or(String::new(), |exponent| format!(r"\alpha^{{{exponent}}} = "));
    let byte = match scene.study.code().basis() {
        _ if !scene.study.code().has_bytes() => String::new(),
        Basis::Conventional => format!(", the byte {integer:02X}"),
        dual => format!(", and in the dual basis it is sent as the byte {:02X}", dual.write(element).integer()),
    };
    Some(format!(r"${power}{polynomial}$ in $\F_{{{}}}$. As an integer it is {integer}{byte}.", field.order()))
}

fn point(scene: &Scene<'_>, at: Position) -> String {
    let point = scene.study.code().point(at);
    // While locating, the value is still to be found, and practice asks for it.
    let error = scene.study.true_error_at(at).filter(|_| scene.stage() != Stage::Locate);
    let error = error.map_or(String::new(), |value| format!(" It has the error ${}$.", scene.symbol(value)));
    let ramified = if point.is_ramified() { r" Here $\x$ ramifies." } else { "" };
    let (name, number) = (scene.point_name(at), scene.number(at));
    format!("${name} = {}$ is the point of position {number}.{error}{ramified}", scene.typist.point(point))
}

fn order(scene: &Scene<'_>, order: Order) -> String {
    if !scene.study.semigroup().contains(order) {
        return format!("{order} is a gap: no polynomial in the coordinates has this order.");
    }
    let ruled_out = match scene.footprint.holds(order) {
        false => "",
        true if scene.study.trace.is_erased_order(order) => " The erasures put it in the footprint from the start.",
        true if scene.rests_on_votes() => " It is in the footprint: if the votes were right, no locator has it.",
        true => " It is in the footprint: no locator has it.",
    };
    format!("{order} is the {} of ${}$.{ruled_out}", scene.words.order, scene.typist.monomial_of_order(order))
}

fn row(scene: &Scene<'_>, row: Order) -> String {
    let (function, typist) = (scene.tests().function(row), scene.typist.brief(6));
    let written = match function.power {
        _ if scene.study.is_textbook() => typist.rising(&connection(function.candidate)),
        0 => typist.function(function.candidate),
        power => format!("{}({})", typist.monomial(power as isize, 0), typist.function(function.candidate)),
    };
    let kept = scene.tests().pivots().find(|pivot| pivot.row == row);
    let kept = kept.map(|pivot| format!(", as it did when it failed in {}", scene.iteration_name(pivot.iteration())));
    format!("Row {row} holds ${written}${}.", kept.unwrap_or_default())
}

/// The cell with this index, if the table has it by now.
fn cell(scene: &Scene<'_>, index: &str) -> Option<TestCell> {
    let index = index.replace('−', "-");
    let (row, column) = index.split_once(',')?;
    let cell = TestCell { row: row.parse::<u16>().ok()?.into(), column: column.parse::<i16>().ok()?.into() };
    (scene.tests().has_row(cell.row) && cell.row as Index + cell.column <= scene.done as Index).then_some(cell)
}

fn terms(scene: &Scene<'_>, cell: TestCell) -> Vec<SumTerm> {
    let (f_tilde, r) = scene.tests().product(cell.row, cell.column);
    SumTerm::of(scene.study.curve(), &f_tilde, r).filter(|term| term.a >= 0).collect()
}

fn test(scene: &Scene<'_>, cell: TestCell) -> String {
    let (typist, terms) = (scene.typist.brief(4), terms(scene, cell));
    let what = match scene.is_test(cell.column) {
        _ if scene.study.is_textbook() => format!("The register of length {} misses by", cell.row),
        true => format!("Row {} against ${}$", cell.row, typist.monomial_of_order(cell.column as Order)),
        false => format!(
            r"In row {} times $\S$, at ${}$",
            cell.row,
            typist.times(crate::algebra::Element::ONE, &typist.dual_monomial(cell.column))
        ),
    };
    let number = |term: &SumTerm| {
        typist.factor(scene.study.field().mul(term.c, syndrome_at(scene.study.trace.syndromes(), term.order)))
    };
    let worked = match scene.tests().cell(cell.row, cell.column, scene.tested_orders()) {
        Some(value) if terms.len() > 1 => {
            format!(" = {} = {}", typist.sum(terms.iter(), number), typist.element(value))
        }
        Some(value) if terms.len() == 1 => format!(" = {}", typist.element(value)),
        _ => String::new(),
    };
    format!("{what}: ${}{worked}$", mu_sum(typist, &terms))
}

/// The keys that light up with this one, itself first.
pub fn related(scene: &Scene<'_>, key: &str) -> Vec<String> {
    let mut keys = vec![key.to_owned()];
    let syndromes = |terms: Vec<SumTerm>| terms.into_iter().map(|term| scene.typist.syndrome_key(term.order));
    let row = |name: &str| (0..scene.study.kappa()).find(|&i| scene.typist.key(name, i) == key);
    if let Some((i, (iteration, _))) =
        row("mu").or_else(|| row("ft")).zip(scene.step).filter(|_| scene.reached(Phase::Shift))
    {
        keys.push(scene.typist.key("ft", i));
        keys.extend(syndromes(mu_terms(scene, &iteration.rows[i])));
    }
    if let Some(cell) = key.strip_prefix("cell:").and_then(|index| cell(scene, index)) {
        keys.extend(syndromes(terms(scene, cell)));
    }
    if let Some(order) = key.strip_prefix("order:").and_then(|order| order.parse::<Index>().ok()) {
        keys.push(scene.typist.syndrome_key(order));
    }
    keys.extend(key.strip_prefix("e:").map(|position| format!("P:{position}")));
    keys
}
