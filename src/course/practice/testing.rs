//! The questions on the first half of an iteration: f̃, r, p, the vote and μ.

use super::Draft;
use crate::course::question::Value;
use crate::curves::Function;
use crate::decode::{Iteration, RowStep, SumTerm, syndrome_at, tally};
use crate::explain::panels::{mu_sum, mu_terms};
use crate::notation::listed;
use crate::study::Scene;

pub(super) fn product(scene: &Scene<'_>, step: &RowStep) -> Draft {
    let (curve, typist, f) = (scene.study.curve(), scene.typist, &scene.before.rows[step.i].f);
    let (f_tilde, power) = (scene.f_tilde(step), Function::monomial(step.r.max(0) as usize * scene.study.kappa()));
    let numbers = format!(r"{} \cdot ({})", typist.monomial_or_one(0, step.j), typist.function(f));
    Draft::new(r"What is $\ft_I$?", Value::Function(f_tilde.clone()))
        .hint(r"It is $\f_I$ times the monomial of its partner, $\z_J$.")
        .hint(format!("That is ${numbers}$."))
        .slip(Value::Function(f.clone()), r"That is $\f_I$ itself. Multiply it by $\z_J$.")
        .slip(Value::Function(curve.times_z(step.i, f)), r"That uses $\z_I$. The factor is the partner’s, $\z_J$.")
        .slip(
            Value::Function(curve.multiply(&power, &f_tilde)),
            r"That has the power of $\x$ too. Leave it out: it only moves the sum along the syndromes.",
        )
        .because(format!(r"$\ft_I = {numbers} = {}$.", typist.function(&f_tilde)))
}

pub(super) fn shift_of_test(scene: &Scene<'_>, iteration: &Iteration, step: &RowStep) -> Draft {
    let (m, d, kappa) = (iteration.m as isize, step.d as isize, scene.study.kappa() as isize);
    let (rule, numbers) = match scene.study.semigroup().apery()[step.j] {
        _ if kappa == 1 => (r"$\x^{\r}\f$ has to have the degree $\m$.", format!("{m} - {d}")),
        lambda => (r"$\x^{\r}\z_J\f_I$ has to have the order $\m$.", format!("({m} - {d} - {lambda})/{kappa}")),
    };
    Draft::new(format!(r"Iteration {m}: what is $\r_I$?"), Value::Number(step.r))
        .hint(rule)
        .hint(format!(r"$\r_I = {numbers}$."))
        .slip(Value::Number(-step.r), r"The sign is wrong: start from $\m$, and subtract.")
        .slip(Value::Number(step.r * kappa), r"That counts orders. Each factor $\x$ brings $\kappa$ of them.")
        .slip(Value::Number(m - d), r"That is the column of the test. $\r_I$ is the power of $\x$ in its monomial.")
        .slip(Value::Number(step.p), r"That is $\p$, the shift of the repair. $\r_I$ is the shift of the test.")
        .because(format!(r"$\r_I = {numbers} = {}$.", step.r))
}

pub(super) fn shift_of_repair(scene: &Scene<'_>, iteration: &Iteration, step: &RowStep) -> Draft {
    let (m, kappa, d, c) = (iteration.m, scene.study.kappa(), step.d, step.c);
    let (row, rule, numbers) = match kappa {
        1 => (String::new(), r"2\d - \m - 1".to_owned(), format!(r"2 \cdot {d} - {m} - 1")),
        _ => (
            format!(" for class {}", step.i),
            format!(r"(\d_I + {}_J - \m)/\kappa - 1", scene.words.corner),
            format!("({d} + {c} - {m})/{kappa} - 1"),
        ),
    };
    let (test, spare) = (m as isize - d as isize, scene.tests_before().spare_column(step.j));
    Draft::new(format!(r"Iteration {m}: what is $\p${row}?"), Value::Number(step.p))
        .hint(format!(
            "$\\f_I$ is tested in column ${test}$, and $\\g_J$ belongs to column ${spare}$. How many factors $\\x$ \
             move $\\g_J$ left into the column of the test? Steps to the right count below 0."
        ))
        .hint(format!(r"$\p = {rule} = {numbers}$."))
        .slip(Value::Number(step.p + 1), "That is one too many: the formula ends with $-1$.")
        .slip(Value::Number(-step.p), r"The sign is wrong: $\m$ is what is subtracted.")
        .slip(Value::Number(step.r), r"That is $\r_I$, the shift of the test. $\p$ is the shift of the repair.")
        .slip(
            Value::Number(step.p + (iteration.rows[step.j].d as isize - c as isize) / kappa as isize),
            r"That uses $\d_J$. With erasures the columns have a corner of their own, $\c_J$.",
        )
        .because(format!(r"From column ${spare}$ to column ${test}$: $\p = {numbers} = {}$.", step.p))
}

pub(super) fn vote(scene: &Scene<'_>, iteration: &Iteration) -> Draft {
    let (m, field, name) = (iteration.m, scene.study.field(), scene.newest_syndrome());
    let winner = scene.study.trace.syndromes()[m];
    let equations = listed(
        iteration
            .votes
            .iter()
            .map(|vote| format!("class {} passes if ${name} + {} = 0$", vote.i, scene.element(field.neg(vote.value)))),
    );
    let lost = r"That value has votes, but not the most. A candidate counts with the weight $-\p$.";
    let totals = tally(&iteration.votes).map(|(value, weight)| format!("{weight} for ${}$", scene.element(value)));
    Draft::new(format!("Iteration {m}: which value of ${name}$ wins the vote?"), Value::Element(winner))
        .hint(r"Candidates with $\p < 0$ vote, each with the weight $-\p$, for the value that makes its $\mu$ zero.")
        .hint(format!("With the known syndromes put in, {equations}."))
        .slips(tally(&iteration.votes).map(|(value, _)| (Value::Element(value), lost)))
        .slip(Value::Element(field.neg(winner)), "The sign is wrong: the syndrome has to cancel the rest of the sum.")
        .because(format!("The free cells vote: {}.", listed(totals)))
}

pub(super) fn discrepancy(scene: &Scene<'_>, step: &RowStep) -> Draft {
    let (curve, syndromes, typist) = (scene.study.curve(), scene.study.trace.syndromes(), scene.typist);
    let (terms, f_tilde) = (mu_terms(scene, step), scene.f_tilde(step));
    let total = |f: &Function, r: isize| Value::Element(SumTerm::total(curve, f, r, syndromes));
    let draft = Draft::new(r"What is the discrepancy $\mu_I$?", Value::Element(step.mu))
        .slip(
            Value::Element(curve.field().neg(step.mu)),
            r"The sign is wrong: $\mu$ is the plain sum. The minus comes only in the update.",
        )
        .slip(total(&f_tilde, 0), r"That is the sum without the shift. Move every syndrome by $\r_I$.")
        .slip(
            total(&scene.before.rows[step.i].f, step.r),
            r"That is the sum for $\f_I$. The test uses $\ft_I = \z_J\f_I$.",
        );
    if terms.is_empty() {
        return draft
            .hint(r"Move each term by $\r_I$. Does any land on a syndrome? One with a negative index counts as 0.")
            .because("No term lands on a syndrome, so the sum is empty.");
    }
    let numbers = typist.sum(terms.iter(), |term| {
        format!(r"{} \cdot {}", typist.factor(term.c), typist.factor(syndrome_at(syndromes, term.order)))
    });
    let adding =
        if curve.field().degree() > 1 { r" To add powers, write them as polynomials in $\alpha$." } else { "" };
    draft
        .hint("Multiply each coefficient by its syndrome, and add. A syndrome with a negative index counts as 0.")
        .hint(format!(r"$\mu_I = {}$.", mu_sum(typist, &terms)))
        .hint(format!(r"$\mu_I = {numbers}$.{adding}"))
        .because(format!(r"$\mu_I = {numbers} = {}$.", typist.element(step.mu)))
}
