//! A scenario with its trace, and what is computed from them once.

use std::cell::OnceCell;

use crate::algebra::{Element, Field};
use crate::codes::{Code, Definition, Position, SymbolError};
use crate::curves::{Curve, Order, Semigroup};
use crate::decode::closed_form::ClosedForm;
use crate::decode::simulation::Verdict;
use crate::decode::table_of_tests::Pivots;
use crate::decode::{Footprint, Start, Trace, error_syndrome};
use crate::error::Result;
use crate::names::Named;
use crate::notation::{Notation, Style, Typist, Vocabulary, counted};
use crate::scenario::{Problem, Scenario, Setup, Syndromes};
use crate::study::Lineup;
use crate::study::comparison::Comparison;
use crate::study::other_decoders::OtherDecoders;

/// How far the panels look beyond the last iteration, in multiples of κ.
const LOOK_AHEAD: usize = 12;

#[derive(Debug)]
pub struct Study {
    pub scenario: Scenario,
    pub setup: Setup,
    pub trace: Trace,
    true_syndromes: OnceCell<Option<Vec<Element>>>,
    found_syndromes: OnceCell<Option<Vec<Element>>>,
    common_zeros: OnceCell<Vec<Position>>,
    /// Those of the sent and of the corrected word.
    messages: [OnceCell<Option<Vec<Element>>>; 2],
    rivalry: OnceCell<Option<Lineup>>,
    pub(super) pivots: Pivots,
    pub(super) others: OtherDecoders,
}

/// Studies are large and never change, so two are the same only if they are one.
impl PartialEq for Study {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

impl Study {
    pub fn new(scenario: Scenario) -> Result<Self> {
        Self::in_notation(scenario, Notation::Chapter)
    }

    /// Textbooks start the line otherwise, so their notation has a run of its own.
    pub fn in_notation(scenario: Scenario, notation: Notation) -> Result<Self> {
        let setup = scenario.setup()?.starting(notation.into());
        Ok(Self::of(scenario, setup))
    }

    pub fn of(scenario: Scenario, setup: Setup) -> Self {
        let trace = setup.trace();
        Self::with_trace(scenario, setup, trace)
    }

    /// For a trace that was recorded a little at a time.
    pub fn with_trace(scenario: Scenario, setup: Setup, trace: Trace) -> Self {
        let (true_syndromes, found_syndromes, common_zeros, messages, others) = Default::default();
        Self {
            pivots: Pivots::of(&trace),
            rivalry: OnceCell::new(),
            scenario,
            setup,
            trace,
            true_syndromes,
            found_syndromes,
            common_zeros,
            messages,
            others,
        }
    }

    pub fn code(&self) -> &Code {
        self.trace.code()
    }

    pub fn curve(&self) -> &Curve {
        self.code().curve()
    }

    pub fn field(&self) -> &Field {
        self.code().field()
    }

    pub fn semigroup(&self) -> &Semigroup {
        self.code().semigroup()
    }

    pub fn kappa(&self) -> usize {
        self.curve().kappa()
    }

    pub fn on_line(&self) -> bool {
        self.code().is_on_line()
    }

    /// Whether the run is told in the textbooks' letters. That of a sequence always is.
    pub fn is_textbook(&self) -> bool {
        self.trace.start() == Start::Massey
    }

    /// Whether a syndrome is written as a textbook's plain sum of powers, with no multiplier.
    pub fn has_plain_powers(&self) -> bool {
        self.is_textbook() && matches!(self.code().definition(), Definition::Cyclic(_)) && self.erasures().is_empty()
    }

    pub fn is_sequence(&self) -> bool {
        self.code().is_for_sequence()
    }

    pub fn words(&self) -> &'static Vocabulary {
        match (self.is_textbook(), self.on_line()) {
            (true, _) => &Vocabulary::TEXTBOOK,
            (_, true) => &Vocabulary::LINE,
            _ if self.starts_from_erasures() => &Vocabulary::CURVE_WITH_ERASURES,
            _ => &Vocabulary::CURVE,
        }
    }

    pub fn typist(&self, style: Style) -> Typist<'_> {
        let first = self.is_textbook().then(|| self.code().first_syndrome());
        Typist::new(self.curve(), style).numbering_syndromes_from(first)
    }

    pub fn has_all_syndromes(&self) -> bool {
        self.scenario.syndromes == Syndromes::All
    }

    /// Whether there is a word to show, and not only syndromes or a sequence.
    pub fn has_word(&self) -> bool {
        self.setup.problem() == Problem::Word
    }

    /// The message that was sent, if the scenario tells it.
    pub fn sent_message(&self) -> Option<&[Element]> {
        self.messages[0].get_or_init(|| self.code().message(&self.setup.truth.as_ref()?.sent).ok()).as_deref()
    }

    /// The message of the corrected word, if there is one.
    pub fn found_message(&self) -> Option<&[Element]> {
        let decoded = self.trace.outcome().decoded().filter(|_| self.has_word())?;
        self.messages[1].get_or_init(|| self.code().message(&decoded.codeword).ok()).as_deref()
    }

    /// The number of a position, as the scenario counts.
    pub fn number(&self, position: Position) -> usize {
        self.scenario.number_of(position)
    }

    /// The position with that number.
    pub fn position(&self, number: usize) -> Option<Position> {
        let index = number.checked_sub(self.scenario.first_position as usize)?;
        (index < self.code().length()).then(|| Position::from_index(index))
    }

    /// The source of the name of its point.
    pub fn point_name(&self, position: Position) -> String {
        format!(r"\P_{{{}}}", self.number(position))
    }

    /// The number of orders up to the last whose syndrome the received word gives.
    pub fn received_orders(&self) -> usize {
        self.trace.reception.syndromes.len()
    }

    /// Whether the received word gives the syndrome of this order. An improved code skips some.
    pub fn is_received(&self, order: Order) -> bool {
        order < self.received_orders() && !self.code().checks().saves(order)
    }

    /// Whether the decoder gets that syndrome or asks for it.
    pub fn needs(&self, order: Order) -> bool {
        self.is_received(order) || order < self.trace.begun().len()
    }

    /// The number of orders up to the last that it needs.
    pub fn needed_orders(&self) -> usize {
        self.trace.begun().len().max(self.received_orders())
    }

    /// Whether the syndromes have a factor v at some position, from the code or from the erasures.
    pub fn has_multipliers(&self) -> bool {
        self.trace.reception.multipliers.iter().any(|&v| v != Element::ONE)
    }

    /// The letters for an error as the syndromes see it.
    pub fn scaled_error(&self) -> &'static str {
        if self.has_multipliers() { r"\e\v" } else { r"\e" }
    }

    /// The j of the syndrome S_j that a textbook's step r reads, as a formula in r.
    pub fn index_in_step(&self) -> String {
        match self.code().first_syndrome() - 1 {
            0 => r"\step".to_owned(),
            offset => format!(r"\step {offset:+}"),
        }
    }

    pub fn radius(&self) -> usize {
        self.trace.reception.radius(self.code())
    }

    /// The errors that were put in, if the scenario tells them.
    pub fn true_errors(&self) -> Option<&[SymbolError]> {
        self.setup.truth.as_ref().map(|truth| truth.errors.as_slice())
    }

    pub fn true_error_at(&self, position: Position) -> Option<Element> {
        value_at(self.true_errors()?, position)
    }

    /// The number of errors that count against the radius: those not under an erasure.
    pub fn true_weight(&self) -> Option<usize> {
        Some(self.true_errors()?.iter().filter(|error| !self.is_erased(error.position)).count())
    }

    pub fn found_errors(&self) -> Option<&[SymbolError]> {
        self.trace.outcome().decoded().map(|decoded| decoded.errors.as_slice())
    }

    pub fn found_error_at(&self, position: Position) -> Option<Element> {
        value_at(self.found_errors()?, position)
    }

    /// Whether the sent word came back, if the scenario tells which it was.
    pub(crate) fn verdict(&self) -> Option<Verdict> {
        self.setup.truth.as_ref().map(|truth| Verdict::of(self.trace.outcome(), &truth.sent))
    }

    pub fn completed(&self) -> usize {
        self.trace.iterations().len()
    }

    pub fn final_footprint(&self) -> Footprint {
        self.trace.footprint(self.completed())
    }

    /// The common zeros of the final f_i.
    pub fn common_zeros(&self) -> &[Position] {
        self.common_zeros.get_or_init(|| self.trace.common_zeros(&self.trace.state(self.completed())))
    }

    /// The syndromes of the error that was put in, to well beyond the last iteration.
    pub fn true_syndromes(&self) -> Option<&[Element]> {
        let of_truth = || self.setup.truth.as_ref().map(|truth| self.syndromes_of(&truth.sent, &truth.errors));
        self.true_syndromes.get_or_init(of_truth).as_deref()
    }

    /// Syndromes that go on from the decoder's first `known`: those of an error that agrees with them, if there is one.
    pub fn continued_syndromes(&self, known: usize) -> &[Element] {
        let own = &self.trace.syndromes()[..known];
        let of_found = || self.trace.outcome().decoded().map(|found| self.syndromes_of(&found.codeword, &found.errors));
        let found = || self.found_syndromes.get_or_init(of_found).as_deref();
        let agrees = |syndromes: &&[Element]| syndromes.starts_with(own);
        self.true_syndromes().filter(agrees).or_else(|| found().filter(agrees)).unwrap_or(own)
    }

    /// The errors as the iterations see them: on a curve each erased symbol is one, and on the line none is.
    fn seen_errors(&self, codeword: &[Element], errors: &[SymbolError]) -> Vec<SymbolError> {
        let mut seen = self.trace.reception.errors_at_known_zeros(self.code(), codeword);
        seen.extend(errors.iter().filter(|error| !self.is_erased(error.position)));
        seen
    }

    fn syndromes_of(&self, codeword: &[Element], errors: &[SymbolError]) -> Vec<Element> {
        let (code, reception, seen) = (self.code(), &self.trace.reception, self.seen_errors(codeword, errors));
        let reach = self.trace.syndromes().len() + self.semigroup().largest_apery() + LOOK_AHEAD * self.kappa();
        (0..reach).map(|order| error_syndrome(code, &reception.multipliers, &seen, order)).collect()
    }

    /// S for the error that was put in, or else for the one that was found.
    pub(crate) fn closed_form(&self) -> Option<ClosedForm> {
        let found = self.trace.outcome().decoded().map(|decoded| (&decoded.codeword, &decoded.errors));
        let truth = self.setup.truth.as_ref().map(|truth| (&truth.sent, &truth.errors));
        let (codeword, errors) = truth.or(found).filter(|_| !self.is_sequence())?;
        let mut poles = self.seen_errors(codeword, errors);
        for pole in &mut poles {
            pole.value = self.field().mul(pole.value, self.trace.reception.multipliers[pole.position.index()]);
        }
        poles.retain(|pole| !pole.value.is_zero());
        Some(ClosedForm::new(self.code(), poles))
    }

    pub fn code_name(&self) -> String {
        code_name(&self.scenario, self.code())
    }

    /// The code beside the Reed–Solomon words that would do its job, unless it is on the line.
    pub fn rivalry(&self) -> Option<&Lineup> {
        let lineup = || {
            let comparison = Comparison::of(&self.scenario, self.code());
            let rival = comparison.codes.get(1)?.setup().ok()?.code().clone();
            Lineup::new(&comparison, vec![self.setup.code().clone(), rival]).ok()
        };
        self.rivalry.get_or_init(lineup).as_ref()
    }
}

/// Such as "Hermitian [27, 20] over F₉", as prose.
pub(super) fn code_name(scenario: &Scenario, code: &Code) -> String {
    let size = match code.is_for_sequence() {
        true => format!("of {}", counted(code.check_bound(), "term")),
        false => format!("[{}, {}]", code.length(), code.parameters().k),
    };
    let standard = code.standard().map(|standard| format!(" ({})", standard.title())).unwrap_or_default();
    format!(r"{} {size} over $\F_{{{}}}${standard}", scenario.code.family().title(), code.alphabet())
}

impl From<Notation> for Start {
    fn from(notation: Notation) -> Self {
        match notation {
            Notation::Chapter => Self::Chapter,
            Notation::Textbook => Self::Massey,
        }
    }
}

fn value_at(errors: &[SymbolError], position: Position) -> Option<Element> {
    errors.binary_search_by_key(&position, |error| error.position).ok().map(|index| errors[index].value)
}
