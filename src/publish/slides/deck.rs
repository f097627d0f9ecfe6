//! Beamer frames. Figures are laid out for their place, and text that does not fit goes on the next frame.

use std::io::{self, Write};

use crate::notation::latex::{self, Area, Piece, joined};
use crate::notation::{Block, Prose, Room};

/// The size of a frame's title against that of the text, and the width that the frame's number takes from it.
const TITLE: f32 = 1.2;
const NUMBER: f32 = 32.0;
/// The share of the height that a figure keeps, however much text there is.
const LEAST_FIGURE: f32 = 0.55;

/// The most points that are added between paragraphs.
const MOST_AIR: f32 = 8.0;

/// Makes a figure, or a panel, for a room.
pub type Drawing<'a> = &'a dyn Fn(Room) -> Vec<Block>;

pub struct Deck<'a> {
    out: &'a mut dyn Write,
}

impl<'a> Deck<'a> {
    /// With a frame for the title.
    pub fn begin(out: &'a mut dyn Write, title: &Prose, under: &[Block]) -> io::Result<Self> {
        writeln!(
            out,
            r"\documentclass[aspectratio=169,10pt,t]{{beamer}}
\usefonttheme[onlymath]{{serif}}
\setbeamertemplate{{navigation symbols}}{{}}
\setbeamersize{{text margin left=6mm,text margin right=6mm}}
{}\setbeamercolor{{structure}}{{fg=locator}}
\setbeamerfont{{frametitle}}{{size=\large}}
\setbeamerfont{{itemize/enumerate subbody}}{{size=\relax}}
\setbeamerfont{{itemize/enumerate subsubbody}}{{size=\relax}}
\setbeamertemplate{{frametitle}}{{\vskip7pt
  \parbox[t]{{\dimexpr\textwidth-{NUMBER}pt}}{{\raggedright\strut\insertframetitle\strut}}%
  \hfill{{\normalsize\color{{muted}}\insertframenumber}}\par}}
% For the speaker's notes: \setbeameroption{{show notes}}
\begin{{document}}
\begin{{frame}}[c]\relax
{{\LARGE\color{{locator}}{}\par}}\bigskip",
            latex::preamble(),
            title.to_latex()
        )?;
        let area = Area::SLIDE.with_height(Area::SLIDE.height - Area::SLIDE.height_of(title, 1.8));
        let mut frames = frames(area, area.pieces(under)).into_iter();
        writeln!(out, "{}\\end{{frame}}\n", joined(&frames.next().unwrap_or_default()))?;
        let mut deck = Self { out };
        deck.show(title, &frames.collect::<Vec<_>>(), &[])?;
        Ok(deck)
    }

    /// A frame for each body. The speaker's notes go with the first.
    pub fn show(&mut self, title: &Prose, bodies: &[Vec<Piece>], notes: &[Block]) -> io::Result<()> {
        for (index, body) in bodies.iter().enumerate() {
            write!(self.out, "\\begin{{frame}}\\frametitle{{{}}}\n{}", title.to_latex(), joined(body))?;
            if index == 0 && !notes.is_empty() {
                writeln!(self.out, "\\note{{{}}}", Area::SLIDE.write(notes))?;
            }
            writeln!(self.out, "\\end{{frame}}\n")?;
        }
        Ok(())
    }

    pub fn text(&mut self, title: &Prose, blocks: &[Block]) -> io::Result<()> {
        self.show(title, &spread(area_under(title), blocks), &[])
    }

    pub fn end(self) -> io::Result<()> {
        writeln!(self.out, "\\end{{document}}")
    }
}

pub fn area_under(title: &Prose) -> Area {
    let line = Area::SLIDE.with_width(Area::SLIDE.width - NUMBER);
    Area::SLIDE
        .with_height(Area::SLIDE.height + line.height_of(&Prose::default(), TITLE) - line.height_of(title, TITLE))
}

/// On as few frames as hold them, filled about evenly.
pub fn frames(area: Area, pieces: Vec<Piece>) -> Vec<Vec<Piece>> {
    let kept_together = pieces.chunk_by(|piece, next| piece.leads && piece.height + next.height <= area.height);
    let runs: Vec<&[Piece]> = kept_together
        .flat_map(|run| run.chunks(if Piece::height_of(run) <= area.height { run.len() } else { 1 }))
        .collect();
    let cut_at = |limit: f32| {
        let mut frames: Vec<Vec<Piece>> = Vec::new();
        for run in &runs {
            match frames.last_mut().filter(|frame| Piece::height_of(frame) + Piece::height_of(run) <= limit) {
                Some(frame) => frame.extend_from_slice(run),
                None => frames.push(run.to_vec()),
            }
        }
        frames
    };
    let fewest = cut_at(area.height);
    let evener = [0.9, 0.8, 0.7].into_iter().map(|share| cut_at(share * area.height));
    evener.take_while(|frames| frames.len() == fewest.len()).last().unwrap_or(fewest)
}

/// Text on as few frames as the least type allows, in a larger one if that takes no more, and with some air.
pub fn spread(area: Area, text: &[Block]) -> Vec<Vec<Piece>> {
    let (least, larger) = (area.pieces(text), area.in_large_type().pieces(text));
    // A strip may come in one more part, but nothing is cut up for the sake of its type.
    let is_whole = larger.len() <= least.len() + 1 && !is_cramped(&larger);
    let (frames, size) = match (frames(area, least), frames(area, larger)) {
        (fewest, larger) if is_whole && larger.len() <= fewest.len() => (larger, r"\large"),
        (fewest, _) => (fewest, ""),
    };
    let airy = |frame: Vec<Piece>| {
        let air = (0.7 * (area.height - Piece::height_of(&frame)) / frame.len() as f32).clamp(0.0, MOST_AIR).floor();
        let manner = format!("{size}\\smallskipamount={}pt\\medskipamount={}pt\\relax\n", 3.0 + air, 6.0 + air);
        [vec![Piece::new(manner, air * frame.len() as f32)], frame].concat()
    };
    frames.into_iter().map(airy).collect()
}

/// A panel reckons with the page's type for its captions. Where ours take more, its figure gets less.
pub fn fitted(area: Area, draw: Drawing<'_>) -> Vec<Piece> {
    let set = |height: f32| area.pieces(&draw(area.with_height(height).room()));
    let whole = set(area.height);
    let excess = Piece::height_of(&whole) - area.height;
    if excess <= 0.0 {
        return whole;
    }
    let heights = (0..4).map(|step| area.height - excess - 12.0 * step as f32);
    let tries = heights.take_while(|&height| height >= LEAST_FIGURE * area.height).map(set);
    tries.into_iter().find(|pieces| Piece::height_of(pieces) <= area.height).unwrap_or(whole)
}

/// Frames of two columns. The one that ends first stays in view.
pub fn paired([left, right]: [Area; 2], texts: &[Vec<Piece>], figures: &[Vec<Piece>]) -> Vec<Vec<Piece>> {
    let frame = |index: usize| {
        let (text, figure) = (texts.get(index).or(texts.last()), figures.get(index).or(figures.last()));
        let [text, figure] = [text, figure].map(|column| column.map_or(&[][..], Vec::as_slice));
        vec![Area::side_by_side([(left, text), (right, figure)])]
    };
    (0..texts.len().max(figures.len())).map(frame).collect()
}

pub fn is_cramped(pieces: &[Piece]) -> bool {
    pieces.iter().any(|piece| piece.is_cramped)
}

/// Text, with a figure at its right that takes this share of the width, unless it needs more.
pub fn beside(area: Area, text: &[Block], share: f32, draw: Drawing<'_>) -> Vec<Vec<Piece>> {
    let columns @ [left, right] = area.columns((1.0 - share) * area.width);
    let (texts, figure) = (spread(left, text), fitted(right, draw));
    match is_cramped(&figure) || is_cramped(&texts.concat()) {
        true => above(area, text, draw),
        false => paired(columns, &texts, &frames(right, figure)),
    }
}

/// Text, and under it a figure in the room that is left, or else on a frame of its own. One that needs more than a
/// whole frame is left out.
pub fn above(area: Area, text: &[Block], draw: Drawing<'_>) -> Vec<Vec<Piece>> {
    let text = area.pieces(text);
    let heights = [area.height - Piece::height_of(&text), area.height].into_iter();
    let tries = heights.filter(|&height| height >= LEAST_FIGURE * area.height).map(|height| area.with_height(height));
    let figure = tries.map(|area| fitted(area, draw)).find(|figure| !is_cramped(figure));
    frames(area, [text, figure.unwrap_or_default()].concat())
}
