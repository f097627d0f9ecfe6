//! The algorithm, with every rule that someone with a pencil needs.

use super::statement::{self, has_zero_point};
use crate::notation::Block;
use crate::study::Scene;

/// Which of the rules that a run can do without are stated.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Scope {
    pub evaluators: bool,
    pub votes: bool,
}

/// The start, and one iteration.
pub fn algorithm(scene: &Scene<'_>, scope: Scope) -> [Vec<Block>; 2] {
    let study = scene.study;
    let start = statement::state(scene, &study.trace.state(0), 0, [true, scope.evaluators, true, scope.evaluators]);
    let (kept, each, rules) = match study.is_textbook() {
        true => (
            r"a length $\L$, a polynomial $\conn = 1 + \conn_1\x + \cdots + \conn_{\L}\x^{\L}$ and a correction $\B$"
                .to_owned(),
            r"**Step** $\step = 1, 2, \dots$ goes as follows, with the old values on every right side:",
            massey(scene),
        ),
        false => (
            format!(
                r"{}a candidate $\f_i$ and a spare $\g_i${}",
                if study.on_line() { "" } else { "in each row $i$ " },
                if scope.evaluators { r", with their evaluators $\phi_i$ and $\psi_i$" } else { "" }
            ),
            if study.on_line() {
                r"**Iteration** $\m = 0, 1, \dots$ goes as follows, with the old values on every right side:"
            } else {
                r"**Iteration** $\m = 0, 1, \dots$ pairs and tests all rows $i$, and then updates them. Every right side
                  has the values from before the iteration:"
            },
            chapter(scene, scope),
        ),
    };
    let opening = scene.paragraph(&format!("The algorithm keeps {kept}. It starts from:"));
    [
        vec![opening, start],
        vec![scene.paragraph(each), Block::List(rules.iter().map(|rule| scene.prose(rule)).collect())],
    ]
}

fn massey(scene: &Scene<'_>) -> Vec<String> {
    let j = scene.study.index_in_step();
    vec![
        format!(
            r"**Test.** With $j = {j}$, the **discrepancy** is
              $\disc = \Syn_{{j}} + \conn_1\Syn_{{j-1}} + \cdots + \conn_{{\L}}\Syn_{{j-\L}}$."
        ),
        r"**Correct.** $\conn \gets \conn - \disc\x\B$.".to_owned(),
        r"**Grow,** if $\disc \ne 0$ and $2\L < \step$: $\B \gets \conn/\disc$, with the old $\conn$, and
          $\L \gets \step - \L$."
            .to_owned(),
        r"**Otherwise** $\B \gets \x\B$, and $\L$ stays.".to_owned(),
    ]
}

fn chapter(scene: &Scene<'_>, scope: Scope) -> Vec<String> {
    let (study, kappa) = (scene.study, scene.study.kappa());
    let (column, meaning) = match study.trace.known_zeros() {
        [] => (r"\d_j", ""),
        _ => ("c_j", r" Here $c_j$ starts as $\lambda_j$, and rises as $\d_i$ does when row $i$ grows."),
    };
    let mut rules = match study.on_line() {
        true => vec![
            r"**Shift.** With $\d = \deg \f$, let $\r = \m - \d$ and $\p = 2\d - \m - 1$.".to_owned(),
            r"**Test.** Replace each term $c\x^a$ of $\f$ by $c\,\s_{a+\r}$, and drop those with $a + \r < 0$. So
              $\x + c$ becomes $\s_{1+\r} + c\,\s_{\r}$. The sum is the **discrepancy** $\mu$."
                .to_owned(),
        ],
        false => vec![
            format!(
                r"**Pair.** The row’s partner is the row $j$ with $i + j \equiv \m$ modulo {kappa}. With
                  $\d_i = \rho(\f_i)$, let $\r = (\m - \d_i - \lambda_j)/{kappa}$ and
                  $\p = (\d_i + {column} - \m)/{kappa} - 1$.{meaning}"
            ),
            r"**Test.** Multiply out and reduce $\ft = \z_j\f_i$. Replace each of its terms $c\x^a\z_b$ by
              $c\,\s_{a+\r,b}$, and drop those with $a + \r < 0$. So $\z_1 + c$ becomes $\s_{\r,1} + c\,\s_{\r,0}$. The
              sum is the **discrepancy** $\mu$."
                .to_owned(),
        ],
    };
    rules.extend(scope.votes.then(|| {
        r"**Vote,** once for all rows, if their sums hold a syndrome that is not known. Each row with $\p < 0$ casts
          $-\p$ votes for the value that makes its $\mu$ zero. Put the value with the most votes into every sum, and
          keep it. Within the code’s radius there is no tie."
            .to_owned()
    }));
    let also = |text: &'static str| if scope.evaluators { text } else { "" };
    rules.extend([
        r"**Keep** all as it is, if $\mu = 0$.".to_owned(),
        format!(
            r"**Correct,** if $\mu \ne 0$ and $\p \ge 0$: $\f_i \gets \f_i - \mu\x^{{\p}}\g_j${}. While $\g_j = 0$, that
              leaves $\f_i$ as it is.",
            also(r" and $\phi_i \gets \phi_i - \mu\x^{\p}\psi_j$")
        ),
        format!(
            r"**Grow,** if $\mu \ne 0$ and $\p < 0$: $\f_i \gets \x^{{-\p}}\f_i - \mu\g_j$ and
              $\g_j \gets \f_i/\mu${}.",
            also(r"; likewise $\phi_i \gets \x^{-\p}\phi_i - \mu\psi_j$ and $\psi_j \gets \phi_i/\mu$")
        ),
    ]);
    rules
}

pub fn positions(scene: &Scene<'_>) -> Block {
    scene.paragraph(match (scene.study.is_textbook(), scene.study.on_line()) {
        (true, _) if has_zero_point(scene) => {
            r"In the end, position $k$ has an **error** if $\conn(1/\X_k) = 0$. The position with $\X_k = 0$ has one if
              $\deg \conn < \L$."
        }
        (true, _) => r"In the end, position $k$ has an **error** if $\conn(1/\X_k) = 0$.",
        (_, true) => r"In the end, position $k$ has an **error** if $\f(\P_k) = 0$.",
        _ if !scene.study.trace.known_zeros().is_empty() => {
            r"In the end, position $k$ is erased or has an **error** if $\f_i(\P_k) = 0$ for every $i$."
        }
        _ => {
            r"In the end, position $k$ has an **error** if $\f_i(\P_k) = 0$ for every $i$. The **footprint** $\Delta$
              is the set of the orders of those monomials $\x^a\z_i$ whose order is below $\rho(\f_i)$. It has one
              member for each error."
        }
    })
}

const CORRECTING: &str = r"The sent symbol is $\u_k - \e_k$.";

pub fn forney(scene: &Scene<'_>) -> Block {
    let (study, v) = (scene.study, if scene.study.has_multipliers() { r"\v_k" } else { "" });
    let derivative = format!(
        r"A prime is the derivative {}: $(\x^a)^{{'}} = a\x^{{a-1}}$, with the factor $a$ taken modulo {}.",
        scene.words.derivative,
        study.field().characteristic()
    );
    if !study.is_textbook() {
        let row = if study.on_line() { "" } else { ", in any row $i$ in which that does not divide by 0" };
        return scene.paragraph(&format!(
            r"With the evaluator $\phi_i$ of $\f_i$, the **error value** is Forney’s
              $\e_k = \frac{{\phi_i(\P_k)}}{{{v}\f_i^{{'}}(\P_k)}}${row}. {derivative} {CORRECTING}"
        ));
    }
    let factor = match (study.has_plain_powers(), 1 - study.code().first_syndrome()) {
        (false, _) if v.is_empty() => r"\X_k".to_owned(),
        (false, _) => r"\frac{\X_k}{\v_k}".to_owned(),
        (_, 0) => String::new(),
        (_, 1) => r"\X_k".to_owned(),
        (_, power) => format!(r"\X_k^{{{power}}}"),
    };
    let at_zero = format!(r" Where $\X_k = 0$, it is $\frac{{\Om_{{\L-1}}}}{{{v}\conn_{{\L-1}}}}$.");
    let [first, second] = [0, 1].map(|index| scene.typist.syndrome(index));
    scene.paragraph(&format!(
        r"With $\Syn(\x) = {first} + {second}\x + \cdots$, let $\Om = \conn\Syn \bmod \x^N$: of the product, keep the
          terms of degree below $N$, the number of syndromes. The **error value** is Forney’s
          $\e_k = -{factor}\frac{{\Om(1/\X_k)}}{{\conn^{{'}}(1/\X_k)}}$.{} {derivative} {CORRECTING}",
        if has_zero_point(scene) { at_zero.as_str() } else { "" }
    ))
}

/// The values without the evaluators.
pub fn linear_system(scene: &Scene<'_>) -> Block {
    let which = match scene.study.on_line() {
        true => r"for each $a$ below $\deg \f$",
        false => r"for each monomial whose order is in the footprint",
    };
    scene.paragraph(&format!(
        r"The **error values** solve the linear equations ${}$, summed over the error positions: one equation {which}.
          {CORRECTING}",
        statement::syndrome_formula(scene, r"\e")
    ))
}
