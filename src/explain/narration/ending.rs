//! The stages after the iterations.

use super::{Draft, agree};
use crate::algebra::Element;
use crate::decode::simulation::Verdict;
use crate::decode::{Failure, Outcome};
use crate::notation::{counted, listed};
use crate::study::{Scene, point_name, point_names};

/// The failure, if it came before there was anything to locate.
fn early_failure(scene: &Scene<'_>) -> Option<Failure> {
    match scene.study.trace.outcome() {
        Outcome::Failed(Failure::TooFewZeros | Failure::SyndromesDiffer) | Outcome::Decoded(_) => None,
        Outcome::Failed(failure) => Some(*failure),
    }
}

pub(super) fn locate(scene: &Scene<'_>) -> Draft {
    let (study, zeros) = (scene.study, scene.study.common_zeros());
    let size = scene.footprint.size(study.semigroup());
    let (subject, zero) = if study.on_line() { (r"$\f$ has", "root") } else { (r"The $\f_i$ have", "common zero") };
    let list = if zeros.is_empty() { String::new() } else { format!(": {}", point_names(zeros.iter().copied())) };
    let found = format!("{subject} {} among the positions{list}.", counted(zeros.len(), zero));
    let draft = match early_failure(scene) {
        Some(failure) => Draft::new("Nothing to locate")
            .say(format!("The decoder has given up: {failure}. The candidates shown are unfinished.")),
        None if size == 0 => Draft::new("No error positions")
            .say("The footprint is empty, so the constant 1 is a locator, and it vanishes nowhere."),
        None if zeros.len() == size => Draft::new("Find the error positions")
            .say(found)
            .say(format!("The footprint has {}, so none is missing.", counted(size, "member"))),
        None => Draft::new("Too few zeros")
            .say(found)
            .say(format!("The footprint asks for {size}, so no error on these positions has such a locator.")),
    };
    match study.on_line() {
        true => draft.why("Why the roots?", r"A polynomial that solves the key equation cancels every pole of $\S$, so it vanishes at every error. Having the least degree, it has no other root."),
        false => draft.why("Why common zeros?", r"On a curve, a function of order $\d$ can have $\d$ zeros, and one locator usually has some besides the errors. Together the $\f_i$ generate all functions that vanish at the errors, so only there do they all vanish."),
    }
}

pub(super) fn evaluate(scene: &Scene<'_>) -> Draft {
    let study = scene.study;
    let why = r"Near an error, $\S$ is the error value divided by the distance from the point, and $\f$ is its derivative times that distance. So their product $\phi$ is the error value times the derivative: that is Forney’s formula. Put it into the sum of determinants, which is $-1$, and Horiguchi’s follows.";
    let failed = early_failure(scene).is_some() || study.trace.outcome() == &Outcome::Failed(Failure::TooFewZeros);
    let Some(position) = scene.chosen_zero().filter(|_| !failed) else {
        let reason = if failed {
            "The error positions were not found, so there are no values to compute."
        } else {
            "There is no error position, and so no error value."
        };
        return Draft::new("Nothing to evaluate").say(reason).why("How would it go?", why);
    };
    let (evaluation, field, point) =
        (study.trace.evaluation(&scene.state, position), study.field(), point_name(position));
    let (simple, multiple): (Vec<usize>, Vec<usize>) =
        (0..study.kappa()).partition(|&i| evaluation.forney(field, i).is_some());
    let Some((i, value)) = simple.first().and_then(|&i| Some((i, evaluation.forney(field, i)?))) else {
        return Draft::new("No value here")
            .say(format!("No candidate has a simple zero at ${point}$."))
            .why("How would it go?", why);
    };
    let scaled = if evaluation.multiplier == Element::ONE { "" } else { r" and by the multiplier $\v$" };
    let forney = format!(
        r"At ${point}$, Forney’s formula divides $\phi_I$ by the derivative of $\f_I${scaled}, and gives $\e_{{{position}}} = {}$.",
        scene.element(value)
    );
    let horiguchi = match evaluation.horiguchi(field) {
        None if evaluation.ramified => r"Here $\x$ ramifies: its derivative is 0, and Horiguchi’s formula says only $0 = 0$. Forney’s still works, with derivatives by another coordinate.".to_owned(),
        Some(other) if other == value => format!(
            r"Horiguchi’s gets the same without $\phi_i$, from 1 over ${}\f^{{'}}_i\g_i$.",
            if study.on_line() { "" } else { r"\sum " }
        ),
        _ => "Horiguchi’s does not agree, because the key equation is not solved.".to_owned(),
    };
    let ruled_out = match multiple.len() {
        0 => String::new(),
        count => format!(
            "{} {} a multiple zero here, so Forney’s formula cannot use {}.",
            listed(multiple.iter().map(|i| format!(r"$\f_{{{i}}}$"))),
            agree(count, "has", "have"),
            agree(count, "it", "them")
        ),
    };
    Draft::new("Find the error values")
        .say(scene.typist.in_row(i, i).fill(&forney))
        .say(horiguchi)
        .say(ruled_out)
        .why("Why a derivative?", why)
}

pub(super) fn result(scene: &Scene<'_>) -> Draft {
    let study = scene.study;
    let radius = study.radius();
    let decoded = match study.trace.outcome() {
        Outcome::Decoded(decoded) => decoded,
        Outcome::Failed(failure @ Failure::TooManyErasures) => {
            return Draft::new("Decoding failed").say(format!("The decoder gave up: {failure}.")).why("Could another decoder do better?", "No. With more unknown symbols than equations, several codewords agree in every symbol that is left, or none does.");
        }
        Outcome::Failed(failure) => {
            return Draft::new("Decoding failed")
                .say(format!("The decoder gave up: {failure}."))
                .say(format!("So no codeword lies within the radius {radius} of the received word."))
                .why("Is a failure bad?", "It is the honest answer. The receiver knows that the word is damaged, and can ask for it again. The worse case is a word so damaged that it lies close to another codeword.");
        }
    };
    let weight = decoded.errors.len();
    let filled = if study.erasures().is_empty() { "" } else { " The checks then give the erased symbols." };
    let found = match weight {
        0 => format!("No error was found.{filled}"),
        _ => format!(
            "Subtracting {} at {} leaves a codeword.{filled}",
            counted(weight, "error"),
            point_names(decoded.errors.iter().map(|error| error.position))
        ),
    };
    let beyond = match (decoded.within_radius, study.has_all_syndromes()) {
        (true, _) => String::new(),
        (false, true) => {
            format!("This is **beyond the radius** {radius}; it was certain only because all syndromes were given.")
        }
        (false, false) => format!("This is **beyond the radius** {radius}, so a receiver cannot be sure of it."),
    };
    match study.verdict() {
        Some(Verdict::OtherCodeword) => Draft::new("Decoded to another codeword").say(found).say("It is **not the codeword that was sent**, and the receiver has no way to tell.").say(beyond).why(
            "How can that happen?",
            "There were more errors than the radius, and they happen to have the same received syndromes as the error that was found. The two differ by a codeword.",
        ),
        verdict => Draft::new(if verdict.is_some() { "The sent word is back" } else { "A codeword is found" }).say(found).say(beyond).why(
            "Could there be another answer?",
            match decoded.within_radius {
                true => format!("Not within the radius {radius}. Two codewords so close to one word would be closer to each other than the distance of the code allows."),
                false => format!("There could. Only within the radius {radius} is a codeword sure to be the nearest. At this weight, another may be as near to the received word, or nearer."),
            },
        ),
    }
}
