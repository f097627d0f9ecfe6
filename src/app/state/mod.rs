//! All that the page remembers, and the one reducer that changes it.

mod asking;
mod bringing;
mod editing;
mod loading;
mod moving;
mod simulating;
mod starting;

use std::rc::Rc;

use super::storage::Theme;
use crate::course::lesson::{Lesson, LessonSource, Page};
use crate::course::practice::{Choice, Exercise, Extent, Topic};
use crate::course::progress::Progress;
use crate::course::start::Demonstration;
use crate::course::worksheet::Order;
use crate::decode::simulation::Plan;
use crate::error::{InputError, Result};
use crate::explain::panels::Panel;
use crate::notation::Style;
use crate::publish::address::{View, Viewpoint, scenario_part};
use crate::scenario::edit::Edit;
use crate::scenario::examples::EXAMPLES;
use crate::scenario::form::{CodeForm, Entry};
use crate::scenario::{Family, Scenario};
use crate::study::comparison::Comparison;
use crate::study::{Cursor, Intent, Scene, Selection, Stage, Stride, Study};
pub use asking::Ending;
pub use bringing::Brought;
pub use editing::{Draft, Input, Marking};
pub use loading::Decoding;
pub use moving::{Direction, Key};
pub use starting::Damage;

#[derive(Clone)]
pub struct State {
    /// The last good scenario, decoded.
    pub study: Rc<Study>,
    /// That scenario's part of the address.
    pub scenario_part: Rc<str>,
    pub viewpoint: Viewpoint,
    /// Grows with each change that Back should undo.
    pub history_entries: u32,
    pub selection: Selection,
    pub playing: bool,
    pub dialog: Option<Dialog>,
    /// Whether the lecturer has darkened the screen.
    pub blank: bool,
    pub theme: Theme,
    /// The message on the Start view.
    pub demonstration: Rc<Demonstration>,
    pub brought: Brought,

    /// A long decoding that will replace the study.
    pub decoding: Option<Rc<Decoding>>,
    /// The earlier scenarios, the latest last.
    undo: Vec<Rc<Scenario>>,
    /// Where the user is typing, and the scenario from before that began.
    typing: Option<(Input, Rc<Scenario>)>,
    pub code_form: CodeForm,
    /// What was typed into each box, good or bad.
    drafts: Vec<(Input, String)>,
    pub problem: Option<(Input, InputError)>,
    pub notice: Option<String>,
    pub marking: Marking,

    /// The open lesson, with the study of its present page.
    pub lesson: Option<(Rc<Lesson>, Rc<Study>)>,
    /// The pages of that lesson whose question is over.
    settled: Vec<(usize, Ending)>,
    /// How the question of Practice ended, once it is over.
    answered: Option<Ending>,
    pub progress: Rc<Progress>,
    pub lesson_draft: LessonDraft,
}

/// The lesson that the user is writing.
#[derive(Clone, Default)]
pub struct LessonDraft {
    /// None until something was written.
    pub text: Option<Rc<str>>,
    /// That of the caret, from 1; or 0 until the editor was opened.
    pub line: usize,
}

/// A state is never changed in place, so two are the same only if they are one.
impl PartialEq for State {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dialog {
    Share,
    Export,
    Settings,
    Panels,
    QrCode,
    Formulas(Panel),
}

#[derive(Clone, PartialEq)]
pub enum Action {
    /// The address has changed from outside.
    Open(String),
    /// Go to this address, as a link would.
    Visit(String),
    Intent(Intent),
    Key(Key),
    Step(Direction),
    Play,
    Pause,
    Stride(Stride),
    View(View),
    Style(Style),
    Theme(Theme),
    Tab(Panel),
    Enlarge(Option<Panel>),
    Dialog(Option<Dialog>),
    Present,
    StopPresenting,
    /// Darken the screen, or light it again.
    Blank,
    Panels(Vec<Panel>),
    Escape,

    Damage(Damage),
    /// Step through the word of the Start view.
    Watch,
    Bring(Brought),
    /// Hand in what was brought.
    Solve,
    /// Take a hint.
    Adopt(Box<Scenario>),

    ScenarioFile(Vec<u8>),
    /// Go on with the long decoding.
    Work,
    Cancel,
    Edit(Input, Edit),
    Type(Input, String),
    TypeCode(Entry, String),
    Family(Family),
    Marking(Marking),
    Undo,
    Refuse(Input, InputError),
    Dismiss,

    Lesson(Option<LessonSource>),
    LessonFile(Vec<u8>),
    LessonDraft(Rc<str>),
    DraftLine(usize),
    Page(usize),
    /// The page's question is over.
    Settled(Ending),
    Question(usize),
    Topic(Option<Topic>),
    Extent(Extent),
    Answered(Exercise, Ending),
    Plan(Plan),
    /// Simulate these codes over a channel or, with none, the present code by weight.
    Compare(Option<Comparison>),
    Sheet(Order),
}

impl State {
    pub fn new(fragment: &str, progress: Progress, theme: Theme) -> Self {
        let scenario = EXAMPLES[0].scenario();
        let mut state = Self {
            scenario_part: scenario_part(&scenario).into(),
            code_form: CodeForm::of(&scenario.field, &scenario.code),
            study: Rc::new(Study::new(scenario).expect("every example is tested")),
            viewpoint: Viewpoint::default(),
            history_entries: 0,
            selection: Selection::default(),
            playing: false,
            dialog: None,
            blank: false,
            theme,
            demonstration: Rc::new(Demonstration::first().expect("the first message is tested")),
            brought: Brought::default(),
            decoding: None,
            undo: Vec::new(),
            typing: None,
            drafts: Vec::new(),
            problem: None,
            notice: None,
            marking: Marking::default(),
            lesson: None,
            settled: Vec::new(),
            answered: None,
            progress: Rc::new(progress),
            lesson_draft: LessonDraft::default(),
        };
        state.apply(Action::Open(fragment.to_owned()));
        state.undo.clear();
        state
    }

    /// The nearest place to the address's that the study has.
    pub fn cursor(&self) -> Cursor {
        self.study.nearest(self.viewpoint.cursor)
    }

    pub fn scene(&self) -> Scene<'_> {
        self.scene_in(self.viewpoint.style)
    }

    pub fn scene_in(&self, style: Style) -> Scene<'_> {
        let editable = match self.lesson_page() {
            Some(page) => page.has_task() || self.viewpoint.cursor.place.stage() == Stage::Iterations,
            None => self.viewpoint.view != View::Practice,
        };
        let from_afar = self.viewpoint.present || self.viewpoint.embed;
        let selection = Selection { editable, from_afar, gesture: self.gesture(), ..self.selection };
        Scene::new(&self.study, self.viewpoint.cursor, style, selection)
    }

    /// `None` while the address holds something that the page does not show: a bad link, or one still being decoded.
    pub fn fragment(&self) -> Option<String> {
        let settled = self.decoding.is_none() && self.problem_at(Input::Link).is_none();
        settled.then(|| self.viewpoint.fragment(&self.scenario_part))
    }

    pub fn lesson_page(&self) -> Option<&Page> {
        self.lesson.as_ref().filter(|_| self.viewpoint.view == View::Lessons)?.0.pages.get(self.viewpoint.page)
    }

    /// Whether the editor is open, or has been.
    pub fn is_writing(&self) -> bool {
        self.viewpoint.view == View::Write || self.lesson_draft.text.is_some() || self.lesson_draft.line > 0
    }

    pub fn problem_at(&self, input: Input) -> Option<&InputError> {
        self.problem.as_ref().filter(|(place, _)| *place == input).map(|(_, error)| error)
    }

    /// The reducer.
    pub fn after(&self, action: Action) -> Self {
        let mut next = self.clone();
        // Whoever goes on after a bad link has taken note of it.
        next.problem.take_if(|(input, _)| *input == Input::Link);
        next.apply(action);
        next.follow_notation();
        next
    }

    /// Does something that may be refused. A refusal changes nothing but the message.
    fn attempt(&mut self, input: Input, change: impl FnOnce(&mut Self) -> Result<()>) {
        let mut changed = Self { problem: None, notice: None, decoding: None, ..self.clone() };
        match change(&mut changed) {
            Ok(()) => *self = changed,
            Err(error) => self.problem = Some((input, error)),
        }
    }

    fn apply(&mut self, action: Action) {
        match action {
            Action::Open(fragment) => self.attempt(Input::Link, |state| state.open(&fragment)),
            Action::Visit(fragment) => {
                self.history_entries += 1;
                self.apply(Action::Open(fragment));
            }
            Action::Escape | Action::Key(_) if self.blank => self.blank = false,
            Action::Intent(intent) => self.follow(intent),
            Action::Key(key) => self.press(key),
            Action::Step(direction) => self.step(direction),
            Action::Play => self.play(),
            Action::Pause => self.playing = false,
            Action::Stride(stride) => self.viewpoint.stride = Some(stride),
            Action::View(view) => self.show(view),
            Action::Style(style) => self.viewpoint.style = style,
            Action::Theme(theme) => self.theme = theme,
            Action::Tab(panel) => {
                self.viewpoint.tabs.retain(|&other| other != panel);
                self.viewpoint.tabs.insert(0, panel);
                self.viewpoint.enlarged = self.viewpoint.enlarged.and(Some(panel));
            }
            Action::Enlarge(panel) => self.viewpoint.enlarged = panel,
            Action::Dialog(dialog) => self.dialog = dialog,
            Action::Present => (self.viewpoint.present, self.viewpoint.enlarged) = (true, None),
            Action::StopPresenting => {
                (self.viewpoint.present, self.viewpoint.enlarged, self.blank) = Default::default()
            }
            Action::Blank => self.blank = !self.blank,

            Action::Panels(panels) => self.viewpoint.panels = panels,
            Action::Escape if self.viewpoint.enlarged.is_some() => self.viewpoint.enlarged = None,
            Action::Escape => self.viewpoint.present = false,

            Action::Damage(damage) => self.damage(damage),
            Action::Watch => self.attempt(Input::Elsewhere, Self::watch),
            Action::Bring(brought) => (self.brought, self.problem) = (brought, None),
            Action::Solve => self.attempt(Input::Brought, Self::solve),
            Action::Adopt(scenario) => self.attempt(Input::Elsewhere, |state| state.choose(*scenario)),

            Action::ScenarioFile(bytes) => self.attempt(Input::File, |state| state.open_scenario_file(&bytes)),
            Action::Work => self.work(),
            Action::Cancel => self.cancel(),
            Action::Edit(input, edit) => self.attempt(input, |state| state.edit_at_once(&edit)),
            Action::Type(input, text) => self.type_text(input, text),
            Action::TypeCode(entry, text) => self.type_code(entry, &text),
            Action::Family(family) => self.choose_family(family),
            Action::Marking(marking) => self.marking = marking,
            Action::Undo => self.attempt(Input::Elsewhere, Self::undo),
            Action::Refuse(input, error) => self.problem = Some((input, error)),
            Action::Dismiss => (self.problem, self.notice) = (None, None),

            Action::Lesson(source) => self.attempt(Input::Elsewhere, |state| state.start_lesson(source)),
            Action::LessonFile(bytes) => self.attempt(Input::File, |state| state.open_lesson_file(&bytes)),
            Action::LessonDraft(text) => self.lesson_draft.text = Some(text),
            Action::DraftLine(line) => self.lesson_draft.line = line,
            Action::Page(page) => self.attempt(Input::Elsewhere, |state| state.turn_to(page)),
            Action::Settled(ending) => self.settled.push((self.viewpoint.page, ending)),
            Action::Question(index) => self.ask(index),
            Action::Topic(topic) => self.choose_questions(Choice { topic, ..self.choice() }),
            Action::Extent(extent) => self.choose_questions(Choice { extent, ..self.choice() }),
            Action::Answered(exercise, ending) => self.answer(exercise, ending),
            Action::Sheet(order) => self.viewpoint.sheet = Some(order),
            Action::Plan(plan) => self.viewpoint.plan = Some(plan),
            Action::Compare(comparison) => self.compare(comparison),
        }
    }
}
