//! From the library's events to our tree.

use std::error::Error;
use std::iter::Peekable;
use std::vec::IntoIter;

use pulldown_latex::event::{
    ArrayColumn, ColumnAlignment, Content, DimensionUnit, EnvironmentFlow, Event, Font, Grouping, ScriptPosition,
    ScriptType, StateChange, Visual,
};
use pulldown_latex::{Parser, ParserError, Storage};

use super::construct::{ACCENTS, Alphabet, Construct, Grid};
use super::macros::{Insets, tokens};
use super::signs::{self, sign_for};
use crate::error::{InputError, Result, quoted, refuse};
use crate::limits;
use crate::notation::math::Math;
use crate::notation::symbols::{Kind, Sign};

/// How the library words a command that it does not know.
const UNKNOWN: &str = "unknown primitive";
/// How it writes `~` and `\ `.
const SPACE: &str = "&nbsp;";

pub(super) fn read(source: &str, insets: &Insets, displayed: bool) -> Result<Math> {
    let storage = Storage::new();
    let events =
        Parser::new(source, &storage).collect::<Result<Vec<_>, _>>().map_err(|error| explain(source, &error))?;
    let mut reader = Reader { events: events.into_iter().peekable(), insets, displayed, alphabet: None, depth: 0 };
    reader.row().map(Math::row)
}

fn cause(error: &ParserError) -> String {
    error.source().map(ToString::to_string).unwrap_or_default()
}

/// The library does not name the command that it lacks, so each is tried alone.
fn explain(source: &str, error: &ParserError) -> InputError {
    let is_unknown = |token: &&str| {
        let first = Parser::new(token, &Storage::new()).next().and_then(Result::err);
        first.is_some_and(|error| cause(&error).contains(UNKNOWN))
    };
    let mut unknown: Vec<String> = tokens(source)
        .filter(|token| token.starts_with('\\') && *token != r"\hline")
        .filter(is_unknown)
        .map(quoted)
        .collect();
    unknown.dedup();
    InputError::new(match unknown.is_empty() {
        true => format!("this formula is not valid TeX ({}); check its braces and arguments", cause(error)),
        false => format!("formulas do not know {}; docs/lessons.md says what they know", unknown.join(", ")),
    })
}

struct Reader<'a> {
    events: Peekable<IntoIter<Event<'a>>>,
    insets: &'a Insets,
    displayed: bool,
    alphabet: Option<Alphabet>,
    depth: u64,
}

fn built(construct: Construct) -> Math {
    Math::Construct(Box::new(construct))
}

fn known_sign(glyph: char) -> Result<&'static Sign> {
    sign_for(glyph).ok_or_else(|| {
        let glyph = quoted(&glyph.to_string());
        InputError::new(format!("formulas have no sign {glyph}; use another, or put words in \\text{{…}}"))
    })
}

impl Reader<'_> {
    /// The items up to the end of the group, the cell or the formula.
    fn row(&mut self) -> Result<Vec<Math>> {
        let mut items = Vec::new();
        while let Some(event) = self.events.next_if(|event| !matches!(event, Event::End | Event::EnvironmentFlow(_))) {
            // A value of the engine or a list of numbers runs on in the row, so that a line can break in it.
            let runs_on = matches!(event, Event::Content(_) | Event::Space { .. } | Event::StateChange(_));
            match self.item(event)? {
                Math::Row(inner) if runs_on || inner.is_empty() => items.extend(inner),
                item => push_primed(&mut items, item),
            }
        }
        Ok(items)
    }

    fn argument(&mut self) -> Result<Math> {
        match self.events.next_if(|event| !matches!(event, Event::End | Event::EnvironmentFlow(_))) {
            Some(event) => self.item(event),
            None => refuse!("a command in this formula lacks its argument; add it, in braces"),
        }
    }

    fn item(&mut self, event: Event<'_>) -> Result<Math> {
        self.depth += 1;
        limits::BRACKET_DEPTH.check(self.depth)?;
        let item = match event {
            Event::Content(content) => self.content(content)?,
            Event::Begin(grouping) => self.group(&grouping)?,
            Event::Visual(visual) => self.visual(visual)?,
            Event::Script { ty, position } => self.script(ty, position)?,
            Event::Space { width: Some(width), .. } if width.value > 0.0 => match width.unit {
                DimensionUnit::Em if width.value >= 2.0 => Math::parse(r"\quad\quad"),
                DimensionUnit::Em if width.value >= 0.5 => Math::parse(r"\quad"),
                DimensionUnit::Em | DimensionUnit::Mu | DimensionUnit::Pt => Math::parse(r"\,"),
                _ => Math::parse(r"\quad"),
            },
            Event::StateChange(StateChange::Font(font)) => {
                self.alphabet = font.and_then(alphabet);
                Math::Row(Vec::new())
            }
            // Colours belong to our quantities, and sizes to the medium.
            _ => Math::Row(Vec::new()),
        };
        self.depth -= 1;
        Ok(item)
    }

    fn content(&self, content: Content<'_>) -> Result<Math> {
        match content {
            Content::Text(SPACE) => Ok(Math::parse(r"\,\,")),
            Content::Text(text) => self.text(text),
            Content::Number(digits) if self.alphabet == Some(Alphabet::Bold) => {
                digits.chars().map(|c| self.character(c)).collect::<Result<_>>().map(Math::row)
            }
            // The library takes “1,2” for one number.
            Content::Number(digits) => Ok(Math::parse(digits)),
            Content::Function(name) => {
                Ok(match signs::all().find(|sign| sign.kind == Kind::Large && sign.glyph == name) {
                    Some(sign) => Math::Sign(sign),
                    None => built(Construct::Operator(self.text(name)?.to_text())),
                })
            }
            Content::Relation { content, .. } => {
                let glyphs = String::from_utf8_lossy(content.encode_utf8_to_buf(&mut [0; 8])).into_owned();
                glyphs.chars().map(|c| self.character(c)).collect::<Result<_>>().map(Math::row)
            }
            Content::Ordinary { content: '∥', .. } => self.character('‖'),
            Content::Ordinary { content, .. }
            | Content::LargeOp { content, .. }
            | Content::BinaryOp { content, .. }
            | Content::Delimiter { content, .. }
            | Content::Punctuation(content) => self.character(content),
        }
    }

    fn character(&self, c: char) -> Result<Math> {
        Ok(match (self.insets.source(c), self.alphabet) {
            (Some(source), _) => Math::parse(source),
            (_, Some(alphabet)) if alphabet.has(c) => built(Construct::Lettered(alphabet, c)),
            _ if c.is_ascii_alphabetic() => Math::Letter(c),
            _ if c.is_ascii_digit() => Math::Number(c.to_string()),
            _ => Math::Sign(known_sign(c)?),
        })
    }

    /// The words of `\text`, with any formulas among them.
    fn text(&self, text: &str) -> Result<Math> {
        let mut items = Vec::new();
        for (index, part) in text.split('$').enumerate() {
            if index % 2 == 1 {
                items.push(read(part, self.insets, false)?);
                continue;
            }
            for (words, source) in self.insets.pieces(part) {
                let unescaped = |token| match token {
                    r"\%" | r"\&" | r"\#" | r"\_" | r"\{" | r"\}" | r"\ " => &token[1..],
                    "~" | r"\," | r"\;" | r"\quad" | "\n" => " ",
                    "{" | "}" => "",
                    _ => token,
                };
                items.extend((!words.is_empty()).then(|| Math::Text(tokens(words).map(unescaped).collect())));
                items.extend(source.map(Math::parse));
            }
        }
        Ok(Math::row(items))
    }

    fn group(&mut self, grouping: &Grouping) -> Result<Math> {
        let outer = self.alphabet;
        let group = match grouping {
            Grouping::Normal => Math::row(self.row()?),
            Grouping::LeftRight(open, close) => fenced(*open, Math::row(self.row()?), *close)?,
            Grouping::Cases { left: true } => fenced(Some('{'), self.grid(grouping)?, None)?,
            Grouping::Cases { left: false } => fenced(None, self.grid(grouping)?, Some('}'))?,
            _ => self.grid(grouping)?,
        };
        self.events.next();
        self.alphabet = outer;
        Ok(group)
    }

    fn grid(&mut self, grouping: &Grouping) -> Result<Math> {
        let (mut rows, mut cells, mut is_ruled) = (Vec::new(), Vec::new(), false);
        let is_aligned = matches!(
            grouping,
            Grouping::Align { .. }
                | Grouping::Aligned
                | Grouping::Alignat { .. }
                | Grouping::Alignedat { .. }
                | Grouping::Split
        );
        loop {
            let mut items = self.row()?;
            // So that a sign at the start of a right side has its space.
            if is_aligned && cells.len() % 2 == 1 {
                items.insert(0, Math::Row(Vec::new()));
            }
            cells.push(Math::row(items));
            match self.events.next_if(|event| *event != Event::End) {
                Some(Event::EnvironmentFlow(EnvironmentFlow::StartLines { .. })) => {
                    (cells, is_ruled) = (Vec::new(), true)
                }
                Some(Event::EnvironmentFlow(EnvironmentFlow::NewLine { horizontal_lines, .. })) => {
                    rows.push((std::mem::take(&mut cells), is_ruled));
                    is_ruled = !horizontal_lines.is_empty();
                }
                Some(_) => {}
                None => break,
            }
        }
        if rows.is_empty() || cells != [Math::Row(Vec::new())] {
            rows.push((cells, is_ruled));
        }
        let columns = columns(grouping, is_aligned).take(rows.iter().map(|(cells, _)| cells.len()).max().unwrap_or(1));
        Ok(built(Construct::Grid(Grid { columns: columns.collect(), rows, is_aligned })))
    }

    fn visual(&mut self, visual: Visual) -> Result<Math> {
        let first = self.argument()?;
        Ok(match (visual, first) {
            (Visual::SquareRoot, radicand) => built(Construct::Root { index: None, radicand }),
            (Visual::Root, radicand) => built(Construct::Root { index: Some(self.argument()?), radicand }),
            (Visual::Fraction(Some(bar)), top) if bar.value == 0.0 => built(Construct::Stack(top, self.argument()?)),
            (Visual::Fraction(_), top) => Math::Fraction(Box::new(top), Box::new(self.argument()?)),
            (Visual::Negation, struck) => match if let Math::Sign(sign) = struck { signs::negated(sign) } else { None }
            {
                Some(sign) => Math::Sign(sign),
                None => {
                    refuse!("only the common relations can be struck through; put \\not before one, as in \\not\\equiv")
                }
            },
        })
    }

    fn script(&mut self, kind: ScriptType, position: ScriptPosition) -> Result<Math> {
        let base = self.argument()?;
        if let (ScriptPosition::AboveBelow, Some(Event::Content(Content::Ordinary { content, .. }))) =
            (position, self.events.peek())
            && kind != ScriptType::SubSuperscript
            && let Some(accent) = ACCENTS.iter().find(|accent| accent.mark == *content)
        {
            self.events.next();
            return Ok(built(Construct::Accented(accent, base)));
        }
        let under = (kind != ScriptType::Superscript).then(|| self.argument()).transpose()?;
        let over = (kind != ScriptType::Subscript).then(|| self.argument()).transpose()?;
        Ok(match position {
            ScriptPosition::AboveBelow => built(Construct::Limits { base, under, over }),
            ScriptPosition::Movable if self.displayed => built(Construct::Limits { base, under, over }),
            _ => scripted(base, under, over),
        })
    }
}

/// A quantity that comes with one script, as z* does, takes the other beside it.
fn scripted(base: Math, under: Option<Math>, over: Option<Math>) -> Math {
    let (under, over) = (under.map(Box::new), over.map(Box::new));
    match base {
        Math::Script { base, sub, sup } if (sub.is_none() || under.is_none()) && (sup.is_none() || over.is_none()) => {
            Math::Script { base, sub: sub.or(under), sup: sup.or(over) }
        }
        base => Math::Script { base: Box::new(base), sub: under, sup: over },
    }
}

/// A prime is a superscript of what stands before it, and passes its own subscript on to that.
fn push_primed(items: &mut Vec<Math>, item: Math) {
    match item {
        Math::Script { base, sub, sup: None } if base.is_prime() && !items.is_empty() => {
            let primed = items.pop().map(|before| scripted(before, sub.map(|sub| *sub), Some(*base)));
            items.extend(primed);
        }
        prime if prime.is_prime() && !items.is_empty() => {
            let primed = items.pop().map(|before| scripted(before, None, Some(prime)));
            items.extend(primed);
        }
        item => items.push(item),
    }
}

fn fenced(open: Option<char>, inner: Math, close: Option<char>) -> Result<Math> {
    if let (Some('('), Math::Construct(construct), Some(')')) = (open, &inner, close)
        && let Construct::Grid(grid) = &**construct
        && grid.columns.iter().all(|column| *column == ('c', false))
        && grid.rows.iter().all(|(_, is_ruled)| !is_ruled)
    {
        return Ok(Math::Matrix(grid.rows.iter().map(|(cells, _)| cells.clone()).collect()));
    }
    let bracket = |glyph: char| match known_sign(if glyph == '∥' { '‖' } else { glyph })? {
        sign if matches!(sign.kind, Kind::Open | Kind::Close) || "|‖/\\↑↓".contains(sign.glyph) => Ok(sign),
        sign => refuse!("{} cannot grow; put a bracket after \\left and \\right", quoted(sign.glyph)),
    };
    Ok(built(Construct::Fenced(open.map(bracket).transpose()?, inner, close.map(bracket).transpose()?)))
}

/// The columns of this environment, without end.
fn columns(grouping: &Grouping, is_aligned: bool) -> impl Iterator<Item = (char, bool)> {
    let side = |alignment: &ColumnAlignment| match alignment {
        ColumnAlignment::Left => 'l',
        ColumnAlignment::Center => 'c',
        ColumnAlignment::Right => 'r',
    };
    let pattern = match grouping {
        _ if is_aligned => vec![('r', false), ('l', false)],
        Grouping::Cases { .. } => vec![('l', false)],
        Grouping::Matrix { alignment } | Grouping::SubArray { alignment } => vec![(side(alignment), false)],
        Grouping::Array(parts) => {
            let column = |(index, part): (usize, &ArrayColumn)| match part {
                ArrayColumn::Column(alignment) => {
                    Some((side(alignment), index > 0 && matches!(parts[index - 1], ArrayColumn::Separator(_))))
                }
                ArrayColumn::Separator(_) => None,
            };
            parts.iter().enumerate().filter_map(column).collect()
        }
        _ => vec![('c', false)],
    };
    pattern.into_iter().cycle()
}

fn alphabet(font: Font) -> Option<Alphabet> {
    match font {
        Font::Italic | Font::SansSerifItalic => None,
        Font::UpRight | Font::SansSerif | Font::Monospace => Some(Alphabet::Upright),
        Font::DoubleStruck | Font::DoubleStruckItalic => Some(Alphabet::Blackboard),
        Font::Script | Font::BoldScript => Some(Alphabet::Script),
        Font::Fraktur | Font::BoldFraktur => Some(Alphabet::Fraktur),
        _ => Some(Alphabet::Bold),
    }
}
