//! Formulas and documents as LaTeX, for pdflatex with only the recommended packages and TikZ.

mod area;
mod formula;
mod measure;
mod table;

use strum::VariantArray;

use super::document::Table;
use super::figure::{Figure, Ink};
pub use area::{Area, Piece, joined};

/// The packages, colours and commands that the text of an [`Area`] relies on.
pub fn preamble() -> String {
    let colours: String = Ink::VARIANTS.iter().map(|ink| ink.to_latex()).collect();
    format!(
        r"\usepackage{{amsmath,amssymb,array,longtable,graphicx,tikz}}
{colours}\newcommand\changed[1]{{{{\setlength\fboxsep{{1pt}}\colorbox{{changedwash}}{{$#1$}}}}}}
\setlength\parindent{{0pt}}
"
    )
}

/// An article up to its body, for [`Area::PORTRAIT`] or [`Area::LANDSCAPE`].
pub fn article_start(area: Area) -> String {
    format!(
        "\\documentclass[10pt]{{article}}\n\
         \\usepackage[{},a4paper,margin=18mm,footskip=9mm]{{geometry}}\n\
         {}\\makeatletter\\def\\@listI{{\\leftmargin\\leftmargini\\topsep1pt\\parsep0pt\\itemsep2pt}}\\makeatother\n\
         \\begin{{document}}\\raggedright\n",
        if area.width > area.height { "landscape" } else { "portrait" },
        preamble()
    )
}

pub fn article(blocks: &[super::Block]) -> String {
    format!("{}{}\\end{{document}}\n", article_start(Area::PORTRAIT), Area::PORTRAIT.write(blocks))
}

/// The comments that open something to `\input`: what it is, and the packages that it needs.
fn fragment_head(title: &str, packages: &[&str]) -> String {
    let packages: String = packages.iter().map(|package| format!("% \\usepackage{{{package}}}\n")).collect();
    let title = title.replace(|c: char| c.is_control() || c == '\\', " ");
    format!("% {title}\n% Made with keyeq. The document needs:\n{packages}")
}

/// To `\input` into any document. It defines nothing.
pub fn table_fragment(title: &str, tables: &[Table]) -> String {
    let body: String = tables.iter().map(|table| joined(&Area::FRAGMENT.table(table))).collect();
    let packages = ["amsmath", "amssymb", "array", "longtable"];
    fragment_head(title, &packages[..if body.contains("longtable") { 4 } else { 3 }]) + &body
}

/// Likewise. Its colours are its own.
pub fn figure_fragment(title: &str, figure: &Figure) -> String {
    let picture = figure.to_tikz(Area::FRAGMENT.room());
    let is_used = |ink: &&Ink| [',', ']'].iter().any(|end| picture.contains(&format!("={}{end}", ink.name())));
    let colours: String = Ink::VARIANTS.iter().filter(is_used).map(|ink| ink.to_latex()).collect();
    let (head, colours) = (fragment_head(title, &["amsmath", "amssymb", "tikz"]), colours.replace('\n', "%\n"));
    format!("{head}\\par\\noindent\\begingroup\n{colours}{picture}%\n\\endgroup\\par\n")
}

impl Ink {
    fn to_latex(self) -> String {
        format!("\\definecolor{{{}}}{{HTML}}{{{}}}\n", self.name(), self.hex())
    }
}
