//! What erasures change on a curve, where the candidates vanish at the erased points from the start.

use super::agree;
use crate::algebra::Element;
use crate::codes::Position;
use crate::notation::counted;
use crate::study::Scene;

pub(super) const CORNERS: &str = r"Without erasures the table is symmetric, so the columns with a pivot are the
    footprint, and $\d_j$ tells where they end. Here every row has to vanish at the erased points, and no column has.
    So the columns keep a corner $\c_j$ of their own. It starts at $\lambda_j$, and moves on by $\kappa$ with each pivot
    in class $j$.";

pub(super) const RANK: &str = "Every row vanishes at the erased points, so its tests see only the other errors. The
    table is a product of three matrices: the rows’ values at those errors, the error values on a diagonal, and the
    columns’ values there. So its rank, which is the number of its pivots, is the number of those errors. That holds for
    the whole table of the true syndromes.";

pub(super) const HALF_AN_ERROR: &str =
    "An error hides its position and its value, and an erasure only its value. In the
    table of tests an error is a pivot, which blocks a row and a column, and so up to two cells of each vote. An erasure
    takes away a row, and so at most one.";

pub(super) const NO_HORIGUCHI: &str = r"It rests on a sum of determinants that every update keeps, and that is $-1\dx$
    if the $\f_i$ start as the $\z_i$. Here they started as functions that vanish at the erased points.";

pub(super) fn why_start_there(scene: &Scene<'_>) -> String {
    format!(
        "A function that vanishes at an erased point is blind to the symbol there, whatever was read in its place.
         Repairs only add multiples of such functions, so every row stays blind. Each point rules out one order, so the
         table lacks {}, and the footprint has {} from the start.",
        counted(scene.study.trace.known_zeros().len(), "row"),
        agree(scene.study.trace.known_zeros().len(), "it", "them")
    )
}

/// What the syndromes make of the symbols that are missing.
pub(super) fn in_the_syndromes(scene: &Scene<'_>) -> String {
    let points = scene.point_names(scene.study.trace.known_zeros().iter().copied());
    match scene.study.has_word() {
        true => format!("With no symbol at {points}, the sums take 0 there: an error whose position is known."),
        false => format!("At {points} there may be an error whose position is known."),
    }
}

/// How many of the common zeros are errors.
pub(super) fn among_the_zeros(scene: &Scene<'_>) -> String {
    let known = scene.study.trace.known_zeros().len();
    format!(
        "That is as many as the footprint has members. Less the {known} from the start, that leaves {}.",
        counted(scene.study.common_zeros().len() - known, "error")
    )
}

/// What the value at a common zero means beside erasures.
pub(super) fn meaning_of_value(scene: &Scene<'_>, position: Position, value: Element) -> String {
    let study = scene.study;
    match scene.element(study.field().neg(value)) {
        _ if !study.has_word() || !study.starts_from_erasures() => String::new(),
        _ if !study.is_erased(position) => "The same formula gives the values at the erased points.".to_owned(),
        _ if study.is_left_out(position) => "The code leaves this point out, so no symbol needs it.".to_owned(),
        symbol => format!(r"The sums took 0 at this erased point, so its symbol is $0 - \e = {symbol}$."),
    }
}
