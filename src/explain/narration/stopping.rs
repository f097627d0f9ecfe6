//! Why the iterations go on, and why they end.

use super::Draft;
use crate::decode::{Failure, Iteration, Outcome, last_try};
use crate::notation::counted;
use crate::study::Scene;

pub(super) fn no_iterations(scene: &Scene<'_>) -> Draft {
    let reason = match scene.study.trace.outcome() {
        Outcome::Failed(failure) => format!("The decoder gives up before it starts: {failure}."),
        _ if scene.study.has_all_syndromes() => {
            r"There is no error, so the first candidate $\f = 1$ is the locator already.".to_owned()
        }
        _ => r"No check is left to look for errors with, so the candidate stays $\f = 1$.".to_owned(),
    };
    Draft::new("No iterations").say(reason).why("When is there one?", "On the line, each iteration takes in one syndrome. A receiver has one for each check that no erasure has used up, and the chapter takes two for each error.")
}

/// What is to be said about stopping at the end of this iteration, with its own "why" if it has one.
pub(super) fn after(scene: &Scene<'_>, iteration: &Iteration) -> (String, Option<(&'static str, String)>) {
    let (study, m) = (scene.study, iteration.m);
    let (semigroup, footprint) = (study.semigroup(), &scene.footprint);
    let size = footprint.size(semigroup);
    let miss = |failure: Failure| match failure {
        Failure::TooFewZeros => {
            let zeros = study.trace.common_zeros(&scene.state).len();
            format!("the candidates have {} where the footprint asks for {size}", counted(zeros, "common zero"))
        }
        other => other.to_string(),
    };
    if m + 1 < study.trace.begun().len() {
        let Some(failure) = iteration.failed_try else { return (String::new(), None) };
        let why = "The footprint can stay still for a while and then grow again, and a receiver does not know the number of errors. So it tries to finish whenever the footprint so far allows, and goes on if the try fails.";
        return (
            format!("The receiver tries to finish, but {}. It goes on.", miss(failure)),
            Some(("Why not give up?", why.to_owned())),
        );
    }
    let (sigma, two_g) = (footprint.sigma_max(), 2 * semigroup.genus() as isize - 1);
    let bound = match footprint.delta_max(semigroup) {
        Some(delta) => format!(r"$\M = \sigmax + \max(\deltamax, 2\genus - 1) = {sigma} + \max({delta}, {two_g})$"),
        None => format!(r"$\M = \sigmax + 2\genus - 1 = {sigma} + {two_g}$"),
    };
    let solved = format!(
        r"By the iteration {bound}, each candidate has passed a test for every member of the footprint, which makes it a locator, and each evaluator has all its terms."
    );
    let (sentence, why) = match study.trace.outcome() {
        _ if study.has_all_syndromes() && study.on_line() => (
            format!("This is the last iteration: {} syndromes are enough for {}.", 2 * size, counted(size, "error")),
            "The locator has one unknown coefficient for each error, and a test needs one syndrome more than the degree. Twice as many syndromes as errors give as many tests as unknowns.".to_owned(),
        ),
        _ if study.has_all_syndromes() => (format!(r"This is the last iteration, $\M = {m}$: the key equation is solved."), solved),
        _ if study.on_line() => (
            "This is the last iteration: the received word gives no more syndromes.".to_owned(),
            format!("On the line a vote would add nothing: it could only agree with the one candidate. The candidate is trusted if its degree is at most the radius, {}, and it is {size}.", study.radius()),
        ),
        Outcome::Decoded(_) => (
            "This is the last iteration: the candidates now give an error that explains every received syndrome.".to_owned(),
            format!("{solved} A receiver cannot be sure that the footprint is complete, so from there on, and once it has used all checks, it tries to finish after each iteration."),
        ),
        Outcome::Failed(Failure::TooManyErrors) => (
            format!("That is more than the {} can account for, so this is the last iteration.", counted(study.code().check_count(), "check")),
            "Any received syndromes can be explained by as many errors as there are checks. A larger footprint shows that a vote went wrong.".to_owned(),
        ),
        Outcome::Failed(failure) => (
            format!("This is the last iteration: {}, and the receiver has waited long enough.", miss(*failure)),
            format!(r"From the iteration $2\max(\t, |\Delta|) + 4\genus + \kappa = {}$ on, an error within the radius would have been found.", last_try(study.code(), size)),
        ),
    };
    (sentence, Some(("Why stop here?", why)))
}
