//! The second half of an iteration: the repair, and what it does to the footprint.

use super::iteration::Told;
use super::{Draft, agree, reasons, stopping};
use crate::notation::{counted, listed};
use crate::study::{Event, Repair};

pub(super) fn update(told: Told<'_>) -> Draft {
    match told.scene.event(told.step) {
        Event::Passes | Event::VoteFails => keep(told),
        Event::OnlyPhi => write_term(told),
        Event::Corrects => correct(told),
        Event::Grows => grow(told),
    }
}

fn keep(Told { scene, iteration, .. }: Told<'_>) -> Draft {
    let others = match iteration.rows.iter().filter(|other| scene.event(other) != Event::Passes).count() {
        0 => String::new(),
        changing => format!("Of the other classes, {changing} {}.", agree(changing, "changes", "change")),
    };
    Draft::new("Nothing to repair").say(r"The cell is 0, so $\f_I$ and $\phi_I$ stay as they are.").say(others).why(
        "Is it a locator, then?",
        "One pass does not show that. A candidate can pass several tests by chance and fail a later one, which is why
         the algorithm needs a rule for when to stop.",
    )
}

/// μ·x^p times a spare, or μ times it where the candidate takes the power.
fn multiple(Told { scene, step, .. }: Told<'_>, spare: &str) -> String {
    scene.typist.times(step.mu, &(scene.typist.monomial(step.p.max(0), 0) + spare))
}

fn write_term(told: Told<'_>) -> Draft {
    Draft::new(r"Only $\phi_I$ changes")
        .say(r"The cell is no test, so $\f_I$ is not at fault: the value belongs in $\phi_I$.")
        .say(format!(
            r"The usual repair puts it there. Since $\g_J = 0$ it leaves $\f_I$ alone, and subtracting ${}$ writes the
              missing term.",
            multiple(told, r"\psi_J")
        ))
        .why(r"What are $\phi$ and $\psi$?", reasons::EVALUATORS)
}

fn correct(told: Told<'_>) -> Draft {
    let Told { scene, step, repair, .. } = told;
    let (order, found) = (scene.words.order, repair.spare.map_or(0, |pivot| pivot.iteration()));
    let moved = match step.p {
        0 => "in this very column".to_owned(),
        p => format!(r"in column {}, and ${}$ moves that into ours", repair.spare_column, scene.typist.monomial(p, 0)),
    };
    let evaluator = match scene.before.rows[step.j].psi.0.is_zero() {
        _ if scene.style.hides_evaluators => "",
        true => r"$\phi_I$ would follow suit with $\psi_J$, but that is 0.",
        false => r"$\phi_I$ follows suit with $\psi_J$.",
    };
    Draft::new(r"A pivot repairs $\f_I$")
        .say(format!(r"A candidate that failed in iteration {found} was kept as $\g_J$, scaled to fail by 1 {moved}."))
        .say(format!(
            r"So subtracting ${}$ makes the cell 0, and $\f_I$ keeps the {order} {}.",
            multiple(told, r"\g_J"),
            step.d
        ))
        .say(evaluator)
        .why(
            "Why is no earlier test spoiled?",
            format!(
                r"A pivot is the first test of its row that is not 0, so what is subtracted has only zeros in the tests
                  to the left. And that pivot lies on the earlier diagonal {found}, so in our column it stands in a
                  row above: its {order} is below {}, and the leading term of $\f_I$ stays.",
                step.d
            ),
        )
        .why(r"Why is the spare $\g_J$?", filing(told))
}

fn filing(Told { scene, step, .. }: Told<'_>) -> String {
    let kept = r"Multiplying by $\x$ moves a failure to the left, never to the right. So the failure that lies furthest
                 right can reach every pivot column before it, and it alone is kept.";
    match scene.study.on_line() {
        true => kept.to_owned(),
        false => format!(
            r"Spares are filed by the class of the column in which they fail, whichever candidate they were. This column
              is in class {}. {kept} A step is {} columns, so each class needs its own.",
            step.j,
            scene.study.kappa()
        ),
    }
}

fn grow(told: Told<'_>) -> Draft {
    let Told { scene, step, repair: Repair { repaired, spare, .. }, .. } = told;
    let (order, power) = (scene.words.order, scene.typist.monomial(-step.p, 0));
    let mended = match spare {
        Some(_) => format!(r"lies under a pivot, and subtracting ${}$ repairs it", multiple(told, r"\g_J")),
        None => r"is no test: its value becomes a term of $\phi_I$".to_owned(),
    };
    Draft::new(r"A new pivot: $\f_I$ grows")
        .say(format!(
            r"No pivot stands above the failure, so nothing of lower {order} can cancel it. It is a pivot itself."
        ))
        .say(format!(
            r"Slide down the diagonal to ${power}\f_I$, in row {}. There the same failure {mended}.",
            repaired.row
        ))
        .say(r"The old $\f_I$, divided by $\mu_I$, is the new spare $\g_J$.")
        .why(
            "Why the same failure?",
            format!(
                r"Going down the diagonal moves a factor $\x$ from the multiplier to the row, so the product that is
                  tested stays the same. After $-\p = {}$ of these moves it is in the spare’s column. Each row on the
                  way fails with no pivot above it, and keeps its failure as a pivot.",
                -step.p
            ),
        )
        .why(r"Why does it become $\g_J$?", filing(told))
}

pub(super) fn footprint(told: Told<'_>) -> Draft {
    let Told { scene, iteration, .. } = told;
    let (order, joined, semigroup) = (scene.words.order, scene.joined(), scene.study.semigroup());
    let (next, why_stop) = stopping::after(scene, iteration);
    let draft = match joined.as_slice() {
        [] => {
            let members = scene.typist.brief(6).set(&scene.footprint.orders(semigroup));
            let repaired = iteration.rows.iter().any(|step| scene.event(step) != Event::Passes);
            let cause = if repaired { "Every candidate’s failure had its repair" } else { "Every candidate found 0" };
            Draft::new("The footprint stays")
                .say(format!(r"{cause}, so there is no new pivot."))
                .say(format!(r"The footprint, {}, is still $\Delta = {members}$.", scene.words.footprint))
        }
        joined => {
            let (rows, size) = (listed(joined), scene.tests().pivots().count());
            let claim = format!(
                "no locator has the {order}{} {rows}, and there {} at least {}.",
                agree(joined.len(), "", "s"),
                agree(size, "is", "are"),
                counted(size, "error")
            );
            let (subject, verb) = (agree(joined.len(), "Row", "Rows"), agree(joined.len(), "has", "have"));
            let why = format!(
                r"A monic locator of that {order} would have only zeros in its row. Its difference from the function
                  that is there would have a lower {order}, and would fail first in the pivot’s column. But a
                  combination of rows above can fail first only in a column where one of them has its pivot."
            );
            Draft::new("The footprint grows")
                .say(format!(
                    r"{subject} {rows} now {verb} a pivot, and {} are the footprint $\Delta$.",
                    scene.words.footprint
                ))
                .say(reasons::about_the_error(scene, &claim))
                .why("Why no locator?", why)
        }
    };
    let (question, answer) = why_stop.unwrap_or(("Why does it count the errors?", reasons::rank(scene).to_owned()));
    draft.say(next).why(question, answer)
}
