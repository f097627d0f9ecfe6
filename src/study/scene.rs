//! A study at one cursor: what is known there, and what is not yet.

use std::cell::OnceCell;

use super::{ListScene, TestCell};
use crate::algebra::Element;
use crate::codes::Position;
use crate::curves::{Function, Index, Order};
use crate::decode::table_of_tests::TableOfTests;
use crate::decode::{Footprint, Iteration, RowStep, Source, State};
use crate::error::Result;
use crate::names::Named;
use crate::notation::{Block, ElementStyle, Prose, Style, Table, Typist, Vocabulary};
use crate::study::{Cursor, Method, Phase, Place, Stage, Study};

/// What the reader has picked within the panels.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Selection {
    pub syndrome: Option<Order>,
    pub position: Option<Position>,
    /// Which part of a long word is shown.
    pub page: usize,
    /// How often the finished shift register has been clocked.
    pub ticks: usize,
    /// Whether a click can change the scenario or the row that is followed.
    pub editable: bool,
    /// Whether the panels are shown to a room or in a frame, where nobody scrolls.
    pub from_afar: bool,
    /// How the reader is to answer in the table of tests, which then keeps its own remarks back.
    pub gesture: Option<Gesture>,
    /// The cell that the reader has answered with.
    pub cell: Option<TestCell>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Gesture {
    Pick,
    /// Drag the spare's pivot along to a cell. A click on that cell does the same.
    SlideSpare,
}

pub struct Scene<'a> {
    pub study: &'a Study,
    pub cursor: Cursor,
    pub style: Style,
    pub selection: Selection,
    /// Set to the row under discussion.
    pub typist: Typist<'a>,
    pub words: &'static Vocabulary,
    /// The iteration at the cursor, with its sub-step.
    pub step: Option<(&'a Iteration, Phase)>,
    /// The row under discussion.
    pub focus: usize,
    /// The number of iterations that have gone into `state`.
    pub done: usize,
    pub state: State,
    /// The state before the present iteration; outside the iterations, the same as `state`.
    pub before: State,
    pub footprint: Footprint,
    pub(super) list: OnceCell<Result<ListScene>>,
}

/// What the decoder knows of one syndrome.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Knowledge {
    Received(Element),
    Given(Element),
    Voted(Element),
    Unknown,
}

impl Knowledge {
    pub fn value(self) -> Option<Element> {
        match self {
            Self::Received(value) | Self::Given(value) | Self::Voted(value) => Some(value),
            Self::Unknown => None,
        }
    }
}

impl<'a> Scene<'a> {
    pub fn new(study: &'a Study, cursor: Cursor, style: Style, selection: Selection) -> Self {
        let (cursor, trace) = (study.nearest(cursor), &study.trace);
        let (step, done, grown) = match cursor.place {
            Place::Iteration(m, phase) => (
                Some((&trace.begun()[m], phase)),
                m + usize::from(phase >= Phase::Update),
                m + usize::from(phase == Phase::Footprint),
            ),
            Place::Classical(Method::Euclid, step) => {
                let division =
                    study.euclid().ok().and_then(|run| run.divisions[..step.min(run.divisions.len())].last());
                let done = division.map_or(0, |division| division.iterations.end() + 1).min(study.completed());
                (None, done, done)
            }
            place if place.stage() > Stage::Iterations => (None, study.completed(), study.completed()),
            _ => (None, 0, 0),
        };
        let state = trace.state(done);
        let before =
            step.filter(|(iteration, _)| iteration.m < done).map_or_else(|| state.clone(), |_| trace.state(done - 1));
        let eventful = |(iteration, phase): (&Iteration, Phase)| {
            let votes = |step: &RowStep| phase == Phase::Vote && step.p < 0;
            let has_spare = |step: &RowStep| before.rows[step.j].g.order().is_some();
            let interest = |step: &&RowStep| (votes(step), step.update() as u8, has_spare(step), step.p < 0);
            iteration.rows.iter().rev().max_by_key(interest).map_or(0, |step| step.i)
        };
        let focus = cursor.row.filter(|&row| row < study.kappa()).or(step.map(eventful)).unwrap_or(0);
        let partner = step.map_or(focus, |(iteration, _)| iteration.rows[focus].j);
        let typist = study.typist(style).in_row(focus, partner);
        Self {
            study,
            cursor,
            style,
            selection,
            typist,
            words: study.words(),
            step,
            focus,
            done,
            state,
            before,
            footprint: trace.footprint(grown),
            list: OnceCell::new(),
        }
    }

    /// The scene at a place, with nothing picked.
    pub fn at(study: &'a Study, cursor: impl Into<Cursor>, style: Style) -> Self {
        Self::new(study, cursor.into(), style, Selection::default())
    }

    pub fn stage(&self) -> Stage {
        self.cursor.place.stage()
    }

    pub fn prose(&self, template: &str) -> Prose {
        self.typist.prose(template)
    }

    pub fn math(&self, template: &str) -> Prose {
        self.typist.math(template)
    }

    pub fn paragraph(&self, template: &str) -> Block {
        Block::Paragraph(self.prose(template))
    }

    pub fn formula(&self, template: &str) -> Block {
        Block::Paragraph(self.math(template))
    }

    pub fn note(&self, template: &str) -> Block {
        Block::Note(self.prose(template))
    }

    /// An empty table under these headings.
    pub fn table(&self, class: &'static str, head: &[&str]) -> Table {
        Table::new(class, head.iter().map(|heading| self.prose(heading)).collect())
    }

    /// An element as a formula of its own.
    pub fn value(&self, element: Element) -> Prose {
        Prose::math(&self.element(element))
    }

    pub fn element(&self, element: Element) -> String {
        self.typist.element(element)
    }

    /// An element as a symbol of a word or of an error. Bytes are hexadecimal, unless the reader chose otherwise.
    pub fn symbol(&self, element: Element) -> String {
        let written = self.study.code().basis().write(element);
        let source = match self.style.elements {
            _ if !self.study.code().has_bytes() => return self.element(element),
            ElementStyle::Polynomials if written == element => return self.element(element),
            ElementStyle::Integers => written.integer().to_string(),
            _ => format!(r"\text{{{:02X}}}", written.integer()),
        };
        format!(r"\is{{el:{}}}{{{source}}}", element.integer())
    }

    /// The same as a formula of its own.
    pub fn symbol_value(&self, element: Element) -> Prose {
        Prose::math(&self.symbol(element))
    }

    pub fn number(&self, position: Position) -> usize {
        self.study.number(position)
    }

    pub fn point_name(&self, position: Position) -> String {
        self.study.point_name(position)
    }

    /// Positions as a list in a sentence.
    pub fn point_names(&self, positions: impl IntoIterator<Item = Position>) -> String {
        crate::notation::listed(positions.into_iter().map(|position| format!("${}$", self.point_name(position))))
    }

    /// Whether a click on a point changes the errors. With all syndromes the result always shows the error that was put
    /// in, so one can play with it there too.
    pub fn can_mark_positions(&self) -> bool {
        let at_sure_result = self.stage() == Stage::Result && self.study.has_all_syndromes();
        self.selection.editable && (self.stage() == Stage::Errors || at_sure_result)
    }

    /// Such as "iteration 0", which textbooks call "step 1".
    pub fn iteration_name(&self, m: Order) -> String {
        format!("{} {}", self.words.iteration, m + self.words.first_iteration)
    }

    /// Whether the cursor is in an iteration, at this sub-step or a later one.
    pub fn reached(&self, phase: Phase) -> bool {
        self.step.is_some_and(|(_, present)| present >= phase)
    }

    /// What the row under discussion does in the present iteration.
    pub fn row_step(&self) -> Option<&'a RowStep> {
        self.step.map(|(iteration, _)| &iteration.rows[self.focus])
    }

    /// The table of tests. An update is shown on the table from before it, and its result at the next sub-step.
    pub fn tests(&self) -> TableOfTests<'_> {
        match self.step {
            Some((_, Phase::Footprint)) | None => {
                TableOfTests::new(&self.study.trace, &self.study.pivots, &self.state, self.done)
            }
            Some(_) => self.tests_before(),
        }
    }

    /// The table of tests as the present iteration found it.
    pub fn tests_before(&self) -> TableOfTests<'_> {
        let done = self.step.map_or(self.done, |(iteration, _)| iteration.m);
        TableOfTests::new(&self.study.trace, &self.study.pivots, &self.before, done)
    }

    /// The number of diagonals of the table whose cells have been worked out.
    pub fn tested_orders(&self) -> usize {
        self.step.map_or(self.done, |(iteration, phase)| iteration.m + usize::from(phase >= Phase::Discrepancy))
    }

    pub fn f_tilde(&self, step: &RowStep) -> Function {
        step.f_tilde(self.study.curve(), &self.before)
    }

    /// Whether any syndrome that has been used so far came from a vote.
    pub fn rests_on_votes(&self) -> bool {
        self.study
            .trace
            .iterations()
            .iter()
            .take(self.tested_orders())
            .any(|iteration| iteration.source == Source::Voted)
    }

    /// The orders that have just joined the footprint, rising.
    pub fn joined(&self) -> Vec<Order> {
        let rows =
            self.step.iter().filter(|_| self.reached(Phase::Footprint)).flat_map(|(iteration, _)| &iteration.rows);
        let mut joined: Vec<Order> = rows.flat_map(|step| step.joining(self.study.kappa())).collect();
        joined.sort_unstable();
        joined
    }

    /// The number of orders whose syndromes the iterations have taken in at this point.
    fn used_orders(&self) -> usize {
        let Some((iteration, phase)) = self.step else { return self.done };
        let is_settled = phase >= Phase::Vote || iteration.source != Source::Voted;
        (iteration.m + usize::from(is_settled)).min(self.study.completed())
    }

    pub fn knowledge(&self, order: Order) -> Knowledge {
        let study = self.study;
        match study.trace.syndromes().get(order).filter(|_| study.needs(order)) {
            Some(&value) if study.is_received(order) => Knowledge::Received(value),
            Some(&value) if study.has_all_syndromes() => Knowledge::Given(value),
            Some(&value) if order < self.used_orders() => Knowledge::Voted(value),
            _ => Knowledge::Unknown,
        }
    }

    /// The name of the syndrome that comes in with the present iteration.
    pub fn newest_syndrome(&self) -> String {
        self.typist.syndrome(self.step.map_or(0, |(iteration, _)| iteration.m) as Index)
    }

    /// The syndrome whose sum is shown: the chosen one, or else the first after s_0.
    pub fn chosen_syndrome(&self) -> Order {
        let second = if self.study.received_orders() > self.study.kappa() { self.study.kappa() } else { 0 };
        self.selection.syndrome.filter(|&order| self.study.semigroup().contains(order)).unwrap_or(second)
    }

    /// The common zero whose working is shown: the chosen one, or else the cursor’s. Erased ones come last.
    pub fn chosen_zero(&self) -> Option<Position> {
        let zeros = self.study.common_zeros();
        let index = if let Place::Value(index) = self.cursor.place { index } else { 0 };
        let with = |erased: bool| zeros.iter().copied().filter(move |&at| self.study.is_erased(at) == erased);
        self.selection.position.filter(|position| zeros.contains(position)).or(with(false).chain(with(true)).nth(index))
    }

    /// A few words on where a stage stands.
    pub fn summary_of(&self, stage: Stage) -> Prose {
        let study = self.study;
        let (first, last) = (self.words.first_iteration, study.trace.begun().len().saturating_sub(1));
        self.prose(&match (stage, study.true_errors(), self.cursor.place) {
            (Stage::Code, ..) => study.code_name(),
            (Stage::Errors, None, _) => "unknown".to_owned(),
            (Stage::Errors, Some([]), _) => "none".to_owned(),
            (Stage::Errors, Some(errors @ ([_] | [_, _] | [_, _, _])), _) => {
                format!(
                    "${}$",
                    errors.iter().map(|error| self.point_name(error.position)).collect::<Vec<_>>().join(", ")
                )
            }
            (Stage::Errors, Some(errors), _) => errors.len().to_string(),
            (Stage::Syndromes, ..) if !study.has_word() => "as given".to_owned(),
            (Stage::Syndromes, ..) => if study.has_all_syndromes() { "all given" } else { "as received" }.to_owned(),
            (Stage::Iterations, _, Place::Iteration(m, _)) => {
                format!("${} = {}$ of {}", self.words.counter, m + first, last + first)
            }
            (Stage::Iterations, _, Place::Classical(method, _)) => method.title().to_owned(),
            (Stage::Iterations, _, Place::List(place)) => format!(r"list, $\tau = {}$", place.radius),
            _ => String::new(),
        })
    }

    /// The typist for row i, cutting long sums short where the rows are many.
    pub fn typist_in(&self, i: usize, j: usize) -> Typist<'a> {
        let terms = match self.study.kappa() {
            1..=3 => 24,
            _ if i == self.focus => 12,
            _ => 4,
        };
        self.typist.in_row(i, j).brief(terms)
    }
}
