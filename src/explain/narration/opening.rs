//! The stages before the iterations.

use super::{Draft, agree};
use crate::notation::counted;
use crate::study::{Scene, point_names};

pub(super) fn code(scene: &Scene<'_>) -> Draft {
    let (code, parameters) = (scene.study.code(), scene.study.code().parameters());
    let (n, k, q, distance) = (parameters.n, parameters.k, code.field().order(), parameters.designed_distance);
    let home = if code.is_on_line() { "line" } else { "curve" };
    let dependent =
        if n - k < code.check_count() { format!(" ({} of them independent)", n - k) } else { String::new() };
    let draft = Draft::new("The code")
        .say(format!(
            r"A word has {} from $\F_{{{q}}}$, each at its own point of the {home}. A codeword passes {}{dependent}, which leaves {k} free for a message.",
            counted(n, "symbol"),
            counted(code.check_count(), "check")
        ))
        .say(match parameters.radius {
            0 => format!("Its designed distance is only {distance}, so no error is sure to be corrected."),
            t => format!("Two codewords differ in at least {distance} places, so up to {} can be corrected.", counted(t, "error")),
        });
    match code.is_on_line() {
        true => draft.why(
            format!("Why {distance}?"),
            r"The checks are the powers of $\x$ below $\n - \k$. Any $\n - \k$ columns of their matrix are independent, as in a Vandermonde matrix, so a nonzero codeword needs more nonzero symbols than that.",
        ),
        false => draft.why(
            format!("Why {distance}?"),
            r"A check is a monomial of order at most $\mo$, evaluated at the points. If the first nonzero syndrome of a word has the order $\m$, the word has at least $\nu(\m)$ nonzero symbols. For a codeword $\m > \mo$, and the least such $\nu(\m)$ is the order bound.",
        ),
    }
}

pub(super) fn errors(scene: &Scene<'_>) -> Draft {
    let study = scene.study;
    let (radius, erased) = (study.radius(), study.erasures().len());
    let draft = match study.true_errors() {
        None => Draft::new("A word arrives")
            .say("Nobody has said what was sent, or where the errors are. The decoder has this word and nothing else."),
        Some([]) => Draft::new("No errors yet")
            .say("The channel adds no error to the codeword. Pick a point or a symbol to put one there."),
        Some(errors) => Draft::new(agree(errors.len(), "An error strikes", "Errors strike")).say(format!(
            "The channel adds {} to the codeword, at {}.",
            counted(errors.len(), "error"),
            point_names(errors.iter().map(|error| error.position))
        )),
    };
    let erasures = match erased {
        0 => String::new(),
        _ if study.trace.reception.has_too_many_erasures(study.code()) => {
            format!("With {} there are more unknown symbols than checks.", counted(erased, "erasure"))
        }
        _ => format!("With {}, each costing one check, the radius is {radius}.", counted(erased, "erasure")),
    };
    let prospect = match study.true_weight() {
        _ if study.trace.reception.has_too_many_erasures(study.code()) => String::new(),
        Some(0) | None => String::new(),
        Some(weight) if weight <= radius => {
            format!("The weight {weight} is within the radius {radius}, so the decoder is sure to succeed.")
        }
        Some(weight) if study.has_all_syndromes() => format!(
            "The weight {weight} is beyond the radius {radius}. Given all syndromes the algorithm still finds the error; a real receiver might not."
        ),
        Some(weight) => format!(
            "The weight {weight} is beyond the radius {radius}: the decoder may fail, or find another codeword."
        ),
    };
    draft.say(erasures).say(prospect).why(
        "Does the sent word matter?",
        "Not to the decoder. Every check gives 0 on a codeword, so what the checks give on the received word depends on the error alone. That is why examples often send the zero word.",
    )
}

pub(super) fn syndromes(scene: &Scene<'_>) -> Draft {
    let study = scene.study;
    let known = study.semigroup().nongaps_below(study.received_orders()).count();
    let needed = study.semigroup().nongaps_below(study.trace.begun().len()).count().saturating_sub(known);
    let clean = study.trace.reception.syndromes.iter().all(|syndrome| syndrome.is_zero());
    let first = match (known, clean) {
        (0, _) => "No check is left to apply to the received word, so it gives no syndrome.".to_owned(),
        (_, true) => format!(
            "The received word gives {}, and none differs from 0: the checks see no error.",
            counted(known, "syndrome")
        ),
        (_, false) => format!(
            "Each check, applied to the received word, gives one syndrome: {known} in all. They would all be 0 for a codeword, so something is wrong."
        ),
    };
    let beyond = match (needed, study.has_all_syndromes()) {
        (0, _) => "The algorithm needs no others.".to_owned(),
        (_, true) => format!(
            "The algorithm needs {needed} more, beyond the checks. Here they are simply given, as in the chapter."
        ),
        (_, false) => format!(
            "The algorithm will ask for {needed} more, beyond the checks. A receiver has to vote on {}.",
            agree(needed, "it", "each")
        ),
    };
    Draft::new("The syndromes").say(first).say(beyond).why(
        "What are they good for?",
        r"The syndromes are the coefficients of a series $\S$, and $\S\dx$ has a pole at each error. A function $\f$ vanishes at all errors exactly when $\f\S\dx$ has none of these poles left. That is the key equation, $\f\S\dx = \phi$, and the iterations solve it one term at a time.",
    )
}
