//! The Berlekamp–Massey–Sakata algorithm, and the decoders built on it.
//!
//! A [`Decoder`] takes a [`Received`] word through `syndromes`, `iterate`, `vote`, `locate` and `evaluate`, one
//! iteration at a time. Left to run, it records nothing; a [`Trace`] keeps what it reports after each iteration.
//! [`theorems`] checks any step against the chapter's results, and [`classical`] has the other Reed–Solomon decoders.
//! [`textbook`] reads a run on the line in Massey's letters, and [`list`] decodes past half the distance.
//!
//! ```
//! use std::sync::Arc;
//! use keyeq::{algebra::Field, codes::Code, decode::{Decoder, Received}};
//!
//! let code = Arc::new(Code::reed_solomon(Field::new(9)?, 8, 4, 0, false)?);
//! let received = Received::new(code.field().parse_word("7 4 8 8 0 7 6 6")?);
//! let mut decoder = Decoder::new(code.clone());
//! let decoded = decoder.decode(&received)?.decoded().expect("two errors are within the radius");
//! assert_eq!(decoded.codeword, code.field().parse_word("7 4 8 8 2 7 3 6")?);
//! # Ok::<(), keyeq::InputError>(())
//! ```

pub mod classical;
pub(crate) mod closed_form;
mod decoder;
mod evaluate;
mod finish;
mod footprint;
mod iterate;
pub mod list;
mod locate;
mod outcome;
pub(crate) mod product;
mod reception;
pub(crate) mod simulation;
mod syndromes;
pub(crate) mod table_of_tests;
pub mod textbook;
pub mod theorems;
mod trace;
pub(crate) mod trace_json;
mod vote;

pub use decoder::{Decoder, Iteration, Source};
pub use evaluate::{Evaluation, RowValues};
pub use footprint::Footprint;
pub use iterate::{Row, RowStep, Start, State, Update};
pub(crate) use locate::zeros;
pub use outcome::{Decoded, Failure, Outcome};
pub use reception::Received;
pub(crate) use syndromes::{SumTerm, error_syndrome, syndrome_at};
pub(crate) use trace::Recorder;
pub use trace::Trace;
pub use vote::Vote;
pub(crate) use vote::{ranking, tally};
