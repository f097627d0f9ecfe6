//! The stages before the iterations.

use super::{Draft, agree, reasons, textbook};
use crate::codes::Definition;
use crate::notation::counted;
use crate::study::Scene;

pub(super) fn code(scene: &Scene<'_>) -> Draft {
    let (code, parameters) = (scene.study.code(), scene.study.code().parameters());
    let (n, k, distance) = (parameters.n, parameters.k, parameters.designed_distance);
    let (checks, alphabet, order) = (counted(code.check_count(), "check"), code.alphabet(), code.field().order());
    let symbols = format!(r"A word has {} from $\F_{{{alphabet}}}$, each at its own point", counted(n, "symbol"));
    let dependent =
        if n - k < code.check_count() { format!(" ({} of them independent)", n - k) } else { String::new() };
    let word = match code.definition() {
        Definition::Evaluation(evaluation) => format!(
            "{symbols} of the {}. A codeword is the values of a {} of {} at most {}, whose {} the message. Such words
             are just those that pass {checks}{dependent}.",
            scene.words.home,
            scene.words.function,
            scene.words.order,
            evaluation.message_order,
            agree(k, "coefficient is", &format!("{k} coefficients are"))
        ),
        _ if alphabet < order => format!(
            r"{symbols} of $\F_{{{order}}}$. A codeword passes {checks} over that larger field. Over $\F_{{{alphabet}}}$
              they come to {}, which leaves {k} free for a message.",
            counted(n - k, "independent equation")
        ),
        _ => format!(
            "{symbols} of the {}. A codeword passes {checks}{dependent}, which leaves {k} free for a message.",
            scene.words.home
        ),
    };
    let reach = match parameters.radius {
        0 => format!("Its designed distance is only {distance}, so no error is sure to be corrected."),
        t => {
            format!("Two codewords differ in at least {distance} places, so {} can be corrected.", counted(t, "error"))
        }
    };
    let why = match code.is_on_line() {
        true => format!(
            r"The checks are the {0} lowest powers of $\x$. Any {0} columns of their matrix are independent, as in a
              Vandermonde matrix, so a nonzero codeword needs more nonzero symbols than that.",
            code.check_count()
        ),
        false => r"A check is a monomial of order at most $\mo$, evaluated at the points. If the first nonzero syndrome
                   of a word has the order $\m$, the word has at least $\nu(\m)$ nonzero symbols. For a codeword
                   $\m > \mo$, and the least such $\nu(\m)$ is the order bound. The true distance may be larger."
            .to_owned(),
    };
    Draft::new("The code").say(word).say(reach).why(format!("Why {distance}?"), why)
}

pub(super) fn errors(scene: &Scene<'_>) -> Draft {
    let study = scene.study;
    let (radius, erasures) = (study.radius(), counted(study.erasures().len(), "erasure"));
    let hopeless = study.trace.reception.has_too_many_erasures(study.code());
    let draft = match study.true_errors() {
        None if !study.has_word() => Draft::new("Only the syndromes are known")
            .say("No word is given, and none is needed: the decoder finds the errors from the syndromes alone."),
        None => Draft::new("A word arrives")
            .say("Nobody has said what was sent, or where the errors are. The decoder has this word and nothing else."),
        Some([]) => Draft::new("No errors yet")
            .say("The channel adds no error to the codeword. Pick a point or a symbol to put one there."),
        Some(errors) => Draft::new(agree(errors.len(), "An error strikes", "Errors strike")).say(format!(
            "The channel adds {} to the codeword, at {}.",
            counted(errors.len(), "error"),
            scene.point_names(errors.iter().map(|error| error.position))
        )),
    };
    let erased = match study.erasures() {
        [] => String::new(),
        _ if hopeless => format!("With {erasures} there are more unknown symbols than checks."),
        _ => format!("With {erasures}, each costing one check, the radius is {radius}."),
    };
    let outside = if study.erasures().is_empty() { "" } else { " outside the erasures" };
    let prospect = match study.true_weight().filter(|&weight| weight > 0 && !hopeless) {
        None => String::new(),
        Some(weight) if weight <= radius => {
            format!("The weight {weight}{outside} is within the radius {radius}, so the decoder is sure to succeed.")
        }
        Some(weight) if study.has_all_syndromes() => format!(
            "The weight {weight} is beyond the radius {radius}. Given all syndromes the algorithm still finds the error;
             a real receiver might not."
        ),
        Some(weight) => format!(
            "The weight {weight}{outside} is beyond the radius {radius}: the decoder may fail, or find another
             codeword."
        ),
    };
    draft.say(erased).say(prospect).why(
        "Does the sent word matter?",
        "Not to the decoder. Every check gives 0 on a codeword, so what the checks give on the received word depends on
         the error alone. That is why examples often send the zero word.",
    )
}

pub(super) fn syndromes(scene: &Scene<'_>) -> Draft {
    let study = scene.study;
    let (known, checks) =
        (study.semigroup().nongaps_below(study.received_orders()).count(), study.code().check_count());
    let needed = study.semigroup().nongaps_below(study.needed_orders()).count() - known;
    let source = match study.erasures().len() {
        _ if known == 0 => "No check is left, so there is no syndrome.".to_owned(),
        0 if !study.has_word() => format!("They are given, one for each check: {known} in all."),
        0 => format!("Each check, applied to the received word, gives one syndrome: {known} in all."),
        erased => format!(
            r"The code has {}. Taking the erased positions out of them, by a factor in $\v$ that is 0 there, uses up
              {erased}. That leaves {}.",
            counted(checks, "check"),
            counted(known, "syndrome")
        ),
    };
    let verdict = match study.trace.reception.syndromes.iter().all(|syndrome| syndrome.is_zero()) {
        _ if known == 0 => "",
        true => "None differs from 0: the checks see no error.",
        false => "They would all be 0 for a codeword, so something is wrong.",
    };
    let beyond = match (needed, study.has_all_syndromes()) {
        (0, _) => "The algorithm needs no others.".to_owned(),
        (_, true) => format!(
            "The algorithm needs {needed} more, beyond the checks. Here they are simply given, as in the chapter by
             O’Sullivan and Bras-Amorós that we follow."
        ),
        (_, false) => format!(
            "The algorithm will ask for {needed} more, beyond the checks. A receiver has to vote on {}.",
            agree(needed, "it", "each")
        ),
    };
    let draft = Draft::new("The syndromes").say(format!("{source} {verdict}")).say(beyond);
    if study.is_textbook() {
        return textbook::with_whys_on_syndromes(draft, scene);
    }
    draft.why("What are they good for?", reasons::test(scene)).why(r"What is the series $\S$?", reasons::series(scene))
}
