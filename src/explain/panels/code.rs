//! The panels about the code: its parameters, field, checks and distance.

use super::Content;
use crate::algebra::Element;
use crate::curves::Index;
use crate::notation::{Block, Cell, ElementStyle, Hooks, Prose, Room, Strip, Table, Typist, Vocabulary};
use crate::study::{Intent, Scene};

/// The most powers, and the most rows or columns of the check matrix, that are shown at once.
const POWERS_ON_A_PAGE: usize = 256;
pub(super) const MATRIX_SIDE: usize = 32;
const LARGEST_DRAWN_FIELD: usize = 64;

pub(super) fn parameters(scene: &Scene<'_>) -> Content {
    let (curve, parameters) = (scene.study.curve(), scene.study.code().parameters());
    // The words over a subfield may lie further apart than their checks promise.
    let is_subcode = scene.study.code().alphabet() < curve.field().order();
    let mut facts = vec![
        (r"length $\n$", parameters.n),
        (r"dimension $\k$", parameters.k),
        (if is_subcode { Vocabulary::CURVE.distance } else { scene.words.distance }, parameters.designed_distance),
        (r"radius $\t$", parameters.radius),
    ];
    if scene.study.code().is_for_sequence() {
        facts = vec![("terms", scene.study.code().check_bound())];
    }
    if !scene.study.on_line() {
        let gaps = if parameters.singular { r"gaps $\genus$" } else { r"genus $\genus$" };
        facts.extend([(gaps, parameters.genus), (r"classes $\kappa$", parameters.kappa)]);
    }
    let fact = |(name, value): (&str, usize)| {
        Block::Group("fact", vec![scene.note(name), Block::Paragraph(Prose::plain(value.to_string()))])
    };
    let mut blocks = vec![Block::Group("facts", facts.into_iter().map(fact).collect())];
    let name = |index: usize| scene.typist.coordinate(index) + " ";
    let side = |expression| Typist::expression(expression, &name);
    if !curve.equations.is_empty() {
        let equations: Vec<String> =
            curve.equations.iter().map(|equation| format!("${} = {}$", side(&equation.0), side(&equation.1))).collect();
        let order = |(index, generator): (usize, &crate::curves::Generator)| {
            format!(r"$\rho({}) = {}$", scene.typist.generator(index), generator.order)
        };
        let orders: Vec<String> = curve.generators.iter().enumerate().map(order).collect();
        blocks.push(scene.paragraph(&format!(
            "The curve is {}, with the orders {}.",
            equations.join(", "),
            orders.join(", ")
        )));
    }
    blocks.extend(parameters.singular.then(|| {
        scene.paragraph(
        "The curve is **singular**, though at none of the code’s points, so its genus is less than the number of gaps.
         Decoding works all the same.",
    )
    }));
    if curve.coordinates.iter().any(|coordinate| coordinate.name != curve.generators[coordinate.generator].name) {
        let scaled = |(index, coordinate): (usize, &crate::curves::Coordinate)| {
            format!(
                "${} = {}$",
                scene.typist.generator(coordinate.generator),
                scene.typist.times(coordinate.scale, &name(index))
            )
        };
        let scalings: Vec<String> = curve.coordinates.iter().enumerate().map(scaled).collect();
        blocks.push(scene.paragraph(&format!(
            r"The algorithm works in {}, so that $\x$ has the least order and products of monic functions are monic.
              Points keep their own coordinates.",
            scalings.join(" and ")
        )));
    }
    Content::new(scene.prose(&scene.study.code_name()), blocks)
}

/// How the field is built, as a sentence.
pub fn field_relation(scene: &Scene<'_>) -> Block {
    let (field, typist) = (scene.study.field(), scene.typist.with_elements(ElementStyle::Polynomials));
    let (q, p, alpha) = (field.order(), field.characteristic(), typist.element(field.alpha()));
    if field.degree() == 1 {
        return scene.paragraph(&format!(
            r"$\F_{{{q}}}$ is the integers modulo {p}. Its nonzero elements are the powers of $\alpha = {alpha}$."
        ));
    }
    let top = field.pow(field.root(), field.degree() as i64);
    let rule = format!(
        "{}^{{{}}} = {}",
        typist.root(),
        field.degree(),
        Typist::over_prime_field(&field.digits(top), typist.root())
    );
    let chosen = if field.root() == field.alpha() { String::new() } else { format!(" = {alpha}") };
    scene.paragraph(&format!(
        r"$\F_{{{q}}}$ has coefficients modulo {p}, and ${rule}$. Its nonzero elements are the
        powers of $\alpha{chosen}$."
    ))
}

/// One page of the table of powers.
pub fn field_powers(scene: &Scene<'_>, page: usize) -> Block {
    let field = scene.study.field();
    let styles: &[(&str, ElementStyle)] = match field.degree() {
        1 => &[("integer", ElementStyle::Integers)],
        _ => &[("polynomial", ElementStyle::Polynomials), ("integer", ElementStyle::Integers)],
    };
    let column = |exponent: usize| {
        let element = field.exp(exponent);
        let spelt =
            styles.iter().map(|&(_, style)| Prose::math(&scene.typist.with_elements(style).element(element)).into());
        let cells = [Cell::styled(Prose::math(&format!(r"\alpha^{{{exponent}}}")), "head")].into_iter().chain(spelt);
        (Hooks::is(format!("el:{}", element.index())), cells.collect())
    };
    let labels = ["power"].into_iter().chain(styles.iter().map(|(label, _)| *label)).map(Prose::plain).collect();
    Block::Strip(Strip {
        labels,
        columns: (0..field.order() - 1).skip(page * POWERS_ON_A_PAGE).take(POWERS_ON_A_PAGE).map(column).collect(),
    })
}

pub(super) fn field(scene: &Scene<'_>, room: Room) -> Content {
    if scene.study.field().order() <= LARGEST_DRAWN_FIELD {
        // Beside other work, the table alone is what one looks things up in.
        let relation = (room.width > 480.0).then(|| field_relation(scene));
        let figure = crate::explain::figures::field(scene, room.less(if relation.is_some() { 50.0 } else { 0.0 }));
        let hint = scene.math(&format!(r"\F_{{{}}}", scene.study.field().order()));
        return Content::new(hint, relation.into_iter().chain([Block::Figure(figure)]).collect());
    }
    let (page, pager) = pager(scene, scene.study.field().order() - 1, POWERS_ON_A_PAGE, "powers");
    Content::new(
        Prose::plain("the spellings of each element"),
        [field_relation(scene), field_powers(scene, page)].into_iter().chain(pager).collect(),
    )
}

/// The page that is shown of a long list, and the buttons to turn it, if there are several.
pub(super) fn pager(scene: &Scene<'_>, total: usize, on_a_page: usize, items: &str) -> (usize, Option<Block>) {
    let last = total.saturating_sub(1) / on_a_page;
    let page = scene.selection.page.min(last);
    let turn =
        |label: &str, to: Option<usize>| to.map(|to| Block::Button(Prose::plain(label), Intent::Page(to).to_string()));
    let shown = Block::Note(Prose::plain(format!(
        "{items} {} to {} of {total}",
        page * on_a_page + 1,
        total.min((page + 1) * on_a_page)
    )));
    let parts = [
        turn("Earlier", Some(page.checked_sub(1).unwrap_or(last))),
        turn("Later", Some((page + 1) % (last + 1))),
        Some(shown),
    ];
    (page, (last > 0).then(|| Block::Group("pager", parts.into_iter().flatten().collect())))
}

pub(super) fn check_matrix(scene: &Scene<'_>) -> Content {
    let code = scene.study.code();
    if code.is_for_sequence() {
        return Content::empty("A sequence has no code, and so no checks.");
    }
    let (page, pager) = pager(scene, code.all_points().len(), MATRIX_SIDE, "positions");
    let positions = || code.all_positions().skip(page * MATRIX_SIDE).take(MATRIX_SIDE);
    let head =
        [Prose::default()].into_iter().chain(positions().map(|position| Prose::math(&scene.point_name(position))));
    let mut table = Table::new("dense", head.collect());
    let most = if scene.style.every_term { usize::MAX } else { MATRIX_SIDE };
    for order in code.check_orders().take(most) {
        let entry = |position: crate::codes::Position| code.check_entry(order, position);
        let name = Cell::styled(Prose::math(&scene.typist.monomial_of_order(order)), "label");
        let row = table.push([name].into_iter().chain(positions().map(|position| scene.value(entry(position)).into())));
        row.hooks = Hooks::is(scene.typist.syndrome_key(order as Index));
    }
    let more = (code.check_count() > most).then(|| {
        Block::Button(Prose::plain(format!("Show all {} checks", code.check_count())), Intent::Unfold.to_string())
    });
    let scaled = if code.multipliers().iter().all(|&v| v == Element::ONE) { "" } else { r", times $\v$" };
    Content::new(
        scene.prose(&format!("each monomial at each point{scaled}")),
        pager.into_iter().chain([Block::Table(table)]).chain(more).collect(),
    )
}

pub(super) fn bound(scene: &Scene<'_>) -> Content {
    let (code, semigroup) = (scene.study.code(), scene.study.semigroup());
    if code.is_for_sequence() {
        return Content::empty("A sequence has no code, and so no distance.");
    }
    let (checks, goppa, left_out) = (code.checks(), code.goppa_bound(), code.left_out().len());
    let (first, distance) = (checks.bound(), checks.distance(semigroup));
    let column = |m: usize| {
        let (nu, checked) = (semigroup.nu(m), m < first && !checks.saves(m));
        let class = if checked {
            "dim"
        } else if nu == distance {
            "chosen"
        } else {
            ""
        };
        (
            Hooks::is(format!("order:{m}")),
            vec![Cell::styled(Prose::plain(m.to_string()), class), Prose::plain(nu.to_string()).into()],
        )
    };
    // From Goppa's bound on, ν(m) ≥ m + 1 − 2g can no longer be the least.
    let orders =
        semigroup.nongaps_below((distance + 2 * semigroup.genus() + 2).max(first + 4)).skip_while(|&m| m + 32 < first);
    let strip =
        Strip { labels: vec![scene.math(r"\m"), scene.math(r"\nu(\m)")], columns: orders.map(column).collect() };
    let (designed, less) = (distance - left_out, if left_out > 0 { format!(" - {left_out}") } else { String::new() });
    let comparison =
        if designed as isize > goppa { "The order bound is the better one here." } else { "Here the two agree." };
    let unbroken = match checks.saved() {
        [] => format!(r"$\mo - 2\genus + 2{less}$, with $\mo = {}$", first as isize - 1),
        [saved, ..] => format!(r"${0} - 2\genus + 2$, as the checks skip no order up to {0}", saved - 1),
    };
    let lost = match left_out {
        0 => String::new(),
        _ => format!(" From that {distance}, each point that is left out takes 1."),
    };
    Content::new(
        Prose::plain("grey: checked; marked: the least"),
        vec![
            scene.paragraph(&format!(
                r"**Order bound: {designed}.** It is the least $\nu(\m)$ of an order that is no check, where $\nu(\m)$
                  counts the ordered pairs of nongaps with the sum $\m$.{lost}"
            )),
            scene.paragraph(&format!(
                "**Goppa’s bound: ${goppa}$.** It is {unbroken}. {comparison} The true distance is at least as large."
            )),
            Block::Strip(strip),
        ],
    )
}
