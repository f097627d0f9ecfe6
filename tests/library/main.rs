//! The library, through its public interface, against answers that come from elsewhere.

mod chapter;
mod curves;
mod exhaustion;
mod families;
mod fields;
mod input;
mod lists;
mod massey;
mod properties;
mod readers;
mod reed_solomon;
mod refusals;
mod singular;
mod support;
mod wider;
