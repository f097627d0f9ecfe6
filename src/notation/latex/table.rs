//! Tables at their own type size. Cells wrap, and a table that is still too wide comes in parts, one under another.

use super::area::{Area, Medium, Piece, shrunk};
use super::measure::{LINE, Measured, halves};
use crate::notation::document::{Cell, Strip, Table, TableRow};
use crate::notation::math::{Math, Tag};
use crate::notation::prose::{Inline, Prose};

/// On either side of a cell, and above and under it, in em.
const PADDING: [f32; 2] = [0.4, 0.15];
/// Where the line has room to spare, cells get up to so much more on either side.
const AIR: f32 = 0.35;
/// A column of sums is of no use if it is narrower than this.
const NARROWEST_SUMS: f32 = 6.5;
/// A row of a form has room for handwriting.
const FORM_ROW: f32 = 2.4;
/// The share of the area's height that may go without a place for a page to end.
const KEPT_TOGETHER: f32 = 0.4;

#[derive(Clone, Copy)]
struct Column {
    index: usize,
    /// Without wrapping, and with as much as is bearable. Both include the padding.
    natural: f32,
    least: f32,
}

/// Rows of LaTeX that stay on one page, and their height in em.
struct Band {
    latex: String,
    height: f32,
    is_ruled: bool,
}

fn columns_of(table: &Table) -> Vec<Column> {
    let count = table.rows.iter().map(|row| row.cells.len()).fold(table.head.len(), usize::max);
    let column = |index: usize| {
        let cells = table.rows.iter().filter_map(|row| row.cells.get(index)).map(|cell| &cell.content);
        let widths =
            cells.chain(table.head.get(index)).map(Measured::of).map(|cell| (cell.width(), cell.least_width()));
        let (natural, least) = widths.fold((0.5, 0.5), |most, cell| (cell.0.max(most.0), cell.1.max(most.1)));
        let (least, padding) = (least.max(natural.min(NARROWEST_SUMS)), 2.0 * PADDING[0]);
        Column { index, natural: natural + padding, least: least + padding }
    };
    (0..count).map(column).collect()
}

fn total(columns: &[Column], width: fn(&Column) -> f32) -> f32 {
    columns.iter().map(width).sum()
}

/// As few parts as fit, of like width. Each begins with the columns that name the rows.
fn parts(columns: &[Column], naming: usize, line: f32) -> Vec<Vec<Column>> {
    let (names, rest) = columns.split_at(naming.min(columns.len().saturating_sub(1)));
    let cut_at = |limit: f32| {
        let mut parts: Vec<Vec<Column>> = Vec::new();
        for &column in rest {
            match parts.last_mut().filter(|part| total(part, |column| column.least) + column.least <= limit) {
                Some(part) => part.push(column),
                None => parts.push([names, &[column]].concat()),
            }
        }
        parts
    };
    let fewest = cut_at(line);
    let tighter = (1..20).map(|step| cut_at(line * (1.0 - step as f32 / 40.0)));
    tighter.take_while(|parts| parts.len() == fewest.len()).last().unwrap_or(fewest)
}

/// What the line has to spare goes to the columns that wrap, and more of it to those that wrap more.
fn widths(columns: &[Column], line: f32) -> Vec<f32> {
    let width = |column: &Column, level: f32| column.natural.min(column.least + level * column.natural.sqrt());
    let fits = |level: f32| columns.iter().map(|column| width(column, level)).sum::<f32>() <= line;
    let level = (0..20)
        .fold(0.0, |level, bit| Some(level + 64.0 / (1 << bit) as f32).filter(|&higher| fits(higher)).unwrap_or(level));
    columns.iter().map(|column| width(column, level)).collect()
}

impl Cell {
    /// What the page frames or tints is marked like a changed term.
    fn for_paper(&self) -> Prose {
        match self.class {
            "next" | "chosen" => Prose(vec![Inline::Math(Math::Tagged(Tag::New, Box::new(self.content.as_label())))]),
            _ => self.content.clone(),
        }
    }
}

impl Area {
    /// The command for a table's type, and its em in points.
    fn table_type(self) -> (&'static str, f32) {
        match self.medium {
            Medium::Slide => ("", self.size),
            Medium::Paper => (r"\small", 9.25),
            Medium::Fragment => (r"\footnotesize", 8.5),
        }
    }

    /// In the em of a table.
    fn table_size(self) -> [f32; 2] {
        [self.width - 3.0, self.height].map(|length| length / self.table_type().1)
    }

    pub(super) fn table(self, table: &Table) -> Vec<Piece> {
        let (columns, [line, _]) = (columns_of(table), self.table_size());
        if !table.shares.is_empty() {
            let widths: Vec<f32> = table.shares.iter().map(|share| share * (line - 0.5)).collect();
            return self.part(table, &columns, &widths);
        }
        let parts = parts(&columns, table.naming_columns.max(1), line);
        let pieces = parts.iter().flat_map(|part| self.part(table, part, &widths(part, line)));
        pieces.map(|piece| Piece { is_cramped: piece.is_cramped || parts.len() > 1, ..piece }).collect()
    }

    /// In as few parts as fit, and without wrapping.
    pub(super) fn strip(self, strip: &Strip) -> Vec<Piece> {
        let (columns, [line, _]) = (columns_of(&strip.as_table(&strip.columns)), self.table_size());
        let unwrapped: Vec<Column> = columns.iter().map(|&column| Column { least: column.natural, ..column }).collect();
        let part = |part: Vec<Column>| {
            let shown: Vec<_> = part[1..].iter().map(|column| strip.columns[column.index - 1].clone()).collect();
            self.table(&strip.as_table(&shown))
        };
        parts(&unwrapped, 1, line).into_iter().flat_map(part).collect()
    }

    fn part(self, table: &Table, columns: &[Column], widths: &[f32]) -> Vec<Piece> {
        let ((size, em), [line, page], is_form) = (self.table_type(), self.table_size(), !table.shares.is_empty());
        let is_cramped = widths.iter().sum::<f32>() > line;
        let spare = line - total(columns, |column| column.natural) - 0.5;
        let padding = PADDING[0] + if is_form { 0.0 } else { (spare / (2 * columns.len()) as f32).clamp(0.0, AIR) };
        let grid = Grid { area: self, columns, widths, is_form };
        let head = (!table.head.is_empty()).then(|| grid.line(&grid.pick(&table.head)));
        let (head, head_height) = head.map_or((String::new(), 0.0), |head| (head.latex + "\\hline\n", head.height));
        let bands = grid.bands(&table.rows, if self.medium == Medium::Slide { 0.7 } else { KEPT_TOGETHER } * page);
        let height = |bands: &[Band]| head_height + 0.7 + bands.iter().map(|band| band.height).sum::<f32>();
        let is_long = self.medium != Medium::Slide && !is_cramped && height(&bands) > KEPT_TOGETHER * page;
        let set = |bands: &[Band]| {
            let rule =
                |index: usize, band: &Band| if index > 0 && (band.is_ruled || is_form) { "\\hline\n" } else { "" };
            let rows = bands.iter().enumerate().map(|(index, band)| rule(index, band).to_owned() + &band.latex);
            let (rows, kinds) = (rows.collect::<String>(), grid.kinds(is_long, line));
            let plain = || format!("\\begin{{tabular}}{{{kinds}}}\n\\hline\n{head}{rows}\\hline\n\\end{{tabular}}");
            let body = match (is_long, is_cramped && self.medium != Medium::Fragment) {
                (true, _) => format!(
                    "\\begin{{longtable}}[l]{{{kinds}}}\n\\hline\n{head}\\endhead\n{rows}\\hline\n\\end{{longtable}}"
                ),
                (_, true) => format!("\\noindent{}", shrunk(&plain())),
                _ => format!("\\noindent{}", plain()),
            };
            let spacing = format!(r"\setlength\tabcolsep{{{padding:.2}em}}\setlength\extrarowheight{{0.3em}}");
            let latex = format!("\\par{{{size}{spacing}%\n{body}\\par}}\\medskip\n");
            Piece { is_cramped, ..Piece::new(latex, em * height(bands)) }
        };
        if is_long {
            return vec![set(&bands)];
        }
        let (mut pieces, mut rest) = (Vec::new(), bands.as_slice());
        while pieces.is_empty() || !rest.is_empty() {
            let fitting = (1..=rest.len()).take_while(|&count| count == 1 || height(&rest[..count]) <= page).count();
            pieces.push(set(&rest[..fitting]));
            rest = &rest[fitting..];
        }
        pieces
    }
}

/// Some columns of a table, with the widths that they were given.
struct Grid<'a> {
    area: Area,
    columns: &'a [Column],
    widths: &'a [f32],
    is_form: bool,
}

impl Grid<'_> {
    /// TeX needs several runs to line up the free columns of a long table, so that has none.
    fn kinds(&self, is_long: bool, line: f32) -> String {
        let kind = |(column, &width): (&Column, &f32)| {
            let inner = match width >= column.natural && !self.is_form {
                true if !is_long => return "l".to_owned(),
                true => format!("{:.2}em", width - 2.0 * PADDING[0] + 0.005),
                false => format!(r"\dimexpr{:.3}\linewidth-2\tabcolsep", width / line - 0.002),
            };
            format!(r">{{\raggedright\arraybackslash}}p{{{inner}}}")
        };
        let (kinds, bar) = (self.columns.iter().zip(self.widths).map(kind), if self.is_form { "|" } else { "" });
        format!("{bar}{}{bar}", kinds.collect::<Vec<_>>().join(bar))
    }

    fn pick<'a>(&self, cells: impl IntoIterator<Item = &'a Prose>) -> Vec<Prose> {
        let cells: Vec<&Prose> = cells.into_iter().collect();
        self.columns
            .iter()
            .map(|column| cells.get(column.index).map(|&cell| cell.clone()).unwrap_or_default())
            .collect()
    }

    fn height(&self, column: usize, cell: &Prose) -> f32 {
        Measured::of(cell).height_in(self.widths[column] - 2.0 * PADDING[0] + 0.01) + 2.0 * PADDING[1]
    }

    fn line(&self, cells: &[Prose]) -> Band {
        let height = cells.iter().enumerate().map(|(column, cell)| self.height(column, cell)).fold(0.0, f32::max);
        let coloured = self.area.medium != Medium::Fragment;
        let text = cells.iter().map(|cell| cell.as_latex(coloured)).collect::<Vec<_>>().join(" & ");
        // A matrix or a fraction would touch its neighbours.
        let gap = if text.contains(r"\left") || text.contains("frac") { "\\noalign{\\vskip2pt}\n" } else { "" };
        let latex = format!("{gap}{text} \\tabularnewline\n{gap}");
        Band { latex, height: height + if gap.is_empty() { 0.0 } else { 0.5 }, is_ruled: false }
    }

    /// No page can end within a line, so a long cell runs on in further ones.
    fn lines(&self, row: &TableRow, tallest: f32) -> Vec<Band> {
        let contents: Vec<Prose> = row.cells.iter().map(Cell::for_paper).collect();
        let cells = self.pick(&contents);
        if self.is_form {
            let (line, drop) = (self.line(&cells), FORM_ROW - LINE);
            let latex = line.latex.replacen(" &", &format!(r"\rule[-{drop:.1}em]{{0pt}}{{0pt}} &"), 1);
            return vec![Band { latex, height: FORM_ROW, ..line }];
        }
        let cells: Vec<_> =
            cells.into_iter().enumerate().map(|(column, cell)| self.cut(column, cell, tallest)).collect();
        let line = |k: usize| cells.iter().map(|cell| cell.get(k).cloned().unwrap_or_default()).collect::<Vec<_>>();
        (0..cells.iter().map(Vec::len).max().unwrap_or(0)).map(|k| self.line(&line(k))).collect()
    }

    fn cut(&self, column: usize, cell: Prose, tallest: f32) -> Vec<Prose> {
        match (self.height(column, &cell) > tallest).then(|| halves(&cell)).flatten() {
            Some(parts) => parts.into_iter().flat_map(|part| self.cut(column, part, tallest)).collect(),
            None => vec![cell],
        }
    }

    /// Each group of rows, or else each of its lines if it is taller than this.
    fn bands(&self, rows: &[TableRow], tallest: f32) -> Vec<Band> {
        let mut bands = Vec::new();
        for group in rows.chunk_by(|_, next| !next.ruled) {
            let mut lines: Vec<Band> = group.iter().flat_map(|row| self.lines(row, tallest.min(12.0))).collect();
            let height = lines.iter().map(|line| line.height).sum();
            if height <= tallest {
                let tie = match (self.area.medium, self.is_form) {
                    (_, true) => &format!("\\cline{{2-{}}}\\noalign{{\\nobreak}}\n", self.columns.len()),
                    (Medium::Slide, _) => "",
                    _ => "\\noalign{\\nobreak}\n",
                };
                let latex = lines.into_iter().map(|line| line.latex).collect::<Vec<_>>().join(tie);
                lines = vec![Band { latex, height, is_ruled: false }];
            }
            lines.iter_mut().take(1).for_each(|first| first.is_ruled = group[0].ruled);
            bands.extend(lines);
        }
        bands
    }
}
