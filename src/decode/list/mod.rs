//! Welch–Berlekamp and list decoding on the line: every codeword within a radius, which may be past half the distance.
//!
//! A codeword is the values of a polynomial h of degree below k. `reach` says how often a curve Q(x, y) = 0 has to pass
//! through the received points, `interpolation` finds that curve, and `roots` its factors y − h(x). Welch–Berlekamp is
//! the case in which Q is linear in y.
//!
//! ```
//! use keyeq::{algebra::Field, codes::Code, decode::{Received, list}};
//!
//! // This code corrects 6 errors. A word with 7 ones is 7 from the zero word, and 8 from the word of all ones.
//! let code = Code::reed_solomon(Field::new(16)?, 15, 3, 1, false)?;
//! let received = Received::new(code.field().parse_word("1 1 1 1 1 1 1 0 0 0 0 0 0 0 0")?);
//! let found = list::decode(&code, &received, 8)?;
//! assert_eq!(found.iter().map(|decoded| decoded.errors.len()).collect::<Vec<_>>(), [7, 8]);
//! # Ok::<(), keyeq::InputError>(())
//! ```

mod bivariate;
mod interpolation;
mod reach;
mod roots;
mod run;

pub(crate) use bivariate::Bivariate;
pub(crate) use interpolation::{Condition, Repair, Rows};
pub(crate) use reach::{Reach, Shape};
pub(crate) use run::{Candidate, ListRun};

use super::{Decoded, Received};
use crate::codes::Code;
use crate::error::Result;

/// The most multiplications, roughly, that a radius may cost: about a second.
const MOST_WORK: u64 = 1 << 30;

/// Every codeword that differs from the word in at most `radius` positions, erased ones apart, the nearest first.
///
/// A radius beyond the reach of the method, or one that would take too long, is refused with the largest that is not.
pub fn decode(code: &Code, received: &Received, radius: usize) -> Result<Vec<Decoded>> {
    received.check(code)?;
    let reach = Shape::of(code, received)?.affordable(radius, MOST_WORK)?;
    Ok(ListRun::new(code, received, reach).list().cloned().collect())
}
