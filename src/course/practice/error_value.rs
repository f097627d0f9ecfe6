//! The question on the value of an error.

use super::Draft;
use crate::algebra::Element;
use crate::codes::Position;
use crate::course::question::{Question, Value};
use crate::curves::Point;
use crate::study::Scene;

pub(super) fn ask(scene: &Scene<'_>, at: Position) -> Question {
    let (study, field, point) = (scene.study, scene.study.field(), scene.point_name(at));
    let (evaluation, value) = (study.trace.evaluation(&scene.state, at), study.found_error_at(at).unwrap_or_default());
    let i = evaluation.first_forney(field).map_or(0, |(i, _)| i);
    let (row, typist, place) = (evaluation.rows[i], scene.typist.in_row(i, i), study.code().point(at));
    let has_locator = study.on_line() && !study.erasures().is_empty();
    let erasures = if has_locator { ", which includes the erasure locator" } else { "" };
    let scaled = match evaluation.multiplier {
        Element::ONE => String::new(),
        v => format!(r" Then divide by the multiplier $\v_{{{}}} = {}${erasures}.", scene.number(at), scene.element(v)),
    };
    // Past the radius, what the decoder finds need not be what happened.
    let prompt = format!("Which error value does the decoder find at ${point} = {}$?", typist.point(place));
    Draft::new(prompt + &local_values(scene, place), Value::Element(value))
        .hint(format!(r"Use Forney’s formula, $\phi_I({point})/\f_I^{{'}}({point})$.{scaled}"))
        .hint(format!(r"The evaluator gives $\phi_I({point}) = {}$.", scene.element(row.phi)))
        .hint(format!(r"The derivative is $\f_I^{{'}}({point}) = {}$.", scene.element(row.derivative)))
        .slip(Value::Element(field.neg(value)), "The sign is wrong: in this form, Forney’s formula has no minus.")
        .slip(
            Value::Element(field.mul(value, evaluation.multiplier)),
            "That is the error times the multiplier of this position. Divide by it.",
        )
        .slip(Value::Element(field.div(Element::ONE, value)), "That is upside down: the evaluator goes on top.")
        .slip(Value::Element(row.phi), "That is the evaluator alone. Divide it by the derivative of the locator.")
        .set(|template| typist.prose(template))
}

/// What Forney's formula needs at a point of a curve, and no panel shows: the derivatives, and the dual basis.
fn local_values(scene: &Scene<'_>, point: &Point) -> String {
    let typist = scene.typist;
    let ramified = point.is_ramified().then(|| r"\x^{'} = 0".to_owned());
    let slopes =
        (1..point.dz.len()).map(|b| format!("({})^{{'}} = {}", typist.monomial(0, b), typist.element(point.dz[b])));
    let dual = if point.is_ramified() { r"\,\x^{'}" } else { "" };
    let duals =
        point.w.iter().enumerate().filter(|_| point.w.len() > 1 && (typist.writes_dx() || scene.style.dual_basis));
    let duals = duals.map(|(b, &w)| format!(r"\zs_{{{b}}}{dual} = {}", typist.element(w)));
    let values: Vec<String> = ramified.into_iter().chain(slopes).chain(duals).collect();
    let lead = match point.is_ramified() {
        true => r"There $\x$ ramifies, so derivatives are by another coordinate:",
        false => "There",
    };
    if values.is_empty() { String::new() } else { format!(" {lead} ${}$.", values.join(r", \quad ")) }
}
