//! What a click inside a panel asks for. Panels are data, so they carry it as text.

use std::fmt;

use crate::codes::Position;
use crate::curves::Order;
use crate::names::Named;
use crate::notation::Switch;
use crate::study::Pairs;
use crate::study::TestCell;
use crate::study::{Cursor, Place};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Intent {
    Go(Place),
    /// Follow this row, or stop following it.
    Follow(usize),
    /// Put an error or an erasure here, or take it away.
    Toggle(Position),
    /// Show the working at this position.
    Inspect(Position),
    /// Show the sum of the syndrome of this order.
    Syndrome(Order),
    /// Show this part of a long word.
    Page(usize),
    /// Show the shift register after so many ticks of its clock.
    Clock(usize),
    /// Show every term of the sums that were cut short.
    Unfold,
    /// Turn this part of the page on or off.
    Switch(Switch),
    /// Answer with this cell of the table of tests.
    Cell(TestCell),
    /// Open the example with this index.
    Example(usize),
    /// Open one word of a simulation.
    Trial {
        case: usize,
        number: u64,
    },
    /// Simulate the code beside its rival on the line.
    Compare,
}

impl fmt::Display for Intent {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Go(place) => {
                let mut pairs = Pairs::default();
                Cursor::from(place).write(&mut pairs);
                write!(out, "go:{}", pairs.joined())
            }
            Self::Follow(row) => write!(out, "follow:{row}"),
            Self::Toggle(position) => write!(out, "toggle:{position}"),
            Self::Inspect(position) => write!(out, "inspect:{position}"),
            Self::Syndrome(order) => write!(out, "syndrome:{order}"),
            Self::Page(page) => write!(out, "page:{page}"),
            Self::Clock(ticks) => write!(out, "clock:{ticks}"),
            Self::Unfold => write!(out, "unfold:"),
            Self::Switch(switch) => write!(out, "switch:{}", switch.name()),
            Self::Cell(TestCell { row, column }) => write!(out, "cell:{row},{column}"),
            Self::Example(index) => write!(out, "example:{index}"),
            Self::Trial { case, number } => write!(out, "trial:{case},{number}"),
            Self::Compare => write!(out, "compare:"),
        }
    }
}

impl Intent {
    pub fn parse(text: &str) -> Option<Self> {
        let (verb, argument) = text.split_once(':')?;
        let number = || argument.parse::<usize>().ok();
        let position = || Some(Position::from_index(number()?.checked_sub(1)?));
        Some(match verb {
            "go" => Self::Go(Cursor::read(&Pairs::split(argument)).ok()?.place),
            "follow" => Self::Follow(number()?),
            "toggle" => Self::Toggle(position()?),
            "inspect" => Self::Inspect(position()?),
            "syndrome" => Self::Syndrome(number()?),
            "page" => Self::Page(number()?),
            "clock" => Self::Clock(number()?),
            "unfold" => Self::Unfold,
            "compare" => Self::Compare,
            "switch" => Self::Switch(Switch::named(argument).ok()?),
            "cell" => {
                let (row, column) = argument.split_once(',')?;
                Self::Cell(TestCell { row: row.parse().ok()?, column: column.parse().ok()? })
            }
            "example" => Self::Example(number()?),
            "trial" => {
                let (case, number) = argument.split_once(',')?;
                Self::Trial { case: case.parse().ok()?, number: number.parse().ok()? }
            }
            _ => return None,
        })
    }
}
