//! The values that set a code on a curve against the Reed–Solomon words that would do its job.

use crate::codes::{Channel, Rate};
use crate::course::question::Value;
use crate::error::{Result, refuse};
use crate::notation::chance;
use crate::study::Study;

/// `{{rival WHAT}}`, and `{{loss RATES}}` for the code itself.
pub(super) fn value(study: &Study, name: &str, argument: &str) -> Result<Value> {
    let Some(lineup) = study.rivalry() else { refuse!("only a code on a curve has a rival; choose one") };
    let loss = |code: usize, rates: &str| {
        let (errors, erasures) = rates.trim().split_once(' ').unwrap_or((rates, "0"));
        let channel = Channel::new(Rate::parse(errors)?, Rate::parse(erasures)?)?;
        Ok(Value::Formula(chance(lineup.contest.exact_loss(code, channel))))
    };
    if name == "loss" {
        return loss(0, argument);
    }
    let (what, rates) = argument.trim().split_once(' ').unwrap_or((argument.trim(), ""));
    let parameters = lineup.contest.codes[1].parameters();
    let number = match what {
        "loss" => return loss(1, rates),
        "words" => lineup.contest.words(1),
        "n" => parameters.n,
        "k" => parameters.k,
        "distance" => parameters.designed_distance,
        "radius" => parameters.radius,
        _ => refuse!("ask the rival for words, n, k, distance, radius or loss"),
    };
    Ok(Value::Number(number as isize))
}
