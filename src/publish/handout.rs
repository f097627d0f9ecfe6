//! A lesson for paper: its pages with their values and panels put in, as notes or as slides.

use std::io::{self, Write};
use std::rc::Rc;

use strum::{EnumMessage, IntoStaticStr, VariantArray};

use super::slides;
use crate::course::lesson::{FilledPage, Findings, Lesson, Page, Studies};
use crate::error::Result;
use crate::explain::handout::credit;
use crate::explain::panels::Panel;
use crate::names::Named;
use crate::notation::latex::{self, Area};
use crate::notation::{Block, Inline, Prose, Room, Style};
use crate::study::{Scene, Selection, Study};

/// The most that a figure takes of a page of notes, in points.
const FIGURE: [f32; 2] = [380.0, 215.0];

/// The height of a panel's name, in the units of a room.
const CAPTION: f32 = 22.0;

/// In those units too.
const LARGEST_TYPE: f32 = 19.0;

/// A hint with one of these is about the pointer, which paper has not.
const POINTING: [&str; 8] = ["click", "pick", "point at", "choose", "drag", "answer with", "+ shows", "follow"];

#[derive(Clone, Copy, Debug, PartialEq, Eq, EnumMessage, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum Edition {
    #[strum(message = "Slides")]
    Beamer,
    /// For students, with the answers at the end.
    #[strum(message = "Notes")]
    Notes,
    /// With the timing, the speaker's notes, and each answer under its question.
    #[strum(message = "Speaker’s script")]
    Script,
}

/// A lesson without mistakes.
pub struct Handout {
    pub lesson: Lesson,
    studies: Vec<Rc<Study>>,
    style: Style,
}

/// One page, as far as it can be filled.
pub struct Leaf<'a> {
    pub page: &'a Page,
    pub filled: FilledPage,
    /// None where the page's scenario is mistaken.
    scene: Option<Scene<'a>>,
    minutes_before: Option<f32>,
}

impl Handout {
    /// Refuses a text with mistakes, and names them all.
    pub fn new(text: &str, style: Style) -> Result<Self> {
        let ((lesson, findings), mut studies) = (Lesson::check(text), Studies::default());
        findings.verdict()?;
        let studies = lesson.pages.iter().map(|page| studies.of(page)).collect::<Result<_>>()?;
        Ok(Self { lesson, studies, style: Style { every_term: false, ..style } })
    }

    pub fn leaves(&self) -> impl Iterator<Item = Leaf<'_>> {
        self.studies.iter().enumerate().map(|(index, study)| Leaf::new(&self.lesson, index, Some(study), self.style))
    }

    pub fn write(&self, edition: Edition, out: &mut dyn Write) -> io::Result<()> {
        match edition {
            Edition::Beamer => slides::of_lesson(self, out),
            _ => out.write_all(latex::article(&self.notes(edition == Edition::Script)).as_bytes()),
        }
    }

    pub fn credit(&self) -> Block {
        credit(self.studies.iter().map(|study| &**study))
    }

    fn notes(&self, for_speaker: bool) -> Vec<Block> {
        let (title, summary) = (Prose::plain(&self.lesson.title), Prose::plain(&self.lesson.summary));
        let mut blocks = vec![Block::Group("masthead", vec![Block::Heading(title), Block::Paragraph(summary)])];
        let (mut answers, room) = (Vec::new(), Area::PORTRAIT.with_width(FIGURE[0]).with_height(FIGURE[1]).room());
        let mut before = Vec::new();
        for (leaf, number) in self.leaves().zip(1..) {
            let title = Prose::plain(format!("{number}. {}", leaf.page.title));
            let panels = |panels: &[Panel]| leaf.panels(panels, room);
            blocks.push(Block::Heading(title.clone()));
            let shown: Vec<Vec<Block>> = leaf.page.panels.iter().map(|&panel| panels(&[panel])).collect();
            // What stays on the screen from page to page is printed once.
            let new = shown.iter().filter(|&panel| !before.contains(panel)).flatten().cloned().collect();
            blocks.extend([leaf.filled.blocks.clone(), new, leaf.question()].concat());
            before = shown;
            let answer = [leaf.answer(), panels(&leaf.page.revealed)].concat();
            match for_speaker {
                true => blocks.extend([answer, leaf.notes()].concat()),
                false if answer.is_empty() => {}
                false => answers.extend([vec![Block::Paragraph(strong(title))], answer].concat()),
            }
        }
        blocks.extend((!answers.is_empty()).then(|| Block::Heading(Prose::plain("Answers"))));
        [blocks, answers, vec![self.credit()]].concat()
    }
}

fn strong(prose: Prose) -> Prose {
    Prose(vec![Inline::Strong(prose)])
}

fn labelled(label: &str, text: Prose) -> Block {
    Block::Paragraph(strong(Prose::plain(label)).then(Prose::plain(" ")).then(text))
}

impl<'a> Leaf<'a> {
    pub fn new(lesson: &'a Lesson, index: usize, study: Option<&'a Study>, style: Style) -> Self {
        let page = &lesson.pages[index];
        let (style, minutes_before) = (page.styled(style), lesson.minutes_before(index));
        // The table of tests keeps its remarks back while it is asked about.
        let selection = Selection { gesture: page.gesture(), ..Selection::default() };
        let scene = study.map(|study| Scene::new(study, page.cursor, style, selection));
        Self { page, filled: page.fill(study, style, &mut Findings::default()), scene, minutes_before }
    }

    /// As it is once its question is settled.
    pub fn answered(mut self) -> Self {
        self.scene.iter_mut().for_each(|scene| scene.selection.gesture = None);
        self
    }

    pub fn prompt(&self) -> Vec<Block> {
        self.filled.question.iter().map(|question| labelled("Question.", question.prompt.clone())).collect()
    }

    /// With what there is to choose from.
    pub fn question(&self) -> Vec<Block> {
        let options = self.filled.question.as_ref().map(|question| &question.options).filter(|all| !all.is_empty());
        [self.prompt(), Vec::from_iter(options.cloned().map(Block::List))].concat()
    }

    pub fn answer(&self) -> Vec<Block> {
        let Some((question, scene)) = self.filled.question.as_ref().zip(self.scene.as_ref()) else { return Vec::new() };
        let explanation = (!question.explanation.is_empty()).then(|| Block::Paragraph(question.explanation.clone()));
        [labelled("Answer.", question.solution(scene))].into_iter().chain(explanation).collect()
    }

    /// For the speaker.
    pub fn notes(&self) -> Vec<Block> {
        let span = self.minutes_before.zip(self.page.minutes).map(|(start, length)| (start, start + length));
        let minutes = |minutes: f32| (minutes * 100.0).round() / 100.0;
        let timing = span.map(|(start, end)| format!("Minute {} to {}.", minutes(start), minutes(end)));
        let lead = labelled("For the speaker.", Prose::plain(timing.clone().unwrap_or_default()));
        match timing.is_none() && self.filled.notes.is_empty() {
            true => Vec::new(),
            false => [vec![lead], self.filled.notes.clone()].concat(),
        }
    }

    /// For a page that grows. A figure fills whatever height it gets, so it gets less if its type would be huge.
    pub fn panels(&self, panels: &[Panel], room: Room) -> Vec<Block> {
        let is_huge = |block: &Block| matches!(block, Block::Figure(figure) if figure.largest_type() > LARGEST_TYPE);
        let modest = |&panel: &Panel| {
            let height = room.height.filter(|_| panel.fills_its_room());
            let within = |share: f32| self.panel(panel, Room { height: height.map(|height| share * height), ..room });
            let is_modest = |blocks: &Vec<Block>| !blocks.iter().flat_map(Block::leaves).any(is_huge);
            [1.0, 0.8, 0.6].into_iter().map(within).find(is_modest).unwrap_or_else(|| within(0.5))
        };
        panels.iter().flat_map(modest).collect()
    }

    /// Under its name. A form has nothing for paper.
    pub fn panel(&self, panel: Panel, room: Room) -> Vec<Block> {
        let Some(scene) = self.scene.as_ref().filter(|_| panel != Panel::Gallery) else { return Vec::new() };
        // The table of tests says what it is, and needs every line.
        if panel == Panel::Tests {
            return panel.content_in(scene, room).blocks;
        }
        let (room, is_figure) = (room.less(CAPTION), |block: &Block| matches!(block, Block::Figure(_)));
        let mut content = panel.content_in(scene, room);
        // The page cuts a sum short where it has no room. Paper can wrap it.
        if !content.blocks.iter().flat_map(Block::leaves).any(is_figure) {
            content = panel.content_in(scene, Room { width: 2.5 * room.width, ..room });
        }
        let (mut caption, hint) =
            (content.title.unwrap_or_else(|| Prose::plain(panel.title())), content.hint.to_text());
        if !hint.is_empty() && !POINTING.iter().any(|word| hint.contains(word)) {
            caption = caption.then(Prose::plain(" (")).then(content.hint).then(Prose::plain(")"));
        }
        match content.blocks.is_empty() {
            true => Vec::new(),
            false => [vec![Block::Note(caption.then(Prose::plain(":")))], content.blocks].concat(),
        }
    }
}
