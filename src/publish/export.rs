//! The files that the page and `keyeq export` write.

use std::io::{self, Write};

use strum::{EnumMessage, IntoStaticStr, VariantArray};

use crate::explain::figures::FigureKind;
use crate::explain::panels::{Panel, RunTable};
use crate::explain::{CREDIT, Narration};
use crate::names::Named;
use crate::notation::latex::{self, Medium};
use crate::notation::{Block, Prose, Style};
use crate::study::{Cursor, Phase, Place, Scene, Stage, Study};

/// TeX holds a table in memory, so a long run is several tables of so many rows.
const ROWS_IN_A_TABLE: usize = 240;

#[derive(Clone, Copy, Debug, PartialEq, Eq, EnumMessage, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum Format {
    #[strum(message = "LaTeX table")]
    Table,
    #[strum(message = "Beamer slides")]
    Beamer,
    #[strum(message = "SVG")]
    Svg,
}

/// The scenario's title, or else the name of its code.
pub fn title(study: &Study) -> Prose {
    study.scenario.title().map_or_else(|| Prose::parse(&study.code_name()), Prose::plain)
}

fn sentences(scene: &Scene<'_>) -> Vec<Block> {
    Narration::of(scene).sentences.into_iter().map(Block::Paragraph).collect()
}

/// The run as a LaTeX document with the chapter's table.
pub fn table(study: &Study, style: Style, out: &mut dyn Write) -> io::Result<()> {
    let scene = Scene::at(study, Place::Stage(Stage::Result), style.in_full());
    let opening = [
        Block::Heading(title(study)),
        scene.paragraph(&format!(
            r"{}. The polynomials are those after iteration $\m$; a row with $\mu_i = 0$ leaves them blank.",
            study.code_name()
        )),
        crate::explain::panels::field_relation(&scene),
    ];
    write!(out, "{}{}", latex::article("landscape"), latex::write(&opening, Medium::Paper))?;
    let at_once = ROWS_IN_A_TABLE / study.kappa();
    for first in (0..study.completed().max(1)).step_by(at_once) {
        let part = RunTable { study, typist: scene.typist }.part(first..first + at_once, None);
        out.write_all(latex::write(&[Block::Table(part)], Medium::Paper).as_bytes())?;
    }
    let closing = [sentences(&scene), vec![Block::Note(Prose::plain(CREDIT))]].concat();
    writeln!(out, "{}\\end{{document}}", latex::write(&closing, Medium::Paper))
}

/// Beamer slides: the setting, one slide for each iteration, and the result.
pub fn beamer(study: &Study, style: Style, out: &mut dyn Write) -> io::Result<()> {
    // A slide has no room for every term of a long sum.
    let at = |place: Place| Scene::at(study, place, Style { every_term: false, ..style });
    writeln!(
        out,
        "\\documentclass[aspectratio=169,9pt,t]{{beamer}}\n\\usefonttheme[onlymath]{{serif}}\n\
         \\setbeamertemplate{{navigation symbols}}{{}}\n\
         \\setbeamersize{{text margin left=6mm,text margin right=6mm}}"
    )?;
    writeln!(out, "{}\\begin{{document}}", latex::preamble())?;
    let (code, errors) = (at(Place::Stage(Stage::Code)), at(Place::Stage(Stage::Errors)));
    let opening = [
        vec![code.paragraph(&format!("**{}**", study.code_name()))],
        sentences(&code),
        vec![crate::explain::panels::field_relation(&code)],
        sentences(&errors),
        vec![Block::Note(Prose::plain(CREDIT))],
    ];
    frame(out, &title(study), &opening.concat(), &[Block::Figure(FigureKind::Curve.draw(&errors))])?;
    for m in 0..study.trace.begun().len() {
        let scene = at(Place::end_of(m));
        let tables =
            [(Panel::Rows, &[0.08, 0.075, 0.23, 0.21, 0.075, 0.185, 0.145][..]), (Panel::State, &[0.42, 0.58][..])]
                .into_iter()
                .flat_map(|(panel, shares)| {
                    panel.content(&scene).blocks.into_iter().map(|block| match block {
                        Block::Table(table) => {
                            Block::Table(crate::notation::Table { shares: shares.to_vec(), ..table })
                        }
                        other => other,
                    })
                });
        let vote = study.phases(m).contains(&Phase::Vote) && m < study.completed();
        let told = [
            vec![Block::Figure(FigureKind::Footprint.draw(&scene))],
            if vote { sentences(&at(Place::Iteration(m, Phase::Vote))) } else { Vec::new() },
            sentences(&scene),
        ];
        frame(
            out,
            &Prose::plain(format!("Iteration {m}. ")).then(Narration::of(&scene).title),
            &tables.collect::<Vec<_>>(),
            &told.concat(),
        )?;
    }
    let (located, result) = (at(Place::Stage(Stage::Locate)), at(Place::Stage(Stage::Result)));
    let closing = [sentences(&located), Panel::Values.content(&result).blocks, sentences(&result)];
    frame(out, &Narration::of(&result).title, &closing.concat(), &[Block::Figure(FigureKind::Curve.draw(&result))])?;
    writeln!(out, "\\end{{document}}")
}

fn frame(out: &mut dyn Write, title: &Prose, wide: &[Block], narrow: &[Block]) -> io::Result<()> {
    let column = |share: &str, blocks: &[Block]| {
        let width = format!("{share}\\textwidth");
        format!(
            "\\begin{{minipage}}[t]{{{width}}}\\vspace{{0pt}}\\fit{{\\linewidth}}{{0.78\\paperheight}}\
         {{\\begin{{minipage}}{{\\linewidth}}\\raggedright\\small\n{}\\end{{minipage}}}}\\end{{minipage}}",
            latex::write(blocks, Medium::Slide)
        )
    };
    writeln!(
        out,
        "\\begin{{frame}}\\frametitle{{\\fit{{\\linewidth}}{{2em}}{{{}}}}}\n{}\\hfill\n{}\n\\end{{frame}}",
        title.to_latex(),
        column("0.68", wide),
        column("0.3", narrow)
    )
}

/// A figure at this place, as a file of its own.
pub fn svg(study: &Study, cursor: Cursor, style: Style, kind: FigureKind) -> String {
    kind.draw(&Scene::at(study, cursor, style)).to_svg(&format!("{}: {}", kind.title(), title(study).to_text()))
}

/// A rough count of the terms in the whole table or trace, which the page has to hold in memory.
pub fn estimated_terms(study: &Study) -> usize {
    let last = study.trace.state(study.completed());
    study.completed()
        * last.rows.iter().map(|row| 3 * row.f.0.terms().count() + 2 * row.phi.0.terms().count()).sum::<usize>()
        / 2
}
