//! The values that a lesson takes from the engine, written as `{{mu 0}}` or `{{f 0 @ m=6}}`.

use std::collections::BTreeSet;

use super::list_values;
use super::reader::cursor;
use crate::algebra::Element;
use crate::codes::{Definition, Position};
use crate::course::practice::{Exercise, Topic};
use crate::course::question::{Question, Value};
use crate::curves::Function;
use crate::decode::textbook::evaluator;
use crate::decode::{Iteration, Row, RowStep, SumTerm, zeros};
use crate::error::{InputError, Result, quoted, refuse};
use crate::names::Named;
use crate::notation::Prose;
use crate::scenario::form::whole_number;
use crate::study::{Gesture, Scene};

/// So many terms beyond the given ones can be asked for.
const MOST_NEXT: usize = 256;

pub(super) fn evaluate(scene: &Scene<'_>, text: &str) -> Result<Value> {
    with_request(scene, text, value)
}

/// The slips that Practice names when it asks for the same value.
pub(super) fn slips(scene: &Scene<'_>, text: &str) -> Result<Vec<(Value, Prose)>> {
    with_request(scene, text, |request| {
        let answer = value(request)?;
        let same = request.practice().filter(|question| question.answer == answer);
        Ok(same.map(|question| question.slips).unwrap_or_default())
    })
}

/// How this value is picked in the table of tests, if it is.
pub(super) fn gesture(text: &str) -> Option<Gesture> {
    Topic::named(text.split([' ', '@', '|']).next()?).ok()?.gesture()
}

fn with_request<T>(scene: &Scene<'_>, text: &str, answer: impl Fn(&Request<'_>) -> Result<T>) -> Result<T> {
    let named = |error: InputError| error.at(&format!("the value {}", quoted(text.trim())));
    let ask = |scene: &Scene<'_>, text: &str| {
        let (name, argument) = text.trim().split_once(' ').unwrap_or((text.trim(), ""));
        answer(&Request { scene, name: name.to_ascii_lowercase(), argument }).map_err(named)
    };
    match text.split_once('@') {
        Some((text, place)) => ask(&Scene::at(scene.study, cursor(place)?, scene.style), text),
        None => ask(scene, text),
    }
}

fn value(request: &Request<'_>) -> Result<Value> {
    let Request { scene, argument, .. } = *request;
    let (study, typist) = (scene.study, scene.typist);
    let (code, curve, field, semigroup) = (study.code(), study.curve(), study.field(), study.semigroup());
    let number = |number: usize| Value::Number(number as isize);
    let polynomial = |polynomial: &crate::algebra::Polynomial| Value::Function(Function(polynomial.clone()));
    let absent = |why: &dyn std::fmt::Display| InputError::new(format!("there is no such value here: {why}"));
    Ok(match request.name.as_str() {
        "q" => number(field.order()),
        "n" => number(code.length()),
        "k" => number(code.parameters().k),
        "checks" => number(code.check_count()),
        "max-order" => Value::Number(code.check_bound() as isize - 1),
        "distance" => number(code.parameters().designed_distance),
        "saved" => Value::Orders(code.checks().needless(semigroup, code.checks().distance(semigroup))),
        "goppa" => Value::Number(code.goppa_bound()),
        "radius" => number(study.radius()),
        "loss" | "rival" => super::rivalry::value(study, &request.name, argument)?,
        "dimension" => number(semigroup.dimension(request.below(1 << 16)?)),
        "genus" => number(semigroup.genus()),
        "kappa" => number(study.kappa()),
        "apery" => Value::Orders(
            semigroup
                .nongaps_below(semigroup.largest_apery() + 1)
                .filter(|order| semigroup.apery().contains(order))
                .collect(),
        ),
        "gaps" => Value::Orders(semigroup.gaps().collect()),
        "nu" => number(semigroup.nu(request.below(1 << 16)?)),
        "element" => Value::Element(field.parse(argument)?),
        "function" => Value::Function(curve.parse(argument)?),
        "order" => number(curve.parse(argument)?.order().ok_or_else(|| absent(&"0 has no order"))?),
        "dual" => Value::Function(
            curve.dual_basis.as_ref().ok_or_else(|| absent(&"the dual basis is not polynomial"))?
                [request.below(study.kappa())?]
            .clone(),
        ),
        "point" => Value::Formula(typist.point(code.point(request.position()?))),
        "ramified" => Value::positions(study, code.positions().filter(|&at| code.point(at).is_ramified())),
        "received" => Value::Element(study.setup.received().word[request.position()?.index()]),
        "sent" => {
            let truth =
                study.setup.truth.as_ref().ok_or_else(|| absent(&"the scenario does not tell what was sent"))?;
            Value::Element(truth.sent[request.position()?.index()])
        }
        "errors" => Value::positions(study, study.true_errors().unwrap_or_default().iter().map(|error| error.position)),
        "error" => Value::Element(study.shown_error_at(request.position()?).unwrap_or(Element::ZERO)),
        "syndrome" => Value::Element(study.trace.syndromes()[request.below(study.trace.syndromes().len())?]),
        "syndrome-of" => {
            let (f, known) = (curve.parse(argument)?, study.trace.syndromes());
            if f.order().is_some_and(|order| order >= known.len()) {
                return Err(absent(&"the decoder never has a syndrome of so high an order"));
            }
            Value::Element(SumTerm::total(curve, &f, 0, known))
        }
        "value" => {
            let (position, f) = argument.trim().split_once(' ').unwrap_or((argument, ""));
            let position = Request { argument: position, ..request.clone() }.position()?;
            Value::Element(code.value(&curve.parse(f)?, position))
        }
        "zeros-of" => Value::positions(study, zeros(code, &curve.parse(argument)?)),
        "f" => Value::Function(request.row()?.f.clone()),
        "g" => Value::Function(request.row()?.g.clone()),
        "phi" => Value::differential(typist, &request.row()?.phi),
        "psi" => Value::differential(typist, &request.row()?.psi),
        "zeros" => Value::positions(study, zeros(code, &request.row()?.f)),
        "f-tilde" => Value::Function(scene.f_tilde(request.step()?)),
        "j" => number(request.step()?.j),
        "d" => number(request.step()?.d),
        "corner" => number(request.step()?.c),
        "r" => Value::Number(request.step()?.r),
        "p" => Value::Number(request.step()?.p),
        "mu" => Value::Element(request.step()?.mu),
        "column" => Value::Number(request.iteration()?.m as isize - request.step()?.d as isize),
        "spare-column" => Value::Number(scene.tests_before().spare_column(request.step()?.j)),
        "free" => number(request.iteration()?.rows.iter().map(|step| step.p.min(0).unsigned_abs()).sum()),
        "cell" | "pivot" | "spare" | "slide" => {
            request.step()?;
            request.practice().ok_or_else(|| absent(&"this row does not take that step in this iteration"))?.answer
        }
        "sigma-max" => number(study.final_footprint().sigma_max()),
        "delta-max" => number(study.final_footprint().delta_max(semigroup).ok_or_else(|| absent(&"it is empty"))?),
        "footprint" => Value::Orders(scene.footprint.orders(semigroup)),
        "joined" => Value::Orders(scene.joined()),
        "last" => Value::Number(study.trace.begun().len() as isize - 1),
        "found" => Value::positions(
            study,
            study.found_errors().ok_or_else(|| absent(&"the decoding fails"))?.iter().map(|error| error.position),
        ),
        "message" => match (code.definition(), study.found_message()) {
            (Definition::Evaluation(evaluation), Some(message)) => Value::Function(evaluation.function(message)),
            _ => return Err(absent(&"it takes an evaluation code, and a word that decodes")),
        },
        "quotient" => {
            let divisions = &study.euclid().map_err(|why| absent(&why))?.divisions;
            polynomial(&divisions[request.counted(divisions.len())?].quotient)
        }
        "sigma" => polynomial(&study.sugiyama().map_err(|why| absent(&why))?.sigma),
        "omega" => polynomial(&study.sugiyama().map_err(|why| absent(&why))?.omega),
        name if list_values::NAMES.contains(&name) => list_values::value(scene, name, request.below(1 << 16)?)?,
        _ => return of_a_register_or_cyclic_code(request),
    })
}

fn of_a_register_or_cyclic_code(request: &Request<'_>) -> Result<Value> {
    let (scene, field) = (request.scene, request.scene.study.field());
    let register = || match scene.study.on_line() {
        true => Ok(scene.register()),
        false => Err(InputError::new("only the line has a shift register; choose a Reed–Solomon code or a sequence")),
    };
    let cyclic = || match scene.study.code().definition() {
        Definition::Cyclic(cyclic) => Ok(cyclic),
        _ => Err(InputError::new("this belongs to a cyclic code; choose the family bch or reed-solomon")),
    };
    let coset = || {
        let (cosets, exponent) = (&cyclic()?.cosets, request.below(cyclic()?.period)?);
        let no_root = || InputError::new("this power is no root of the code; choose the exponent of one");
        cosets.iter().find(|coset| coset.contains(&exponent)).ok_or_else(no_root)
    };
    let syndromes = scene.study.trace.syndromes();
    Ok(match request.name.as_str() {
        "connection" => Value::Rising(register()?.connection),
        "length" => Value::Number(register()?.length as isize),
        "correction" => Value::Rising(register()?.correction),
        "evaluator" => Value::Rising(evaluator(field, &register()?.connection, syndromes)),
        "prediction" => {
            register().and(request.iteration())?;
            Value::Element(scene.prediction(&scene.register_before(), syndromes))
        }
        "next" => {
            let further = register().and(request.counted(MOST_NEXT))?;
            let early = || InputError::new("the next terms come after the iterations; add “@ stage=result”");
            Value::Element(*scene.terms(further + 1).get(syndromes.len() + further).ok_or_else(early)?)
        }
        "generator" => Value::Function(Function(cyclic()?.generator.clone())),
        "coset" => Value::Orders(coset()?.iter().copied().collect::<BTreeSet<_>>().into_iter().collect()),
        "minimal" => Value::Function(Function(cyclic()?.minimal_polynomial(field, coset()?))),
        _ => refuse!(
            "this is unknown; the editor’s Help and docs/lessons.md list the values, and two braces \
                      of TeX’s are written {{ {{"
        ),
    })
}

#[derive(Clone)]
struct Request<'a> {
    scene: &'a Scene<'a>,
    name: String,
    argument: &'a str,
}

impl Request<'_> {
    /// The argument, counted from 0; if there is none, 0.
    fn below(&self, bound: usize) -> Result<usize> {
        match if self.argument.trim().is_empty() { 0 } else { whole_number(self.argument)? } {
            index if index < bound => Ok(index),
            _ => refuse!("the number is too large here; it has to be below {bound}"),
        }
    }

    /// The index of an argument that is counted from 1.
    fn counted(&self, count: usize) -> Result<usize> {
        self.below(count + 1)?.checked_sub(1).ok_or_else(|| InputError::new(format!("give a number from 1 to {count}")))
    }

    fn position(&self) -> Result<Position> {
        let length = self.scene.study.code().length();
        match self.scene.study.scenario.first_position {
            0 => self.below(length).map(Position::from_index),
            _ => self.counted(length).map(Position::from_index),
        }
    }

    fn row(&self) -> Result<&Row> {
        Ok(&self.scene.state.rows[self.below(self.scene.study.kappa())?])
    }

    fn iteration(&self) -> Result<&Iteration> {
        let Some((iteration, _)) = self.scene.step else {
            refuse!("this belongs to an iteration; add one, as in “@ m=3”")
        };
        Ok(iteration)
    }

    fn step(&self) -> Result<&RowStep> {
        let rows = &self.iteration()?.rows;
        Ok(&rows[self.below(rows.len())?])
    }

    /// The question in which Practice asks for a value of this name.
    fn practice(&self) -> Option<Question> {
        let (study, in_iteration) = (self.scene.study, || self.iteration().ok().map(|iteration| iteration.m));
        let (topic, at, row) = match self.name.as_str() {
            "error" => (Topic::ErrorValue, self.position().ok()?.index(), 0),
            "syndrome" => (Topic::Vote, self.below(study.completed()).ok()?, 0),
            "joined" => (Topic::Footprint, in_iteration()?, self.scene.focus),
            "connection" => (Topic::NewF, in_iteration()?, 0),
            "correction" => (Topic::NewG, in_iteration()?, 0),
            "length" => (Topic::Footprint, in_iteration()?, 0),
            // The row that is asked for makes its partner's spare.
            "g" => (Topic::NewG, in_iteration()?, self.step().ok()?.j),
            name => (Topic::named(name).ok()?, in_iteration()?, self.step().ok()?.i),
        };
        let exercise = Exercise::on(study, topic, at, row)?;
        Some(exercise.question(&Scene::at(study, exercise.cursor(study, false), self.scene.style)))
    }
}
