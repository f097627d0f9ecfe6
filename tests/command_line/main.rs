//! The program `keyeq`, run as people run it.
#![cfg(feature = "cli")]

mod commands;
mod files;
mod latex;
mod released;
mod support;
mod vectors;
