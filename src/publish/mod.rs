//! What leaves keyeq: links, exported files, reports for the terminal and the charts of experiments.

pub mod address;
pub mod answer;
pub mod experiment;
pub mod export;
pub mod fragment;
pub mod handout;
pub mod report;
pub mod slides;
pub mod standings;
