//! Exercises that can be solved with a pencil from the sheet alone, and their key.

mod drawing;
mod key;
mod run_table;
mod sheet;

use strum::{EnumMessage, IntoStaticStr, VariantArray};

use crate::error::{At, Result, refuse};
use crate::explain::handout::credit;
use crate::notation::{Block, Prose, Style};
use crate::scenario::Scenario;
use crate::study::Study;
#[cfg(test)]
pub use drawing::effort;

const MOST_EXERCISES: usize = 60;

/// How much of a decoding one exercise asks for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, EnumMessage, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum Size {
    #[strum(message = "One iteration")]
    Iteration,
    #[strum(message = "One iteration with a vote")]
    Vote,
    #[strum(message = "From the locator to the errors")]
    Values,
    #[strum(message = "From syndromes to positions")]
    Positions,
    #[default]
    #[strum(message = "A whole word")]
    Word,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, EnumMessage, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum Part {
    #[default]
    #[strum(message = "The sheet and its key")]
    Both,
    #[strum(message = "The sheet")]
    Sheet,
    #[strum(message = "The key")]
    Key,
}

/// Exercises of one kind.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Tasks {
    pub size: Size,
    pub weight: usize,
    pub count: usize,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Order {
    /// On the code that is open.
    pub tasks: Tasks,
    /// Further ones, each on the code of its scenario.
    pub more: Vec<(Scenario, Tasks)>,
    pub seed: u64,
    /// The lecturer's own, as plain text. Its first line is the title.
    pub heading: String,
    pub part: Part,
    /// The page then shows the sheet, and no way to its key.
    pub for_students: bool,
}

impl Order {
    pub fn of_weight(weight: usize) -> Self {
        let (tasks, heading) = (Tasks { size: Size::Word, weight, count: 3 }, String::new());
        Self { tasks, more: Vec::new(), seed: 1, heading, part: Part::Both, for_students: false }
    }
}

#[derive(Debug)]
pub struct Exercise {
    pub study: Study,
    size: Size,
    /// The iterations that it asks for.
    iterations: std::ops::Range<usize>,
    /// Counted from 1.
    number: usize,
}

#[derive(Debug)]
pub struct Worksheet {
    pub exercises: Vec<Exercise>,
    style: Style,
}

impl Worksheet {
    /// Each code keeps its scenario's choice of syndromes. The style's notation holds for the codes on the line.
    pub fn new(base: &Study, order: &Order, style: Style) -> Result<Self> {
        if order.more.iter().fold(order.tasks.count, |sum, (_, tasks)| sum.saturating_add(tasks.count)) > MOST_EXERCISES
        {
            return too_many().at("count");
        }
        let mut exercises = Vec::new();
        drawing::add(&mut exercises, base, order.tasks, order.seed)?;
        for ((scenario, tasks), index) in order.more.iter().zip(1..) {
            let mut add = || {
                let setup = scenario.setup()?.starting(style.notation.into());
                drawing::check_fit_for_hand(setup.code())?;
                let base = Study::of(scenario.clone(), setup);
                drawing::add(&mut exercises, &base, *tasks, order.seed.wrapping_add(index))
            };
            add().at(&format!("group {}", index + 1))?;
        }
        Ok(Self { exercises, style: style.in_full() })
    }

    pub fn blocks(&self, part: Part, heading: &str) -> Vec<Block> {
        let on_same_code = |one: &Exercise, next: &Exercise| one.has_code_of(&next.study);
        let sections = self.exercises.chunk_by(on_same_code).map(|section| sheet::section(section, self.style));
        let sheet = || headed(heading, "", sections.clone().collect::<Vec<_>>().join(&Block::PageBreak));
        let keys = self.exercises.iter().map(|exercise| key::of(exercise, self.style));
        let key = || {
            headed(
                heading,
                "Key: ",
                keys.clone().chain([credit(self.exercises.iter().map(|one| &one.study))]).collect(),
            )
        };
        match part {
            Part::Both => [sheet(), key()].join(&Block::PageBreak),
            Part::Sheet => sheet(),
            Part::Key => key(),
        }
    }
}

fn headed(heading: &str, before_title: &str, body: Vec<Block>) -> Vec<Block> {
    let mut lines = heading.lines().map(str::trim).filter(|line| !line.is_empty());
    let title = Block::Heading(Prose::plain(format!("{before_title}{}", lines.next().unwrap_or("Decoding by hand"))));
    let heading = [title].into_iter().chain(lines.map(|line| Block::Paragraph(Prose::plain(line))));
    [vec![Block::Group("masthead", heading.collect())], body].concat()
}

fn too_many<T>() -> Result<T> {
    refuse!("choose from 1 to {MOST_EXERCISES} exercises")
}

impl Exercise {
    fn has_code_of(&self, other: &Study) -> bool {
        let [one, other] = [&self.study, other].map(|study| &study.scenario);
        (&one.field, &one.code, one.first_position) == (&other.field, &other.code, other.first_position)
    }

    /// Forney's formula takes a derivative and an evaluator, which only some curves let one reckon by hand. Elsewhere
    /// the values come from a linear system.
    fn uses_forney(&self, style: Style) -> bool {
        let (code, curve) = (self.study.code(), self.study.curve());
        let is_plain = curve.dual_basis.is_some() && curve.generators.len() == 2 && !style.dual_basis;
        let is_reckonable = code.is_on_line() || is_plain && code.positions().all(|at| !code.point(at).is_ramified());
        self.study.is_textbook() || is_reckonable && !style.hides_evaluators
    }

    fn asks_values(&self) -> bool {
        matches!(self.size, Size::Values | Size::Word)
    }

    /// Whether its iterations carry φ and ψ along.
    fn has_evaluators(&self, style: Style) -> bool {
        self.size == Size::Word && self.uses_forney(style) && !self.study.is_textbook()
    }
}
