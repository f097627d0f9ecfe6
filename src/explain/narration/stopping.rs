//! Why the iterations go on, and why they end.

use super::Draft;
use crate::decode::{Failure, Iteration, Outcome};
use crate::notation::counted;
use crate::study::Scene;

pub(super) fn no_iterations(scene: &Scene<'_>) -> Draft {
    let candidate = scene.words.candidate;
    let reason = match scene.study.trace.outcome() {
        Outcome::Failed(failure) => format!("The decoder gives up before it starts: {failure}."),
        _ if scene.study.has_all_syndromes() => {
            format!("There is no error, so the first candidate ${candidate} = 1$ is the locator already.")
        }
        _ => format!("No check is left to look for errors with, so the candidate stays ${candidate} = 1$."),
    };
    let draft = Draft::new("No iterations").say(reason);
    if !scene.study.on_line() {
        return draft.why("Why give up?", super::ending::TOO_MANY_UNKNOWNS);
    }
    draft.why(
        "When is there one?",
        "On the line, each iteration takes in one syndrome. A receiver has one for each check that no erasure has used
         up, and with all syndromes given we take two for each error.",
    )
}

/// What is to be said about stopping at the end of this iteration, with its own "why" if it has one.
pub(super) fn after(scene: &Scene<'_>, iteration: &Iteration) -> (String, Option<(&'static str, String)>) {
    if iteration.m + 1 == scene.study.trace.begun().len() {
        let (sentence, why) = last(scene, iteration);
        return (sentence, Some(("Why stop here?", why)));
    }
    let Some(failure) = iteration.failed_try else { return (String::new(), None) };
    let why = "The footprint can stay still for a while and then grow again, and a receiver does not know the number of
               errors. So it tries to finish whenever the footprint so far allows, and goes on if the try fails.";
    let sentence = format!("The receiver tries to finish, but {}. It goes on.", miss(scene, failure));
    (sentence, Some(("Why not give up?", why.to_owned())))
}

fn miss(scene: &Scene<'_>, failure: Failure) -> String {
    let (zeros, size) =
        (scene.study.trace.common_zeros(&scene.state).len(), scene.footprint.size(scene.study.semigroup()));
    match failure {
        Failure::TooFewZeros => format!("the candidates have {}, not {size}", counted(zeros, "common zero")),
        other => other.to_string(),
    }
}

fn last(scene: &Scene<'_>, iteration: &Iteration) -> (String, String) {
    let study = scene.study;
    let size = scene.footprint.size(study.semigroup());
    match study.trace.outcome() {
        _ if study.has_all_syndromes() && study.on_line() => (
            format!("This is the last iteration: {} syndromes are enough for {}.", 2 * size, counted(size, "error")),
            on_the_line(),
        ),
        _ if study.has_all_syndromes() => {
            (format!(r"This is the last iteration, $\M = {}$: the key equation is solved.", iteration.m), bound(scene))
        }
        _ if study.on_line() => (
            "This is the last iteration: the received word gives no more syndromes.".to_owned(),
            format!(
                "{} With these syndromes that holds for up to {}. The candidate is trusted if its degree is no larger,
                 and it is {size}.",
                on_the_line(),
                counted(study.radius(), "error")
            ),
        ),
        Outcome::Decoded(_) => (
            "This is the last iteration: the candidates give an error with every received syndrome.".to_owned(),
            format!(
                "Suppose that the footprint is complete, and true. {} A receiver cannot know that it is, so from there
                 on, and once it has used all checks, it tries to finish after each iteration.",
                bound(scene)
            ),
        ),
        Outcome::Failed(Failure::TooManyErrors) => (
            format!(
                "That is more than {} can account for, so the decoder stops.",
                counted(study.code().check_count(), "check")
            ),
            "Any received syndromes can be explained by as many errors as there are checks, or fewer. So an error with
             this footprint would not be the lightest explanation."
                .to_owned(),
        ),
        Outcome::Failed(failure) => (
            format!("This is the last iteration: {}, and the receiver gives up.", miss(scene, *failure)),
            format!(
                r"By the iteration $2\max(\t{}, |\Delta|) + 4\genus + \kappa = {}$, an error within the radius would
                  have been found.",
                Some(study.trace.known_zeros().len()).filter(|&s| s > 0).map(|s| format!(" + {s}")).unwrap_or_default(),
                study.trace.last_try(size)
            ),
        ),
    }
}

fn on_the_line() -> String {
    r"With $e$ errors, some polynomial of degree below $e$ is 1 at one error and 0 at the others. The test of $\f$
      against it is the value of $\f$ at that error, times a factor that is not 0. So a candidate that passes in the
      columns 0 to $e - 1$ vanishes at every error. It stands in row $e$ at the most, so $2e$ syndromes are enough."
        .to_owned()
}

/// Both halves of M.
fn bound(scene: &Scene<'_>) -> String {
    let (semigroup, sigma) = (scene.study.semigroup(), scene.footprint.sigma_max());
    let last_gap = 2 * semigroup.genus() as isize - 1;
    let evaluators = format!(
        r"The last term of an evaluator lies in the column of the largest gap, which is at most
          $2\genus - 1 = {last_gap}$."
    );
    match scene.footprint.delta_max(semigroup) {
        Some(delta) => format!(
            r"The footprint’s monomials take every list of values at the errors, so some combination of them is 1 at one
              error and 0 at the others. A candidate that passes against them all therefore vanishes at every error.
              The last of these columns is $\deltamax = {delta}$. {evaluators} The largest order of a candidate is
              $\sigmax = {sigma}$, so all have met both by $\M = {sigma} + \max({delta}, {last_gap})$."
        ),
        None => format!(
            r"With no error, every candidate is a locator. {evaluators} The largest order of a candidate is
              $\sigmax = {sigma}$, so all have met that column by $\M = {sigma} + {last_gap}$."
        ),
    }
}
