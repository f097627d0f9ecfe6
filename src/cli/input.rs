//! Reading the files that the command line is given.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use crate::error::{At, InputError, Result};
use crate::limits;
use crate::scenario::{Scenario, Setup};

pub(super) fn is_standard_input(path: &Path) -> bool {
    path == Path::new("-")
}

/// The file as the place of an error.
pub(super) fn place(path: &Path) -> String {
    if is_standard_input(path) { "standard input".to_owned() } else { format!("file {}", path.display()) }
}

/// At most so many bytes of the file.
pub(super) fn read(path: &Path, most: u64) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    let result = match is_standard_input(path) {
        true => io::stdin().take(most).read_to_end(&mut bytes),
        false => File::open(path).and_then(|file| file.take(most).read_to_end(&mut bytes)),
    };
    result
        .map(|_| bytes)
        .map_err(|error| InputError::new(format!("this cannot be read ({error}); check the path")).at(&place(path)))
}

pub(super) fn tell(path: &Path, notices: impl IntoIterator<Item = String>) {
    notices.into_iter().for_each(|notice| eprintln!("keyeq: {}: {notice}", place(path)));
}

/// The scenario in the file, checked. Its warnings go to standard error.
pub(super) fn setup(path: &Path) -> Result<(Scenario, Setup)> {
    // One byte beyond the limit is enough to refuse it.
    let (scenario, notice) =
        Scenario::from_file(&read(path, limits::SCENARIO_BYTES.most as u64 + 1)?).at(&place(path))?;
    tell(path, notice);
    let setup = scenario.setup()?;
    tell(path, scenario.warnings(&setup));
    Ok((scenario, setup))
}
