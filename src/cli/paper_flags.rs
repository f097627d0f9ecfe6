//! The flags of the commands for lecturers.

use std::ops::RangeInclusive;
use std::path::PathBuf;

use clap::Args;

use super::arguments::{Source, named};
use crate::course::worksheet::{Part, Size};
use crate::explain::figures::FigureKind;
use crate::notation::ElementStyle;
use crate::publish::address::weight_range;
use crate::publish::export::Format;
use crate::publish::handout::Edition;
use crate::study::Phase;

#[derive(Debug, Args)]
pub(super) struct Export {
    #[command(flatten)]
    pub source: Source,
    /// What to write
    #[arg(long = "as", value_parser = named::<Format>(), ignore_case = true)]
    pub format: Format,
    /// Write the table alone, to \input into a document of your own
    #[arg(long)]
    pub fragment: bool,
    /// The table's columns, such as m,mu,f,g [default: all]
    #[arg(long, value_delimiter = ',')]
    pub columns: Vec<String>,
    /// The table's iterations, such as 4-6, numbered as in its first column [default: all]
    #[arg(long, value_parser = weight_range)]
    pub iterations: Option<RangeInclusive<usize>>,
    /// Which figure to draw [default: footprint]
    #[arg(long, value_parser = named::<FigureKind>(), ignore_case = true)]
    pub figure: Option<FigureKind>,
    /// Draw it in this iteration, counted from 0 [default: at the result]
    #[arg(long)]
    pub m: Option<usize>,
    /// Draw it at this sub-step of the iteration [default: at its end]
    #[arg(long, requires = "m", value_parser = named::<Phase>(), ignore_case = true)]
    pub step: Option<Phase>,
}

#[derive(Debug, Args)]
#[command(after_help = "Several files, or lists such as --size iteration,word, give several groups of exercises. \
                        A list that ends early repeats its last entry.")]
pub(super) struct Sheet {
    #[command(flatten)]
    pub source: Source,
    /// The scenarios of further groups
    pub more: Vec<PathBuf>,
    /// The number of errors in each exercise
    #[arg(long, required = true, value_delimiter = ',')]
    pub weight: Vec<usize>,
    /// The number of exercises
    #[arg(long, default_value = "4", value_delimiter = ',')]
    pub count: Vec<usize>,
    /// How much each exercise asks for
    #[arg(long, default_value = "word", value_delimiter = ',', value_parser = named::<Size>(), ignore_case = true)]
    pub size: Vec<Size>,
    /// The same seed gives the same exercises
    #[arg(long, default_value_t = 1)]
    pub seed: u64,
    /// The title, as plain text. Give it again for each line under the title
    #[arg(long, value_name = "TEXT")]
    pub heading: Vec<String>,
    /// The exercises or their key
    #[arg(long, default_value = "both", value_parser = named::<Part>(), ignore_case = true)]
    pub part: Part,
}

#[derive(Debug, Args)]
pub(super) struct LessonFile {
    /// A lesson, or - for standard input
    pub file: PathBuf,
    /// List every mistake, by its line
    #[arg(long, required_unless_present = "edition", conflicts_with = "edition")]
    check: bool,
    /// Write slides, notes for students, or a script with the timing and the speaker's notes
    #[arg(long = "as", value_parser = named::<Edition>(), ignore_case = true)]
    pub edition: Option<Edition>,
    /// How field elements are written
    #[arg(long, value_parser = named::<ElementStyle>(), ignore_case = true, default_value = "powers")]
    pub elements: ElementStyle,
}
