//! Tables and figures to `\input` into a lecturer's own document.

use std::ops::{Range, RangeInclusive};

use super::export::{fits_the_page, title};
use crate::error::{At, Result, quoted, refuse};
use crate::explain::figures::FigureKind;
use crate::explain::panels::{Panel, RunTable};
use crate::names::Named;
use crate::notation::latex::{self, Area};
use crate::notation::{Block, Room, Style, Table};
use crate::study::{Scene, Selection, Study};

/// TeX holds a table in memory, so a long run is several tables of so many rows.
const ROWS_IN_A_TABLE: usize = 240;
/// A panel with more pages than this gives only these.
const MOST_PAGES: usize = 64;

/// Some columns and iterations of a run's table.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Excerpt {
    columns: Vec<usize>,
    iterations: Range<usize>,
}

impl Excerpt {
    /// No names mean all columns. Iterations are numbered as the notation has them.
    pub fn new(study: &Study, names: &[String], numbers: Option<RangeInclusive<usize>>) -> Result<Self> {
        let known = RunTable::column_names(study);
        let index = |name: &String| match known.iter().position(|known| known.eq_ignore_ascii_case(name.trim())) {
            Some(index) => Ok(index),
            None => refuse!("this table has no column {}; use some of {}", quoted(name), known.join(", ")),
        };
        let columns = match names {
            [] => (0..known.len()).collect(),
            _ => names.iter().map(index).collect::<Result<_>>().at("columns")?,
        };
        let iterations = numbers.map_or(Ok(0..study.completed()), |numbers| iterations(study, numbers));
        Ok(Self { columns, iterations: iterations.at("iterations")? })
    }

    pub fn whole(study: &Study) -> Self {
        Self { columns: (0..RunTable::column_names(study).len()).collect(), iterations: 0..study.completed() }
    }

    pub fn tables<'a>(&'a self, study: &'a Study, style: Style) -> impl Iterator<Item = Table> + 'a {
        let (at_once, Range { start, end }) = (ROWS_IN_A_TABLE / study.kappa(), self.iterations.clone());
        let run = RunTable { study, typist: study.typist(style.in_full()) };
        let part = move |first: usize| run.part(first..end.min(first + at_once), None).with_columns(&self.columns);
        (start..end.max(start + 1)).step_by(at_once).map(part)
    }
}

fn iterations(study: &Study, numbers: RangeInclusive<usize>) -> Result<Range<usize>> {
    let (first, word) = (study.words().first_iteration, study.words().iteration);
    if numbers.is_empty() || *numbers.start() < first || *numbers.end() - first >= study.completed() {
        let Some(last) = study.completed().checked_sub(1) else {
            refuse!("this run has no {word}; leave the choice out")
        };
        refuse!("this run has the {word}s {first} to {}; choose some of them, the earlier first", last + first);
    }
    Ok(numbers.start() - first..numbers.end() - first + 1)
}

fn named(what: &str, study: &Study) -> String {
    format!("{what}: {}", title(study).to_text())
}

pub fn table(study: &Study, style: Style, excerpt: &Excerpt) -> String {
    latex::table_fragment(&named("The run", study), &excerpt.tables(study, style).collect::<Vec<_>>())
}

fn room() -> Room {
    Room { height: None, ..Area::FRAGMENT.room() }
}

pub fn figure(scene: &Scene<'_>, kind: FigureKind) -> String {
    latex::figure_fragment(&named(kind.title(), scene.study), &kind.draw_in(scene, room()))
}

/// All the tables of a panel, with what it shows on other pages, unless it has none.
pub fn tables_of(scene: &Scene<'_>, panel: Panel) -> Option<String> {
    if panel == Panel::Run {
        return fits_the_page(scene.study).then(|| table(scene.study, scene.style, &Excerpt::whole(scene.study)));
    }
    let on_page = |page: usize| {
        let scene = Scene::new(scene.study, scene.cursor, scene.style.in_full(), Selection { page, ..scene.selection });
        let blocks = panel.content(&scene).blocks;
        let table = |block: &Block| match block {
            Block::Table(table) => Some(table.clone()),
            Block::Strip(strip) => Some(strip.as_table(&strip.columns)),
            _ => None,
        };
        blocks.iter().flat_map(Block::leaves).filter_map(table).collect::<Vec<_>>()
    };
    let mut pages: Vec<Vec<Table>> = Vec::new();
    // A page beyond the last is the last again.
    for page in (0..MOST_PAGES).map(on_page) {
        if pages.last() == Some(&page) {
            break;
        }
        pages.push(page);
    }
    let tables = pages.concat();
    (!tables.is_empty()).then(|| latex::table_fragment(&named(panel.title(), scene.study), &tables))
}

/// The first figure of a panel, if it has one.
pub fn figure_of(scene: &Scene<'_>, panel: Panel) -> Option<String> {
    let blocks = panel.content_in(scene, room()).blocks;
    blocks.iter().flat_map(Block::leaves).find_map(|block| match block {
        Block::Figure(figure) => Some(latex::figure_fragment(&named(panel.title(), scene.study), figure)),
        _ => None,
    })
}
