//! The files that the page and `keyeq export` write.

use std::io::{self, Write};

use strum::{EnumMessage, IntoStaticStr, VariantArray};

use super::fragment::Excerpt;
use crate::explain::Narration;
use crate::explain::figures::FigureKind;
use crate::explain::handout::credit;
use crate::explain::panels::field_relation;
use crate::names::Named;
use crate::notation::latex::{self, Area};
use crate::notation::{Block, Prose, Style};
use crate::study::{Cursor, Place, Scene, Stage, Study};

const MOST_TERMS: usize = 1_500_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq, EnumMessage, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum Format {
    #[strum(message = "LaTeX table")]
    Table,
    #[strum(message = "Beamer slides")]
    Beamer,
    #[strum(message = "SVG")]
    Svg,
    #[strum(message = "TikZ")]
    Tikz,
}

/// The scenario's title, or else the name of its code.
pub fn title(study: &Study) -> Prose {
    study.scenario.title().map_or_else(|| Prose::parse(&study.code_name()), Prose::plain)
}

/// The run as a LaTeX document with its table.
pub fn table(study: &Study, style: Style, excerpt: &Excerpt, out: &mut dyn Write) -> io::Result<()> {
    let (scene, area) = (Scene::at(study, Place::Stage(Stage::Result), style.in_full()), Area::LANDSCAPE);
    let reading = match study.is_textbook() {
        true => r"The length and the polynomials are those after step $\step$.",
        false => r"The polynomials are those after iteration $\m$; a row with $\mu_i = 0$ leaves them blank.",
    };
    let opening = scene.paragraph(&format!("{}. {reading}", study.code_name()));
    let opening = [Block::Heading(title(study)), opening, field_relation(&scene)];
    write!(out, "{}{}", latex::article_start(area), area.write(&opening))?;
    for table in excerpt.tables(study, style) {
        out.write_all(area.write(&[Block::Table(table)]).as_bytes())?;
    }
    let outcome = Narration::of(&scene).sentences.into_iter().map(Block::Paragraph);
    let closing: Vec<Block> = outcome.chain([credit([study])]).collect();
    writeln!(out, "{}\\end{{document}}", area.write(&closing))
}

/// A figure at this place, as a file of its own.
pub fn svg(study: &Study, cursor: Cursor, style: Style, kind: FigureKind) -> String {
    kind.draw(&Scene::at(study, cursor, style)).to_svg(&format!("{}: {}", kind.title(), title(study).to_text()))
}

/// Whether the page has the memory for the whole table or trace, by a rough count of its terms.
pub fn fits_the_page(study: &Study) -> bool {
    let rows = study.trace.state(study.completed()).rows;
    let in_last: usize = rows.iter().map(|row| 3 * row.f.0.terms().count() + 2 * row.phi.0.terms().count()).sum();
    study.completed() * in_last / 2 <= MOST_TERMS
}
