//! The question for each topic, with its hints and the slips that it recognises.

use super::{Exercise, Topic};
use crate::algebra::{Element, Polynomial};
use crate::codes::Position;
use crate::course::question::{Question, Value};
use crate::curves::{Function, Point};
use crate::decode::{Iteration, RowStep, SumTerm, Update, syndrome_at, tally};
use crate::explain::panels::{mu_sum, mu_terms};
use crate::notation::listed;
use crate::study::{Scene, point_name};

impl Exercise {
    /// `scene` is at the cursor that hides the answer.
    pub fn question(self, scene: &Scene<'_>) -> Question {
        let Some((iteration, _)) = scene.step else { return error_value(scene, Position::from_index(self.at)) };
        let step = &iteration.rows[scene.focus];
        match self.topic {
            Topic::P => shift(scene, iteration, step),
            Topic::Vote => vote(scene, iteration),
            Topic::Mu => discrepancy(scene, step),
            Topic::Update => which_update(scene, step),
            Topic::NewF => new_candidate(scene, step),
            Topic::Footprint | Topic::ErrorValue => footprint(scene, iteration),
        }
    }
}

fn ask(scene: &Scene<'_>, prompt: &str, answer: Value, hints: &[&str], slips: Vec<(Value, &str)>) -> Question {
    let slips = slips
        .into_iter()
        .filter(|(slip, _)| *slip != answer)
        .map(|(slip, remark)| (slip, scene.prose(remark)))
        .collect();
    Question {
        hints: hints.iter().map(|hint| scene.prose(hint)).collect(),
        slips,
        ..Question::new(scene.prose(prompt), answer)
    }
}

fn shift(scene: &Scene<'_>, iteration: &Iteration, step: &RowStep) -> Question {
    let (m, kappa, d, d_j) =
        (iteration.m as isize, scene.study.kappa() as isize, step.d as isize, iteration.rows[step.j].d as isize);
    let (rule, numbers) = match scene.study.on_line() {
        true => (
            r"$\p = 2\d - \m - 1$, where $\d$ is the degree of $\f$.".to_owned(),
            format!(r"$\p = 2 \cdot {d} - {m} - 1$."),
        ),
        false => (
            r"$\p = (\d_I + \d_J - \m)/\kappa - 1$, from the orders of $\f_I$ and its partner $\f_J$.".to_owned(),
            format!(r"$\p = ({d} + {d_j} - {m})/{kappa} - 1$."),
        ),
    };
    let slips = vec![
        (Value::Number(step.p + 1), "That is one too many: the formula ends with $-1$."),
        (Value::Number(-step.p), r"The sign is wrong: $\m$ is subtracted from the orders, not they from it."),
        (Value::Number(step.r), r"That is $\r_I$, the shift of the test. $\p$ is the shift of the repair."),
    ];
    let row = if scene.study.on_line() { String::new() } else { format!(" for row {}", step.i) };
    ask(scene, &format!(r"Iteration {m}: what is $\p${row}?"), Value::Number(step.p), &[&rule, &numbers], slips)
}

fn vote(scene: &Scene<'_>, iteration: &Iteration) -> Question {
    let (name, winner) = (scene.newest_syndrome(), scene.study.trace.syndromes()[iteration.m]);
    let field = scene.study.field();
    let equations = listed(
        iteration
            .votes
            .iter()
            .map(|vote| format!("row {} passes if ${name} + {} = 0$", vote.i, scene.element(field.neg(vote.value)))),
    );
    let losers = tally(&iteration.votes).map(|(value, _)| {
        (Value::Element(value), r"That value has votes, but not the most. A row counts with the weight $-\p$.")
    });
    let slips = losers
        .chain([(
            Value::Element(field.neg(winner)),
            "The sign is wrong: the syndrome has to cancel the rest of the sum.",
        )])
        .collect();
    let hints = [
        r"The rows with $\p < 0$ vote, each with the weight $-\p$, for the value that makes its $\mu$ zero.",
        &format!("With the known syndromes put in, {equations}."),
    ];
    ask(
        scene,
        &format!("Iteration {}: which value of ${name}$ wins the vote?", iteration.m),
        Value::Element(winner),
        &hints,
        slips,
    )
}

fn discrepancy(scene: &Scene<'_>, step: &RowStep) -> Question {
    let (curve, syndromes, terms, typist) =
        (scene.study.curve(), scene.study.trace.syndromes(), mu_terms(scene, step), scene.typist);
    let numbers = typist.sum(terms.iter(), |term| {
        format!(r"{} \cdot {}", typist.factor(term.c), typist.factor(syndrome_at(syndromes, term.order)))
    });
    let total = |f: &Function, r: isize| Value::Element(SumTerm::total(curve, f, r, syndromes));
    let slips = vec![
        (
            Value::Element(curve.field().neg(step.mu)),
            r"The sign is wrong: $\mu$ is the plain sum. The minus comes only in the update.",
        ),
        (total(&scene.f_tilde(step), 0), r"That is the sum without the shift. Move every syndrome by $\r_I$."),
        (total(&scene.before.rows[step.i].f, step.r), r"That is the sum for $\f_I$. The test uses $\ft_I = \z_J\f_I$."),
    ];
    let hints = [
        "Multiply each coefficient by the syndrome under it in the picture, and add. A syndrome with a negative index counts as 0.",
        &format!(r"$\mu_I = {}$.", mu_sum(typist, &terms)),
        &format!(r"$\mu_I = {numbers}$. To add powers, write them as polynomials in $\alpha$."),
    ];
    let unmarked =
        [r"Move each term by $\r_I$. Does any land on the array? A syndrome with a negative index counts as 0."];
    ask(
        scene,
        r"What is the discrepancy $\mu_I$?",
        Value::Element(step.mu),
        if terms.is_empty() { &unmarked } else { &hints },
        slips,
    )
}

fn which_update(scene: &Scene<'_>, step: &RowStep) -> Question {
    let options = [
        "Nothing changes.",
        r"Correct: $\f_I \gets \f_I - \mu_I\x^{\p}\g_J$.",
        r"Grow: $\f_I \gets \x^{-\p}\f_I - \mu_I\g_J$, and $\g_J$ is replaced.",
    ];
    let remark = |option: usize| match (step.update(), option) {
        (Update::Keep, _) => r"Look at $\mu_I$ first: after a pass, $\p$ does not matter.",
        (_, 0) => r"That is for $\mu_I = 0$, and this test was failed.",
        _ => r"Look at the sign of $\p$: the order rises only if it is below 0.",
    };
    let hints = [
        r"It depends on whether $\mu_I$ is 0, and on the sign of $\p$.",
        &format!(r"Here $\mu_I = {}$ and $\p = {}$.", scene.element(step.mu), step.p),
    ];
    let slips = (0..options.len()).map(|option| (Value::Option(option), remark(option))).collect();
    let question = ask(
        scene,
        r"Which update applies to $\f_I$, and likewise to $\phi_I$?",
        Value::Option(step.update() as usize),
        &hints,
        slips,
    );
    Question { options: options.map(|option| scene.prose(option)).into(), ..question }
}

fn new_candidate(scene: &Scene<'_>, step: &RowStep) -> Question {
    let (curve, rows, typist) = (scene.study.curve(), &scene.before.rows, scene.typist);
    let updated = |step: RowStep, g: &Function| {
        let (mut f, mut g): (Polynomial, Polynomial) = (rows[step.i].f.0.clone(), g.0.clone());
        step.apply(curve, &mut f, &mut g);
        Value::Function(Function(f))
    };
    let partner = &rows[step.j].g;
    let slips = vec![
        (
            updated(RowStep { mu: curve.field().neg(step.mu), ..*step }, partner),
            r"The sign is wrong: the multiple of $\g_J$ is subtracted.",
        ),
        (updated(*step, &rows[step.i].g), r"That uses $\g_I$. The repair comes from the partner, $\g_J$."),
        (
            updated(RowStep { p: 0, ..*step }, partner),
            r"The shift is missing: the update has a power of $\x$, since $\p$ is not 0.",
        ),
    ];
    let (raise, line_up) = (typist.monomial((-step.p).max(0), 0), typist.monomial(step.p.max(0), 0));
    let rule = if step.p < 0 {
        r"Since $\p < 0$, the new one is $\x^{-\p}\f_I - \mu_I\g_J$."
    } else {
        r"Since $\p \ge 0$, the new one is $\f_I - \mu_I\x^{\p}\g_J$."
    };
    let factor = typist.times(Element::ONE, &typist.times(step.mu, &line_up));
    let numbers = format!(
        r"That is ${raise}({}) - {factor} \cdot ({})$.",
        typist.function(&rows[step.i].f),
        typist.function(partner)
    );
    ask(scene, r"What is the new $\f_I$?", updated(*step, partner), &[rule, &numbers], slips)
}

fn footprint(scene: &Scene<'_>, iteration: &Iteration) -> Question {
    let sorted = |orders: &mut dyn Iterator<Item = usize>| {
        let mut orders: Vec<usize> = orders.collect();
        orders.sort_unstable();
        Value::Orders(orders)
    };
    let (kappa, order) = (scene.study.kappa(), scene.order_word());
    let grown = || iteration.rows.iter().filter(|step| step.update() == Update::Grow);
    let slips = vec![
        (
            sorted(&mut grown().map(|step| scene.state.order(step.i))),
            "That is where the candidate has arrived. What joins is what it has left behind.",
        ),
        (
            Value::Orders(scene.state.footprint().orders(scene.study.semigroup())),
            "That is the whole footprint. Name only what is new in it.",
        ),
    ];
    let rises = listed(grown().map(|step| {
        scene.typist.in_row(step.i, step.j).fill(&format!(
            r"$\f_I$ rose from {} to {}",
            step.d,
            scene.state.order(step.i)
        ))
    }));
    let rule = format!(
        "A candidate whose {order} rises leaves its old {order} behind, and each one of its row that it skips."
    );
    let hints =
        [rule.as_str(), &if rises.is_empty() { format!("No {order} rose here.") } else { format!("Here {rises}.") }];
    ask(
        scene,
        &format!("Which {order}s join the footprint now, if any?"),
        sorted(&mut grown().flat_map(|step| step.joining(kappa))),
        &hints,
        slips,
    )
}

fn error_value(scene: &Scene<'_>, at: Position) -> Question {
    let (study, field, point) = (scene.study, scene.study.field(), point_name(at));
    let (evaluation, value) = (study.trace.evaluation(&scene.state, at), study.found_error_at(at).unwrap_or_default());
    let i = (0..study.kappa()).find(|&i| evaluation.forney(field, i).is_some()).unwrap_or(0);
    let (row, typist) = (evaluation.rows[i], scene.typist.in_row(i, i));
    let scaled = if evaluation.multiplier == Element::ONE {
        String::new()
    } else {
        format!(r" Then divide by the multiplier $\v_{{{at}}} = {}$.", scene.element(evaluation.multiplier))
    };
    let hints = [
        typist.fill(&format!(r"Use Forney’s formula, $\phi_I({point})/\f_I^{{'}}({point})$.{scaled}")),
        typist.fill(&format!(r"The evaluator gives $\phi_I({point}) = {}$.", scene.element(row.phi))),
        typist.fill(&format!(r"The derivative is $\f_I^{{'}}({point}) = {}$.", scene.element(row.derivative))),
    ];
    let slips = vec![
        (Value::Element(field.neg(value)), "The sign is wrong: in this form, Forney’s formula has no minus."),
        (
            Value::Element(field.mul(value, evaluation.multiplier)),
            "That is the error times the multiplier of this position. Divide by it.",
        ),
        (Value::Element(field.div(Element::ONE, value)), "That is upside down: the evaluator goes on top."),
        (Value::Element(row.phi), "That is the evaluator alone. Divide it by the derivative of the locator."),
    ];
    let place = study.code().point(at);
    let prompt =
        format!("What is the error value at ${point} = {}$?{}", typist.point(place), local_values(scene, place));
    ask(scene, &prompt, Value::Element(value), &hints.each_ref().map(String::as_str), slips)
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
    if values.is_empty() { String::new() } else { format!(" There ${}$.", values.join(r", \quad ")) }
}
