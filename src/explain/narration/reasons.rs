//! The derivations that several steps lead to, one click deeper.

use super::erasures;
use super::iteration::Told;
use crate::notation::capitalised;
use crate::study::Scene;

pub(super) const SYMMETRY: &str = "Begin with a monomial in every row. Each cell is then the syndrome of a product of
    two monomials, so the table is symmetric. A repair subtracts a row from one below it, which keeps the rank of
    every top left block, and so its number of pivots. Those counts show, cell by cell, where the pivots are. So the
    columns with a pivot are the rows with a pivot: the footprint.";

pub(super) const EVALUATORS: &str = r"Continue the row of $\f$ over the columns that are no tests. The whole row is then
    the series $\f\S$, where $\S$ has the syndromes as its coefficients. For a locator all tests are 0, so only these
    few cells are left: they are the coefficients of $\phi = \f\S$, which will give the error values. Likewise $\psi$
    belongs to the spare. The first spare is $\g = 0$ with a $\psi$ of one term, so it is wrong by exactly 1 there.";

pub(super) const LINEARITY: &str = r"The syndrome of a function adds up its values at the errors, each times a factor
    that does not depend on the function. So the syndrome of a sum is the sum of the syndromes, and those of the
    monomials are the $\s$ that the decoder has. Multiply out first, and reduce by the curve’s equation if there is one.
    A term that is then shifted to a negative power of $\x$ counts as 0, since $\S$ has no such coefficient.";

const RANK: &str = "With monomials in its rows, the table is a product of three matrices: the monomials’
    values at the errors, the error values on a diagonal, and the first one transposed. So its rank, which is the number
    of its pivots, is the number of errors. That holds for the whole table of the error’s true syndromes.";

pub(super) fn rank(scene: &Scene<'_>) -> &'static str {
    if scene.study.starts_from_erasures() { erasures::RANK } else { RANK }
}

pub(super) fn test(scene: &Scene<'_>) -> String {
    let (function, order) = (scene.words.function, scene.words.order);
    let factor = if scene.study.has_multipliers() { r"\e_k\v_k" } else { r"\e_k" };
    format!(
        r"The syndrome of a {function} $h$ is $\sum {factor}h(\P_k)$, summed over the errors. It is 0 if $h$ vanishes at
          all of them. To test $\f$ against a multiplier is to take the syndrome of their product, so a locator gives 0
          against every one. Rows and columns are numbered by {order}, and a test needs the syndromes up to their sum."
    )
}

pub(super) fn candidates(scene: &Scene<'_>) -> String {
    let count = match scene.study.kappa() {
        1 => "one candidate does".to_owned(),
        kappa => format!("{kappa} candidates, one for each class, do"),
    };
    format!(
        r"The rows $\x\f_i$, $\x^2\f_i$ and so on meet the diagonal further left, in the very same product. So {count}
          for all rows without a pivot."
    )
}

pub(super) fn formula_for_p(Told { scene, repair, .. }: Told<'_>) -> String {
    let (column, spare, kappa) = (repair.tested.column, repair.spare_column, scene.study.kappa());
    let corner = scene.words.corner;
    let count = match scene.study.on_line() {
        true => r"A step of $\x$ is one column, so $\p = (\d - 1) - (\m - \d) = 2\d - \m - 1$.".to_owned(),
        false => format!(
            r"A step of $\x$ is {kappa} columns, so $\p = (({corner}_j - {kappa}) - (\m - \d_i))/{kappa}$, which is
              $(\d_i + {corner}_j - \m)/{kappa} - 1$."
        ),
    };
    let class = if scene.study.on_line() { "" } else { " in class $j$" };
    let pivots = match scene.study.starts_from_erasures() {
        true => format!(r"The columns with a pivot{class} are those before their corner $\c_j$."),
        false => format!(r"The rows with a pivot{class} are those before $\d_j$, and by symmetry so are the columns."),
    };
    format!(
        r"The tested column is $\m - \d_i = {column}$. {pivots} The spare is in the last of them, or just before the
          first: ${corner}_j - {kappa} = {spare}$. {count}"
    )
}

/// A claim about the error rests on every vote so far. It starts a sentence, with a small letter.
pub(super) fn about_the_error(scene: &Scene<'_>, claim: &str) -> String {
    match scene.rests_on_votes() {
        true => format!("If the votes were right, {claim}"),
        false => capitalised(claim),
    }
}

pub(super) fn series(scene: &Scene<'_>) -> String {
    let value = scene.study.scaled_error();
    let one_error = match scene.study.on_line() {
        true => format!(
            r"One error at $c$ has the syndromes ${value} c^a$, and the geometric series sums them to
              ${value}/(\x - c)$."
        ),
        false => format!(
            r"For one error at $\P$, where $\x = c$, the geometric series sums them to ${value}/(\x - c)$ times
              $\sum \z_b(\P)\zs_b$. The dual basis $\zs_b$ is made so that this second factor vanishes at the other
              points with $\x = c$, which leaves a pole at $\P$ alone."
        ),
    };
    format!(
        r"It has the syndromes as its coefficients. {one_error} Several errors add up, each with its own pole. A locator
          $\f$ cancels all of them, so $\f\S$ is a finite sum $\phi$: that is the key equation."
    )
}
