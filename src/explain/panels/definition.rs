//! The code as its source defines it, and how that comes to the checks that the decoder uses.

use super::Content;
use super::code::{MATRIX_SIDE, pager};
use crate::algebra::Element;
use crate::codes::{Cyclic, Definition, Evaluation, Goppa};
use crate::names::Named;
use crate::notation::{Block, Cell, Prose, Table, counted, listed};
use crate::study::Scene;

/// The most cosets, and the most rows of a generator matrix, that are shown.
const MOST_ROWS: usize = 16;

pub(super) fn definition(scene: &Scene<'_>) -> Content {
    let (hint, mut blocks) = match scene.study.code().definition() {
        _ if scene.study.code().is_for_sequence() => return Content::empty("A sequence has no code."),
        Definition::Checks => ("by its checks", checks(scene)),
        Definition::Cyclic(cyclic) => ("by its generator polynomial", self::cyclic(scene, cyclic)),
        Definition::Evaluation(evaluation) => ("by evaluation", self::evaluation(scene, evaluation)),
        Definition::Goppa(goppa) => ("by its Goppa polynomial", self::goppa(scene, goppa)),
    };
    blocks.push(Block::Details(Prose::plain("The generator matrix"), generator_matrix(scene)));
    Content::new(Prose::plain(hint), blocks)
}

fn checks(scene: &Scene<'_>) -> Vec<Block> {
    let (code, words) = (scene.study.code(), scene.words);
    let v = if code.multipliers().iter().all(|&v| v == Element::ONE) { "" } else { r"\v_k" };
    if let saved @ [_, ..] = code.checks().saved() {
        return vec![scene.paragraph(&format!(
            r"The codewords are the words $c$ with $\sum_k c_k h(\P_k) = 0$ for every monomial $h$ whose order $\m$ has
              $\nu(\m) < {}$. Those are the orders below {}, but for {}.",
            code.parameters().designed_distance,
            code.check_bound(),
            listed(saved)
        ))];
    }
    vec![scene.paragraph(&format!(
        r"The codewords are the words $c$ with $\sum_k c_k{v}h(\P_k) = 0$ for every {} $h$ of {} below {}.",
        words.function,
        words.order,
        code.check_bound()
    ))]
}

fn cyclic(scene: &Scene<'_>, cyclic: &Cyclic) -> Vec<Block> {
    let (code, field, typist) = (scene.study.code(), scene.study.field(), scene.typist.brief(12));
    let step = field.rank(cyclic.beta);
    let base = if cyclic.beta == field.alpha() { r"\alpha".to_owned() } else { format!(r"(\alpha^{{{step}}})") };
    let root = |order: usize| format!("{base}^{{{}}}", code.first_syndrome() + order as i64);
    let roots = match code.check_count() {
        0 => "There is no check, so every word is a codeword.".to_owned(),
        count => format!(
            "A codeword has {} ${}$, and each check is its value at one.",
            if count == 1 { "the root" } else { "the roots" },
            match count {
                ..=3 => (0..count).map(root).collect::<Vec<_>>().join(", "),
                _ => format!(r"{}, {}, \dots, {}", root(0), root(1), root(count - 1)),
            }
        ),
    };
    let first = if cyclic.conventions.descending { "highest" } else { "lowest" };
    let named = code.standard().map(|standard| format!(", as {} does", standard.title())).unwrap_or_default();
    let mut blocks =
        vec![scene.paragraph(&format!("Read a word as a polynomial, the {first} power first{named}. {roots}"))];
    let product = match cyclic.is_bch && code.alphabet() < field.order() && code.check_count() > 0 {
        true => {
            blocks.extend(cosets(scene, cyclic, &base));
            "the product of these minimal polynomials"
        }
        false => "which has just these roots",
    };
    blocks.push(scene.paragraph(&format!(
        r"So the codewords are the multiples of the **generator polynomial**, {product}: ${}$. Its degree is
          $\n - \k = {}$.",
        typist.polynomial(&cyclic.generator),
        code.length() - code.parameters().k
    )));
    blocks
}

fn cosets(scene: &Scene<'_>, cyclic: &Cyclic, base: &str) -> Vec<Block> {
    let (alphabet, typist) = (scene.study.code().alphabet(), scene.typist.brief(12));
    let mut table = scene.table("", &["cyclotomic coset", "minimal polynomial"]);
    for coset in cyclic.cosets.iter().take(MOST_ROWS) {
        let polynomial = cyclic.minimal_polynomial(scene.study.field(), coset);
        table.push([Prose::math(&typist.set(coset)), Prose::math(&typist.polynomial(&polynomial))]);
    }
    let conjugates = scene.paragraph(&format!(
        r"Over $\F_{{{alphabet}}}$ a polynomial with the root ${base}^a$ has its conjugate ${base}^{{{alphabet}a}}$ too.
          Multiplying $a$ by {alphabet}, modulo {}, runs through a coset.",
        cyclic.period
    ));
    [conjugates, Block::Table(table)].into_iter().chain(rest(scene, cyclic.cosets.len(), "cosets")).collect()
}

fn rest(scene: &Scene<'_>, count: usize, items: &str) -> Option<Block> {
    (count > MOST_ROWS).then(|| scene.note(&format!("These are the first {MOST_ROWS} of {count} {items}.")))
}

fn evaluation(scene: &Scene<'_>, evaluation: &Evaluation) -> Vec<Block> {
    let (code, words, typist) = (scene.study.code(), scene.words, scene.typist.brief(10));
    let monomials = typist.joined(evaluation.orders.iter(), |&order| typist.monomial_of_order(order), ", ");
    let (m, top) = (evaluation.message_order, evaluation.message_order + code.check_bound() - 1);
    let independent = if m < code.length() { "" } else { ", leaving out those whose values depend on lower ones" };
    let sent = scene.study.sent_message().filter(|message| message.iter().any(|c| !c.is_zero()));
    let sent = sent.map(|message| format!(" The one sent is ${}$.", typist.function(&evaluation.function(message))));
    let message = scene.paragraph(&format!(
        "A message is a {} of {} at most {m}: a combination of ${}${independent}. Its codeword is its values at the
         points.{}",
        words.function,
        words.order,
        monomials.unwrap_or_default(),
        sent.unwrap_or_default()
    ));
    if code.check_bound() == 0 {
        return vec![message];
    }
    let values = typist.joined(code.multipliers().iter(), |&v| typist.element(v), ", ").unwrap_or_default();
    let (v, reason) = match code.is_on_line() {
        true => (
            format!(r"$\v_k = 1/\prod_{{l \ne k}} (\x_k - \x_l)$, here $\v = ({values})$"),
            format!(r"By Lagrange’s formula that sum is the coefficient of $\x^{{{}}}$ in $h$.", top + 1),
        ),
        false if code.multipliers().iter().all(|&v| v == Element::ONE) => (r"all $\v_k = 1$".to_owned(), residues()),
        false => (format!(r"$\v = ({values})$"), residues()),
    };
    let duality = scene.paragraph(&format!(
        r"**Duality.** With {v}, the sum $\sum_k \v_k h(\P_k)$ is 0 for every $h$ of {0} at most {top}. {reason} A
          message times a monomial of {0} at most {1} is such an $h$, so these monomials, with the multipliers $\v$, are
          the checks.",
        words.order,
        top - m
    ));
    let left_out = (code.left_out().len() > 0).then(|| {
        scene.paragraph(&format!(
            "The sum runs over all {} points of the curve, since the code’s own have no such multipliers. The symbols at
             {} are not sent, and so count as erased.",
            code.all_points().len(),
            scene.point_names(code.left_out())
        ))
    });
    [message, duality].into_iter().chain(left_out).collect()
}

fn residues() -> String {
    r"Its terms are the residues of a differential with no pole at $\Q$, and residues add up to 0.".to_owned()
}

fn goppa(scene: &Scene<'_>, goppa: &Goppa) -> Vec<Block> {
    let code = scene.study.code();
    let definition = scene.paragraph(&format!(
        r"The codewords are the words $c$ over $\F_{{{}}}$ with $\sum_k c_k/(\x - \x_k) \equiv 0$ modulo $G = {}$, where
          $\x_k$ is the point of position $k$.",
        code.alphabet(),
        scene.typist.brief(12).polynomial(&goppa.polynomial)
    ));
    let squared = goppa.squared.then(|| {
        scene.paragraph(
            r"For a binary word the sum is $h^{'}/h$, where $h$ has a root at each 1. In characteristic 2 a derivative
              is a square, and $G$ has no repeated factor. So if $G$ divides $h^{'}$ then $G^2$ does: the code of $G^2$
              is the same, and has twice the checks.",
        )
    });
    let modulus = if goppa.squared { "G^2" } else { "G" };
    let checks = scene.paragraph(&format!(
        r"Modulo ${modulus}$, $1/(\x - \x_k)$ is $-1/{modulus}(\x_k)$ times the quotient of ${modulus}$ by
          $\x - \x_k$. Comparing coefficients gives {}: the lowest powers of $\x$, with the multipliers
          $\v_k = 1/{modulus}(\x_k)$.",
        counted(code.check_count(), "check")
    ));
    [Some(definition), squared, Some(checks)].into_iter().flatten().collect()
}

/// Each row is the codeword of a message with a single 1.
fn generator_matrix(scene: &Scene<'_>) -> Vec<Block> {
    let (code, k) = (scene.study.code(), scene.study.code().parameters().k);
    // Each row costs an encoding, and this is drawn whether or not it is unfolded.
    if code.length() * code.length().min(code.check_bound() + k) > 1 << 17 {
        return vec![scene.note(&format!("It has {k} rows of {} entries, too many to show.", code.length()))];
    }
    let (page, pager) = pager(scene, code.length(), MATRIX_SIDE, "positions");
    let positions = || code.positions().skip(page * MATRIX_SIDE).take(MATRIX_SIDE);
    let head = [Prose::default()].into_iter().chain(positions().map(|at| Prose::math(&scene.point_name(at))));
    let mut table = Table::new("dense", head.collect());
    for i in 0..k.min(MOST_ROWS) {
        let label = match code.definition() {
            Definition::Evaluation(evaluation) => scene.typist.monomial_of_order(evaluation.orders[i]),
            _ => String::new(),
        };
        let row = code.generator_row(i);
        let entries = positions().map(|at| scene.value(row[at.index()]).into());
        table.push([Cell::styled(Prose::math(&label), "label")].into_iter().chain(entries));
    }
    let meaning = scene.note("Each row is the codeword of a message with a single 1.");
    [meaning].into_iter().chain(pager).chain([Block::Table(table)]).chain(rest(scene, k, "rows")).collect()
}
