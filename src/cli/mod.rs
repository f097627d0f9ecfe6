//! The command line: a thin client of the library. `docs/using.md` describes its commands.

mod arguments;
mod codeword_lines;
mod commands;
mod input;
mod paper;
mod paper_flags;
mod simulate;

use std::io::{self, BufWriter, Write};
use std::process::ExitCode;

use clap::Parser;

use crate::error::InputError;

/// The exit status.
enum Ending {
    Done = 0,
    DecodingFailed = 1,
    BadInput = 2,
}

#[derive(Debug, thiserror::Error)]
enum Trouble {
    #[error(transparent)]
    Input(#[from] InputError),
    #[error("the output cannot be written: {0}")]
    Output(#[from] io::Error),
}

/// Runs the command in the process's arguments.
pub fn main() -> ExitCode {
    let command = arguments::Arguments::parse().command;
    let mut out = BufWriter::with_capacity(1 << 16, io::stdout().lock());
    let result = commands::run(command, &mut out);
    let flushed = out.flush();
    let ending = match result.and_then(|ending| Ok(flushed.map(|()| ending)?)) {
        Ok(ending) => ending,
        // The reader, such as `head`, has seen enough.
        Err(Trouble::Output(error)) if error.kind() == io::ErrorKind::BrokenPipe => Ending::Done,
        Err(trouble) => {
            eprintln!("keyeq: {trouble}");
            Ending::BadInput
        }
    };
    ExitCode::from(ending as u8)
}
