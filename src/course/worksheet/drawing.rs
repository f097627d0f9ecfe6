//! Drawing words of like difficulty that are small enough to do by hand.

use std::cmp::Reverse;

use super::{Exercise, Size, Tasks, too_many};
use crate::codes::{Code, Placement};
use crate::decode::{Iteration, RowStep, Source, State, Update, tally};
use crate::error::{At, Result, refuse};
use crate::notation::counted;
use crate::random::Random;
use crate::scenario::Syndromes;
use crate::study::Study;

/// What can be asked of someone with a pencil.
const LARGEST_FIELD: usize = 32;
const LONGEST_WORD: usize = 64;
const MOST_ROWS: usize = 72;

/// So many words are drawn for each exercise, to find enough that are alike.
const DRAWS: usize = 12;

/// The number of rows that change in a run, which is most of the work.
pub fn effort(study: &Study) -> usize {
    study.trace.iterations().iter().flat_map(|iteration| &iteration.rows).filter(|step| !step.mu.is_zero()).count()
}

pub(super) fn check_fit_for_hand(code: &Code) -> Result<()> {
    code.check_has_words()?;
    if code.field().order() > LARGEST_FIELD || code.length() > LONGEST_WORD {
        refuse!(
            "this is too large to do by hand; choose a field of at most {LARGEST_FIELD} elements and a length of at \
             most {LONGEST_WORD}"
        );
    }
    Ok(())
}

/// Adds exercises on the code of `base`, with errors that none of those before has.
pub(super) fn add(exercises: &mut Vec<Exercise>, base: &Study, tasks: Tasks, seed: u64) -> Result<()> {
    check_fit_for_hand(base.code()).at("code")?;
    check_weight(base.code(), tasks.weight).at("weight")?;
    if tasks.count == 0 {
        return too_many().at("count");
    }
    let mut drawn = words(base, tasks, seed).at("code")?;
    if tasks.size == Size::Vote {
        drawn.retain(|study| study.trace.iterations().iter().any(is_voted));
        check_votes(&drawn).at("size")?;
    }
    drawn.retain(|study| {
        !exercises
            .iter()
            .any(|earlier| earlier.has_code_of(study) && earlier.study.true_errors() == study.true_errors())
    });
    check_enough(drawn.len(), tasks.count).at("count")?;
    drawn.sort_by_key(effort);
    let usual = effort(&drawn[drawn.len() / 2]);
    let is_telling = |iteration: &Iteration| match tasks.size {
        Size::Vote => tally(&iteration.votes).count() > 1,
        Size::Iteration => !is_voted(iteration) && grows_in_pairs(iteration),
        _ => false,
    };
    let is_dull = |study: &Study| !study.trace.iterations().iter().any(is_telling);
    drawn.sort_by_key(|study| (is_dull(study), effort(study).abs_diff(usual)));
    for (study, index) in drawn.into_iter().zip(0..tasks.count) {
        let iterations = match tasks.size {
            Size::Iteration | Size::Vote => {
                let m = telling_iteration(&study, tasks.size, [Update::Grow, Update::Correct][index % 2]);
                m..m + 1
            }
            Size::Values => study.completed()..study.completed(),
            Size::Positions | Size::Word => 0..study.completed(),
        };
        exercises.push(Exercise { study, size: tasks.size, iterations, number: exercises.len() + 1 });
    }
    Ok(())
}

fn check_weight(code: &Code, weight: usize) -> Result<()> {
    let radius = code.parameters().radius;
    if !(1..=radius).contains(&weight) {
        refuse!(
            "this code is sure to correct {}; choose a weight from 1 to its radius, or a stronger code",
            counted(radius, "error")
        );
    }
    Ok(())
}

fn check_votes(drawn: &[Study]) -> Result<()> {
    if drawn.is_empty() {
        refuse!(
            "no such word needs a vote; choose a code on a curve with as many errors as it corrects, or another size"
        );
    }
    Ok(())
}

fn check_enough(drawn: usize, count: usize) -> Result<()> {
    if drawn < count {
        refuse!("only {drawn} different errors of this weight turned up; ask for fewer, or choose a larger code");
    }
    Ok(())
}

fn words(base: &Study, Tasks { size, weight, count }: Tasks, seed: u64) -> Result<Vec<Study>> {
    let (code, mut random, mut drawn) = (base.setup.code(), Random::new(seed), Vec::<Study>::new());
    // Errors in general position never split a vote, and seldom make a row grow with another as its partner.
    let placement =
        if matches!(size, Size::Vote | Size::Iteration) { Placement::Scattered } else { Placement::Generic };
    for _ in 0..DRAWS * count.max(4) {
        let errors = code.random_errors(weight, placement, &mut random)?;
        let mut scenario = base.scenario.with_word(&code.random_codeword(&mut random), &errors);
        scenario.syndromes = if size == Size::Vote { Syndromes::Received } else { base.scenario.syndromes };
        let setup = scenario.setup_on(code.clone())?.starting(base.trace.start());
        let study = Study::of(scenario, setup);
        let rows = study.trace.begun().len() * base.kappa();
        if rows > MOST_ROWS && matches!(size, Size::Positions | Size::Word) {
            refuse!(
                "a decoding would fill {rows} rows, and more than {MOST_ROWS} are too many to do by hand; choose fewer \
                 checks, fewer errors, a smaller curve or a smaller size of task"
            );
        }
        if study.starts_from_erasures() {
            refuse!("the points that this code leaves out of its curve are too much to do by hand; take all of them");
        }
        if drawn.iter().all(|other| other.true_errors() != Some(&errors)) {
            drawn.push(study);
        }
    }
    Ok(drawn)
}

fn is_voted(iteration: &Iteration) -> bool {
    iteration.source == Source::Voted
}

fn grows_in_pairs(iteration: &Iteration) -> bool {
    iteration.rows.iter().any(|step| step.i != step.j && step.update() == Update::Grow)
}

/// The first iteration in which the most happens, if it can be with this update and a spare that an earlier one made.
fn telling_iteration(study: &Study, size: Size, wanted: Update) -> usize {
    let interest = |(iteration, before, _): &(&Iteration, State, State)| {
        let repairs = |step: &&RowStep| {
            let has_spare = study.partner_has_pivot(step);
            step.update() != Update::Keep && has_spare && before.rows[step.i].f.0.terms().count() > 1
        };
        let (changes, mut repaired) =
            (iteration.rows.iter().any(|step| !step.mu.is_zero()), iteration.rows.iter().filter(repairs));
        let opinions = (tally(&iteration.votes).count(), iteration.votes.len());
        let (repairs, as_wanted) = (repaired.clone().next().is_some(), repaired.any(|step| step.update() == wanted));
        let in_pairs = wanted == Update::Grow && grows_in_pairs(iteration);
        (
            is_voted(iteration) == (size == Size::Vote),
            opinions,
            in_pairs,
            as_wanted,
            repairs,
            changes,
            Reverse(iteration.m),
        )
    };
    study.trace.replay(0).max_by_key(interest).map_or(0, |(iteration, ..)| iteration.m)
}
