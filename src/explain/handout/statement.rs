//! What is given: the field, the curve, the points, the word, the syndromes and a state.

use crate::algebra::Element;
use crate::codes::Position;
use crate::curves::{Function, Index, Order};
use crate::decode::State;
use crate::explain::panels::{Panel, field_powers, field_relation, row_polynomials};
use crate::notation::{Block, Cell, ElementStyle, Hooks, Prose, Strip};
use crate::study::{Register, Scene};

/// A line of a strip: its label, and its cell for each position or order.
pub type Line<'a, T> = (Prose, Box<dyn Fn(T) -> Prose + 'a>);

fn strip<T: Copy>(items: impl Iterator<Item = T>, lines: Vec<Line<'_, T>>) -> Block {
    let column = |item: T| (Hooks::default(), lines.iter().map(|(_, cell)| Cell::from(cell(item))).collect());
    let columns = items.map(column).collect();
    Block::Strip(Strip { labels: lines.into_iter().map(|(label, _)| label).collect(), columns })
}

/// How to reckon in the field, with its table.
pub fn field(scene: &Scene<'_>) -> Vec<Block> {
    let (field, mut table) = (scene.study.field(), field_powers(scene, 0));
    let mut rules = format!("To multiply or divide, add or subtract the exponents modulo {}.", field.order() - 1);
    if let (Block::Strip(strip), 2.., ElementStyle::Powers) = (&mut table, field.degree(), scene.style.elements) {
        // Where nothing is written as an integer, that line is of more use for adding.
        strip.labels[2] = Prose::plain("plus 1");
        for (exponent, (_, cells)) in strip.columns.iter_mut().enumerate() {
            cells[2] = scene.value(field.add(field.exp(exponent), Element::ONE)).into();
        }
        rules += r" To add, add the polynomials, or use the row “plus 1”:
                    $\alpha^a + \alpha^b = \alpha^b(\alpha^{a-b} + 1)$.";
    }
    rules += &match field.characteristic() {
        2 => " To subtract is to add.".to_owned(),
        p => format!(r" Note that $-1 = {} = \alpha^{{{}}}$.", p - 1, (field.order() - 1) / 2),
    };
    vec![field_relation(scene), scene.paragraph(&rules), table]
}

/// Its equation and its monomials. The line needs neither.
pub fn curve(scene: &Scene<'_>) -> Vec<Block> {
    let (curve, typist, kappa) = (scene.study.curve(), scene.typist, scene.study.kappa());
    if scene.study.on_line() {
        return Vec::new();
    }
    let z = |b: usize| typist.monomial_or_one(0, b);
    let apery = curve.semigroup().apery();
    let basis = typist.joined(0..kappa, |b| format!(r"\z_{{{b}}} = {}", z(b)), ", ").unwrap_or_default();
    let orders = typist.joined(0..kappa, |b| format!(r"\lambda_{{{b}}} = {}", apery[b]), ", ").unwrap_or_default();
    let monomials = format!(
        r"A function is a sum of multiples of the **monomials** $\x^a\z_b$, where ${basis}$. The **order** of
          $\x^a\z_b$ is ${kappa}a + \lambda_b$, where ${orders}$. The order $\rho(f)$ of a function is the highest of
          its terms."
    );
    let is_monomial = |&(i, c): &(usize, usize)| {
        let product = curve.basis[i].iter().zip(&curve.basis[c]).map(|(one, other)| one + other);
        curve.basis.iter().any(|exponents| exponents.iter().copied().eq(product.clone()))
    };
    let product = |(i, c): (usize, usize)| {
        format!(r"{} \cdot {} = {}", z(i), z(c), typist.function(&curve.times_z(i, &Function::monomial(apery[c]))))
    };
    let pairs = (1..kappa).flat_map(|i| (i..kappa).map(move |c| (i, c))).filter(|pair| !is_monomial(pair));
    let products = typist.joined(pairs, product, r", \quad ");
    let equations = Panel::Parameters.content(scene).blocks.into_iter();
    equations
        .filter(|block| matches!(block, Block::Paragraph(_)))
        .chain([scene.paragraph(&monomials)])
        .chain(products.map(|products| scene.paragraph(&format!("Products are reduced by ${products}$."))))
        .collect()
}

/// These lines under the positions.
pub fn by_position<'a>(scene: &'a Scene<'_>, lines: impl IntoIterator<Item = Line<'a, Position>>) -> Block {
    let head: Line<'_, Position> =
        (scene.prose("position $k$"), Box::new(|at| Prose::math(&scene.number(at).to_string())));
    strip(scene.study.code().positions(), [head].into_iter().chain(lines).collect())
}

fn shows_multipliers(scene: &Scene<'_>) -> bool {
    scene.study.has_multipliers() && !scene.study.has_plain_powers()
}

/// The coordinates of each point, as the algorithm has them, and its multiplier.
pub fn points<'a>(scene: &'a Scene<'_>) -> Vec<Line<'a, Position>> {
    let (study, curve) = (scene.study, scene.study.curve());
    let coordinate = |index: usize| -> Line<'a, Position> {
        let generator = Function::monomial(curve.generators[index].order);
        let name = match study.is_textbook() {
            true => r"\X_k".to_owned(),
            false => format!(r"{}(\P_k)", scene.typist.generator(index)),
        };
        (Prose::math(&name), Box::new(move |at| scene.value(curve.value(&generator, study.code().point(at)))))
    };
    let multiplier: Line<'a, Position> =
        (scene.math(r"\v_k"), Box::new(|at| scene.value(study.trace.reception.multipliers[at.index()])));
    (0..curve.generators.len()).map(coordinate).chain(shows_multipliers(scene).then_some(multiplier)).collect()
}

pub fn received<'a>(scene: &'a Scene<'_>) -> Line<'a, Position> {
    let symbol = |at: Position| match scene.study.is_erased(at) {
        true => Prose::plain("?"),
        false => scene.symbol_value(scene.study.setup.received().word[at.index()]),
    };
    (scene.prose(r"received $\u_k$"), Box::new(symbol))
}

/// What a syndrome is, as a sum over the symbols with this letter.
pub fn syndrome_formula(scene: &Scene<'_>, letter: &str) -> String {
    let (study, v) = (scene.study, if shows_multipliers(scene) { r"\v_k" } else { "" });
    let power = match -study.code().first_syndrome() {
        offset if offset == 0 || study.has_plain_powers() => "j".to_owned(),
        offset => format!("j {offset:+}"),
    };
    match (study.is_textbook(), study.on_line()) {
        (true, _) => format!(r"\Syn_{{j}} = \sum_k {letter}_k{v}\X_k^{{{power}}}"),
        (_, true) => format!(r"\s_a = \sum_k {letter}_k{v}\,\x(\P_k)^a"),
        _ => format!(r"\s_{{a,b}} = \sum_k {letter}_k{v}\,\x(\P_k)^a\,\z_b(\P_k)"),
    }
}

pub(super) fn has_zero_point(scene: &Scene<'_>) -> bool {
    scene.study.code().positions().any(|at| scene.study.code().point(at).x.is_zero())
}

pub fn syndrome_rule(scene: &Scene<'_>) -> Block {
    let (study, on_word) = (scene.study, syndrome_formula(scene, r"\u"));
    let points = match study.is_textbook() {
        true => r"Position $k$ has the point $\X_k$",
        false => r"Position $k$ has the point $\P_k$",
    };
    let multiplier = match (shows_multipliers(scene), study.erasures().is_empty() || !study.on_line()) {
        (false, _) => "",
        (true, true) => r" and the multiplier $\v_k$",
        (true, false) => r" and the multiplier $\v_k$, which allows for the erasures",
    };
    let zero = if has_zero_point(scene) { " Take $0^0 = 1$." } else { "" };
    let erased = if study.erasures().is_empty() { "" } else { " An erased symbol counts as 0." };
    let (orders, typist) = (study.code().check_orders().collect::<Vec<_>>(), scene.typist.brief(12));
    let checks = match study.received_orders() {
        _ if !study.on_line() => format!(" The checks are the monomials of the orders ${}$.", typist.set(&orders)),
        0 => String::new(),
        1 => format!(" The only one is ${}$.", typist.syndrome(0)),
        count => format!(" They are ${}$ to ${}$.", typist.syndrome(0), typist.syndrome(count as Index - 1)),
    };
    let beyond = if study.on_line() {
        ""
    } else {
        r" For any other monomial, the syndrome is the sum over the errors, and cannot be found from $\u$."
    };
    scene.paragraph(&format!(
        r"{points}{multiplier}. For a received word $\u$, each check gives a **syndrome** ${on_word}$.{checks}
          A codeword gives 0, so the errors $\e_k$ alone give the same sum.{zero}{erased}{beyond}"
    ))
}

/// The syndromes of these orders.
pub fn syndromes(scene: &Scene<'_>, orders: impl Iterator<Item = Order>) -> Block {
    let (typist, values) = (scene.typist, scene.study.trace.syndromes());
    let mut lines: Vec<Line<'_, Order>> =
        vec![(Prose::plain("syndrome"), Box::new(move |order| Prose::math(&typist.syndrome(order as Index))))];
    if !scene.study.on_line() {
        lines.push((Prose::plain("monomial"), Box::new(move |order| Prose::math(&typist.monomial_of_order(order)))));
        lines.push((Prose::plain("order"), Box::new(|order| Prose::math(&order.to_string()))));
    }
    lines.push((Prose::plain("value"), Box::new(|order| scene.value(values[order]))));
    strip(orders, lines)
}

/// The state after so many iterations. Of f, φ, g and ψ, it has those that `shown` says.
pub fn state(scene: &Scene<'_>, state: &State, done: usize, shown: [bool; 4]) -> Block {
    let typist = scene.typist;
    if scene.study.is_textbook() {
        let Register { connection, length, correction, .. } = Register::after(state, done);
        let spare = if shown[2] { format!(r", \quad \B = {}", typist.rising(&correction)) } else { String::new() };
        return scene.formula(&format!(r"\L = {length}, \quad \conn = {}{spare}", typist.rising(&connection)));
    }
    let kept = |cells: [String; 4]| cells.into_iter().zip(shown).filter_map(|(cell, shown)| shown.then_some(cell));
    let names = [r"\f_i", r"\phi_i", r"\g_i", r"\psi_i"].map(str::to_owned);
    if let [row] = state.rows.as_slice() {
        let pairs = kept(names).zip(kept(row_polynomials(typist, row, row)));
        return scene
            .formula(&pairs.map(|(name, value)| format!("{name} = {value}")).collect::<Vec<_>>().join(r", \quad "));
    }
    let mut table = scene.table("given", &["$i$"]);
    table.head.extend(kept(names).map(|name| Prose::math(&name)));
    for (i, row) in state.rows.iter().enumerate() {
        let cells = [i.to_string()].into_iter().chain(kept(row_polynomials(typist, row, row)));
        table.push(cells.map(|cell| Prose::math(&cell)));
    }
    Block::Table(table)
}
