//! The questions on the second half of an iteration: the update, the new f and g, and the footprint.

use super::Draft;
use crate::algebra::Element;
use crate::course::question::Value;
use crate::curves::Function;
use crate::decode::{Iteration, RowStep, Update};
use crate::explain::panels::update_in_numbers;
use crate::notation::listed;
use crate::study::Scene;

const ONLY_PHI: &str = r"$\g_J$ is still 0, so $\f_I$ stays as it is, and only $\phi_I$ changes.";

pub(super) fn which(scene: &Scene<'_>, step: &RowStep) -> Draft {
    let options = vec![
        "Nothing changes.",
        r"Correct: $\f_I \gets \f_I - \mu_I\x^{\p}\g_J$.",
        r"Grow: $\f_I \gets \x^{-\p}\f_I - \mu_I\g_J$, and $\g_J$ is replaced.",
    ];
    let remark = |option: usize| match (step.update(), option) {
        (Update::Keep, _) => r"Look at $\mu_I$ first: after a pass, $\p$ does not matter.",
        (_, 0) => r"That is for $\mu_I = 0$, and this test was failed.",
        _ => r"Look at the sign of $\p$: the candidate grows only if it is below 0.",
    };
    let reason = match step.update() {
        Update::Keep => "The cell is 0 already.",
        Update::Correct if scene.changes_only_phi(step) => ONLY_PHI,
        Update::Correct => r"$\x^{\p}\g_J$ fails by 1 in that very column, so it can cancel the failure.",
        Update::Grow => "No pivot stands above the failure, so nothing lower can cancel it.",
    };
    let prompt = r"Which update applies to $\f_I$, and likewise to $\phi_I$?";
    let draft = Draft::new(prompt, Value::Option(step.update() as usize))
        .hint(r"It depends on whether $\mu_I$ is 0, and on the sign of $\p$.")
        .hint(format!(r"Here $\mu_I = {}$ and $\p = {}$.", scene.element(step.mu), step.p))
        .slips((0..options.len()).map(|option| (Value::Option(option), remark(option))))
        .because(reason);
    Draft { options, ..draft }
}

/// The new f_i and g_j, if `spare` is used for g_j.
fn updated(scene: &Scene<'_>, step: RowStep, spare: &Function) -> (Function, Function) {
    let (mut f, mut g) = (scene.before.rows[step.i].f.clone(), spare.clone());
    step.apply(scene.study.curve(), &mut f.0, &mut g.0);
    (f, g)
}

pub(super) fn new_candidate(scene: &Scene<'_>, step: &RowStep) -> Draft {
    let (rows, typist) = (&scene.before.rows, scene.typist);
    let (spare, minus_mu) = (&rows[step.j].g, scene.study.field().neg(step.mu));
    let new = |step: RowStep, spare: &Function| Value::Function(updated(scene, step, spare).0);
    let numbers = update_in_numbers(scene, typist, step);
    let worked = format!("${numbers} = {}$.", new(*step, spare).source(typist));
    Draft::new(r"What is the new $\f_I$?", new(*step, spare))
        .hint(match step.p {
            ..0 => r"Since $\p < 0$, the new one is $\x^{-\p}\f_I - \mu_I\g_J$.",
            _ => r"Since $\p \ge 0$, the new one is $\f_I - \mu_I\x^{\p}\g_J$.",
        })
        .hint(format!("That is ${numbers}$."))
        .slip(
            new(RowStep { mu: minus_mu, ..*step }, spare),
            r"The sign is wrong: the multiple of $\g_J$ is subtracted.",
        )
        .slip(new(*step, &rows[step.i].g), r"That uses $\g_I$. The repair comes from the partner, $\g_J$.")
        .slip(
            new(RowStep { p: 0, ..*step }, spare),
            r"The shift is missing: the update has a power of $\x$, since $\p$ is not 0.",
        )
        .because(if scene.changes_only_phi(step) { ONLY_PHI } else { &worked })
}

pub(super) fn new_spare(scene: &Scene<'_>, step: &RowStep) -> Draft {
    let (field, typist) = (scene.study.field(), scene.typist);
    let (old, (f, g)) = (&scene.before.rows[step.i].f, updated(scene, *step, &scene.before.rows[step.j].g));
    let over = |f: &Function, c: Element| Value::Function(Function(f.0.clone().over(field, c)));
    let numbers = format!("({})/{}", typist.function(old), typist.factor(step.mu));
    Draft::new(r"$\f_I$ has to grow. What is the new spare $\g_J$?", Value::Function(g.clone()))
        .hint(r"It is the candidate that has just failed, scaled so that it fails by 1.")
        .hint(format!("That is ${numbers}$."))
        .slip(Value::Function(old.clone()), r"That fails by $\mu_I$. Scale it, so that it fails by 1.")
        .slip(over(old, field.div(Element::ONE, step.mu)), r"That multiplies by $\mu_I$. Divide by it.")
        .slip(over(old, field.neg(step.mu)), r"The sign is wrong: divide by $\mu_I$ itself.")
        .slip(over(&f, step.mu), r"That uses the new $\f_I$, which passes. The spare is the one that failed.")
        .because(format!(r"$\g_J = {numbers} = {}$.", typist.function(&g)))
}

pub(super) fn footprint(scene: &Scene<'_>, iteration: &Iteration) -> Draft {
    let sorted = |mut orders: Vec<usize>| {
        orders.sort_unstable();
        Value::Orders(orders)
    };
    let (kappa, order) = (scene.study.kappa(), scene.words.order);
    let grown = || iteration.rows.iter().filter(|step| step.update() == Update::Grow);
    let rise = |step: &RowStep| {
        let rise = format!(r"$\f_I$ rose from {} to {}", step.d, scene.state.order(step.i));
        scene.typist.in_row(step.i, step.j).fill(&rise)
    };
    let rises = match grown().next() {
        Some(_) => format!("Here {}.", listed(grown().map(rise))),
        None => format!("No {order} rose here."),
    };
    let joining = sorted(grown().flat_map(|step| step.joining(kappa)).collect());
    Draft::new(format!("Which {order}s join the footprint now, if any?"), joining)
        .hint(format!(
            r"A candidate that grows leaves its old {order} behind, and each that it skips in steps of $\x$."
        ))
        .hint(&rises)
        .slip(
            sorted(grown().map(|step| scene.state.order(step.i)).collect()),
            "That is where the candidate has arrived. What joins is what it has left behind.",
        )
        .slip(
            Value::Orders(scene.state.footprint().orders(scene.study.semigroup())),
            "That is the whole footprint. Name only what is new in it.",
        )
        .because(rises)
}
