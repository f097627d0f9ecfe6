//! The commands and their flags.

use std::path::PathBuf;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Args, Parser, Subcommand};

use super::paper_flags::{Export, LessonFile, Sheet};
use crate::names::Named;
use crate::notation::{ElementStyle, Notation, Style};

/// Decode Reed–Solomon, BCH, Goppa, Hermitian and other one-point codes, and show every step.
#[derive(Debug, Parser)]
#[command(name = "keyeq", version, after_help = "Exit status: 0 done, 1 decoding failed, 2 bad input.")]
pub(super) struct Arguments {
    #[command(subcommand)]
    pub command: Command,
}

#[derive(Debug, Subcommand)]
pub(super) enum Command {
    /// Print the code's parameters
    Info(Report),
    /// Decode the scenario's word or syndromes, or a list of words; or find a sequence's shortest recurrence
    Decode {
        #[command(flatten)]
        report: Report,
        /// Decode each line of this file (- for standard input), and print its codeword or "failed"
        #[arg(long, value_name = "LIST", conflicts_with = "json")]
        words: Option<PathBuf>,
        /// Find every codeword within this many errors, which on the line may be past half the distance
        #[arg(long, value_name = "RADIUS", conflicts_with = "words")]
        list: Option<usize>,
    },
    /// Print the syndromes and every iteration
    Trace(Report),
    /// Write the run as a LaTeX table or as slides, or a figure as SVG or TikZ
    Export(Export),
    /// Write exercises and their worked key as LaTeX
    Worksheet(Sheet),
    /// List every mistake in a lesson file, or write the lesson as LaTeX
    Lesson(LessonFile),
    /// Decode random words and count what happens: by the number of errors, or for several codes over a noisy channel
    Simulate(super::simulate::Flags),
}

#[derive(Debug, Args)]
pub(super) struct Source {
    /// A scenario, or - for standard input
    pub file: PathBuf,
    /// How field elements are written for people
    #[arg(long, value_parser = named::<ElementStyle>(), ignore_case = true, default_value = "powers")]
    elements: ElementStyle,
    /// The chapter's letters, or on the line those of textbooks, with Massey's start
    #[arg(long, value_parser = named::<Notation>(), ignore_case = true, default_value = "chapter")]
    notation: Notation,
    /// Write φ and ψ in the dual basis, even where they could be polynomials
    #[arg(long)]
    dual_basis: bool,
}

impl Source {
    pub fn style(&self) -> Style {
        Style { elements: self.elements, dual_basis: self.dual_basis, notation: self.notation, ..Style::default() }
    }
}

#[derive(Debug, Args)]
pub(super) struct Report {
    #[command(flatten)]
    pub source: Source,
    /// Print JSON
    #[arg(long)]
    pub json: bool,
}

pub(super) fn named<T: Named + Send + Sync>() -> impl TypedValueParser<Value = T> {
    PossibleValuesParser::new(T::all().map(T::name)).try_map(|name| T::named(&name))
}
