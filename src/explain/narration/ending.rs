//! The stages after the iterations.

use super::{Draft, agree, erasures, textbook};
use crate::algebra::Element;
use crate::decode::simulation::Verdict;
use crate::decode::textbook::Forney;
use crate::decode::{Decoded, Evaluation, Failure, Outcome};
use crate::notation::{counted, listed};
use crate::study::Scene;

pub(super) const TOO_MANY_UNKNOWNS: &str =
    "With more unknown symbols than equations, several codewords agree in every symbol that is left, or none does.";

const NOTHING_SURE: &str = "The erasures **use up the designed distance**, so nothing is sure.";

/// The failure, if it came before there was anything to locate.
fn early_failure(scene: &Scene<'_>) -> Option<Failure> {
    match scene.study.trace.outcome() {
        Outcome::Failed(
            failure @ (Failure::Tie | Failure::NoVoter | Failure::TooManyErrors | Failure::TooManyErasures),
        ) => Some(*failure),
        _ => None,
    }
}

pub(super) fn locate(scene: &Scene<'_>) -> Draft {
    if scene.study.is_textbook() && early_failure(scene).is_none() {
        return textbook::chien(scene);
    }
    let (study, zeros, words) = (scene.study, scene.study.common_zeros(), scene.words);
    let size = scene.footprint.size(study.semigroup());
    let list = if zeros.is_empty() { String::new() } else { format!(": {}", scene.point_names(zeros.iter().copied())) };
    let among = match study.on_line() && !study.erasures().is_empty() {
        true => "the positions that are not erased",
        false if study.code().left_out().len() > 0 => "the points",
        false => "the positions",
    };
    let found = format!("{} {} among {among}{list}.", words.candidates_have, counted(zeros.len(), words.zero));
    let draft = match early_failure(scene) {
        Some(failure) => Draft::new("Nothing to locate")
            .say(format!("The decoder has given up: {failure}. The candidates shown are unfinished.")),
        None if size == 0 => Draft::new("No error positions")
            .say("The footprint is empty: the constant 1 has passed every test, and it vanishes nowhere."),
        None if zeros.len() == size && study.starts_from_erasures() => {
            Draft::new("Find the error positions").say(found).say(erasures::among_the_zeros(scene))
        }
        None if zeros.len() == size => Draft::new("Find the error positions")
            .say(found)
            .say("That is as many as the footprint has members, so the decoder takes them for the errors."),
        None => Draft::new("Too few zeros")
            .say(found)
            .say(format!("The footprint asks for {size}, so no error on these positions has such a locator.")),
    };
    match study.on_line() {
        _ if study.is_textbook() => draft,
        true => draft.why(
            "Why the roots?",
            "A locator vanishes at every error. The product of one factor for each error is a locator, so the one of the
             least degree has no other root.",
        ),
        false => draft.why(
            "Why common zeros?",
            r"On a curve, a function of order $\d$ can have $\d$ zeros, and one locator usually has some besides the
              errors. The multiples of true locators $\f_i$ have every order outside the footprint, so they make up all
              locators. For any other point, one of those is not 0 there.",
        ),
    }
}

fn why_a_derivative(scene: &Scene<'_>) -> String {
    let value = scene.study.scaled_error();
    let near = match scene.study.on_line() {
        true => format!(r"Near an error at $c$, put $u = \x - c$. There $\S$ is about ${value}/u$"),
        false => format!(
            r"Near an error, take a coordinate $u$ that has a simple zero there; at most points $\x - c$ will do, and
              then $du = d\x$ can be left out. Then $\S\,d\x$ is about
              ${value}\,du/u$"
        ),
    };
    format!(
        r"{near}, and $\f$ is about $\f^{{'}}u$. In their product $u$ cancels, so the evaluator is ${value}\f^{{'}}$ at
          that point. Solved for $\e$, that is Forney’s formula."
    )
}

pub(super) fn evaluate(scene: &Scene<'_>) -> Draft {
    let (study, field, why) = (scene.study, scene.study.field(), why_a_derivative(scene));
    let failed = early_failure(scene).is_some() || study.trace.outcome() == &Outcome::Failed(Failure::TooFewZeros);
    let Some(position) = scene.chosen_zero().filter(|_| !failed) else {
        let reason = match failed {
            true => "The error positions were not found, so there are no values to compute.",
            false => "No error position was found, and so there is no error value.",
        };
        let draft = Draft::new("Nothing to evaluate").say(reason);
        return if study.is_textbook() { draft } else { draft.why("How would it go?", why) };
    };
    let (evaluation, point) = (study.trace.evaluation(&scene.state, position), scene.point_name(position));
    let Some((i, value)) = evaluation.first_forney(field) else {
        let sentence = format!("No candidate has a simple zero at ${point}$.");
        return Draft::new("No value here").say(sentence).why("How would it go?", why);
    };
    let byte = if study.code().has_bytes() { format!(", the byte ${}$", scene.symbol(value)) } else { String::new() };
    let result = format!(r"$\e_{{{}}} = {}${byte}", scene.number(position), scene.element(value));
    if study.is_textbook() {
        return textbook::forney(scene, Forney::at(&study.trace, position), &point, &result)
            .say(in_subfield(scene, value));
    }
    let scaled = if evaluation.multiplier == Element::ONE { "" } else { r" and by the multiplier $\v$" };
    let forney = format!(
        r"At ${point}$, Forney’s formula divides $\phi_I$ by the derivative of $\f_I${scaled}, and gives {result}."
    );
    let multiple: Vec<usize> = (0..study.kappa()).filter(|&i| evaluation.forney(field, i).is_none()).collect();
    let ruled_out = match multiple.len() {
        0 => String::new(),
        count => format!(
            "{} {} a multiple zero here, so Forney’s formula cannot use {}.",
            listed(multiple.iter().map(|i| format!(r"$\f_{{{i}}}$"))),
            agree(count, "has", "have"),
            agree(count, "it", "them")
        ),
    };
    let (question, answer) = why_horiguchi(scene, &evaluation);
    Draft::new("Find the error values")
        .say(scene.typist.in_row(i, i).fill(&forney))
        .say(erasures::meaning_of_value(scene, position, value))
        .say(horiguchi(scene, &evaluation, value))
        .say(ruled_out)
        .say(in_subfield(scene, value))
        .why("Why a derivative?", why)
        .why(question, answer)
}

fn why_horiguchi(scene: &Scene<'_>, evaluation: &Evaluation) -> (&'static str, String) {
    let answer = match evaluation.ramified {
        _ if scene.study.starts_from_erasures() => return ("Why not Horiguchi’s?", erasures::NO_HORIGUCHI.to_owned()),
        true => {
            r"Write the $\f_i$ as a matrix $F$ of polynomials in $\x$, times the $\z_b$. The determinants that every
                  update keeps give its inverse, which near $\x = c$ is about $\e\,\z(\P)\,\g(\P)/(\x - c)$, summed over
                  the errors there. And $F\z(\P)$ is about $(\x - c)\,D\f(\P)$. The product of the two has to be
                  $\z(\P)$, so $\e\sum \g_i\,D\f_i = 1$. Nothing here needs a tangent."
                .to_owned()
        }
        false => format!(
            r"Every update keeps ${}(\f_i\psi_i - \g_i\phi_i)$ at its starting value $-1\dx$. At an error each $\f_i$ is
              0, and Forney’s formula gives each $\phi_i$. Put both in, and solve for $\e$.",
            scene.words.over_rows
        ),
    };
    ("Where does Horiguchi’s come from?", answer)
}

/// What a value means to a code over a subfield.
fn in_subfield(scene: &Scene<'_>, value: Element) -> String {
    let (code, alphabet) = (scene.study.code(), scene.study.code().alphabet());
    match code.first_outside_subfield([value]) {
        Some(_) => format!(r"This value is **not in $\F_{{{alphabet}}}$**, so no error of this code has it."),
        None if alphabet == 2 => "In a binary code an error can only be 1, so this is a mere check.".to_owned(),
        None => String::new(),
    }
}

fn horiguchi(scene: &Scene<'_>, evaluation: &Evaluation, by_forney: Element) -> String {
    let multiplier = if evaluation.multiplier == Element::ONE { "" } else { r"\v" };
    match evaluation.horiguchi(scene.study.field()) {
        _ if scene.study.starts_from_erasures() => String::new(),
        Some(value) if value == by_forney && evaluation.ramified => format!(
            r"Horiguchi’s gets the same without $\phi_i$, from 1 over ${multiplier}\sum \g_i\,D\f_i$. As $\x$ ramifies
              here, it needs $D$: the derivative in $\x$ alone, with the $\z_b$ held fixed."
        ),
        Some(value) if value == by_forney => format!(
            r"Horiguchi’s gets the same without $\phi_i$, from 1 over ${multiplier}{} \f^{{'}}_i\g_i$.",
            scene.words.over_rows
        ),
        _ => "Horiguchi’s does not agree, because the key equation is not solved.".to_owned(),
    }
}

pub(super) fn result(scene: &Scene<'_>) -> Draft {
    let failure = match scene.study.trace.outcome() {
        Outcome::Decoded(decoded) if !scene.study.has_word() => return errors_alone(scene, decoded),
        Outcome::Decoded(decoded) => return success(scene, decoded),
        Outcome::Failed(failure) => failure,
    };
    let draft = Draft::new("Decoding failed").say(format!("The decoder gave up: {failure}."));
    if *failure == Failure::TooManyErasures {
        return draft.why("Could another decoder do better?", format!("No. {TOO_MANY_UNKNOWNS}"));
    }
    let apart = if scene.study.erasures().is_empty() { "" } else { ", erased positions apart" };
    let radius = scene.study.radius();
    let meaning = match scene.study.has_word() {
        _ if !scene.study.has_radius() => NOTHING_SURE.to_owned(),
        true => format!("So no codeword lies within the radius {radius} of the received word{apart}."),
        false => format!("So no error within the radius {radius} has these syndromes{apart}."),
    };
    let further = scene.study.further_radius().map(|_| "List decoding can look further, and may find several.");
    draft.say(meaning).say(further.unwrap_or_default()).why(
        "Is a failure bad?",
        "It is the honest answer. The receiver knows that the word is damaged, and can ask for it again. The worse case
         is a word so damaged that it lies close to another codeword.",
    )
}

fn errors_alone(scene: &Scene<'_>, decoded: &Decoded) -> Draft {
    let apart = if scene.study.erasures().is_empty() { "" } else { ", erased positions apart" };
    let found = match scene.point_names(decoded.errors.iter().map(|error| error.position)) {
        _ if decoded.errors.is_empty() => format!("These syndromes need no error{apart}."),
        points => format!("These are the syndromes of {} at {points}{apart}.", counted(decoded.errors.len(), "error")),
    };
    let radius = scene.study.radius();
    let sure = match decoded.within_radius {
        _ if !scene.study.has_radius() => NOTHING_SURE.to_owned(),
        true => format!("No other error within the radius {radius} has them."),
        false => format!("This is **beyond the radius** {radius}, so another error may be as light."),
    };
    Draft::new("The error is found").say(found).say(sure).why(
        "Where is the codeword?",
        "The syndromes do not tell it: every codeword gives the same ones with this error. Subtract the error from the
         word that they were computed from.",
    )
}

fn success(scene: &Scene<'_>, decoded: &Decoded) -> Draft {
    let (study, radius) = (scene.study, scene.study.radius());
    let positions = scene.point_names(decoded.errors.iter().map(|error| error.position));
    let found = match (counted(decoded.errors.len(), "error"), study.erasures().is_empty()) {
        (_, true) if decoded.errors.is_empty() => "No error was found.".to_owned(),
        (_, false) if decoded.errors.is_empty() => "No error was found. The checks give the erased symbols.".to_owned(),
        (errors, true) => format!("Subtracting {errors} at {positions} leaves a codeword."),
        (errors, false) => format!("With {errors} at {positions} subtracted, the checks give the erased symbols."),
    };
    let beyond = match (decoded.within_radius, study.has_all_syndromes()) {
        (true, _) => String::new(),
        _ if !study.has_radius() => NOTHING_SURE.to_owned(),
        (false, true) => format!("This is **beyond the radius** {radius}, and certain only with all syndromes given."),
        (false, false) => format!("This is **beyond the radius** {radius}, so a receiver cannot be sure of it."),
    };
    if study.verdict() == Some(Verdict::OtherCodeword) {
        return Draft::new("Decoded to another codeword")
            .say(found)
            .say("It is **not the codeword that was sent**, and the receiver has no way to tell.")
            .say(beyond)
            .why(
                "How can that happen?",
                "There was more damage than the code is sure to repair, and it happens to have the same received
                 syndromes as the error that was found. The two differ by a codeword.",
            );
    }
    let another = match decoded.within_radius {
        true => format!(
            "Not within the radius {radius}. Two codewords so close to one word would be closer to each other than the
             distance of the code allows."
        ),
        _ if !study.has_radius() => "There could: two codewords may differ in the erased positions alone.".to_owned(),
        false => format!(
            "There could. Only within the radius {radius} is a codeword sure to be the nearest. At this weight, another
             may be as near to the received word, or nearer."
        ),
    };
    let title = if study.verdict().is_some() { "The sent word is back" } else { "A codeword is found" };
    Draft::new(title).say(found).say(beyond).why("Could there be another answer?", another)
}
