//! The steps of Euclid's algorithm, Sugiyama's, and the linear system.

use super::{Draft, agree};
use crate::decode::Outcome;
use crate::decode::classical::{LinearSystem, NotApplicable, Solution, Sugiyama};
use crate::names::Named;
use crate::notation::counted;
use crate::study::other_decoders::{EuclidRun, Unavailable};
use crate::study::{Method, Scene};

pub(super) fn narrate(scene: &Scene<'_>, method: Method, step: usize) -> Draft {
    let study = scene.study;
    let draft = match method {
        Method::Euclid => study.euclid().map(|run| euclid(scene, run, step)),
        Method::Sugiyama => study.sugiyama().map(|run| sugiyama(scene, run, step)),
        Method::LinearSystem => study.linear_system().map(|run| linear_system(scene, run, step)),
    };
    draft.unwrap_or_else(|reason| {
        let instead = match reason {
            Unavailable::NotApplicable(NotApplicable::TooManyErasures) => "Nothing: too few symbols are left.",
            Unavailable::TooLarge => {
                "Berlekamp–Massey and Sugiyama’s algorithm. Their work grows only with the square
                of the number of errors."
            }
            _ => {
                "Berlekamp–Massey, Sugiyama’s algorithm and the linear system need only the received syndromes, and
                accept the point 0."
            }
        };
        Draft::new(format!("{} does not apply", method.title()))
            .say(format!("This decoder cannot run here: {reason}."))
            .why("What can be used instead?", instead)
    })
}

fn conclusion(scene: &Scene<'_>, solution: &Solution) -> String {
    let same = match (&solution.outcome, scene.study.trace.outcome()) {
        (Outcome::Failed(_), Outcome::Failed(_)) => " Berlekamp–Massey fails too.",
        (own, other) if own == other => " Berlekamp–Massey finds the same.",
        _ => "",
    };
    match &solution.outcome {
        Outcome::Decoded(decoded) if decoded.errors.is_empty() => {
            format!("It has no root, so no error is found.{same}")
        }
        Outcome::Decoded(decoded) => {
            format!("It vanishes at {}.{same}", scene.point_names(decoded.errors.iter().map(|error| error.position)))
        }
        Outcome::Failed(failure) => format!("Decoding fails: {failure}.{same}"),
    }
}

fn locator(scene: &Scene<'_>, solution: &Solution) -> String {
    format!(r"$\f = {}$", scene.typist.brief(4).polynomial(&solution.locator))
}

fn euclid(scene: &Scene<'_>, run: &EuclidRun, step: usize) -> Draft {
    let period = scene.study.field().order() - 1;
    let Some(index) = step.checked_sub(1) else {
        let source = if scene.study.has_all_syndromes() {
            "Here they are given."
        } else {
            "A receiver has not got them all, so here they come from the error that was found."
        };
        return Draft::new("Euclid’s algorithm")
            .say(format!(
                r"The syndromes repeat with the period {period}, so $\S = \Sbar/(\x^{{{period}}} - 1)$, where
                $\Sbar$ holds one period. {source}"
            ))
            .say("Bringing this fraction to lowest terms leaves the locator as its denominator.")
            .why(
                "Why do they repeat?",
                format!(
                    r"Each syndrome is a sum of powers of the error points, and every
                nonzero element of the field satisfies $\x^{{{period}}} = 1$."
                ),
            );
    };
    let Some(division) = run.divisions.get(index) else {
        return Draft::new("The remainder is 0")
            .say(format!(
                r"The combination $\f\Sbar - \phi(\x^{{{period}}} - 1)$ that gives 0
                has {}.",
                locator(scene, &run.solution)
            ))
            .say(conclusion(scene, &run.solution))
            .why(
                "What is the last divisor?",
                format!(
                    r"The greatest common divisor of $\Sbar$ and
                $\x^{{{period}}} - 1$. Its roots are the nonzero elements where there is no error."
                ),
            );
    };
    let (first, last) = (division.iterations.start(), division.iterations.end());
    let remainder = division.remainder.degree().map_or("is 0".to_owned(), |degree| format!("has the degree {degree}"));
    Draft::new(format!("Division {step}"))
        .say(format!(
            r"$B_{{{index}}}$ divided by $B_{{{step}}}$ gives the quotient ${}$. The
            remainder {remainder}.",
            scene.typist.brief(4).polynomial(&division.quotient)
        ))
        .say(format!(
            r"Berlekamp–Massey does this division in its iterations {first} to {last}, one term of the
            quotient in each."
        ))
        .why(
            "How are the two the same?",
            r"The first of those iterations raises the degree of $\f$ by that of the
            quotient. Each later one subtracts $\mu\x^{\p}\g$. The quotient’s next term is $-\mu\x^{\p}$, divided by
            the $\mu$ of that first iteration. It never writes the long remainders down: $\mu$ is the one coefficient
            of them that it needs.",
        )
}

fn sugiyama(scene: &Scene<'_>, run: &Sugiyama, step: usize) -> Draft {
    let (length, stop) = (run.length, run.length.div_ceil(2));
    let Some(index) = step.checked_sub(1) else {
        return Draft::new("Berlekamp’s key equation")
            .say(format!(
                r"Read backwards, $\f$ and $\phi$ become $\sigma$ and $\omega$, and the key equation becomes
                $\sigma s \equiv \omega \bmod \x^{{{length}}}$. Here $s$ has the {} as its
                coefficients.",
                counted(length, "syndrome")
            ))
            .say(format!(
                r"Sugiyama’s algorithm runs Euclid’s on $\x^{{{length}}}$ and $s$, until a remainder has a
                degree below {stop}."
            ))
            .why(
                "Why backwards?",
                r"Putting $1/\x$ for $\x$ turns the series $\S$ into a power series, and a power
                series can be cut off after the syndromes that a receiver has. The roots of $\sigma$ are the inverses
                of the error points.",
            );
    };
    let Some(division) = run.steps.get(index) else {
        let reading = match run.sigma.coefficient(0).is_zero() {
            true => {
                r"The last $T$ has the constant term 0, so no factor makes $\sigma(0) = 1$, as it is for every error."
                    .to_owned()
            }
            false => format!(
                r"The last $T$ and $R$ are $\sigma$ and $\omega$, up to a factor that makes $\sigma(0) = 1$.
                  Backwards, $\sigma$ gives {}.",
                locator(scene, &run.solution)
            ),
        };
        return Draft::new(r"Read off $\sigma$ and $\omega$").say(reading).say(conclusion(scene, &run.solution)).why(
            "Why stop half way?",
            r"The degrees of $R$ fall while those of $T$ rise. Only here are both small
                enough to be an evaluator and a locator, and any such solution is a multiple of this one.",
        );
    };
    let degree = division.remainder.degree().map_or("is 0".to_owned(), |degree| format!("has the degree {degree}"));
    let next = if step == run.steps.len() {
        format!("So its degree is below {stop}, and this is the last division.")
    } else {
        format!("That is not yet below {stop}, so the divisions go on.")
    };
    Draft::new(format!("Division {step}"))
        .say(format!(
            "$R_{{{index}}}$ divided by $R_{{{step}}}$ gives the quotient ${}$. The remainder
            $R_{{{}}}$ {degree}.",
            scene.typist.brief(4).polynomial(&division.quotient),
            step + 1
        ))
        .say(next)
        .why(
            "What is $T$ for?",
            format!(
                r"It records how much of $s$ is in the remainder:
            $Ts \equiv R \bmod \x^{{{length}}}$ in every line. So every line solves the key equation, and only the
            degrees are wrong."
            ),
        )
}

fn linear_system(scene: &Scene<'_>, run: &LinearSystem, step: usize) -> Draft {
    let size = run.tries.last().map_or(0, |last| last.size);
    let why_rank = "The matrix of syndromes is a product of two Vandermonde matrices of the error points, with the
        error values between them. Once it is large enough, its rank is the number of errors.";
    let Some(index) = step.checked_sub(1) else {
        return Draft::new("The locator by linear algebra")
            .say(
                "The coefficients of a locator, laid on any run of syndromes, give the sum 0. Those are linear
                equations in the coefficients.",
            )
            .say(format!(
                "The number of errors is unknown, so we start with the most that the syndromes
                allow, {}.",
                run.tries.first().map_or(0, |first| first.size)
            ))
            .why(
                "Why not always do this?",
                "Elimination takes time cubic in the number of errors. Berlekamp–Massey
                uses the fact that each equation is the one before it, shifted, and takes quadratic time.",
            );
    };
    if let Some(attempt) = run.tries.get(index) {
        let verdict = match attempt.rank == attempt.size {
            _ if attempt.size == 0 => "With no unknowns there is nothing to solve.".to_owned(),
            true => format!(
                "The matrix of syndromes has the full rank {}, so the system has exactly one solution.",
                attempt.rank
            ),
            false => format!(
                "The matrix of syndromes has only the rank {0}, where {1} errors would give it the rank {1}. The next
                 guess is {0}.",
                attempt.rank, attempt.size
            ),
        };
        return Draft::new(format!("Suppose {}", counted(attempt.size, "error")))
            .say(verdict)
            .why("What does the rank tell?", why_rank);
    }
    match index - run.tries.len() {
        row if row < size => Draft::new(format!("Eliminate with equation {}", row + 1))
            .say(format!(
                "Equation {} is cleared of the unknowns that are settled, and scaled to start with 1. Then
                its unknown is removed from the equations above it.",
                row + 1
            ))
            .say(if row + 1 == size {
                "Each equation now names one
                coefficient."
                    .to_owned()
            } else {
                format!(
                    "{} {}.",
                    size - row - 1,
                    agree(
                        size - row - 1,
                        "equation
                remains",
                        "equations remain"
                    )
                )
            })
            .why(
                "What is the last column?",
                "The locator is monic, so its leading coefficient is known to be 1. When
                elimination is over, each other coefficient is minus the entry in the last column of its equation.",
            ),
        _ => Draft::new("Read off the locator")
            .say(format!("The solution is {}.", locator(scene, &run.solution)))
            .say(conclusion(scene, &run.solution))
            .why(
                "And the error values?",
                r"The evaluator is the polynomial part of $\f\S$, and Forney’s formula does
                the rest.",
            ),
    }
}
