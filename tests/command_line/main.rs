//! The program `keyeq`, run as people run it.
#![cfg(feature = "cli")]

mod commands;
mod files;
mod latex;
mod problems;
mod released;
mod support;
mod vectors;
