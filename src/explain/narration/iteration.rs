//! The sub-steps of an iteration up to its test, told on the table of tests for the row under discussion.

use super::{Draft, agree, erasures, reasons, repair, vote};
use crate::curves::{Function, Order};
use crate::decode::{Iteration, RowStep, Source};
use crate::notation::counted;
use crate::study::{Phase, Repair, Scene};

/// One row in one iteration, with its places in the table.
#[derive(Clone, Copy)]
pub(super) struct Told<'a> {
    pub scene: &'a Scene<'a>,
    pub iteration: &'a Iteration,
    pub step: &'a RowStep,
    pub repair: Repair,
}

pub(super) fn narrate(told: Told<'_>, phase: Phase) -> Draft {
    match phase {
        Phase::Pair => pair(told),
        Phase::Shift => shift(told),
        Phase::Vote => vote::narrate(told.scene, told.iteration),
        Phase::Discrepancy => discrepancy(told),
        Phase::Update => repair::update(told),
        Phase::Footprint => repair::footprint(told),
    }
}

impl Told<'_> {
    /// "f_i = …" while that is short enough for a sentence, and otherwise the name alone.
    pub fn named(self, name: &str, value: &Function) -> String {
        match value.0.terms().count() {
            ..=3 => format!("${name} = {}$", self.scene.typist.function(value)),
            _ => format!("${name}$"),
        }
    }

    /// The monomial of the tested column, unless that column is no test.
    pub fn multiplier(self) -> Option<String> {
        let column = self.repair.tested.column;
        self.scene.is_test(column).then(|| self.scene.typist.monomial_of_order(column as Order))
    }
}

fn pair(told: Told<'_>) -> Draft {
    let Told { scene, iteration, step, repair } = told;
    let (m, order, name) = (iteration.m, scene.words.order, scene.newest_syndrome());
    let value = scene.element(scene.knowledge(m).value().unwrap_or_default());
    let unchecked = if m < scene.study.received_orders() { "is a saved check" } else { "lies beyond the checks" };
    let opens = format!("opens the diagonal on which row and column add up to {m}");
    let diagonal = match iteration.source {
        _ if m == 0 && scene.study.starts_from_erasures() => format!(
            "We seek **locators**: functions that vanish at the errors, and at the erased {}. Each candidate starts as
             the least of its class that vanishes there.",
            scene.point_names(scene.study.trace.known_zeros().iter().copied())
        ),
        _ if m == 0 => format!(
            "We seek **locators**: {}s that vanish at the errors. Each cell of the table tests its row’s candidate, and
             a locator’s tests are all 0. The first is ${name} = {value}$.",
            scene.words.function
        ),
        Source::Gap => {
            format!("No function has the order {m}, so there is no new syndrome, and no test adds up to {m}.")
        }
        Source::Received => format!("The received syndrome ${name} = {value}$ {opens}."),
        Source::Given => format!("The syndrome ${name} = {value}$ {unchecked}, and is given. It {opens}."),
        Source::Voted => format!("The syndrome ${name}$ {unchecked}, and needs a vote. It {opens}."),
    };
    let (f, column) = (told.named(r"\f_I", &scene.before.rows[step.i].f), repair.tested.column);
    let meets = format!("The candidate {f} has the {order} {}, and meets the diagonal in column ${column}$.", step.d);
    let draft = Draft::new(format!("The tests of {order} {m}")).say(diagonal).say(meets);
    let draft = match m == 0 && scene.study.starts_from_erasures() {
        true => draft.why("Why start there?", erasures::why_start_there(scene)),
        false => draft.why("What is a test?", reasons::test(scene)),
    };
    if scene.study.on_line() {
        return draft.why("Why is one candidate enough?", reasons::candidates(scene));
    }
    let (kappa, j) = (scene.study.kappa(), step.j);
    draft.say(format!("That column is in class {j} modulo {kappa}, so its partner is $j = {j}$.")).why(
        "Why a partner?",
        format!(
            r"A failure is repaired with an earlier one, moved into its column by a power of $\x$. A step of $\x$ moves
              it by {kappa} columns, so it must come from the same class. The spare that is kept for class $j$ is
              $\g_j$. {}",
            reasons::candidates(scene)
        ),
    )
}

fn shift(told: Told<'_>) -> Draft {
    let Told { scene, step, repair, .. } = told;
    let (RowStep { r, p, j, .. }, column, spare_column) = (*step, repair.tested.column, repair.spare_column);
    let tested = match told.multiplier() {
        Some(multiplier) if j == 0 => {
            format!(r"Column {column} multiplies $\f_I$ by ${multiplier}$: a shift by $\r_I = {r}$.")
        }
        Some(multiplier) => format!(
            r"Column {column} multiplies $\f_I$ by ${multiplier}$: that is $\ft_I = {}\f_I$, shifted by $\r_I = {r}$.",
            scene.typist.monomial(0, j)
        ),
        None => format!(r"Column ${column}$ has no multiplier, as $\r_I = {r}$ shows. Its cell is a term of $\phi_I$."),
    };
    let class = if scene.study.on_line() { String::new() } else { format!(" of class {j}") };
    let spare = match repair.spare {
        Some(_) => format!(r"The spare $\g_J$ fails in column {spare_column}, the last{class} with a pivot."),
        None => {
            format!(r"No column{class} has a pivot yet. The first $\psi_J$ acts as one, in column ${spare_column}$.")
        }
    };
    let steps = counted(p.unsigned_abs(), "step");
    let (title, count) = match p {
        0 => ("A spare is in reach", r"That is the same column: $\p = 0$. A failure could be repaired.".to_owned()),
        1.. => (
            "A spare is in reach",
            format!(r"Our column is {steps} of $\x$ to its left: $\p = {p}$. A failure could be repaired."),
        ),
        _ => (
            "No pivot above",
            format!(r"Our column is {steps} of $\x$ to its right: $\p = {p}$. Nothing could repair a failure here."),
        ),
    };
    let draft = Draft::new(title).say(tested).say(spare).say(count);
    let draft = draft.why(r"Where does the formula for $\p$ come from?", reasons::formula_for_p(told));
    match repair.spare.filter(|_| r >= 0) {
        Some(_) if scene.study.starts_from_erasures() => draft.why(r"Why $\c_j$, and not $\d_j$?", erasures::CORNERS),
        Some(_) => draft.why("Why are the pivots symmetric?", reasons::SYMMETRY),
        None => draft.why(r"What are $\phi$ and $\psi$?", reasons::EVALUATORS),
    }
}

fn discrepancy(told: Told<'_>) -> Draft {
    let Told { scene, iteration, step, .. } = told;
    let mu = scene.element(step.mu);
    let draft = match (told.multiplier(), step.mu.is_zero()) {
        (Some(multiplier), passes) => {
            let product = if multiplier.trim() == "1" { String::new() } else { multiplier } + r"\f_I";
            let verdict = if passes { "as a locator’s would be" } else { "where a locator would give 0" };
            Draft::new(if passes { r"$\f_I$ passes" } else { r"$\f_I$ fails" })
                .say(format!(
                    "To get the syndrome of ${product}$, put for each of its monomials that monomial’s syndrome."
                ))
                .say(format!(r"The sum is the discrepancy $\mu_I = {mu}$, {verdict}."))
        }
        (None, passes) => Draft::new(if passes { r"$\phi_I$ is right so far" } else { r"$\phi_I$ lacks a term" })
            .say(r"This cell is no test, but the next coefficient of $\f_I\S$. It is summed in the same way.")
            .say(if step.j == 0 { String::new() } else { reduced(told) })
            .say(format!(r"It is $\mu_I = {mu}$, {} $\phi_I$ has 0 there.", if passes { "and" } else { "but" })),
    };
    let failing = iteration.rows.iter().filter(|other| !other.mu.is_zero()).count();
    let finding = agree(failing, "finds a value that is", "find values that are");
    let in_all = format!("In all, {} {finding} not 0.", counted(failing, "candidate"));
    let draft = draft.why("Why is that the syndrome?", reasons::LINEARITY);
    match failing {
        _ if scene.study.on_line() => draft,
        0 => draft.say("Every candidate finds 0."),
        _ if step.i == step.j => draft.say(format!(r"$\f_I$ is its own partner. {in_all}")),
        // Partners find the same only in a symmetric table.
        _ if scene.study.starts_from_erasures() => draft.say(in_all),
        _ if step.p < 0 => draft.say(r"Its partner finds the same $\mu_J$.").why(
            "Why the same?",
            format!(
                r"Both are the syndrome of ${}\f_I\f_J$. Multiply out $\f_J$: its leading term gives the test $\mu_I$,
                  and its other terms give earlier tests of $\f_I$, which are 0. Now do the same with $\f_I$.",
                scene.typist.monomial(-step.p - 1, 0)
            ),
        ),
        _ => draft.say(in_all),
    }
}

/// Reducing f̃ can bring a term back from the negative powers, which a reader would otherwise have dropped.
fn reduced(Told { scene, step, .. }: Told<'_>) -> String {
    let (factor, f_tilde) = (scene.typist.monomial(0, step.j), scene.typist.brief(2).function(&scene.f_tilde(step)));
    format!(r"Shift ${factor}\f_I = {f_tilde}$ by ${}$, and drop the negative powers of $\x$.", step.r)
}
