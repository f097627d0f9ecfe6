//! The stages before the iterations.

use super::{Draft, agree, erasures, reasons, textbook};
use crate::codes::Definition;
use crate::notation::{counted, listed};
use crate::study::Scene;

pub(super) fn code(scene: &Scene<'_>) -> Draft {
    let (code, parameters) = (scene.study.code(), scene.study.code().parameters());
    let (n, k, distance) = (parameters.n, parameters.k, parameters.designed_distance);
    let (checks, alphabet, order) = (counted(code.check_count(), "check"), code.alphabet(), code.field().order());
    let symbols = format!(r"A word has {} from $\F_{{{alphabet}}}$, each at its own point", counted(n, "symbol"));
    let (left_out, saved) = (code.left_out().len(), code.checks().saved());
    let rank = n + left_out - k;
    let dependent = if rank < code.check_count() { format!(" ({rank} of them independent)") } else { String::new() };
    let passing = match left_out {
        0 => format!("Such words are just those that pass {checks}{dependent}."),
        _ => format!(
            "It leaves out {} of the curve, which its {checks} need. The decoder takes {} as erased.",
            counted(left_out, "point"),
            agree(left_out, "that", "those")
        ),
    };
    let word = match code.definition() {
        Definition::Evaluation(evaluation) => format!(
            "{symbols} of the {}. A codeword is the values of a {} of {} at most {}, whose {} the message. {passing}",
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
        false => format!(
            r"A check is a monomial, evaluated at the points, and the monomials are lined up by a weight, their order. A
              nonzero codeword fails some later one, say first at the order $\m$. The lesson on the majority shows that
              it then has at least $\nu(\m)$ nonzero symbols: the number of ways to write $\m$ as a sum of two orders.
              The least such number is the order bound. {}The true distance may be larger.",
            if left_out > 0 { "Each point that is left out can hide one of those symbols. " } else { "" }
        ),
    };
    let draft = Draft::new("The code").say(word).say(reach).why(format!("Why {distance}?"), why);
    if saved.is_empty() {
        return draft;
    }
    let orders = format!("{} {}", agree(saved.len(), "check of the order", "checks of the orders"), listed(saved));
    draft.say(format!("It is an **improved code**: it saves the {orders}, and loses no designed distance.")).why(
        "Why can a check be saved?",
        format!(
            r"A syndrome that is no check is voted on, and the vote on the order $\m$ is safe for fewer than
              $\nu(\m)/2$ errors. But $\nu$ does not rise steadily. Where it reaches {distance} early, the vote can take
              the place of the check."
        ),
    )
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
        _ if !study.has_radius() => format!("With {erasures} the designed distance is used up, so nothing is sure."),
        _ if !study.on_line() => format!(
            "With {erasures}, each taking 1 from the designed distance {}, the radius is {radius}.",
            study.code().parameters().designed_distance
        ),
        _ => format!("With {erasures}, each costing one check, the radius is {radius}."),
    };
    let outside = if study.erasures().is_empty() { "" } else { " outside the erasures" };
    let prospect = match study.true_weight().filter(|&weight| weight > 0 && study.has_radius() && !hopeless) {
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
    let draft = draft.say(erased).say(prospect);
    if study.starts_from_erasures() {
        return draft.why("Why is an erasure half an error?", erasures::HALF_AN_ERROR);
    }
    draft.why(
        "Does the sent word matter?",
        "Not to the decoder. Every check gives 0 on a codeword, so what the checks give on the received word depends on
         the error alone. That is why examples often send the zero word.",
    )
}

pub(super) fn syndromes(scene: &Scene<'_>) -> Draft {
    let study = scene.study;
    let needed = study.semigroup().nongaps_below(study.needed_orders()).filter(|&order| study.needs(order));
    let (received, others): (Vec<_>, Vec<_>) = needed.partition(|&order| study.is_received(order));
    let (known, needed, checks) = (received.len(), others.len(), study.code().check_count());
    let unchecked = match others.iter().filter(|&&order| order < study.received_orders()).count() {
        0 => "beyond the checks".to_owned(),
        saved => format!("{saved} of them for a saved check"),
    };
    let source = match if study.on_line() { study.erasures().len() } else { 0 } {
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
        _ if known == 0 => String::new(),
        _ if study.starts_from_erasures() => erasures::in_the_syndromes(scene),
        true => "None differs from 0: the checks see no error.".to_owned(),
        false => "They would all be 0 for a codeword, so something is wrong.".to_owned(),
    };
    let beyond = match (needed, study.has_all_syndromes()) {
        (0, _) => "The algorithm needs no others.".to_owned(),
        (_, true) => format!(
            "The algorithm needs {needed} more, {unchecked}. Here they are simply given, as in the chapter by
             O’Sullivan and Bras-Amorós that we follow."
        ),
        (_, false) => format!(
            "The algorithm will ask for {needed} more, {unchecked}. A receiver has to vote on {}.",
            agree(needed, "it", "each")
        ),
    };
    let draft = Draft::new("The syndromes").say(format!("{source} {verdict}")).say(beyond);
    if study.is_textbook() {
        return textbook::with_whys_on_syndromes(draft, scene);
    }
    draft.why("What are they good for?", reasons::test(scene)).why(r"What is the series $\S$?", reasons::series(scene))
}
