//! A question whose answer is checked by its value, for practice and for lessons.

use crate::algebra::{Element, Polynomial};
use crate::codes::Position;
use crate::curves::{Curve, Differential, Function, Index};
use crate::error::{InputError, Result, refuse};
use crate::notation::{Prose, Typist};
use crate::scenario::form::whole_number;
use crate::study::{Scene, Study, TestCell};

/// Something that the engine computed.
#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    Number(isize),
    Element(Element),
    Function(Function),
    /// A polynomial that is written by rising degree.
    Rising(Polynomial),
    /// Rising.
    Orders(Vec<usize>),
    /// Rising.
    Positions(Vec<usize>),
    /// A cell of the table of tests.
    Cell(TestCell),
    /// A column of that table.
    Column(Index),
    /// The index of one of the question's options.
    Option(usize),
    /// Ready to be set, but not to be asked for.
    Formula(String),
}

impl Value {
    pub fn differential(typist: Typist<'_>, omega: &Differential) -> Self {
        Self::Formula(typist.differential(omega))
    }

    pub fn positions(study: &Study, positions: impl IntoIterator<Item = Position>) -> Self {
        Self::Positions(positions.into_iter().map(|at| study.number(at)).collect())
    }

    /// As the source of a formula.
    pub fn source(&self, typist: Typist<'_>) -> String {
        match self {
            Self::Number(number) => number.to_string(),
            Self::Option(index) => (index + 1).to_string(),
            Self::Cell(TestCell { row, column }) => format!(r"\text{{row}}\,{row}, \text{{column}}\,{column}"),
            Self::Column(column) => format!(r"\text{{column}}\,{column}"),
            Self::Element(element) => typist.element(*element),
            Self::Function(f) => typist.function(f),
            Self::Rising(polynomial) => typist.rising(polynomial),
            Self::Orders(orders) => typist.set(orders),
            Self::Positions(numbers) => {
                let name = |number: &usize| format!(r"\P_{{{number}}}");
                typist.joined(numbers.iter(), name, ", ").unwrap_or_else(|| r"\emptyset".to_owned())
            }
            Self::Formula(source) => source.clone(),
        }
    }

    /// Reads a value of the same kind, and gives with it the source of the text as it was typed.
    pub(crate) fn read(&self, scene: &Scene<'_>, text: &str) -> Result<(Self, Option<String>)> {
        let curve = scene.study.curve();
        // People like to write the left side too.
        let text = if matches!(self, Self::Cell(_)) { text } else { text.rsplit('=').next().unwrap_or(text).trim() };
        let as_typed = || {
            curve
                .expression(text)
                .ok()
                .map(|typed| Typist::expression(&typed, &|index| scene.typist.generator(index) + " "))
        };
        Ok(match self {
            Self::Number(_) => (Self::Number(whole_number(text)?), None),
            Self::Option(_) => (Self::Option(whole_number(text)?), None),
            Self::Cell(_) => match table_indices(text)[..] {
                [row, column] => {
                    (Self::Cell(TestCell { row: whole_number(row)?, column: whole_number(column)? }), None)
                }
                _ => refuse!("type the row and then the column, as in 3, 0"),
            },
            Self::Column(_) => match table_indices(text)[..] {
                [column] => (Self::Column(whole_number(column)?), None),
                _ => refuse!("type the number of one column"),
            },
            Self::Element(_) => (Self::Element(curve.field().parse(text)?), as_typed()),
            Self::Function(_) => (Self::Function(curve.parse(text)?), as_typed()),
            Self::Rising(_) => (Self::Rising(curve.parse(text)?.0), as_typed()),
            Self::Orders(_) => (Self::Orders(numbers(text)?), None),
            Self::Positions(_) => match numbers(&text.replace(['P', 'p', '_'], " "))? {
                positions if positions.first() == Some(&0) && scene.study.position(0).is_none() => {
                    refuse!("there is no position 0; they count from 1")
                }
                positions => (Self::Positions(positions), None),
            },
            Self::Formula(_) => refuse!("this value cannot be typed"),
        })
    }

    /// How to type one.
    fn example(&self) -> &'static str {
        match self {
            Self::Element(_) => "a field element",
            Self::Function(_) | Self::Rising(_) => "a polynomial",
            Self::Orders(_) | Self::Positions(_) => "numbers between commas, or none",
            Self::Cell(_) => "pick a cell, or type its row and column",
            Self::Column(_) => "drag the pivot, or type the column",
            _ => "a whole number",
        }
    }

    /// The same, with a sample that this field and this curve accept.
    pub fn how_to_type(&self, curve: &Curve) -> String {
        let has_alpha = curve.field().degree() > 1;
        let (x, last) = (&curve.generators[0].name, &curve.generators[curve.generators.len() - 1].name);
        let samples = match self {
            Self::Element(_) if has_alpha => "a^2 or a + 1".to_owned(),
            Self::Element(_) => format!("0 or {}", curve.field().order() - 1),
            Self::Function(_) => format!("{x}^2 + {}{last} + 1", if has_alpha { "a " } else { "" }),
            Self::Rising(_) => format!("1 + {}{x} + {x}^2", if has_alpha { "a " } else { "" }),
            _ => return self.example().to_owned(),
        };
        format!("{}, such as {samples}", self.example())
    }

    /// What one would type in place of acting on this cell.
    pub fn typed_for(&self, TestCell { row, column }: TestCell) -> Option<String> {
        match self {
            Self::Cell(_) => Some(format!("{row}, {column}")),
            Self::Column(_) => Some(column.to_string()),
            _ => None,
        }
    }
}

/// The numbers in “3, 0”, “(3 0)” or “row 3, column 0”.
fn table_indices(text: &str) -> Vec<&str> {
    let apart = |c: char| c.is_whitespace() || c.is_alphabetic() || ",;()=".contains(c);
    text.split(apart).filter(|number| !number.is_empty()).collect()
}

fn numbers(text: &str) -> Result<Vec<usize>> {
    let is_none = |word: &str| ["none", "nothing", "empty"].iter().any(|none| word.eq_ignore_ascii_case(none));
    let words =
        text.split([',', ';', ' ', '{', '}', '∅']).filter(|word| !word.is_empty() && !is_none(word) && *word != "and");
    let mut numbers: Vec<usize> = words.map(whole_number).collect::<Result<_>>()?;
    numbers.sort_unstable();
    numbers.dedup();
    Ok(numbers)
}

#[derive(Clone, Debug, PartialEq)]
pub struct Question {
    pub prompt: Prose,
    pub answer: Value,
    /// What to choose from, if the answer is an option.
    pub options: Vec<Prose>,
    /// From the gentlest on.
    pub hints: Vec<Prose>,
    /// What the usual slips would give, each with the remark on it.
    pub slips: Vec<(Value, Prose)>,
    /// Shown once it is answered.
    pub explanation: Prose,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Judgement {
    Right,
    Slip(Prose),
    Wrong,
}

impl Question {
    pub fn new(prompt: Prose, answer: Value) -> Self {
        let (options, hints, slips, explanation) = Default::default();
        Self { prompt, answer, options, hints, slips, explanation }
    }

    /// The text as mathematics, and its value if that is written otherwise.
    pub fn preview(&self, scene: &Scene<'_>, text: &str) -> Result<Prose> {
        let (value, typed) = self.answer.read(scene, text)?;
        let value = Prose::math(&value.source(scene.typist));
        let typed = typed.map(|typed| Prose::math(&typed)).filter(|typed| typed.to_text() != value.to_text());
        Ok(typed.map(|typed| typed.then(Prose::plain(", which is "))).unwrap_or_default().then(value))
    }

    pub fn judge(&self, scene: &Scene<'_>, text: &str) -> Result<Judgement> {
        if text.trim().is_empty() {
            return Err(InputError::new(format!(
                "there is no answer yet: {}",
                self.answer.how_to_type(scene.study.curve())
            )));
        }
        let (value, _) = self.answer.read(scene, text)?;
        let slip =
            || self.slips.iter().find(|(slip, _)| *slip == value).map(|(_, remark)| Judgement::Slip(remark.clone()));
        Ok(if value == self.answer { Judgement::Right } else { slip().unwrap_or(Judgement::Wrong) })
    }

    pub fn solution(&self, scene: &Scene<'_>) -> Prose {
        match self.answer {
            Value::Option(index) => self.options.get(index).cloned().unwrap_or_default(),
            ref value => Prose::math(&value.source(scene.typist)),
        }
    }
}
