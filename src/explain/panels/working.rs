//! The present sub-step, worked with the numbers put in.

use super::Content;
use crate::algebra::Element;
use crate::curves::Index;
use crate::decode::{Iteration, RowStep, SumTerm, Update, syndrome_at, tally};
use crate::names::Named;
use crate::notation::{Block, Cell, Prose, Typist};
use crate::study::{Phase, Scene};

pub(super) fn working(scene: &Scene<'_>) -> Content {
    let Some((iteration, phase)) = scene.step else { return Content::empty("No iteration is under way.") };
    let step = &iteration.rows[scene.focus];
    let blocks = match phase {
        Phase::Pair => pair(scene, iteration, step),
        Phase::Shift => shift(scene, iteration, step),
        Phase::Vote => ballot(scene, iteration),
        Phase::Discrepancy => discrepancy(scene, step),
        Phase::Update => update(scene, step),
        Phase::Footprint => footprint(scene, step),
    };
    let whose =
        if scene.study.on_line() || phase == Phase::Vote { String::new() } else { format!(", class {}", step.i) };
    Content::new(Prose::plain(format!("{}{whose}", phase.title().to_lowercase())), blocks)
}

/// The terms of μ whose syndromes exist. The others have a negative power of x, and count as 0.
pub fn mu_terms(scene: &Scene<'_>, step: &RowStep) -> Vec<SumTerm> {
    SumTerm::of(scene.study.curve(), &scene.f_tilde(step), step.r).filter(|term| term.a >= 0).collect()
}

pub fn mu_sum(typist: Typist<'_>, terms: &[SumTerm]) -> String {
    typist.sum(terms.iter(), |term| typist.times(term.c, &typist.syndrome(term.order)))
}

/// The right side of f's update, with the old f and g put in.
pub fn update_in_numbers(scene: &Scene<'_>, typist: Typist<'_>, step: &RowStep) -> String {
    let (raise, line_up) = (typist.monomial((-step.p).max(0), 0), typist.monomial(step.p.max(0), 0));
    let [f, g] = [&scene.before.rows[step.i].f, &scene.before.rows[step.j].g].map(|f| typist.function(f));
    let factor = typist.times(Element::ONE, &typist.times(step.mu, &line_up));
    format!(r"{raise}({f}) - {factor} \cdot ({g})")
}

fn pair(scene: &Scene<'_>, iteration: &Iteration, step: &RowStep) -> Vec<Block> {
    let (m, kappa, RowStep { i, j, d, c, .. }) = (iteration.m, scene.study.kappa(), *step);
    if scene.study.on_line() {
        return vec![scene.formula(&format!(r"\m = {m}, \quad \d = \deg \f = {d}"))];
    }
    let corner = match scene.study.starts_from_erasures() {
        true => format!(r", \quad \c_J = {c}"),
        false if i == j => String::new(),
        false => format!(r", \quad \d_J = \rho(\f_J) = {c}"),
    };
    vec![
        scene.formula(&format!(r"i = {i}, \quad j = (\m - i) \bmod {kappa} = ({m} - {i}) \bmod {kappa} = {j}")),
        scene.formula(&format!(r"\d_I = \rho(\f_I) = {d}{corner}")),
        scene.note(r"So $\f_I$ is tested against a multiple of $\z_J$, and $\g_J$ stands ready to repair it."),
    ]
}

fn shift(scene: &Scene<'_>, iteration: &Iteration, step: &RowStep) -> Vec<Block> {
    let (m, kappa, RowStep { j, d, c, r, p, .. }) = (iteration.m, scene.study.kappa(), *step);
    if scene.study.on_line() {
        return vec![
            scene.formula(&format!(r"\r = \m - \d = {m} - {d} = {r}")),
            scene.formula(&format!(r"\p = 2\d - \m - 1 = 2 \cdot {d} - {m} - 1 = {p}")),
        ];
    }
    let (typist, lambda) = (scene.typist.brief(8), scene.study.semigroup().apery()[j]);
    let product =
        format!(r"{} \cdot ({})", typist.monomial_or_one(0, j), typist.function(&scene.before.rows[step.i].f));
    vec![
        scene.formula(&format!(r"\ft_I = \z_J\f_I = {product} = {}", typist.function(&scene.f_tilde(step)))),
        scene.formula(&format!(r"\r_I = (\m - \d_I - \lambda_J)/\kappa = ({m} - {d} - {lambda})/{kappa} = {r}")),
        scene.formula(&format!(
            r"\p = (\d_I + {}_J - \m)/\kappa - 1 = ({d} + {c} - {m})/{kappa} - 1 = {p}",
            scene.words.corner
        )),
    ]
}

fn ballot(scene: &Scene<'_>, iteration: &Iteration) -> Vec<Block> {
    let (name, field, winner) = (scene.newest_syndrome(), scene.study.field(), scene.knowledge(iteration.m).value());
    let mut table =
        scene.table("ballot", &["class", "passes if", "votes for", r"weight $-\p$", "total for that value"]);
    for vote in &iteration.votes {
        let total = tally(&iteration.votes).find(|&(value, _)| value == vote.value).map_or(0, |(_, total)| total);
        let won = winner == Some(vote.value);
        let row = table.push([
            Prose::math(&vote.i.to_string()).into(),
            Prose::math(&format!("{name} + {} = 0", scene.element(field.neg(vote.value)))).into(),
            scene.value(vote.value).into(),
            Prose::math(&vote.weight.to_string()).into(),
            Cell::styled(
                Prose::plain(format!("{total}{}", if won { " ✓ wins" } else { "" })),
                if won { "grows" } else { "" },
            ),
        ]);
        row.lit = vote.i == scene.focus;
    }
    let silent: Vec<usize> = iteration.rows.iter().filter(|step| step.p >= 0).map(|step| step.i).collect();
    let note = (!silent.is_empty())
        .then(|| scene.note(&format!(r"No vote, since $\p \ge 0$: class {}.", crate::notation::listed(silent))));
    (!iteration.votes.is_empty()).then_some(Block::Table(table)).into_iter().chain(note).collect()
}

fn discrepancy(scene: &Scene<'_>, step: &RowStep) -> Vec<Block> {
    let (typist, terms) = (scene.typist.brief(10), mu_terms(scene, step));
    let syndrome = |term: &SumTerm| syndrome_at(scene.study.trace.syndromes(), term.order);
    let tied = |term: &SumTerm, source: String| format!(r"\with{{{}}}{{{source}}}", typist.syndrome_key(term.order));
    let numbers = typist.sum(terms.iter(), |term| {
        tied(term, format!(r"{} \cdot {}", typist.factor(term.c), typist.factor(syndrome(term))))
    });
    let products =
        typist.sum(terms.iter(), |term| tied(term, typist.factor(scene.study.field().mul(term.c, syndrome(term)))));
    let mut blocks = vec![scene.formula(&format!(r"\mu_I = {}", mu_sum(typist, &terms)))];
    match terms.len() {
        0 => {}
        1 => blocks.push(scene.formula(&format!(r"\mu_I = {numbers} = {}", typist.element(step.mu)))),
        _ => blocks.push(scene.formula(&format!(r"\mu_I = {numbers} = {products} = {}", typist.element(step.mu)))),
    }
    let outside: Vec<Index> = SumTerm::of(scene.study.curve(), &scene.f_tilde(step), step.r)
        .filter(|term| term.a < 0)
        .map(|term| term.order)
        .collect();
    if let Some(names) = typist.brief(4).joined(outside.into_iter(), |order| typist.syndrome(order), ", ") {
        blocks.push(scene.note(&format!("Left out: ${names}$. A syndrome with a negative first index counts as 0.")));
    }
    blocks
}

fn update(scene: &Scene<'_>, step: &RowStep) -> Vec<Block> {
    let typist = scene.typist.brief(5);
    let matrix = typist.matrix(&step.matrix(scene.study.field()));
    let column = r"\matrix{\f_I & \phi_I ; \g_J & \psi_J}";
    let product = scene.formula(&format!(r"{column} \gets \U_I {column} = {matrix} {column}"));
    let mut blocks = Vec::from_iter(scene.style.matrices.then_some(product));
    if step.update() == Update::Keep {
        blocks.push(scene.paragraph(r"Since $\mu_I = 0$, nothing changes."));
    } else {
        let (old, new) = (&scene.before.rows[step.i].f, &scene.state.rows[step.i].f);
        let (f, numbers) = (typist.function(old), update_in_numbers(scene, typist, step));
        let mut line = format!(r"\f_I \gets {numbers} = {}", typist.changed_function(new, old));
        if step.update() == Update::Grow {
            line += &format!(
                r", \quad \g_J \gets ({f})/{} = {}",
                typist.factor(step.mu),
                typist.function(&scene.state.rows[step.j].g)
            );
        }
        blocks.push(scene.formula(&line));
    }
    blocks
}

/// As a set, with the members marked that have just joined.
pub(super) fn marked_footprint(scene: &Scene<'_>, typist: Typist<'_>) -> String {
    let (members, joined) = (scene.footprint.orders(scene.study.semigroup()), scene.joined());
    let member = |order: &usize| {
        let order_of = format!(r"\is{{order:{order}}}{{{order}}}");
        if joined.contains(order) { format!(r"\new{{{order_of}}}") } else { order_of }
    };
    typist.joined(members.iter(), member, ", ").map_or(r"\emptyset".to_owned(), |list| format!(r"\{{{list}\}}"))
}

fn footprint(scene: &Scene<'_>, step: &RowStep) -> Vec<Block> {
    let typist = scene.typist.brief(16);
    let set = marked_footprint(scene, typist);
    let corners = typist.joined(scene.footprint.corners().iter(), usize::to_string, ", ").unwrap_or_default();
    let reason = if scene.study.on_line() {
        format!(r"the degrees below $\deg \f = {corners}$")
    } else {
        format!(r"in each class, what lies below the orders $\rho(\f_i) = {corners}$")
    };
    [update(scene, step), vec![scene.paragraph(&format!(r"$\Delta = {set}$: {reason}."))]].concat()
}
