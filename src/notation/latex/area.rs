//! Blocks, set for the area that they get. What is too wide wraps, and what is too tall comes in pieces.

use super::formula::{escape, typewritten};
use super::measure::{LINE, Measured, halves};
use crate::notation::document::Block;
use crate::notation::figure::{Figure, Room};
use crate::notation::prose::{Inline, Prose};

/// One pixel of a room, in points.
const PIXEL: f32 = 0.75;
/// The least size of the text.
const TYPE: f32 = 10.0;
const SKIP: f32 = 4.0;
const INDENT: f32 = 22.0;
const GUTTER: f32 = 12.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Medium {
    Paper,
    Slide,
    /// Somebody else's document, which has none of our colours and commands.
    Fragment,
}

/// A page's text, or a column of it. Lengths are in points.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Area {
    pub(super) medium: Medium,
    pub width: f32,
    pub height: f32,
    /// That of the text.
    pub(super) size: f32,
}

/// Something that stays on one slide.
#[derive(Clone, Debug, PartialEq)]
pub struct Piece {
    pub latex: String,
    /// An estimate, with the space under it.
    pub height: f32,
    /// Whether it belongs with what follows, as a heading does.
    pub leads: bool,
    /// Whether it had to be shrunk or taken apart for lack of width.
    pub is_cramped: bool,
}

impl Piece {
    pub fn new(latex: String, height: f32) -> Self {
        Self { latex, height, leads: false, is_cramped: false }
    }

    pub fn height_of(pieces: &[Self]) -> f32 {
        pieces.iter().map(|piece| piece.height).sum()
    }
}

/// Each item is a list of its own, so that a slide can end after any. Neighbours become one list again.
pub fn joined(pieces: &[Piece]) -> String {
    let latex: String = pieces.iter().map(|piece| piece.latex.as_str()).collect();
    latex.replace("\\end{itemize}\n\\begin{itemize}\n", "")
}

impl Area {
    pub const PORTRAIT: Self = Self { medium: Medium::Paper, width: 495.0, height: 735.0, size: TYPE };
    pub const LANDSCAPE: Self = Self { medium: Medium::Paper, width: 742.0, height: 488.0, size: TYPE };
    /// Under a title of one line, on Beamer's 16:9.
    pub const SLIDE: Self = Self { medium: Medium::Slide, width: 421.0, height: 208.0, size: TYPE };
    /// What the standard classes leave of A4, at the worst of their type sizes.
    pub const FRAGMENT: Self = Self { medium: Medium::Fragment, width: 328.0, height: 520.0, size: TYPE };

    pub fn with_width(self, width: f32) -> Self {
        Self { width, ..self }
    }

    /// For text in LaTeX's `\large`.
    pub fn in_large_type(self) -> Self {
        Self { size: 12.0, ..self }
    }

    /// Whether a line holds more than a few words.
    pub fn is_readable(self) -> bool {
        self.width >= 12.0 * self.size
    }

    pub fn with_height(self, height: f32) -> Self {
        Self { height, ..self }
    }

    /// For a figure that is to fill it.
    pub fn room(self) -> Room {
        Room { width: (self.width / PIXEL).floor(), height: Some(((self.height - SKIP) / PIXEL).floor()) }
    }

    /// A column of this width, and the other one.
    pub fn columns(self, left: f32) -> [Self; 2] {
        [self.with_width(left), self.with_width(self.width - left - GUTTER)]
    }

    /// These columns with their content.
    pub fn side_by_side(columns: [(Self, &[Piece]); 2]) -> Piece {
        let [left, right] = columns.map(|(area, pieces)| {
            let start = format!("\\begin{{minipage}}[t]{{{:.0}pt}}\\vspace{{0pt}}\\raggedright\n", area.width.floor());
            format!("{start}{}\\end{{minipage}}", joined(pieces))
        });
        let height = columns.map(|(_, pieces)| Piece::height_of(pieces)).into_iter().fold(0.0, f32::max);
        Piece::new(format!("\\par\\nointerlineskip\\vskip4pt\n{left}\\hfill\n{right}\\par\n"), height)
    }

    pub fn write(self, blocks: &[Block]) -> String {
        joined(&self.pieces(blocks))
    }

    pub fn pieces(self, blocks: &[Block]) -> Vec<Piece> {
        blocks.iter().flat_map(|block| self.block(block)).collect()
    }

    /// The height of this text in type so many times the usual size.
    pub fn height_of(self, prose: &Prose, size: f32) -> f32 {
        size * self.size * Measured::of(prose).height_in(self.width / (size * self.size))
    }

    fn block(self, block: &Block) -> Vec<Piece> {
        let on_slide = self.medium == Medium::Slide;
        match block {
            Block::Heading(prose) => {
                let bold = Prose(vec![Inline::Strong(prose.clone())]);
                let latex = match on_slide {
                    true => format!("{}\\par\\smallskip\n", bold.to_latex()),
                    false => format!("\\subsection*{{\\raggedright {}}}\n", prose.to_latex()),
                };
                vec![Piece { leads: true, ..Piece::new(latex, self.height_of(&bold, 1.0) + SKIP) }]
            }
            Block::Paragraph(prose) => self.paragraph(prose, ""),
            Block::Note(prose) => self.paragraph(prose, if on_slide { r"\color{muted}" } else { r"\small" }),
            Block::Display(math) => {
                let prose = Prose(vec![Inline::Math(math.clone())]);
                let roomy =
                    |piece: Piece| Piece { height: piece.height + self.size * display_excess(&piece.latex), ..piece };
                self.paragraph(&prose, r"\centering\everymath{\displaystyle}").into_iter().map(roomy).collect()
            }
            Block::Code(text) => {
                let line = |line: &str| {
                    let height = self.height_of(&Prose(vec![Inline::Code(line.to_owned())]), 1.0);
                    Piece::new(format!("\\strut{}\\par\n", typewritten(line).replace(' ', "\\ ")), height)
                };
                text.lines().map(line).collect()
            }
            Block::List(items) => {
                self.list(None, &items.iter().map(|item| vec![Block::Paragraph(item.clone())]).collect::<Vec<_>>())
            }
            Block::Items { first, items } => self.list(*first, items),
            Block::Table(table) => self.table(table),
            Block::Strip(strip) => self.strip(strip),
            Block::Figure(figure) => vec![self.figure(figure)],
            Block::Group(class, blocks) => match blocks.as_slice() {
                [Block::Figure(figure), beside] if class.contains("beside") => {
                    let [left, right] = self.columns(figure.width * PIXEL + 1.0);
                    let aside = right.block(beside);
                    match Piece::height_of(&aside) <= self.height && right.is_readable() {
                        true => vec![Self::side_by_side([(left, &[left.figure(figure)]), (right, &aside)])],
                        false => self.pieces(blocks),
                    }
                }
                [Block::Heading(title), rest @ ..] if *class == "masthead" => {
                    let title = Piece::new(format!("\\section*{{\\raggedright {}}}\n", title.to_latex()), 0.0);
                    [vec![title], self.pieces(rest)].concat()
                }
                [first, second] if *class == "halves" => {
                    let [left, right] = self.columns((self.width - GUTTER) / 2.0);
                    let pair = [left.block(first), right.block(second)];
                    let both = Self::side_by_side([(left, &pair[0]), (right, &pair[1])]);
                    let fits = both.height <= self.height && pair.iter().flatten().all(|piece| !piece.is_cramped);
                    if fits && left.is_readable() { vec![both] } else { self.pieces(blocks) }
                }
                _ if *class == "credit" => {
                    [vec![Piece::new("\\par\\bigskip\n".to_owned(), 3.0 * SKIP)], self.pieces(blocks)].concat()
                }
                // TeX starts a new page here, unless all up to the next such place fits on this one.
                _ if class.contains("sheet") => {
                    [vec![Piece::new("\\filbreak\n".to_owned(), 0.0)], self.pieces(blocks)].concat()
                }
                _ => self.pieces(blocks),
            },
            Block::Details(..) | Block::Button(..) => Vec::new(),
            Block::PageBreak => vec![Piece::new("\\clearpage\n".to_owned(), 0.0)],
        }
    }

    fn paragraph(self, prose: &Prose, manner: &str) -> Vec<Piece> {
        let (height, least) = (self.height_of(prose, 1.0) + SKIP, self.size * Measured::of(prose).least_width());
        if let Some(parts) = (self.medium == Medium::Slide && height > self.height).then(|| halves(prose)).flatten() {
            return parts.iter().flat_map(|part| self.paragraph(part, manner)).collect();
        }
        // Only a formula that cannot be broken gets smaller type.
        let is_cramped = least > self.width;
        let text = match is_cramped {
            true => shrunk(&format!("\\parbox{{{least:.0}pt}}{{\\raggedright {}}}", prose.to_latex())),
            false => prose.to_latex(),
        };
        let latex = match manner {
            "" => format!("{text}\\par\\smallskip\n"),
            _ => format!("{{\\leavevmode{manner}{{}}{text}\\par}}\\smallskip\n"),
        };
        let leads = prose.to_text().ends_with(':');
        let latex = if leads && self.medium == Medium::Paper {
            latex.replace(r"\smallskip", r"\nobreak\smallskip")
        } else {
            latex
        };
        vec![Piece { is_cramped, leads, ..Piece::new(latex, height) }]
    }

    fn list(self, first: Option<u64>, items: &[Vec<Block>]) -> Vec<Piece> {
        let inner = self.with_width(self.width - INDENT).with_height(self.height - 2.0 * SKIP);
        let mut list = Vec::new();
        for (item, index) in items.iter().zip(0..) {
            let mark = first.map_or(r"$\bullet$".to_owned(), |first| escape(&format!("{}.", first + index)));
            for (part, piece) in inner.pieces(item).into_iter().enumerate() {
                let mark = if part == 0 { mark.as_str() } else { "" };
                let text = piece.latex.strip_suffix("\\par\\smallskip\n").unwrap_or(piece.latex.trim_end());
                let latex = format!("\\begin{{itemize}}\n\\item[{mark}] {text}\n\\end{{itemize}}\n");
                list.push(Piece { latex, height: piece.height + if index == 0 { SKIP } else { 0.0 }, ..piece });
            }
        }
        list
    }

    fn figure(self, figure: &Figure) -> Piece {
        let room = self.room();
        let scale = figure.scale_for(room);
        let latex = format!("{{\\centering{}\\par}}\\smallskip\n", figure.to_tikz(room));
        Piece { is_cramped: scale < 1.0, ..Piece::new(latex, scale * figure.height * PIXEL + SKIP) }
    }
}

/// A box, made as wide as the line.
pub(super) fn shrunk(content: &str) -> String {
    format!("\\resizebox{{\\linewidth}}{{!}}{{{content}}}")
}

/// In a displayed formula, sums have their limits above and below.
fn display_excess(latex: &str) -> f32 {
    if [r"\sum", r"\prod", r"\big", r"\int", r"\max", r"\min"].iter().any(|sign| latex.contains(sign)) {
        1.6 * LINE
    } else {
        0.0
    }
}
