//! What the editor does to a lesson's text.

use super::text::{Reading, Stretch};
use super::{Findings, Format, Lesson, Page, markdown};
use crate::explain::panels::{Panel, for_presenting};
use crate::names::Named;
use crate::notation::{Block, Notation, Quantities};
use crate::scenario::examples::{EXAMPLES, Example};
use crate::study::{Pairs, Scene};

/// What an author starts from.
pub const FIRST_DRAFT: &str = include_str!("../../../static/first-draft.md");

const MANUAL: &str = include_str!("../../../docs/lessons.md");

/// The manual's tables of directives, values and formulas, and the names that the directives take.
pub fn reference() -> Vec<Block> {
    let is_wanted = |section: &&str| ["Directives", "Values", "Formulas"].iter().any(|name| section.starts_with(name));
    let sections: String = MANUAL.split("\n## ").filter(is_wanted).map(|section| format!("\n## {section}")).collect();
    // The manual's other pages are not in here, so a link keeps only its words.
    let unlinked = |rest: String, after: &str| {
        let (before, words) = rest.rsplit_once('[').unwrap_or((&rest, ""));
        [before, words, after.split_once(')').map_or(after, |(_, after)| after)].concat()
    };
    let mut parts = sections.split("](");
    let sections = parts.next().map(|first| parts.fold(first.to_owned(), unlinked)).unwrap_or_default();
    let panels = Panel::all().map(Panel::name).collect::<Vec<_>>().join("`, `");
    let examples = EXAMPLES.iter().map(|example| example.name).collect::<Vec<_>>().join("`, `");
    let text = format!("{sections}\n## Panels\n`{panels}`\n\n## Examples\n`{examples}`");
    let (quantities, findings) = (&Quantities::none(), &mut Findings::default());
    let mut reading = Reading { scene: None, format: Format::Markdown, quantities, findings };
    markdown::blocks(&mut reading, &Stretch::literal(text))
}

impl Lesson {
    /// The index of the page that has this line. Above the first page, that is the first.
    pub fn page_at(&self, line: usize) -> usize {
        self.pages.partition_point(|page| page.line <= line).saturating_sub(1)
    }
}

/// The text in which the page with this line shows the scene's scenario and step. A text without a page gets one.
pub fn set_to_scene(text: &str, line: usize, scene: &Scene<'_>) -> String {
    let lesson = Lesson::read(text).0;
    let index = lesson.page_at(line);
    let Some(page) = lesson.pages.get(index) else {
        return format!("{}\n\n## A new page\n{}\n", text.trim_end(), directives(None, None, scene).join("\n"));
    };
    let before = index.checked_sub(1).map(|index| &lesson.pages[index]);
    let (new, end) =
        (directives(before, Some(page), scene), lesson.pages.get(index + 1).map_or(usize::MAX, |next| next.line));
    let marker = |line: &str| line.split_whitespace().next().map(str::to_ascii_lowercase);
    let is_replaced = |line: &str| new.iter().any(|directive| marker(directive) == marker(line));
    let mut lines = Vec::new();
    for (line, number) in text.lines().zip(1..) {
        lines.extend((!(page.line..end).contains(&number) || !is_replaced(line)).then_some(line));
        lines.extend(new.iter().map(String::as_str).filter(|_| number == page.line));
    }
    lines.join("\n") + "\n"
}

fn directives(before: Option<&Page>, page: Option<&Page>, scene: &Scene<'_>) -> Vec<String> {
    let (scenario, mut step) = (&scene.study.scenario, Pairs::default());
    let scenario = Example::of(scenario).map_or_else(|| scenario.to_json(), |example| example.name.to_owned());
    scene.cursor.write(&mut step);
    let mut lines = vec![format!("@scenario {scenario}"), format!("@at {}", step.joined().replace('&', " "))];
    let has_scenario = |page: &Page| page.scenario == scene.study.scenario;
    if before.is_some_and(has_scenario) && page.is_some_and(has_scenario) {
        lines.remove(0);
    }
    if scene.study.on_line() && scene.style.notation != page.map_or(Notation::default(), |page| page.notation) {
        lines.push(format!("@notation {}", scene.style.notation.name()));
    }
    // Panels that only hold over from the page before were chosen for another step.
    if page.is_none_or(|page| page.panels.is_empty() || before.is_some_and(|before| before.panels == page.panels)) {
        let panels = for_presenting(scene).concat().into_iter().filter(|&panel| panel != Panel::Narration);
        lines.push(format!("@panels {}", panels.map(|panel| panel.name()).collect::<Vec<_>>().join(", ")));
    }
    lines
}
