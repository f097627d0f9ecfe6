//! What a comparison of codes shows, in sentences.

use crate::decode::simulation::Results;
use crate::notation::listed;
use crate::study::{Lineup, letter};

/// Losses that differ by less than this part of themselves are level.
const LEVEL: f64 = 0.005;
/// One interval in forty lies below the truth by chance, but hardly ever below this part of it.
const CLEARLY: f64 = 0.8;

/// Which code loses the fewest messages at which of the rates, by the exact curves. One code has no rank.
pub fn leaders(lineup: &Lineup) -> Option<String> {
    let codes = lineup.exact.len();
    let best = |channel: usize| -> Vec<usize> {
        let least = lineup.exact.iter().map(|losses| losses[channel]).fold(1.0, f64::min);
        (0..codes).filter(|&code| lineup.exact[code][channel] <= least * (1.0 + LEVEL)).collect()
    };
    let ranked: Vec<_> = lineup.rates.iter().enumerate().map(|(channel, &rate)| (rate, best(channel))).collect();
    let stretches = ranked.chunk_by(|(_, one), (_, next)| one == next).map(|stretch| {
        let ((from, best), (to, _)) = (&stretch[0], &stretch[stretch.len() - 1]);
        let rates = if from == to { format!("at {from}") } else { format!("from {from} to {to}") };
        match best[..] {
            [code] => format!("**{}** loses fewest {rates}", letter(code)),
            _ => format!("{} are level {rates}", listed(best.iter().map(|&code| letter(code)))),
        }
    });
    (codes > 1).then(|| format!("Decoded to the radius, {}.", stretches.collect::<Vec<_>>().join("; ")))
}

/// Whether the codes are given the same means.
pub fn fairness(lineup: &Lineup) -> Option<String> {
    let codes = &lineup.contest.codes;
    let differ = |measure: &dyn Fn(usize) -> usize| (0..codes.len()).any(|code| measure(code) != measure(0));
    let (message, sent) = (lineup.contest.message, listed((0..codes.len()).map(|code| lineup.symbols_sent(code))));
    Some(match (differ(&|code| codes[code].alphabet()), differ(&|code| lineup.symbols_sent(code))) {
        _ if codes.len() == 1 => return None,
        (true, _) => "The alphabets differ, so this is no even match: a larger symbol holds more, and a real channel \
                      would strike it more often."
            .to_owned(),
        (_, true) => format!("For a message of {message} symbols they send {sent}, so this is no even match."),
        _ => format!(
            "The match is even: one alphabet, and {} symbols sent for a message of {message}.",
            lineup.symbols_sent(0)
        ),
    })
}

/// The codes whose counts lie clearly below their exact curves, which then undersell them.
pub fn beyond_the_radius(lineup: &Lineup, results: &Results) -> Option<String> {
    let does_better = |code: &usize| {
        lineup.exact[*code].iter().enumerate().any(|(channel, exact)| {
            let tally = results.0.get(&lineup.contest.case(*code, channel));
            tally.is_some_and(|tally| tally.lost().interval(tally.trials()).1 < CLEARLY * exact)
        })
    };
    let on_curves = (0..lineup.exact.len()).filter(|&code| !lineup.contest.codes[code].is_on_line());
    let better = listed(on_curves.filter(does_better).map(letter));
    (!better.is_empty())
        .then(|| format!("The real decoder of {better} often succeeds beyond the radius: go by the counts."))
}
