//! Formulas and documents as LaTeX, for pdflatex with only the recommended packages and TikZ.

use strum::VariantArray;

use super::document::{Block, Table, TableRow};
use super::figure::Ink;
use super::math::{Math, Tag};
use super::prose::{Inline, Prose};
use super::symbols::{SYMBOLS, Sign};
use super::tex::sign_for;

/// A table row cannot break across pages, so a cell with more terms than this runs on in further rows.
const TERMS_IN_A_CELL: usize = 16;
/// No page ends inside a group of rows this short. A longer one might not fit on any page.
const LINES_KEPT_TOGETHER: usize = 18;
const CHARACTERS_IN_A_LINE: f32 = 150.0;
const COLUMNS_IN_A_STRIP: usize = 16;

impl Math {
    /// Without colours or commands of ours, so that it can be pasted into any document.
    pub fn to_latex(&self) -> String {
        formula(self, false)
    }
}

fn formula(math: &Math, coloured: bool) -> String {
    let inner = |math: &Math| formula(math, coloured);
    let ink = math.symbol().filter(|_| coloured).and_then(|symbol| symbol.role.ink());
    match math {
        _ if ink.is_some() => format!("\\textcolor{{{}}}{{{}}}", ink.map_or("", Ink::name), formula(math, false)),
        Math::Letter(letter) => letter.to_string(),
        Math::Number(digits) => digits.clone(),
        Math::Text(text) if text.bytes().all(|c| c.is_ascii_digit()) => text.clone(),
        Math::Text(text) | Math::Unknown(text) => format!("\\text{{{}}}", escape(text)),
        Math::Sign(sign) => sign.source.to_owned(),
        Math::Symbol(symbol) => symbol.latex.to_owned(),
        Math::Row(items) => items.iter().map(inner).collect::<Vec<_>>().join(" "),
        Math::Script { base, sub, sup } => {
            let script = |marker: char, script: &Option<Box<Math>>| {
                script.as_ref().map(|script| format!("{marker}{{{}}}", inner(script)))
            };
            let simple = !matches!(**base, Math::Row(_) | Math::Script { .. } | Math::Tagged(..));
            let base = if simple { inner(base) } else { format!("{{{}}}", inner(base)) };
            [Some(base), script('_', sub), script('^', sup)].into_iter().flatten().collect()
        }
        Math::Fraction(top, bottom) => format!("\\frac{{{}}}{{{}}}", inner(top), inner(bottom)),
        Math::Matrix(rows) => {
            let rows: Vec<String> =
                rows.iter().map(|row| row.iter().map(inner).collect::<Vec<_>>().join(" & ")).collect();
            format!("{{\\left(\\begin{{smallmatrix}} {} \\end{{smallmatrix}}\\right)}}", rows.join(" \\\\ "))
        }
        Math::Tagged(Tag::New, changed) if coloured => format!("\\changed{{{}}}", inner(changed)),
        Math::Tagged(_, tagged) => inner(tagged),
        Math::Construct(construct) => construct.to_latex(&inner, escape),
    }
}

/// Text that stays text. What the standard fonts lack is named by its code point.
pub fn escape(text: &str) -> String {
    const GREEK: &str = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi - pi \
         rho varsigma sigma tau upsilon varphi chi psi omega";
    const ACCENTED: &str = "àáâãäåæçèéêëìíîïñòóôõöøùúûüýÿßÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜÝčćěłńňőřśšůűźžżČĆŁŘŚŠŽ‘’“”–—…";
    let math = |command: &str| format!("\\ensuremath{{{command}}}");
    let character = |c: char| match c {
        '#' | '%' | '&' | '_' => format!("\\{c}"),
        '$' => "{\\upshape\\char36}".to_owned(),
        '\\' => math("\\backslash"),
        '{' | '}' => math(&format!("\\{c}")),
        '<' | '>' | '|' => math(&c.to_string()),
        '^' | '~' => format!("\\{c}{{}}"),
        '"' => "{''}".to_owned(),
        // In braces, so that they neither join into ligatures nor start an optional argument.
        '[' | ']' | '`' | '-' | '*' => format!("{{{c}}}"),
        ' '..='~' => c.to_string(),
        _ if c.is_whitespace() || c.is_control() => " ".to_owned(),
        _ if ACCENTED.contains(c) => c.to_string(),
        'α'..='ω' if c != 'ο' => {
            math(&format!("\\{}", GREEK.split(' ').nth(c as usize - 'α' as usize).unwrap_or("alpha")))
        }
        '₀'..='₉' => math(&format!("{{}}_{}", c as u32 - '₀' as u32)),
        '▲' => math("\\blacktriangle"),
        '●' => math("\\bullet"),
        '✓' => math("\\checkmark"),
        '✕' => math("\\times"),
        _ => {
            let glyph = c.to_string();
            let sign = sign_for(c).map(|sign| sign.source.to_owned());
            let symbol = || SYMBOLS.iter().find(|symbol| symbol.glyph == glyph).map(|symbol| symbol.latex.to_owned());
            let raised = || "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().position(|digit| digit == c).map(|digit| format!("{{}}^{digit}"));
            sign.or_else(symbol)
                .or_else(raised)
                .map_or_else(|| format!("{{[U+{:04X}]}}", c as u32), |command| math(&command))
        }
    };
    text.chars().map(character).collect()
}

impl Prose {
    pub fn to_latex(&self) -> String {
        let inline = |inline: &Inline| match inline {
            Inline::Text(text) => escape(text),
            Inline::Strong(inner) => format!("\\textbf{{{}}}", inner.to_latex()),
            Inline::Emphasis(inner) => format!("\\emph{{{}}}", inner.to_latex()),
            Inline::Code(text) => format!("\\texttt{{{}}}", escape(text)),
            Inline::Link(words, link) => {
                words.to_latex()
                    + &link.shown_after(words).map(|shown| format!(" ({})", escape(shown))).unwrap_or_default()
            }
            // TeX breaks a formula after + and =, but after a comma only when told to.
            Inline::Math(math) => {
                let item = |item: &Math| match item {
                    Math::Sign(Sign { source: ",", .. }) => ",\\allowbreak".to_owned(),
                    item => formula(item, true),
                };
                format!("\\({}\\)", math.items().iter().map(item).collect::<Vec<_>>().join(" "))
            }
        };
        self.0.iter().map(inline).collect()
    }
}

/// The packages, colours and commands that [`write`] relies on.
pub fn preamble() -> String {
    let colours: String =
        Ink::VARIANTS.iter().map(|ink| format!("\\definecolor{{{}}}{{HTML}}{{{}}}\n", ink.name(), ink.hex())).collect();
    format!(
        r"\usepackage{{amsmath,amssymb,array,longtable,graphicx,tikz}}
{colours}\newcommand\changed[1]{{{{\setlength\fboxsep{{1pt}}\colorbox{{changedwash}}{{$#1$}}}}}}
\newcolumntype{{W}}[1]{{>{{\raggedright\arraybackslash}}p{{\dimexpr#1\linewidth-2\tabcolsep}}}}
% \fit{{width}}{{height}}{{box}} shrinks the box if it is too large.
\newsavebox\fitted
\newcommand\fit[3]{{\sbox\fitted{{#3}}%
  \ifdim\wd\fitted>\dimexpr#1\relax\sbox\fitted{{\resizebox{{#1}}{{!}}{{\usebox\fitted}}}}\fi
  \ifdim\dimexpr\ht\fitted+\dp\fitted>\dimexpr#2\relax\sbox\fitted{{\resizebox*{{!}}{{#2}}{{\usebox\fitted}}}}\fi
  \usebox\fitted}}
\setlength\parindent{{0pt}}
\setlength\tabcolsep{{3pt}}
\renewcommand\arraystretch{{1.35}}
"
    )
}

/// The start of an article, up to its body.
pub fn article(options: &str) -> String {
    format!(
        "\\documentclass[10pt]{{article}}\n\
         \\usepackage[{options},a4paper,margin=16mm,footskip=8mm]{{geometry}}\n\
         {}\\begin{{document}}\\raggedright\n",
        preamble()
    )
}

/// Whether tables may run over several pages.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Medium {
    Paper,
    Slide,
}

pub fn write(blocks: &[Block], medium: Medium) -> String {
    let block = |block: &Block| match block {
        Block::Heading(prose) => format!("\\subsection*{{\\raggedright {}}}\n", prose.to_latex()),
        Block::Paragraph(prose) => format!("{}\\par\\smallskip\n", prose.to_latex()),
        Block::Note(prose) => format!("{{\\footnotesize {}\\par}}\\smallskip\n", prose.to_latex()),
        Block::List(items) => {
            let items: String = items.iter().map(|item| format!("\\item {}\n", item.to_latex())).collect();
            format!("\\begin{{enumerate}}\\setlength\\itemsep{{0pt}}\n{items}\\end{{enumerate}}\n")
        }
        Block::Items { items, .. } => items.iter().map(|item| write(item, medium)).collect(),
        Block::Display(math) => format!("\\[{}\\]\n", formula(math, true)),
        Block::Code(text) => format!("\\texttt{{{}}}\\par\n", escape(text)),
        Block::Table(content) => table(content, medium),
        Block::Strip(strip) => {
            let cells = strip.columns.iter().flat_map(|(_, cells)| cells);
            let is_wide = cells.map(|cell| cell.content.to_text().chars().count()).any(|length| length > 10);
            strip
                .columns
                .chunks(COLUMNS_IN_A_STRIP / if is_wide { 2 } else { 1 })
                .map(|part| table(&strip.as_table(part), medium))
                .collect()
        }
        Block::Figure(figure) => {
            format!("\\fit{{\\linewidth}}{{0.5\\textheight}}{{{}}}\\par\\smallskip\n", figure.to_tikz())
        }
        Block::Details(_, blocks) | Block::Group(_, blocks) => write(blocks, medium),
        Block::Button(..) => String::new(),
        Block::PageBreak => "\\clearpage\n".to_owned(),
    };
    blocks.iter().map(block).collect()
}

fn table(table: &Table, medium: Medium) -> String {
    let line = |cells: Vec<String>| format!("{} \\tabularnewline\n", cells.join(" & "));
    let head = match table.head.is_empty() {
        true => String::new(),
        false => line(table.head.iter().map(Prose::to_latex).collect()) + "\\hline\n",
    };
    let row = |row: &TableRow| {
        let cells: Vec<Vec<Prose>> = row.cells.iter().map(|cell| pieces(&cell.content)).collect();
        let piece =
            |k: usize| line(cells.iter().map(|cell| cell.get(k).map(Prose::to_latex).unwrap_or_default()).collect());
        (0..cells.iter().map(Vec::len).max().unwrap_or(0)).map(piece).collect::<Vec<_>>()
    };
    let group = |rows: &[TableRow]| {
        let kept_together = medium == Medium::Paper
            && rows.iter().map(|row| estimated_lines(row, &table.shares)).sum::<usize>() <= LINES_KEPT_TOGETHER;
        let lines: Vec<String> = rows.iter().flat_map(row).collect();
        lines.join(if kept_together { "\\noalign{\\nobreak}\n" } else { "" })
    };
    let body = table.rows.chunk_by(|_, next| !next.ruled).map(group).collect::<Vec<_>>().join("\\hline\n");
    let wrapping: String = table.shares.iter().map(|share| format!("W{{0.{:03}}}", (share * 1000.0) as u32)).collect();
    match medium {
        _ if wrapping.is_empty() => {
            let columns = "l"
                .repeat(table.rows.iter().map(|row| row.cells.len()).max().unwrap_or(0).max(table.head.len()).max(1));
            format!(
                "\\fit{{\\linewidth}}{{0.8\\textheight}}{{\\setlength\\tabcolsep{{6pt}}\
         \\begin{{tabular}}{{{columns}}}\n\\hline\n{head}{body}\\hline\n\\end{{tabular}}}}\\par\\medskip\n"
            )
        }
        Medium::Slide => {
            format!("\\begin{{tabular}}{{{wrapping}}}\n\\hline\n{head}{body}\\hline\n\\end{{tabular}}\\par\\medskip\n")
        }
        Medium::Paper => {
            format!(
                "{{\\footnotesize\\begin{{longtable}}{{{wrapping}}}\n\\hline\n\
         {head}\\endhead\n{body}\\hline\n\\end{{longtable}}}}\n"
            )
        }
    }
}

fn estimated_lines(row: &TableRow, shares: &[f32]) -> usize {
    let cells = row.cells.iter().zip(shares);
    let lines =
        cells.map(|(cell, share)| cell.content.to_text().chars().count() as f32 / (share * CHARACTERS_IN_A_LINE));
    1 + lines.fold(0.0, f32::max) as usize
}

/// A long sum in parts, each ending in its plus sign.
fn pieces(cell: &Prose) -> Vec<Prose> {
    let [Inline::Math(math)] = cell.0.as_slice() else { return vec![cell.clone()] };
    let terms: Vec<&[Math]> =
        math.items().split_inclusive(|item| matches!(item, Math::Sign(Sign { source: "+", .. }))).collect();
    terms.chunks(TERMS_IN_A_CELL).map(|terms| Prose(vec![Inline::Math(Math::Row(terms.concat()))])).collect()
}
