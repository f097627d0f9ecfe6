//! What just happened, from which numbers, and why: a few sentences made from the step's own values.

mod classical;
mod ending;
mod erasures;
mod iteration;
mod list;
mod massey;
mod opening;
mod reasons;
mod repair;
mod stopping;
mod textbook;
mod vote;

use crate::notation::{Block, Prose};
use crate::study::{Place, Scene, Stage};

#[derive(Clone, Debug, PartialEq)]
pub struct Narration {
    pub title: Prose,
    pub sentences: Vec<Prose>,
    /// The questions that lead one click deeper, and their answers.
    pub whys: Vec<(Prose, Prose)>,
}

/// A narration as templates, before the scene's typist fills them in.
struct Draft {
    title: String,
    sentences: Vec<String>,
    whys: Vec<(String, String)>,
}

impl Draft {
    fn new(title: impl Into<String>) -> Self {
        Self { title: title.into(), sentences: Vec::new(), whys: Vec::new() }
    }

    fn say(mut self, sentence: impl Into<String>) -> Self {
        self.sentences.extend(Some(sentence.into().trim().to_owned()).filter(|sentence| !sentence.is_empty()));
        self
    }

    fn why(mut self, question: impl Into<String>, answer: impl Into<String>) -> Self {
        self.whys.push((question.into(), answer.into()));
        self
    }
}

impl Narration {
    pub fn of(scene: &Scene<'_>) -> Self {
        let draft = match (scene.cursor.place, scene.step.zip(scene.repair())) {
            (_, Some(((iteration, phase), _))) if scene.study.is_textbook() => massey::narrate(scene, iteration, phase),
            (_, Some(((iteration, phase), repair))) => iteration::narrate(
                iteration::Told { scene, iteration, step: &iteration.rows[scene.focus], repair },
                phase,
            ),
            (Place::List(_), _) => list::narrate(scene),
            (Place::Classical(method, step), _) => classical::narrate(scene, method, step),
            _ => match scene.stage() {
                Stage::Code if scene.study.is_sequence() => textbook::sequence(scene),
                Stage::Result if scene.study.is_sequence() => textbook::recurrence(scene),
                Stage::Code => opening::code(scene),
                Stage::Errors => opening::errors(scene),
                Stage::Syndromes => opening::syndromes(scene),
                Stage::Iterations => stopping::no_iterations(scene),
                Stage::Locate => ending::locate(scene),
                Stage::Evaluate => ending::evaluate(scene),
                Stage::Result => ending::result(scene),
            },
        };
        Self {
            title: scene.prose(&draft.title),
            sentences: draft.sentences.iter().map(|sentence| scene.prose(sentence)).collect(),
            whys: draft.whys.iter().map(|(question, answer)| (scene.prose(question), scene.prose(answer))).collect(),
        }
    }

    pub fn blocks(&self) -> Vec<Block> {
        let why = |(question, answer): (Prose, Prose)| Block::Details(question, vec![Block::Paragraph(answer)]);
        self.sentences.iter().cloned().map(Block::Paragraph).chain(self.whys.iter().cloned().map(why)).collect()
    }

    /// For screen readers.
    pub fn spoken(&self) -> String {
        let sentences: Vec<String> = self.sentences.iter().map(Prose::to_text).collect();
        format!("{}. {}", self.title.to_text(), sentences.join(" "))
    }
}

/// The verb's form for one subject or for several.
fn agree<'a>(count: usize, one: &'a str, several: &'a str) -> &'a str {
    if count == 1 { one } else { several }
}
