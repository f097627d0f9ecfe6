//! A step of the line as textbooks tell it: a shift register predicts a term, and is corrected if it misses.

use super::{Draft, agree};
use crate::curves::Index;
use crate::decode::{Iteration, RowStep, Update};
use crate::notation::counted;
use crate::study::{Phase, Scene};

const SHORTEST: &str = r"Let a register of length $\L$ produce the terms up to step $\step - 1$ and miss the next, and
    let one of length $\L^{'}$ produce that too. Write that term by the second register, and each term in this sum by
    the first. If $\L + \L^{'} < \step$ there are enough terms for that, and swapping the two sums gives the first
    register’s prediction, which was wrong. So $\L^{'} \ge \step - \L$.";

pub(super) fn narrate(scene: &Scene<'_>, iteration: &Iteration, phase: Phase) -> Draft {
    let (step, term) = (&iteration.rows[0], scene.typist.syndrome(iteration.m as Index));
    match phase {
        Phase::Pair | Phase::Shift | Phase::Vote => predict(scene, iteration.m, &term),
        Phase::Discrepancy => compare(scene, iteration.m, step, &term),
        Phase::Update => update(scene, iteration.m, step),
        Phase::Footprint => conclude(scene, iteration.m + 1),
    }
}

fn noun(scene: &Scene<'_>) -> &'static str {
    if scene.study.is_sequence() { "term" } else { "syndrome" }
}

pub(super) fn why_a_register(scene: &Scene<'_>) -> (&'static str, String) {
    if scene.study.is_sequence() {
        let answer = r"It is a recurrence: $\Syn_{j} = -\conn_1\Syn_{j-1} - \cdots - \conn_{\L}\Syn_{j-\L}$. The taps
            are kept as the polynomial $\conn = 1 + \conn_1\x + \cdots$. The first $\L$ terms are loaded into its cells,
            and it produces all the others.";
        return ("What is a shift register?", answer.to_owned());
    }
    let answer = r"An error at the point $\X$ adds a geometric sequence with the ratio $\X$ to the syndromes. Let
        $\conn$ be the product of $1 - \X\x$ over the errors. In $\Syn_{j} + \conn_1\Syn_{j-1} + \cdots$ each of these
        sequences gets the factor $\conn(1/\X) = 0$. So the taps $-\conn_{i}$ produce the syndromes, with one cell for
        each error.";
    ("Why a shift register?", answer.to_owned())
}

fn predict(scene: &Scene<'_>, m: usize, term: &str) -> Draft {
    let (register, noun) = (scene.register_before(), noun(scene));
    let predicted = scene.element(scene.prediction(&register, scene.study.trace.syndromes()));
    let goal = format!(
        r"We seek the shortest **shift register** that produces the {noun}s: each as one fixed combination of the $\L$
          before it."
    );
    let sum = match register.length {
        0 => format!(r"With $\L = 0$ and $\conn = 1$ it has no cells, so it predicts 0 for ${term}$."),
        1 => format!(
            r"The register holds the last {noun}. Times the **tap** $-\conn_1$, that gives the prediction ${predicted}$
              for ${term}$."
        ),
        length => format!(
            r"The register holds the last {length} {noun}s. Each is multiplied by its **tap** $-\conn_{{i}}$, and the
              sum ${predicted}$ is the prediction for ${term}$."
        ),
    };
    let (question, answer) = why_a_register(scene);
    Draft::new(format!("Step {}: predict ${term}$", m + 1))
        .say(if m == 0 { &goal } else { "" })
        .say(sum)
        .why(question, answer)
}

fn compare(scene: &Scene<'_>, m: usize, step: &RowStep, term: &str) -> Draft {
    let (code, typist, terms) = (scene.study.code(), scene.typist, scene.study.trace.syndromes());
    let (actual, predicted) =
        (typist.factor(terms[m]), typist.factor(scene.prediction(&scene.register_before(), terms)));
    let difference = format!(
        r"The **discrepancy** is the {} less the prediction: $\disc = {actual} - {predicted} = {}$.",
        noun(scene),
        typist.element(step.mu)
    );
    let is_binary_bch = code.alphabet() == 2 && scene.study.has_word() && code.first_syndrome() == 1;
    let verdict = match step.mu.is_zero() {
        true if is_binary_bch && m % 2 == 1 && scene.study.erasures().is_empty() => {
            r"In a binary code $\Syn_{2j} = \Syn_{j}^2$, and Berlekamp showed that every even step then finds 0."
        }
        true => "The register goes on as it is.",
        false => "So the taps have to change.",
    };
    let title = if step.mu.is_zero() { format!("It gives ${term}$") } else { format!("It misses ${term}$") };
    Draft::new(title).say(difference).say(verdict).why(
        "How do textbooks write that?",
        r"The taps are the $-\conn_{i}$, so subtracting the prediction gives
          $\disc = \Syn_{j} + \conn_1\Syn_{j-1} + \cdots + \conn_{\L}\Syn_{j-\L}$. Some call it $d$.",
    )
}

fn update(scene: &Scene<'_>, m: usize, step: &RowStep) -> Draft {
    let (r, length, noun) = (m + 1, step.d, noun(scene));
    let earlier = scene.study.trace.iterations()[..m].iter().rfind(|other| other.rows[0].update() == Update::Grow);
    let (Some(earlier), Update::Correct | Update::Grow) = (earlier, step.update()) else {
        return if step.mu.is_zero() { keep() } else { first_miss(r, noun) };
    };
    let draft = Draft::new(if step.p < 0 { "A longer register" } else { "Correct the taps" })
        .say(format!(
            r"The register that missed in {} was kept as $\B$. In the figure, $\x\B$ stands under the very {noun}s on
              which it missed, scaled to miss by 1.",
            scene.iteration_name(earlier.m)
        ))
        .say(r"So the two misses cancel in $\conn - \disc\x\B$.");
    let reach = format!(r"That reaches back $\step - \L = {}$", r - length);
    let draft = match step.p < 0 {
        true => draft.say(format!(r"{reach} cells, the new $\L$. The old $\conn/\disc$ is the new $\B$.")),
        false => draft.say(format!(r"{reach}, so it fits, and $\L$ stays {length}. $\B$ becomes $\x\B$.")),
    };
    draft
        .why(
            "Why is no earlier step spoiled?",
            r"Slide all three lines to the left. Up to its miss, each of the two registers was right, so each gives 0
              there, and so does their difference.",
        )
        .why(
            r"Why $\step - \L$?",
            format!(
                r"The kept register had {} when it missed in step {2}, which made $\L = {2} - {1}$. It has been shifted
                  once in each step since, so it reaches back $\step - {2} + {1} = \step - \L$. That is more than $\L$
                  just when $2\L < \step$.",
                counted(earlier.rows[0].d, "cell"),
                earlier.rows[0].d,
                earlier.m + 1
            ),
        )
}

fn keep() -> Draft {
    Draft::new("Nothing to correct").say(r"Since $\disc = 0$, $\conn$ and $\L$ stay. $\B$ becomes $\x\B$.").why(
        r"Why shift $\B$?",
        r"$\B$ is an earlier register that missed, kept for the next correction. Our register moves one term on, and the
          factor $\x$ leaves $\B$ standing where it missed.",
    )
}

fn first_miss(r: usize, noun: &str) -> Draft {
    Draft::new("The first cells")
        .say(format!(
            r"This is the first {noun} that is not 0. Cells that hold zeros produce only zeros, so it has to be loaded
              into one: $\L = {r}$."
        ))
        .say(r"Any taps would do. The start $\B = 1$ acts as if a 1 stood before the sequence, and gives these.")
        .say(r"The old $\conn/\disc$ is kept as $\B$: a register that misses here by exactly 1.")
        .why(
            r"What is $\B$ for?",
            r"A known miss can cancel a later one. Every update is $\conn \gets \conn - \disc\x\B$.",
        )
}

fn conclude(scene: &Scene<'_>, read: usize) -> Draft {
    let (register, noun) = (scene.register(), noun(scene));
    let (length, connection) = (register.length, scene.typist.brief(4).rising(&register.connection));
    let produced = format!(
        r"With $\L = {length}$ and $\conn = {connection}$, the register produces {}.{}",
        agree(read, &format!("the first {noun}"), &format!("the first {read} {noun}s")),
        if length == 0 { "" } else { " No shorter one does." }
    );
    let draft = Draft::new("The shortest register so far").say(produced).why("Why is none shorter?", SHORTEST);
    if read < scene.study.completed() {
        return draft;
    }
    let radius = scene.study.radius();
    let end = match scene.study.is_sequence() {
        true => "That was the last term.".to_owned(),
        false if scene.study.has_all_syndromes() => "That was the last step: two for each error are enough.".to_owned(),
        false if length <= radius => format!(r"That was the last syndrome, and $\L$ is within the radius {radius}."),
        false => format!(r"That was the last syndrome. $\L$ is beyond the radius {radius}: there are too many errors."),
    };
    draft.say(end).why(
        "Why are these enough?",
        r"Two registers that agree on as many terms as they have cells together never part, by the same swap of sums. So
          if a register of $e$ cells makes the whole sequence, then after $2e$ terms ours is that one. With $e$ errors,
          the locator is such a register.",
    )
}
