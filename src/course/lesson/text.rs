//! A stretch of a lesson's text, with stand-ins for the engine's values and a way back to its lines.

use super::Format;
use super::findings::Findings;
use super::values::evaluate;
use crate::error::{InputError, Result};
use crate::notation::{Inline, Insets, Math, Prose, Quantities};
use crate::study::Scene;

/// All that the text of one page is read with.
pub(super) struct Reading<'a> {
    /// None where the scenario or the step is itself mistaken. Values are then not asked for.
    pub scene: Option<&'a Scene<'a>>,
    pub format: Format,
    pub quantities: &'a Quantities,
    pub findings: &'a mut Findings,
}

pub(super) struct Stretch {
    pub text: String,
    insets: Insets,
    first_line: usize,
    /// Where in `text` each further line of the file starts.
    line_starts: Vec<usize>,
}

impl Stretch {
    /// A text that takes no values.
    pub fn literal(text: String) -> Self {
        Self { text, insets: Insets::default(), first_line: 1, line_starts: Vec::new() }
    }

    pub fn line_at(&self, offset: usize) -> usize {
        self.first_line + self.line_starts.partition_point(|&start| start <= offset)
    }

    /// Words, in which a value that is no mere number is set as a formula.
    pub fn append_words(&self, prose: &mut Prose, words: &str) {
        for (words, source) in self.insets.pieces(words) {
            prose.push_text(&words.replace('\n', " "));
            match source {
                Some(number) if number.parse::<isize>().is_ok() => prose.push_text(number),
                Some(source) => prose.0.push(Inline::Math(Math::parse(source))),
                None => {}
            }
        }
    }

    /// Words in which no formula can stand.
    pub fn verbatim(&self, words: &str) -> String {
        let piece =
            |(words, source): (&str, Option<&str>)| words.to_owned() + &Math::parse(source.unwrap_or("")).to_text();
        self.insets.pieces(words).map(piece).collect()
    }
}

impl Reading<'_> {
    pub fn stretch(&mut self, mut rest: &str, first_line: usize) -> Stretch {
        let mut stretch = Stretch { first_line, ..Stretch::literal(String::new()) };
        // Inside a displayed formula, a line that starts with + or − is no item of a list.
        let mut displayed = false;
        while let Some(next) = rest.chars().next() {
            let (before, line) = (rest, stretch.line_at(stretch.text.len()));
            rest = &rest[next.len_utf8()..];
            match next {
                // In x^{{{n}}} the outer braces are the formula's.
                '{' if rest.starts_with('{') && !rest.starts_with("{{") => {
                    let unclosed = || InputError::new("a value opens with {{ and does not close; add }}");
                    let parts = rest[1..].split_once("}}").filter(|(request, _)| !request.contains("{{"));
                    let (request, after) =
                        self.findings.take(line, parts.ok_or_else(unclosed)).unwrap_or(("", &rest[1..]));
                    let source = parts.and_then(|_| self.value(request, line));
                    stretch.text.push(stretch.insets.add(source.unwrap_or_else(|| "?".to_owned())));
                    rest = after;
                }
                '$' if rest.starts_with('$') => {
                    rest = &rest[1..];
                    displayed = !displayed && rest.split_once("$$").is_some_and(|(inside, _)| !inside.contains("\n\n"));
                    stretch.text += "$$";
                }
                '\n' if displayed => stretch.text.push(' '),
                _ if Insets::is_stand_in(next) => stretch.text.push(char::REPLACEMENT_CHARACTER),
                _ => stretch.text.push(next),
            }
            let lines = before[..before.len() - rest.len()].matches('\n').count();
            stretch.line_starts.extend(std::iter::repeat_n(stretch.text.len(), lines));
        }
        stretch
    }

    fn value(&mut self, request: &str, line: usize) -> Option<String> {
        let scene = self.scene?;
        self.findings.take(line, evaluate(scene, &request.replace('\n', " "))).map(|value| value.source(scene.typist))
    }

    /// The formula that starts at this offset of the stretch. A mistaken one is shown as it was typed.
    pub fn formula(&mut self, stretch: &Stretch, offset: usize, source: &str, displayed: bool) -> Math {
        let math = self.read_formula(stretch, source, displayed);
        self.findings.take(stretch.line_at(offset), math).unwrap_or_else(|| Math::Unknown(stretch.verbatim(source)))
    }

    fn read_formula(&self, stretch: &Stretch, source: &str, displayed: bool) -> Result<Math> {
        // Plain files count on our own reader, which is more lenient, for whatever it knows. Its \dim is not TeX's.
        if self.format == Format::Plain
            && *self.quantities == Quantities::all()
            && !displayed
            && !source.contains(r"\dim")
        {
            let math = Math::parse(&stretch.insets.spelt_out(source));
            if math.unknown_command().is_none() {
                return Ok(math);
            }
        }
        Math::from_tex(source, self.quantities, &stretch.insets, displayed)
    }
}
