//! The command `simulate`, on every core.

use std::io::Write;
use std::ops::RangeInclusive;
use std::path::PathBuf;

use clap::Args;
use indicatif::ProgressBar;
use rayon::prelude::*;

use super::arguments::named;
use super::{Ending, Trouble, input};
use crate::codes::{Placement, Rate};
use crate::decode::simulation::{ByWeight, Plan, Results, Share, Simulation};
use crate::error::{At, InputError, Result};
use crate::notation::{Prose, text};
use crate::publish::address::weight_range;
use crate::publish::experiment::Experiment;
use crate::publish::standings::Standings;
use crate::study::Study;
use crate::study::comparison::{Comparison, Conditions};

/// With several shares each, threads that are slowed down leave more to the others.
const SHARES_FOR_A_THREAD: usize = 16;
/// Threads would wait for each other if they told the progress bar of every trial.
const TRIALS_FOR_A_TICK: u64 = 64;
const CHANNEL: &str = "Over a channel";

#[derive(Debug, Args)]
pub(super) struct Flags {
    /// A scenario, or - for standard input. Only its code is used. Up to four are compared over a channel
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    /// The number of words for each weight [default: 1000], or of messages for each code and rate [default: 10000]
    #[arg(long)]
    trials: Option<u64>,
    /// The same seed gives the same counts, here and on the page [default: 1]
    #[arg(long)]
    seed: Option<u64>,
    /// The counts do not depend on it [default: one for each core]
    #[arg(long, value_parser = clap::value_parser!(u16).range(1..=256))]
    threads: Option<u16>,
    /// Print CSV
    #[arg(long, conflicts_with = "svg")]
    csv: bool,
    /// Print the chart as SVG
    #[arg(long)]
    svg: bool,

    /// The numbers of errors, such as 2-6 [default: those around the radius]
    #[arg(long, value_parser = weight_range, help_heading = "By the number of errors")]
    weights: Option<RangeInclusive<usize>>,
    /// Where the errors fall [default: scattered]
    #[arg(long, value_parser = named::<Placement>(), ignore_case = true, help_heading = "By the number of errors")]
    placement: Option<Placement>,

    /// The chances that a symbol is wrong, such as 0.01,0.02 or 1%-10% [default: up to where most messages are lost]
    #[arg(long, value_name = "RATES", help_heading = CHANNEL)]
    error_rates: Option<String>,
    /// The chance that a symbol is erased; or several, with one error rate at most [default: 0]
    #[arg(long, value_name = "RATES", help_heading = CHANNEL)]
    erasure_rates: Option<String>,
    /// The symbols of a message, which is lost if any of its words is [default: the largest dimension]
    #[arg(long, value_name = "SYMBOLS", help_heading = CHANNEL)]
    message: Option<usize>,
    /// Add the Reed–Solomon words with the alphabet, rate and message of the first code
    #[arg(long, help_heading = CHANNEL)]
    rival: bool,
}

pub(super) fn run(flags: Flags, out: &mut dyn Write) -> Result<Ending, Trouble> {
    let has_rates = flags.error_rates.is_some() || flags.erasure_rates.is_some();
    let is_comparison = has_rates || flags.files.len() > 1 || flags.message.is_some() || flags.rival;
    out.write_all(if is_comparison { over_channel(&flags) } else { by_weight(&flags) }?.as_bytes())?;
    Ok(Ending::Done)
}

fn by_weight(flags: &Flags) -> Result<String> {
    let (scenario, setup) = input::setup(&flags.files[0])?;
    let study = Study::of(scenario, setup);
    let code = study.setup.code();
    let usual = flags.weights.clone().map_or_else(|| Plan::around_radius(code), Plan::on);
    let plan = Plan {
        trials: flags.trials.unwrap_or(usual.trials),
        seed: flags.seed.unwrap_or(usual.seed),
        placement: flags.placement.unwrap_or(usual.placement),
        ..usual
    };
    let results = count(&ByWeight::new(code.clone(), plan.clone())?, flags.threads)?;
    let experiment = Experiment { code, plan: &plan, results: &results };
    let name = Prose::parse(&study.code_name()).to_text();
    Ok(match (flags.csv, flags.svg) {
        (true, _) => experiment.csv(),
        (_, true) => experiment.chart().to_svg(&name),
        _ => {
            let (rates, footprints) = (text::write(&[experiment.rates()]), text::write(&[experiment.footprints()]));
            let (radius, seed) = (code.parameters().radius, plan.seed);
            format!("{name}, radius {radius}, seed {seed}. In brackets: 95% confidence.\n\n{rates}\n{footprints}")
        }
    })
}

fn over_channel(flags: &Flags) -> Result<String> {
    let lineup = comparison(flags)?.lineup()?;
    let results = count(&lineup.contest, flags.threads)?;
    let standings = Standings { lineup: &lineup, results: &results };
    Ok(match (flags.csv, flags.svg) {
        (true, _) => standings.csv(),
        (_, true) => standings.svg(),
        _ => {
            let (contest, other) = (&lineup.contest, lineup.axis.nouns()[1]);
            let head = format!(
                "Messages of {} symbols, {} {other}, seed {}. Unnoticed: lost to another codeword.\n",
                contest.message, lineup.other, contest.seed
            );
            let blocks = [Some(standings.codes()), Some(standings.losses()), standings.findings()];
            blocks.into_iter().flatten().fold(head, |written, block| written + "\n" + &text::write(&[block]))
        }
    })
}

fn comparison(flags: &Flags) -> Result<Comparison> {
    if flags.weights.is_some() || flags.placement.is_some() {
        let message = "over a channel the errors fall by chance; leave out --weights and --placement, or give one file \
                       without rates";
        return Err(InputError::new(message));
    }
    let setups = flags.files.iter().map(|file| input::setup(file)).collect::<Result<Vec<_>>>()?;
    let mut codes: Vec<_> = setups.iter().map(|(scenario, _)| scenario.code_alone()).collect();
    if flags.rival {
        codes.push(setups[0].0.rival(setups[0].1.code()).at("--rival")?);
    }
    let (rates, usual) =
        (|text: &Option<String>| Rate::list(text.as_deref().unwrap_or_default()), Conditions::default());
    let conditions = Conditions {
        error_rates: rates(&flags.error_rates).at("--error-rates")?,
        erasure_rates: rates(&flags.erasure_rates).at("--erasure-rates")?,
        message: flags.message,
        trials: flags.trials.unwrap_or(usual.trials),
        seed: flags.seed.unwrap_or(usual.seed),
    };
    Ok(Comparison { codes, conditions })
}

fn count(simulation: &dyn Simulation, threads: Option<u16>) -> Result<Results> {
    let pool = rayon::ThreadPoolBuilder::new().num_threads(threads.map_or(0, usize::from)).build();
    let pool = pool.map_err(|cause| InputError::new(format!("{cause}; ask for fewer")).at("--threads"))?;
    let (bar, of) = (ProgressBar::new(simulation.size()), SHARES_FOR_A_THREAD * pool.current_num_threads());
    let share = |index: usize| {
        let mut results = Results::default();
        for (trial, done) in (Share { index, of }).run(simulation).zip(1_u64..) {
            results.add(trial?);
            if done.is_multiple_of(TRIALS_FOR_A_TICK) {
                bar.inc(TRIALS_FOR_A_TICK);
            }
        }
        Ok(results)
    };
    let shares: Vec<Result<Results>> = pool.install(|| (0..of).into_par_iter().with_max_len(1).map(share).collect());
    bar.finish_and_clear();
    let mut results = Results::default();
    shares.into_iter().try_for_each(|share| share.map(|share| results.merge(share)))?;
    Ok(results)
}
