//! The functions on the curve: their basis and its dual, their products, and how many there are.

use super::Content;
use super::code::pager;
use crate::algebra::{Element, Polynomial};
use crate::curves::{Differential, Function};
use crate::explain::figures;
use crate::notation::{Block, Prose, Room, Style, Typist};
use crate::study::Scene;

const PRODUCTS_ON_A_PAGE: usize = 10;

fn on_the_line(scene: &Scene<'_>) -> Content {
    let text = r"On the line the functions are the polynomials in $\x$, and the order is the degree. There is one row,
        $\kappa = 1$, and the basis and its dual are both just 1.";
    Content::new(Prose::default(), vec![scene.paragraph(text)])
}

pub(super) fn basis(scene: &Scene<'_>) -> Content {
    if scene.study.on_line() {
        return on_the_line(scene);
    }
    let (curve, typist) = (scene.study.curve(), scene.typist.brief(8));
    let fractions = curve.dual_fractions();
    let mut table = scene.table("", &["$b$", r"$\z_b$", r"order $\lambda_b$", r"dual $\zs_b$"]);
    for (b, lambda) in curve.semigroup().apery().iter().enumerate() {
        let dual = match &fractions {
            None => format!(r"\zs_{{{b}}}"),
            Some(duals) if duals.denominator == Function::monomial(0) => typist.function(&duals.numerators[b]),
            Some(duals) => {
                let [above, below] = [&duals.numerators[b], &duals.denominator].map(|f| bracketed(typist, f));
                format!("{above} / {below}")
            }
        };
        let cells = [b.to_string(), typist.monomial_or_one(0, b), format!(r"\is{{order:{lambda}}}{{{lambda}}}"), dual];
        table.push(cells.map(|cell| Prose::math(&cell)));
    }
    let duality = match &fractions {
        _ if !curve.has_dual_basis() => r"On this curve $d\x = 0$ and every trace is 0, so there is no dual basis. The
            $\zs_b$ are mere symbols, and the table of products is all that the algorithm needs of them."
            .to_owned(),
        None => r"This curve is not given in the plane, so the $\zs_b$ stay symbols. The algorithm only needs to
            multiply them, by the table of products."
            .to_owned(),
        Some(duals) => format!(
            r"The trace of $\z_b\zs_c$ is 1 if $b = c$, and otherwise 0. Write the curve as $F({y}) = 0$, with $F$
              monic. The dual of ${y}^j$ is the coefficient of $T^j$ in $F(T)/(T - {y})$, over $F^{{'}}({y}) = {}$.",
            typist.function(&duals.denominator),
            y = typist.generator(1)
        ),
    };
    let text = r"Every function is a sum of the $\z_b$, each times a polynomial in $\x$. The evaluators are written in
        the $\zs_b$.";
    let sum = fractions.map(|duals| {
        let mut sum = Function::default();
        for (b, numerator) in duals.numerators.iter().enumerate() {
            sum.0.add_multiple(curve.field(), Element::ONE, 0, &curve.times_z(b, numerator).0);
        }
        scene.note(&format!(
            r"Each $\z_b$ times the numerator of its dual: these add up to ${}$, the denominator. So
              $\sum \z_b\zs_b = 1$.",
            typist.function(&sum)
        ))
    });
    let blocks = [scene.paragraph(&format!("{text} {duality}")), Block::Table(table)];
    Content::new(Prose::default(), blocks.into_iter().chain(sum).collect())
}

/// As one side of a fraction that is written with a stroke.
fn bracketed(typist: Typist<'_>, f: &Function) -> String {
    let source = typist.function(f);
    let is_bare = *f == Function::monomial(f.order().unwrap_or(0)) && !source.trim().contains(' ');
    if is_bare { source } else { format!("({source})") }
}

/// Each z_i·z_c, reduced by the equations of the curve.
pub(super) fn products(scene: &Scene<'_>) -> Content {
    if scene.study.on_line() {
        return on_the_line(scene);
    }
    let (curve, typist) = (scene.study.curve(), scene.typist.brief(8));
    let (kappa, lambda) = (curve.kappa(), curve.semigroup().apery());
    let pairs: Vec<_> = (1..kappa).flat_map(|i| (i..kappa).map(move |c| (i, c))).collect();
    let (page, pager) = pager(scene, pairs.len(), PRODUCTS_ON_A_PAGE, "products");
    let mut table = scene.table("", &["product", "of", "order", "in the basis"]);
    for &(i, c) in pairs.iter().skip(page * PRODUCTS_ON_A_PAGE).take(PRODUCTS_ON_A_PAGE) {
        let cells = [
            format!(r"\z_{{{i}}}\z_{{{c}}}"),
            format!(r"{} \cdot {}", typist.monomial(0, i), typist.monomial(0, c)),
            format!("{} + {} = {}", lambda[i], lambda[c], lambda[i] + lambda[c]),
            typist.function(&curve.times_z(i, &Function::monomial(lambda[c]))),
        ];
        table.push(cells.map(|cell| Prose::math(&cell)));
    }
    let in_duals = Typist::new(curve, Style { dual_basis: true, ..scene.style }).brief(6);
    let dual_product = |b: usize| {
        let dual = Differential(Polynomial::monomial(Element::ONE, Differential::slot(curve.semigroup(), 0, b)));
        let product = curve.multiply_differential(&Function::monomial(lambda[1]), &dual);
        format!(r"\z_1 {} = {}", in_duals.differential(&dual), in_duals.differential(&product))
    };
    let examples = typist.brief(3).joined(0..kappa, dual_product, r", \quad ").unwrap_or_default();
    let transposed = scene.paragraph(&format!(
        r"Write these as $\z_i\z_c = \sum_b T_{{icb}}\z_b$. The dual basis multiplies by the same table, read the other
          way: $\z_i\zs_b = \sum_c T_{{icb}}\zs_c$. So ${examples}$."
    ));
    let blocks = [Block::Table(table)].into_iter().chain(pager).chain([transposed]);
    Content::new(scene.prose(r"$\z_0 = 1$ is left out"), blocks.collect())
}

pub(super) fn dimensions(scene: &Scene<'_>, room: Room) -> Content {
    let key = scene.note(&match scene.study.semigroup().genus() {
        0 => r"With no gap, the polynomials of degree up to $m$ have the dimension $m + 1$.".to_owned(),
        genus => format!(
            r"Dots: the functions of order up to $m$, the space $L(m\Q)$. Dashed: Riemann’s $m + 1 - \genus$. Between
              them lie the gaps above $m$, one for each differential in Ω$(m\Q)$. From $m = {}$ on there is none.",
            scene.study.semigroup().gaps().last().unwrap_or(genus)
        ),
    });
    let figure = figures::dimensions(scene, room.less(10.0 + 18.0 * (1_150.0 / room.width).ceil()));
    Content::new(Prose::plain("Riemann–Roch"), vec![Block::Figure(figure), key])
}
