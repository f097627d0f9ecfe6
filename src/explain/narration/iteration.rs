//! The sub-steps of an iteration, told for the row under discussion.

use std::cmp::Reverse;

use super::{Draft, agree, stopping};
use crate::algebra::Element;
use crate::decode::{Iteration, RowStep, Source, Update, tally};
use crate::notation::{counted, listed};
use crate::study::{Phase, Scene};

pub(super) fn narrate(scene: &Scene<'_>, iteration: &Iteration, phase: Phase) -> Draft {
    let step = &iteration.rows[scene.focus];
    match phase {
        Phase::Pair if scene.study.on_line() => take_syndrome(scene, iteration, step),
        Phase::Pair => pair(scene, iteration),
        Phase::Shift => shift(scene, iteration, step),
        Phase::Vote => vote(scene, iteration),
        Phase::Discrepancy => discrepancy(scene, iteration, step),
        Phase::Update => update(scene, iteration, step),
        Phase::Footprint => footprint(scene, iteration, step),
    }
}

/// "f_i = …" while that is short enough for a sentence, and otherwise the name alone.
fn named(name: &str, value: &crate::curves::Function, scene: &Scene<'_>) -> String {
    if value.0.terms().count() <= 4 {
        format!("${name} = {}$", scene.typist.function(value))
    } else {
        format!("${name}$")
    }
}

fn new_syndrome(scene: &Scene<'_>, iteration: &Iteration) -> String {
    let (m, name) = (iteration.m, scene.newest_syndrome());
    let value = scene.element(scene.knowledge(m).value().unwrap_or_default());
    match iteration.source {
        Source::Gap => format!("No function has the order {m}: it is a gap, and brings no new syndrome."),
        Source::Received => format!("The new syndrome ${name} = {value}$ comes from the received word."),
        Source::Given => format!("The new syndrome ${name} = {value}$ lies beyond the checks, and is given."),
        Source::Voted => format!("The new syndrome ${name}$ lies beyond the checks, so it has to be voted on."),
    }
}

fn take_syndrome(scene: &Scene<'_>, iteration: &Iteration, step: &RowStep) -> Draft {
    let f = named(r"\f", &scene.before.rows[0].f, scene);
    Draft::new(format!("The syndrome ${}$ comes in", scene.newest_syndrome()))
        .say(match iteration.m {
            0 => r"We start from the candidate $\f = 1$, which has no root: the guess that there is no error.".to_owned(),
            _ => format!("The candidate {f} has the degree {}, and fits every syndrome so far.", step.d),
        })
        .say(new_syndrome(scene, iteration))
        .why(
            "What does it mean to fit?",
            r"The coefficients of a locator, laid on any $\d + 1$ syndromes in a row, give the sum 0. The algorithm keeps a candidate of the least degree that does so on the syndromes it has seen.",
        )
}

fn pair(scene: &Scene<'_>, iteration: &Iteration) -> Draft {
    let (m, kappa) = (iteration.m, scene.study.kappa());
    let name = |step: &RowStep| {
        if step.i == step.j { format!("{} with itself", step.i) } else { format!("{} with {}", step.i, step.j) }
    };
    let pairs = match kappa {
        ..=5 => listed(iteration.rows.iter().filter(|step| step.i <= step.j).map(name)),
        _ => format!("{}, for one", name(&iteration.rows[scene.focus])),
    };
    let start = if m == 0 {
        format!(
            r"There are {kappa} rows. Row $i$ starts from the simplest candidate $\f_i$ whose order leaves $i$ modulo {kappa}."
        )
    } else {
        String::new()
    };
    Draft::new(format!("Order {m}: pair the rows"))
        .say(start)
        .say(format!(r"Rows $i$ and $j$ work together when $i + j \equiv {m} \bmod {kappa}$: {pairs}."))
        .say(new_syndrome(scene, iteration))
        .why(
            "Why these pairs?",
            format!(r"To be tested at the order {m}, $\f_i$ is multiplied by a monomial that makes up the difference. Its order leaves $j$ modulo {kappa}. A failure can be cancelled only by something that fails against the same kind of monomial, and that is $\g_j$."),
        )
}

fn shift(scene: &Scene<'_>, iteration: &Iteration, step: &RowStep) -> Draft {
    let (m, order, RowStep { d, r, p, j, .. }) = (iteration.m, scene.order_word(), *step);
    let f = named(r"\f_I", &scene.before.rows[step.i].f, scene);
    let first = if scene.study.on_line() {
        format!(
            r"{f} is laid on the syndromes with its leading term on ${}$. That is a shift by $\r = {r}$.",
            scene.newest_syndrome()
        )
    } else {
        let z = scene.typist.monomial(0, j);
        let factors = match j {
            0 => r"$\ft_I$ is $\f_I$ itself".to_owned(),
            _ => format!(r"$\ft_I = {z}\f_I$ has the order {}", d + scene.study.semigroup().apery()[j]),
        };
        let moved = if r == 0 {
            format!(r"no power of $\x$ is needed to reach {m}: $\r_I = 0$")
        } else {
            format!(r"$\x^{{{r}}}$ brings it to {m}: $\r_I = {r}$")
        };
        format!("{f} has the order {d}. Here {factors}, and {moved}.")
    };
    let second = match p {
        0.. => format!(r"Since $\p = {p}$ is not negative, a failure could be repaired at the same {order}."),
        _ => format!(r"Since $\p = {p}$ is negative, a failure would force the {order} up."),
    };
    let draft = Draft::new(format!(r"Shift $\f_I$ to {order} {m}")).say(first).say(second);
    match r {
        0.. => draft.why(
            "Why shift at all?",
            format!("Every multiple of a locator vanishes at the errors too, so its syndrome is 0. The multiples of lower {order} are settled; this is the next one."),
        ),
        _ => draft.why(
            r"What does a negative $\r$ mean?",
            format!(r"No multiple of $\f_I$ has the order {m}. The sum that follows is then a term of the polynomial part of $\f_I\S$, which $\phi_I$ has to match. Syndromes with a negative power of $\x$ count as 0."),
        ),
    }
}

fn vote(scene: &Scene<'_>, iteration: &Iteration) -> Draft {
    let (name, votes) = (scene.newest_syndrome(), &iteration.votes);
    let mut totals: Vec<(Element, usize)> = tally(votes).collect();
    totals.sort_by_key(|&(_, weight)| Reverse(weight));
    let standings =
        listed(totals.iter().map(|&(value, weight)| format!("weight {weight} for ${}$", scene.element(value))));
    let voters = format!(
        r"{} {} {} $\p < 0$, and {} for the value of ${name}$ that would let {} pass.",
        agree(votes.len(), "Row", "Rows"),
        listed(votes.iter().map(|vote| vote.i)),
        agree(votes.len(), "has", "have"),
        agree(votes.len(), "votes", "each votes"),
        agree(votes.len(), "its candidate", "its own candidate")
    );
    let winner = scene.knowledge(iteration.m).value();
    let draft = match (winner, totals.len()) {
        (None, 0) => Draft::new("Nobody can vote").say(format!(r"No row has $\p < 0$, so every value of ${name}$ would suit the candidates equally well. The decoder gives up.")),
        (None, _) => Draft::new("The vote is tied").say(voters).say(format!("There is no winner: {standings}. The decoder gives up.")),
        (Some(value), 1) => Draft::new("A vote without opposition").say(voters).say(format!("So ${name} = {}$, with the weight {}.", scene.element(value), totals[0].1)),
        (Some(value), _) => Draft::new("A split vote").say(voters).say(format!("They disagree: {standings}. The most weight decides, so ${name} = {}$.", scene.element(value))),
    };
    let truth = scene.study.true_syndromes().and_then(|all| all.get(iteration.m).copied());
    let wrong = truth.filter(|&truth| winner.is_some_and(|winner| winner != truth));
    draft.say(wrong.map(|truth| format!("The error that was put in has ${}$ here, which the receiver cannot know.", scene.element(truth))).unwrap_or_default()).why(
        "Why trust the majority?",
        r"A row that votes wrongly would fail the true test, and put $-\p$ new orders into the footprint. The footprint has only one member for each error. Within the radius there is not room in it for half of the weight to be wrong.",
    )
}

fn discrepancy(scene: &Scene<'_>, iteration: &Iteration, step: &RowStep) -> Draft {
    let (mu, laid) = (scene.element(step.mu), if scene.study.on_line() { r"\f" } else { r"\ft_I" });
    let sum =
        format!(r"Each coefficient of ${laid}$ is multiplied by the syndrome under it. The sum is $\mu_I = {mu}$");
    let draft = match step.mu.is_zero() {
        true => Draft::new(r"$\f_I$ passes").say(format!("{sum}: a pass.")),
        false if step.r < 0 => Draft::new(r"$\f_I$ and $\phi_I$ fail")
            .say(format!(r"{sum}, not 0: a term of $\f_I\S$ that $\phi_I$ does not match yet.")),
        false => Draft::new(r"$\f_I$ fails").say(format!("{sum}, where a locator would give 0.")),
    };
    let failing = iteration.rows.iter().filter(|other| !other.mu.is_zero()).count();
    let others = match failing {
        _ if scene.study.on_line() => String::new(),
        0 => "Every row passes.".to_owned(),
        _ if step.i == step.j => format!(
            "Row {} is its own partner. In all, {} {}.",
            step.i,
            counted(failing, "row"),
            agree(failing, "fails", "fail")
        ),
        _ => format!(
            r"Its partner finds the same, $\mu_J = {}$, as partners always do.",
            scene.element(iteration.rows[step.j].mu)
        ),
    };
    draft.say(others).why(
        "What does this number measure?",
        r"It is the next coefficient of $\f_I\S\dx - \phi_I$. All earlier ones are 0 already, and the key equation holds when every one is. So $\mu_I$ is exactly what the update has to cancel.",
    )
}

fn update(scene: &Scene<'_>, iteration: &Iteration, step: &RowStep) -> Draft {
    let (typist, order, p) = (scene.typist, scene.order_word(), step.p);
    let result = named(r"\f_I", &scene.state.rows[step.i].f, scene);
    let result = if result.contains('=') { format!(" Now {result}.") } else { String::new() };
    let multiple = |name: &str| typist.times(step.mu, &(typist.monomial(p.max(0), 0) + name));
    let cancelling = format!(
        r"$\g_J$ and $\psi_J$ were scaled to fail by exactly 1. The power of $\x$ moves that failure onto the same term as the failure of $\f_I$, so $\mu_I$ times it cancels. The {order} of what is subtracted is lower, and $\f_I$ stays monic."
    );
    match step.update() {
        Update::Keep => {
            let changing = iteration.rows.iter().filter(|other| other.update() != Update::Keep).count();
            let others = if changing == 0 { String::new() } else { format!("Of the other rows, {changing} {}.", agree(changing, "changes", "change")) };
            Draft::new("Nothing to repair").say(r"Since $\mu_I = 0$, the matrix $\U_I$ is the identity. $\f_I$ and $\phi_I$ stay as they are.").say(others).why(
                "Is it a locator, then?",
                "One pass does not show that. A candidate can pass several tests by chance and fail a later one, which is why the algorithm needs a rule for when to stop.",
            )
        }
        Update::Correct if scene.changes_only_phi(step) => Draft::new(r"Only $\phi_I$ changes")
            .say(format!(r"With $\p = {p}$ the repair is a multiple of $\g_J$ and $\psi_J$. But $\g_J = 0$, so $\f_I$ stays as it is."))
            .say(format!(r"Subtracting ${}$ gives $\phi_I$ the term that it lacked.", multiple(r"\psi_J")))
            .why(
                "Why is the candidate not at fault?",
                r"With $\g_J = 0$ and $\p \ge 0$ the shift $\r_I$ is negative. The test then reads a term of the polynomial part of $\f_I\S$, which is allowed to be there. It belongs in the evaluator.",
            ),
        Update::Correct => Draft::new(r"Correct $\f_I$")
            .say(format!(r"Since $\p = {p}$ is not negative, subtracting ${}$ cancels the discrepancy and keeps the {order} {}.{result}", multiple(r"\g_J"), step.d))
            .say(r"$\phi_I$ follows suit with $\psi_J$.")
            .why("Why does this cancel it?", cancelling),
        Update::Grow => {
            let spare = match scene.before.rows[step.j].g.order() {
                None => r"With $\g_J = 0$, only the evaluator has anything subtracted.".to_owned(),
                Some(_) => format!(r"Then ${}$ is subtracted.", multiple(r"\g_J")),
            };
            Draft::new(format!(r"Raise the {order} of $\f_I$"))
                .say(format!(r"Since $\p = {p}$, nothing can cancel the discrepancy at the {order} {}. So $\f_I$ is multiplied by ${}$. {spare}{result}", step.d, typist.monomial(-p, 0)))
                .say(r"The old $\f_I$, divided by $\mu_I$, is kept as the new $\g_J$.")
                .why(
                    "Why keep a candidate that failed?",
                    r"Because we know just how it fails. Divided by $\mu_I$ it fails by 1, and a multiple of it can cancel a later failure. Being more recent than the old $\g_J$, it can do so where that one could not.",
                )
        }
    }
}

fn footprint(scene: &Scene<'_>, iteration: &Iteration, step: &RowStep) -> Draft {
    let (order, joined) = (scene.order_word(), scene.joined());
    let (m, size) = (iteration.m, scene.footprint.size(scene.study.semigroup()));
    let (next, why_stop) = stopping::after(scene, iteration);
    let grower = Some(step).into_iter().chain(&iteration.rows).find(|step| step.update() == Update::Grow);
    let draft = match grower {
        None => {
            let corrected = iteration.rows.iter().any(|step| step.update() == Update::Correct);
            let cause = if corrected {
                format!("Every failure was repaired without raising any {order}")
            } else {
                "No test failed".to_owned()
            };
            Draft::new("The footprint stays").say(format!(r"{cause}, so still $\Delta = {}$.", scene.typist.brief(6).set(&scene.footprint.orders(scene.study.semigroup())))).why(
                "What is the footprint?",
                format!("The {order}s that the algorithm has ruled out for a locator. Nothing ever leaves it, and in the end it has as many members as there are errors."),
            )
        }
        Some(grower) => {
            let typist = scene.typist.in_row(grower.i, grower.j);
            let voted = scene.study.trace.begun()[..=m].iter().any(|earlier| earlier.source == Source::Voted);
            let highest = m - iteration.rows[grower.j].d;
            let lower = if grower.p < -1 { r" A lower one would give this one, times a power of $\x$." } else { "" };
            Draft::new("The footprint grows")
                .say(typist.fill(&format!(r"$\f_I$ failed the test of {order} {m} with $\p = {}$, so its {order} had to rise from {} to {}.", grower.p, grower.d, scene.state.order(grower.i))))
                .say(format!(
                    "{} locator has the {order}{} {}. {} the footprint: there {} at least {}.",
                    if voted { "If the votes were right, no" } else { "No" },
                    agree(joined.len(), "", "s"),
                    listed(&joined),
                    agree(joined.len(), "It joins", "They join"),
                    agree(size, "is", "are"),
                    counted(size, "error")
                ))
                .why(
                    format!("Why can no locator have {order} {highest}?"),
                    typist.fill(&format!(r"Suppose that a monic locator $h$ had. Then $h$ times the old $\f_J$ has the {order} {m} and vanishes at every error, so its syndrome is 0. But that $\f_J$ passed every lower test, so the same syndrome is its discrepancy, ${}$.{lower}", scene.element(grower.mu))),
                )
        }
    };
    let mut draft = draft.say(next);
    if let Some((question, answer)) = why_stop {
        draft = draft.why(question, answer);
    }
    draft
}
