//! Replacing the scenario: from a link, a file, an example or a lesson. A long decoding goes on in slices.

use std::cell::RefCell;
use std::rc::Rc;

use super::State;
use crate::app::slice::Slice;
use crate::course::lesson::{Lesson, LessonSource};
use crate::decode::{Recorder, Start};
use crate::error::{At, Result};
use crate::notation::Notation;
use crate::publish::address::{Address, View, Viewpoint, scenario_part};
use crate::scenario::form::CodeForm;
use crate::scenario::{Problem, Scenario, Setup, text};
use crate::study::{Place, Selection, Stage, Study};

const MOST_UNDONE: usize = 100;

pub struct Decoding {
    scenario: Scenario,
    setup: Setup,
    recorder: RefCell<Recorder>,
}

impl Decoding {
    /// The iterations done, and an estimate of all.
    pub fn progress(&self) -> (usize, usize) {
        self.recorder.borrow().progress()
    }
}

impl State {
    pub(super) fn setup_of(&self, scenario: &Scenario) -> Result<Setup> {
        let present = &self.study.scenario;
        let same_code = (&scenario.field, &scenario.code) == (&present.field, &present.code);
        if same_code { scenario.setup_on(self.study.setup.code().clone()) } else { scenario.setup() }
    }

    fn start(&self) -> Start {
        self.viewpoint.style.notation.into()
    }

    fn suits_notation(&self, study: &Study) -> bool {
        !study.on_line() || study.setup.problem() == Problem::Sequence || study.trace.start() == self.start()
    }

    /// Decodes at once, as the notation asks. Lessons need their values before they can be shown.
    fn study_of(&self, scenario: Scenario, setup: Setup) -> Rc<Study> {
        Rc::new(Study::of(scenario, setup.starting(self.start())))
    }

    /// Decodes again what was decoded for the other notation.
    pub(super) fn follow_notation(&mut self) {
        if self.decoding.is_none() && !self.suits_notation(&self.study) {
            self.decode(self.study.scenario.clone(), self.study.setup.clone());
        }
        if let Some((lesson, study)) = self.lesson.clone().filter(|(_, study)| !self.suits_notation(study)) {
            self.lesson = Some((lesson, self.study_of(study.scenario.clone(), study.setup.clone())));
        }
    }

    pub(super) fn cancel(&mut self) {
        self.decoding = None;
        self.notice = Some("Decoding was cancelled. The scenario from before is still here.".to_owned());
        if !self.suits_notation(&self.study) {
            let was_textbook = self.study.is_textbook();
            self.viewpoint.style.notation = if was_textbook { Notation::Textbook } else { Notation::Chapter };
        }
    }

    pub(super) fn decode(&mut self, scenario: Scenario, setup: Setup) {
        let setup = setup.starting(self.start());
        self.decoding = Some(Rc::new(Decoding { recorder: Recorder::new(setup.decoder()).into(), scenario, setup }));
        self.work();
    }

    pub(super) fn work(&mut self) {
        let Some(decoding) = self.decoding.clone() else { return };
        if !Slice::begin().finishes(|| decoding.recorder.borrow_mut().advance()) {
            return;
        }
        let trace = decoding.recorder.borrow().clone().finish();
        self.adopt(Rc::new(Study::with_trace(decoding.scenario.clone(), decoding.setup.clone(), trace)));
    }

    fn adopt(&mut self, study: Rc<Study>) {
        if study.scenario.code != self.study.scenario.code || study.scenario.field != self.study.scenario.field {
            self.selection = Selection::default();
        }
        (self.scenario_part, self.study, self.decoding) = (scenario_part(&study.scenario).into(), study, None);
        if self.viewpoint.view == View::Practice {
            self.ask(self.viewpoint.question);
        }
    }

    /// Keeps the present scenario for Undo.
    pub(super) fn remember(&mut self) {
        self.undo.drain(..self.undo.len().saturating_sub(MOST_UNDONE));
        self.undo.push(Rc::new(self.study.scenario.clone()));
    }

    /// Sets the forms to this scenario.
    pub(super) fn refill_forms(&mut self, scenario: &Scenario) {
        (self.code_form, self.typing) = (CodeForm::of(&scenario.field, &scenario.code), None);
        self.drafts.clear();
    }

    pub(super) fn load(&mut self, scenario: Scenario) -> Result<()> {
        self.refill_forms(&scenario);
        if scenario != self.study.scenario {
            let setup = self.setup_of(&scenario)?;
            self.remember();
            self.decode(scenario, setup);
        }
        Ok(())
    }

    /// Opens a scenario that the user chose, at the stage where the user is.
    pub(super) fn choose(&mut self, scenario: Scenario) -> Result<()> {
        let viewpoint = &mut self.viewpoint;
        viewpoint.cursor = Place::Stage(viewpoint.cursor.place.stage()).into();
        (viewpoint.question, viewpoint.plan, self.playing, self.dialog) = Default::default();
        if matches!(viewpoint.view.tab(), View::Lessons | View::Start) {
            viewpoint.view = View::Explore;
        }
        self.history_entries += 1;
        self.load(scenario)
    }

    /// Opens a word of a simulation, or that of Start, in the stepper.
    pub(super) fn explore(&mut self, scenario: Scenario) -> Result<()> {
        (self.viewpoint.view, self.viewpoint.cursor) = (View::Explore, Place::Stage(Stage::Errors).into());
        self.history_entries += 1;
        self.load(scenario)
    }

    pub(super) fn open(&mut self, fragment: &str) -> Result<()> {
        let Address { scenario, viewpoint, has_scenario, has_cursor } = Address::parse(fragment)?;
        let Viewpoint { cursor, stride, enlarged, .. } = viewpoint;
        (self.viewpoint, self.playing, self.dialog) = (viewpoint, false, None);
        self.read_lesson()?;
        (self.viewpoint.stride, self.viewpoint.enlarged) = (stride, enlarged);
        if has_scenario || self.lesson.is_none() {
            self.load(scenario)?;
        }
        match self.viewpoint.view {
            View::Practice if self.decoding.is_none() => self.ask(self.viewpoint.question),
            _ if has_cursor => self.viewpoint.cursor = cursor,
            _ => {}
        }
        Ok(())
    }

    pub(super) fn open_scenario_file(&mut self, bytes: &[u8]) -> Result<()> {
        let (scenario, notice) = Scenario::from_file(bytes)?;
        self.notice = notice;
        self.choose(scenario)
    }

    pub(super) fn open_lesson_file(&mut self, bytes: &[u8]) -> Result<()> {
        let text = text::decode(bytes)?;
        self.notice = text.notice;
        self.start_lesson(Some(LessonSource::Own(text.content.into())))
    }

    /// Opens a lesson where it was left, unless it was finished; with none, shows the list.
    pub(super) fn start_lesson(&mut self, source: Option<LessonSource>) -> Result<()> {
        let read = if let Some(LessonSource::Packaged(name)) = source { self.progress.pages_read(name) } else { 0 };
        let pages = source
            .as_ref()
            .map(|source| Lesson::parse(source.text()))
            .transpose()?
            .map_or(0, |lesson| lesson.pages.len());
        self.viewpoint.page = if read < pages { read.saturating_sub(1) } else { 0 };
        (self.viewpoint.view, self.viewpoint.lesson, self.history_entries) =
            (View::Lessons, source, self.history_entries + 1);
        self.read_lesson()
    }

    fn read_lesson(&mut self) -> Result<()> {
        let lesson = self.viewpoint.lesson.as_ref().map(|source| Lesson::parse(source.text())).transpose()?;
        if self.lesson.as_ref().map(|(open, _)| &**open) != lesson.as_ref() {
            self.settled.clear();
        }
        self.lesson = lesson.map(|lesson| (Rc::new(lesson), self.study.clone()));
        self.turn_to(self.viewpoint.page)
    }

    pub(super) fn turn_to(&mut self, page: usize) -> Result<()> {
        let Some((lesson, mut study)) = self.lesson.clone() else { return Ok(()) };
        let index = page.min(lesson.pages.len() - 1);
        let page = &lesson.pages[index];
        self.viewpoint.style = page.styled(self.viewpoint.style);
        if study.scenario != page.scenario || !self.suits_notation(&study) {
            let setup = page.scenario.setup().at(&format!("the scenario of page {}", index + 1))?;
            study = self.study_of(page.scenario.clone(), setup);
        }
        if self.study.scenario != page.scenario {
            self.remember();
        }
        self.refill_forms(&page.scenario);
        self.adopt(study.clone());
        (self.viewpoint.page, self.viewpoint.cursor, self.playing) = (index, page.cursor, false);
        (self.viewpoint.stride, self.viewpoint.enlarged, self.selection.cell) = Default::default();
        // A link into the middle of a lesson does not make its earlier pages read.
        if let Some(LessonSource::Packaged(name)) = self.viewpoint.lesson
            && index <= self.progress.pages_read(name)
        {
            Rc::make_mut(&mut self.progress).reach(name, index + 1);
        }
        self.lesson = Some((lesson, study));
        Ok(())
    }
}
