//! The arithmetic of a run, as someone would write it down.

use std::collections::BTreeSet;

use crate::algebra::{Element, Polynomial};
use crate::codes::Position;
use crate::curves::{Function, Index, Order, Term};
use crate::decode::textbook::evaluator;
use crate::decode::{RowStep, Source, Update, Vote, syndrome_at};
use crate::explain::panels::{forney_line, mu_sum, mu_terms};
use crate::notation::{Block, Prose, Style, Typist, capitalised, counted, listed};
use crate::study::{Place, Register, Scene, Study};

/// Without the factors that are 1.
fn product(typist: Typist<'_>, factors: &[Element]) -> String {
    let kept = factors.iter().filter(|&&factor| factor != Element::ONE);
    typist.joined(kept, |&factor| typist.factor(factor), r" \cdot ").unwrap_or_else(|| "1".to_owned())
}

/// Equal things in a row, without any that only repeats the one before.
fn chain(links: impl IntoIterator<Item = String>) -> String {
    let mut links: Vec<String> = links.into_iter().collect();
    links.dedup_by(|link, before| link.trim() == before.trim());
    links.join(" = ")
}

pub fn syndrome(scene: &Scene<'_>, order: Order) -> Block {
    let (study, typist) = (scene.study, scene.typist);
    let symbols = study.code().positions().zip(&study.setup.received().word).filter(|(_, symbol)| !symbol.is_zero());
    let sum = typist.sum(symbols, |(at, &symbol)| {
        let (v, value) = (study.trace.reception.multipliers[at.index()], study.code().monomial_value(order, at));
        match study.has_plain_powers() {
            true => product(typist, &[symbol, study.field().mul(v, value)]),
            false => product(typist, &[symbol, v, value]),
        }
    });
    scene.formula(&chain([typist.syndrome(order as Index), sum, typist.element(study.trace.syndromes()[order])]))
}

/// The vote of iteration m, if it has one.
pub fn vote(study: &Study, m: Order, style: Style) -> Option<Block> {
    let (scene, iteration) = (Scene::at(study, Place::end_of(m), style), &study.trace.iterations()[m]);
    let cast = |vote: &Vote| {
        format!("row {} casts {} for ${}$", vote.i, counted(vote.weight, "vote"), scene.element(vote.value))
    };
    let (name, winner) = (scene.newest_syndrome(), scene.element(study.trace.syndromes()[m]));
    let votes = listed(iteration.votes.iter().map(cast));
    (iteration.source == Source::Voted)
        .then(|| scene.paragraph(&format!("In iteration {m}, {votes}. So ${name} = {winner}$.")))
}

/// The sums for the discrepancies of iteration m, unless each is a single syndrome.
pub fn discrepancies(study: &Study, m: Order, style: Style) -> Option<Block> {
    let scene = Scene::at(study, Place::end_of(m), style);
    let rows = study.trace.iterations()[m].rows.iter().filter(|step| mu_terms(&scene, step).len() > 1);
    let sum = |step: &RowStep| {
        let typist = scene.typist.in_row(step.i, step.j);
        typist.fill(&discrepancy(&scene, typist, step))
    };
    let sums = scene.typist.joined(rows, sum, r", \quad ")?;
    Some(scene.paragraph(&format!("{}: ${sums}$", capitalised(&scene.iteration_name(m)))))
}

/// What iteration m reckons, in the rows that `is_told` picks. `terms` is the most of a sum that are written.
pub fn iteration(scene: &Scene<'_>, terms: usize, is_told: impl Fn(&RowStep) -> bool) -> Vec<Block> {
    let Some((iteration, _)) = scene.step else { return Vec::new() };
    let typist = |step: &RowStep| scene.typist.in_row(step.i, step.j).brief(terms);
    if scene.study.is_textbook() {
        return massey(scene, typist(&iteration.rows[0]), iteration.m, &iteration.rows[0]);
    }
    let (told, others): (Vec<&RowStep>, Vec<_>) = iteration.rows.iter().partition(|step| is_told(step));
    let rest = (!others.is_empty() && !scene.study.on_line()).then(|| {
        let rows = if others.len() == 1 { "row" } else { "rows" };
        scene.paragraph(&format!(r"In {rows} {}, $\mu = 0$.", listed(others.iter().map(|step| step.i))))
    });
    told.into_iter().flat_map(|step| row(scene, typist(step), step)).chain(rest).collect()
}

fn discrepancy(scene: &Scene<'_>, typist: Typist<'_>, step: &RowStep) -> String {
    let terms = mu_terms(scene, step);
    let value = |order: Index| syndrome_at(scene.study.trace.syndromes(), order);
    let numbers = typist.sum(terms.iter(), |term| product(typist, &[term.c, value(term.order)]));
    chain([scene.words.discrepancy.to_owned(), mu_sum(typist, &terms), numbers, typist.element(step.mu)])
}

/// In brackets, if it is a sum.
fn factor(source: &str) -> String {
    if source.contains('+') { format!("({source})") } else { source.to_owned() }
}

fn times(left: &str, right: &str) -> String {
    if left.trim().is_empty() || left.trim() == "1" {
        factor(right)
    } else {
        format!(r"{left} \cdot {}", factor(right))
    }
}

fn row(scene: &Scene<'_>, typist: Typist<'_>, step: &RowStep) -> Vec<Block> {
    let RowStep { i, j, r, p, mu, .. } = *step;
    let place = if scene.study.on_line() { String::new() } else { format!("**Row {i}**, $j = {j}$: ") };
    let laid = if j > 0 { format!(r"$\ft_I = {}$, ", typist.function(&scene.f_tilde(step))) } else { String::new() };
    let test = format!(r"{place}$\r = {r}$, $\p = {p}$, {laid}${}$.", discrepancy(scene, typist, step));
    let (old, spare, new, kept) =
        (&scene.before.rows[i], &scene.before.rows[j], &scene.state.rows[i], &scene.state.rows[j]);
    let (raise, line_up) = (typist.monomial((-p).max(0), 0), typist.times(mu, &typist.monomial(p.max(0), 0)));
    let update = |names: [&str; 2], [old, spare, new, kept]: [String; 4]| {
        let difference = format!("{} - {}", times(&raise, &old), times(&line_up, &spare));
        if spare == "0" && step.update() == Update::Correct {
            return Block::Paragraph(typist.prose(&format!(r"$\{}_I$ stays, as $\{}_J = 0$.", names[0], names[1])));
        }
        let mut line = format!(r"\{}_I \gets {difference} = {new}", names[0]);
        if step.update() == Update::Grow {
            line += &format!(r", \quad \{}_J \gets {}/{} = {kept}", names[1], factor(&old), typist.factor(mu));
        }
        Block::Paragraph(typist.math(&line))
    };
    let mut blocks = vec![Block::Paragraph(typist.prose(&test))];
    if step.update() != Update::Keep {
        blocks.push(update(["f", "g"], [&old.f, &spare.g, &new.f, &kept.g].map(|f| typist.function(f))));
        let evaluators = [&old.phi, &spare.psi, &new.phi, &kept.psi].map(|omega| typist.differential(omega));
        blocks.extend((!scene.style.hides_evaluators).then(|| update(["phi", "psi"], evaluators)));
    }
    blocks
}

fn massey(scene: &Scene<'_>, typist: Typist<'_>, m: Order, step: &RowStep) -> Vec<Block> {
    let (old, new) = (Register::after(&scene.before, m), Register::after(&scene.state, m + 1));
    let [before, spare, after, kept] =
        [&old.connection, &old.correction, &new.connection, &new.correction].map(|of| typist.rising(of));
    let (length, r, shifted) = (old.length, m + 1, format!(r"$\B \gets \x\B = {kept}$"));
    let subtracted = times(&typist.times(step.mu, &typist.x()), &spare);
    let corrected = format!(r"$\conn \gets {} - {subtracted} = {after}$", factor(&before));
    let lines = match step.update() {
        Update::Keep => vec![format!(r"So $\conn$ and $\L$ stay, and {shifted}.")],
        Update::Correct => vec![corrected, format!(r"As $2\L = {} \ge {r}$, $\L$ stays, and {shifted}.", 2 * length)],
        Update::Grow => vec![
            corrected,
            format!(
                r"As $2\L = {} < {r}$: $\L \gets {r} - {length} = {}$ and $\B \gets {}/{} = {kept}$.",
                2 * length,
                new.length,
                factor(&before),
                typist.factor(step.mu)
            ),
        ],
    };
    let test = scene.formula(&discrepancy(scene, typist, step));
    [test].into_iter().chain(lines.iter().map(|line| scene.paragraph(line))).collect()
}

/// Where a zero of the final state is: its root in textbooks, and otherwise its point.
fn at_zero(scene: &Scene<'_>, at: Position) -> String {
    let (study, number, point) = (scene.study, scene.number(at), scene.study.code().point(at));
    match study.field().inverse(point.x).filter(|_| study.is_textbook()) {
        Some(root) => format!(r"$1/\X_{{{number}}} = {}$", scene.element(root)),
        None => format!("${} = {}$", scene.point_name(at), scene.typist.point(point)),
    }
}

/// The footprint and the error positions. The scene is after the iterations, as for all that follows.
pub fn positions(scene: &Scene<'_>) -> Block {
    let (study, zeros) = (scene.study, scene.study.common_zeros());
    let footprint = match study.on_line() {
        true => String::new(),
        false => {
            format!(r"The footprint is $\Delta = {}$. ", scene.typist.set(&scene.footprint.orders(study.semigroup())))
        }
    };
    let each = zeros.iter().map(|&at| format!("{} ({})", scene.number(at), at_zero(scene, at)));
    let lead = if zeros.len() == 1 { "The error position is" } else { "The error positions are" };
    scene.paragraph(&format!("{footprint}{lead} {}.", listed(each)))
}

/// f′ by the chain rule, on a curve whose z_b are the powers of y.
fn derivative_on_curve(scene: &Scene<'_>, i: usize) -> Option<String> {
    let (curve, typist, field) = (scene.study.curve(), scene.typist, scene.study.field());
    if !curve.has_powers_of_y() {
        return None;
    }
    let (semigroup, mut by_x, mut by_y) = (curve.semigroup(), Polynomial::default(), Polynomial::default());
    for Term { a, b, c } in scene.state.rows[i].f.terms(semigroup) {
        let times = |count: usize| field.mul(c, Element::from_index(count % field.characteristic()));
        by_x.add_term(field, times(a), semigroup.order_of(a.saturating_sub(1), b));
        by_y.add_term(field, times(b), semigroup.order_of(a, b.saturating_sub(1)));
    }
    let [by_x, by_y] = [by_x, by_y].map(|part| typist.function(&Function(part)));
    let slope = format!("{}^{{'}}", typist.generator(1));
    let terms = [(by_x != "0").then_some(by_x), (by_y != "0").then(|| times(&factor(&by_y), &slope))];
    Some(format!(r"\f_{{{i}}}^{{'}} = {}", typist.sum(terms.into_iter().flatten(), |term| term)))
}

/// Forney's formula at each zero, with the numbers put in.
pub fn forney(scene: &Scene<'_>) -> Vec<Block> {
    let (study, typist, field) = (scene.study, scene.typist, scene.study.field());
    let derivative = |of: &Polynomial| of.derivative(field);
    let needed = match (study.is_textbook(), study.on_line()) {
        (true, _) => {
            let locator = scene.register().connection;
            let omega = evaluator(field, &locator, study.trace.syndromes());
            Some(format!(
                r"\Om = {}, \quad \conn^{{'}} = {}",
                typist.rising(&omega),
                typist.rising(&derivative(&locator))
            ))
        }
        (_, true) => Some(format!(r"\f^{{'}} = {}", typist.polynomial(&derivative(&scene.state.rows[0].f.0)))),
        _ => None,
    };
    let simple_row = |at: Position| study.trace.evaluation(&scene.state, at).first_forney(field).map_or(0, |(i, _)| i);
    let used: BTreeSet<usize> = study.common_zeros().iter().map(|&at| simple_row(at)).collect();
    let needed = needed.into_iter().chain(used.into_iter().filter_map(|i| derivative_on_curve(scene, i)));
    let line = |&at: &Position| {
        let (evaluation, simple) = (study.trace.evaluation(&scene.state, at), simple_row(at));
        let ramified = if evaluation.ramified { r", where $\x$ ramifies and another coordinate stands in" } else { "" };
        let place: Prose = scene.prose(&format!("At {}{ramified}: ", at_zero(scene, at)));
        Block::Paragraph(place.then(forney_line(scene, &evaluation, simple)))
    };
    needed.map(|needed| scene.formula(&needed)).chain(study.common_zeros().iter().map(line)).collect()
}

/// The equations for the values, and their solution.
pub fn linear_system(scene: &Scene<'_>) -> Vec<Block> {
    let (study, typist, errors) = (scene.study, scene.typist, scene.study.found_errors().unwrap_or_default());
    let unknown = |at: Position| format!(r"\e_{{{}}}", scene.number(at));
    let equation = |order: Order| {
        let entries = errors.iter().map(|error| (error.position, study.code().check_entry(order, error.position)));
        let sum = typist.sum(entries.filter(|(_, c)| !c.is_zero()), |(at, c)| typist.times(c, &unknown(at)));
        let value = typist.element(study.trace.syndromes()[order]);
        scene.formula(&format!("{sum} = {} = {value}", typist.syndrome(order as Index)))
    };
    let values = errors.iter().map(|error| format!("${} = {}$", unknown(error.position), typist.element(error.value)));
    let equations = scene.footprint.orders(study.semigroup()).into_iter().map(equation);
    equations.chain([scene.paragraph(&format!("So {}.", listed(values)))]).collect()
}
