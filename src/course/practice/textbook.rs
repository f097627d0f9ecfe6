//! The questions on a run in the textbooks' letters: Δ, the update, the new Λ, B and L, and an error's value.

use super::{Draft, Topic};
use crate::algebra::{Element, Polynomial};
use crate::codes::Position;
use crate::course::question::Value;
use crate::curves::Index;
use crate::decode::textbook::Forney;
use crate::decode::{Iteration, RowStep, Update};
use crate::study::{Register, Scene};

/// The topics that textbooks have, by the names that they have there.
pub(super) fn title(topic: Topic) -> Option<&'static str> {
    Some(match topic {
        Topic::Mu => "The discrepancy Δ",
        Topic::Update => "Which update",
        Topic::NewG => "The new B",
        Topic::NewF => "The new Λ",
        Topic::Footprint => "The new L",
        Topic::ErrorValue => "An error value",
        _ => return None,
    })
}

pub(super) fn ask(scene: &Scene<'_>, topic: Topic, iteration: &Iteration) -> Draft {
    let (step, old) = (&iteration.rows[0], scene.register_before());
    let new = Register::after(&scene.study.trace.state(iteration.m + 1), iteration.m + 1);
    match topic {
        Topic::Update => which(scene, step, &old),
        Topic::NewF => new_connection(scene, step, &old),
        Topic::NewG => new_correction(scene, step, &old, &new),
        Topic::Footprint => new_length(&old, &new),
        _ => discrepancy(scene, step, &old),
    }
}

fn discrepancy(scene: &Scene<'_>, step: &RowStep, register: &Register) -> Draft {
    let (field, typist, terms) = (scene.study.field(), scene.typist.brief(10), scene.study.trace.syndromes());
    let (at, coefficient) = (register.at, |i: usize| register.connection.coefficient(i));
    let name = |i: usize| typist.times(coefficient(i), &typist.syndrome((at - i) as Index));
    let number = |i: usize| format!(r"{} \cdot {}", typist.factor(coefficient(i)), typist.factor(terms[at - i]));
    let taps = || (0..=register.length).filter(|&i| !coefficient(i).is_zero());
    let backwards = field.sum(taps().map(|i| field.mul(coefficient(i), terms[at - register.length + i])));
    let numbers = typist.sum(taps(), number);
    Draft::new(format!(r"Step {}: what is the discrepancy $\disc$?", at + 1), Value::Element(step.mu))
        .hint(format!(r"The coefficients of $\conn$ meet the terms backwards: $\disc = {}$.", typist.sum(taps(), name)))
        .hint(format!(r"$\disc = {numbers}$."))
        .slip(Value::Element(scene.prediction(register, terms)), "That is the prediction. Subtract it from the term.")
        .slip(Value::Element(field.neg(step.mu)), "The sign is wrong: it is the term less the prediction.")
        .slip(Value::Element(backwards), r"That takes $\conn$ the wrong way round: its 1 meets the newest term.")
        .because(format!(r"$\disc = {numbers} = {}$.", typist.element(step.mu)))
}

fn which(scene: &Scene<'_>, step: &RowStep, register: &Register) -> Draft {
    let options = vec![
        r"$\conn$ and $\L$ stay.",
        r"$\conn \gets \conn - \disc\x\B$, and $\L$ stays.",
        r"$\conn \gets \conn - \disc\x\B$, and $\L$ grows.",
    ];
    let remark = |option: usize| match (step.update(), option) {
        (Update::Keep, _) => r"Look at $\disc$ first: a register that is right needs no change.",
        (_, 0) => r"That is for $\disc = 0$, and this prediction missed.",
        _ => r"Compare $2\L$ with $\step$: the register grows only if $2\L < \step$.",
    };
    let facts =
        format!(r"Here $\disc = {}$, $\L = {}$ and $\step = {}$.", scene.element(step.mu), step.d, register.at + 1);
    let draft = Draft::new("Which update applies?", Value::Option(step.update() as usize))
        .hint(r"It depends on whether $\disc$ is 0, and on whether $2\L < \step$.")
        .slips((0..options.len()).map(|option| (Value::Option(option), remark(option))))
        .because(facts);
    Draft { options, ..draft }
}

fn new_connection(scene: &Scene<'_>, step: &RowStep, old: &Register) -> Draft {
    let (field, typist) = (scene.study.field(), scene.typist);
    let plus = |factor: Element, shift: usize| {
        let mut sum = old.connection.clone();
        sum.add_multiple(field, factor, shift, &old.correction);
        Value::Rising(sum)
    };
    let [connection, correction] = [&old.connection, &old.correction].map(|of| typist.rising(of));
    let numbers = format!(r"({connection}) - {} \cdot \x \cdot ({correction})", typist.factor(step.mu));
    let answer = plus(field.neg(step.mu), 1);
    Draft::new(r"What is the new $\conn$?", answer.clone())
        .hint(r"It is $\conn - \disc\x\B$, with both from the row above.")
        .hint(format!("That is ${numbers}$."))
        .slip(plus(step.mu, 1), r"The sign is wrong: the multiple of $\B$ is subtracted.")
        .slip(plus(field.neg(step.mu), 0), r"The factor $\x$ is missing.")
        .slip(plus(field.neg(Element::ONE), 1), r"The factor $\disc$ is missing.")
        .because(format!("${numbers} = {}$.", answer.source(typist)))
}

fn new_correction(scene: &Scene<'_>, step: &RowStep, old: &Register, new: &Register) -> Draft {
    let (field, typist) = (scene.study.field(), scene.typist);
    let over = |of: &Polynomial, c: Element| Value::Rising(of.clone().over(field, c));
    let numbers = format!("({})/{}", typist.rising(&old.connection), typist.factor(step.mu));
    Draft::new(r"The register has to grow. What is the new $\B$?", Value::Rising(new.correction.clone()))
        .hint("It is the register that has just missed, scaled so that it misses by 1.")
        .hint(format!("That is ${numbers}$."))
        .slip(Value::Rising(old.connection.clone()), r"That misses by $\disc$. Divide by it.")
        .slip(over(&old.connection, field.div(Element::ONE, step.mu)), r"That multiplies by $\disc$. Divide by it.")
        .slip(over(&new.connection, step.mu), r"That uses the new $\conn$. Keep the one that missed.")
        .because(format!(r"$\B = {numbers} = {}$.", typist.rising(&new.correction)))
}

fn new_length(old: &Register, new: &Register) -> Draft {
    let (r, number) = (new.at, |length: usize| Value::Number(length as isize));
    Draft::new(format!(r"What is $\L$ after step {r}?"), number(new.length))
        .hint(r"After a miss it is the larger of $\L$ and $\step - \L$.")
        .slip(number(old.length), r"Here $2\L < \step$, so the correction does not fit into the old cells.")
        .slip(number(old.length + 1), r"It does not simply grow by 1. Compare $\L$ with $\step - \L$.")
        .slip(number(r - old.length), r"That is $\step - \L$, but a register never shrinks.")
        .because(format!(r"$\max({0}, {r} - {0}) = {1}$.", old.length, new.length))
}

pub(super) fn error_value(scene: &Scene<'_>, at: Position) -> Draft {
    let (study, field, typist) = (scene.study, scene.study.field(), scene.typist);
    let (value, point) = (study.found_error_at(at).unwrap_or_default(), study.code().point(at).x);
    let prompt = format!(
        r"Which error value does the decoder find at ${}$, where $\X = {}$ and the multiplier is $\v = {}$?",
        scene.point_name(at),
        typist.element(point),
        typist.element(study.trace.reception.multipliers[at.index()])
    );
    let draft = Draft::new(prompt, Value::Element(value)).slip(Value::Element(field.neg(value)), "The sign is wrong.");
    match Forney::at(&study.trace, at) {
        Forney::AtRoot { root, factor, omega, derivative } => draft
            .hint(format!(r"Use $\e = -(\X/\v)\Om/\conn^{{'}}$, at $1/\X = {}$.", typist.element(root)))
            .hint(format!(
                r"There $\Om = {}$ and $\conn^{{'}} = {}$.",
                typist.element(omega),
                typist.element(derivative)
            ))
            .slip(Value::Element(field.div(value, factor)), r"The factor $\X/\v$ is missing.")
            .slip(Value::Element(omega), r"That is $\Om$ alone. Divide it by the derivative of $\conn$."),
        Forney::AtZero { .. } => draft
            .hint(r"The point 0 has no root. Divide the highest coefficient of $\Om$ by that of $\conn$ and by $\v$."),
    }
}
