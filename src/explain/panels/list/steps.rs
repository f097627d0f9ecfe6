//! The numbers of the present step of list decoding: the points, the count, the rows, the roots or the list.

use super::of_list;
use crate::algebra::{Element, Polynomial};
use crate::codes::Position;
use crate::decode::list::{Candidate, Condition};
use crate::explain::figures;
use crate::explain::panels::code::pager;
use crate::explain::panels::{Content, MATH_TYPE};
use crate::notation::{Block, Cell, Hooks, Prose, Room, Strip, Typist, counted};
use crate::study::{Intent, ListPhase, ListScene, Scene};

/// Of a codeword, where the panel grows to hold them.
const MOST_SYMBOLS: usize = 64;
const LINE: f32 = 30.0;
const POINTS_ON_A_PAGE: usize = 32;
/// Of the columns before a row's polynomial.
const FINDINGS: f32 = 310.0;

pub fn steps(scene: &Scene<'_>, room: Room) -> Content {
    of_list(scene, |list| match list.place.phase {
        ListPhase::Points => points(scene, list, room),
        ListPhase::Count => count(scene, list),
        ListPhase::Rows | ListPhase::Test | ListPhase::Repair | ListPhase::Curve => rows(scene, list, room),
        ListPhase::Root => roots(scene, list, room),
        ListPhase::List => result(scene, list, room),
    })
}

/// Those of a table that fit under its headings.
fn lines(room: Room) -> usize {
    ((room.height_or(800.0) / LINE) as usize).saturating_sub(1).max(2)
}

/// A formula, cut to this width where the panel cannot grow to hold it.
fn fitted(scene: &Scene<'_>, room: Room, width: f32, write: impl Fn(Typist<'_>) -> String) -> Cell {
    let source = match room.height {
        Some(_) => scene.typist.fitting(width / MATH_TYPE, write),
        None => write(scene.typist.brief(8)),
    };
    Cell::styled(Prose::math(&source), "function")
}

fn points(scene: &Scene<'_>, list: &ListScene, room: Room) -> Content {
    let (scales, word) = (&list.run.scales, &scene.study.setup.received().word);
    let is_scaled = scales.iter().any(|&scale| scale != Element::ONE);
    let column = |Condition { position, x, y, .. }: Condition| {
        let class = if scene.study.true_error_at(position).is_some() { "struck" } else { "head" };
        let product = [word[position.index()], scales[position.index()]].into_iter().filter(|_| is_scaled);
        let values = [x].into_iter().chain(product).chain([y]).map(|value| scene.value(value).into());
        let number = scene.number(position);
        let cells = [Cell::styled(Prose::plain(number.to_string()), class)].into_iter().chain(values);
        (Hooks::is(format!("P:{number}")), cells.collect())
    };
    let labels: &[&str] =
        if is_scaled { &["position", "x", "received", "factor", "y"] } else { &["position", "x", "y"] };
    let (page, pager) = pager(scene, list.run.reach.shape.n, POINTS_ON_A_PAGE, "points");
    let strip = Strip {
        labels: labels.iter().copied().map(Prose::plain).collect(),
        columns: list.run.points().skip(page * POINTS_ON_A_PAGE).take(POINTS_ON_A_PAGE).map(column).collect(),
    };
    let room = room.less(if pager.is_some() { 40.0 } else { 0.0 });
    let figure = figures::words(&strip, room, "The coordinates of the received points.".to_owned());
    let hint = if is_scaled { "$y$ is the symbol times its factor" } else { "$y$ is the received symbol" };
    Content::new(scene.prose(hint), pager.into_iter().chain([Block::Figure(figure)]).collect())
        .titled(Prose::plain("The points"))
}

fn count(scene: &Scene<'_>, list: &ListScene) -> Content {
    let reach = list.run.reach;
    let (n, s, radius) = (reach.shape.n, reach.multiplicity, reach.radius);
    let by_power = scene.typist.brief(12).sum(0..=reach.y_degree, |j| reach.monomials_with(j).to_string());
    let mut table = scene.table("spread", &[]);
    for (name, formula) in [
        (
            "Roots on a graph within the radius".to_owned(),
            format!(r"\mult(n - \tau) = {s} \cdot ({n} - {radius}) = {}", reach.weight_bound()),
        ),
        (
            format!(r"Monomials of a lower weight, up to $y^{{{}}}$", reach.y_degree),
            format!(r"{by_power} = \new{{{}}}", reach.monomials()),
        ),
        (
            "Conditions".to_owned(),
            format!(
                r"n \cdot \mult(\mult + 1)/2 = {n} \cdot {} = \new{{{}}}",
                reach.conditions_at_a_point(),
                reach.conditions()
            ),
        ),
    ] {
        table.push([scene.prose(&name), scene.math(&formula)]).ruled = true;
    }
    Content::new(scene.prose(r"with the least $\mult$ that does it"), vec![Block::Table(table)])
        .titled(Prose::plain("The count"))
}

fn rows(scene: &Scene<'_>, list: &ListScene, room: Room) -> Content {
    let (pivot, weights) = (list.repair().and_then(|repair| repair.pivot), &list.rows.weights);
    let mut shown: Vec<usize> = (0..weights.len()).collect();
    shown.sort_by_key(|&j| (j != list.focus && Some(j) != pivot, j.abs_diff(pivot.unwrap_or(list.focus))));
    shown.truncate(lines(room));
    shown.sort_unstable();
    let class = if room.width < FINDINGS + 170.0 { "spread list-rows narrow" } else { "spread list-rows" };
    let [mu, step] = list.repair().map_or([""; 2], |_| [r"$\mu$", "step"]);
    let mut table = scene.table(class, &["row", "weight", mu, step, "heaviest terms first"]);
    for &j in &shown {
        let mu = list.repair().map_or(Prose::default(), |repair| scene.value(repair.discrepancies[j]));
        let write = |typist: Typist<'_>| typist.bivariate(&list.rows.polynomials[j], list.run.reach.y_weight());
        let row = table.push([
            scene.math(&format!(r"\Qxy_{{{j}}}")).into(),
            Prose::math(&weights[j].to_string()).into(),
            Cell::styled(mu, "discrepancy"),
            fate(scene, list, j),
            fitted(scene, room, room.width - FINDINGS, write),
        ]);
        (row.lit, row.ruled) = (j == list.focus, true);
        let verb = if scene.cursor.row == Some(j) { "Stop following" } else { "Follow" };
        if scene.selection.editable {
            row.hooks = Hooks::default().acting(Intent::Follow(j), format!("{verb} row {j}"));
        }
    }
    let some = (shown.len() < weights.len()).then(|| format!("{} of {}; + shows more", shown.len(), weights.len()));
    let usual = if scene.selection.editable { "pick one to see its zeros" } else { "" };
    let title = match (list.place.phase, list.done) {
        (ListPhase::Rows, _) => "The rows at the start".to_owned(),
        (ListPhase::Test, done) => format!("The rows at condition {}", done + 1),
        (_, done) => format!("The rows after condition {done}"),
    };
    Content::new(Prose::plain(some.as_deref().unwrap_or(usual)), vec![Block::Table(table)]).titled(Prose::plain(title))
}

/// What the present step finds of this row, or does to it.
fn fate(scene: &Scene<'_>, list: &ListScene, j: usize) -> Cell {
    let (typist, is_test) = (scene.typist.for_cells(), list.place.phase == ListPhase::Test);
    let Some(repair) = list.repair() else {
        let is_q = list.place.phase == ListPhase::Curve && j == list.rows.lightest();
        return Cell::styled(Prose::plain(if is_q { "the lightest" } else { "" }), "grows");
    };
    let factor = repair.factors(scene.study.field()).find(|&(other, _)| other == j).zip(repair.pivot);
    let (text, class) = match factor {
        _ if repair.pivot == Some(j) && is_test => ("pivot".to_owned(), "grows"),
        _ if repair.pivot == Some(j) => (format!(r"$\times ({})$", typist.linear_factor(repair.condition.x)), "grows"),
        None => ("passes".to_owned(), "keeps"),
        Some(_) if is_test => ("fails".to_owned(), "corrects"),
        Some(((_, c), pivot)) => (format!("$- {}$", typist.times(c, &format!(r"\Qxy_{{{pivot}}}"))), "corrects"),
    };
    Cell::styled(scene.prose(&text), class)
}

fn roots(scene: &Scene<'_>, list: &ListScene, room: Room) -> Content {
    let q = fitted(scene, room, room.width, |typist| format!(r"\Qxy = {}", typist.by_powers_of_x(list.followed())));
    let room = room.less(LINE);
    let levels = list.run.levels[..=list.place.index].iter().enumerate();
    let mut recent: Vec<_> = levels
        .rev()
        .flat_map(|(index, level)| level.iter().rev().map(move |one| (index, one)))
        .take(lines(room))
        .collect();
    recent.reverse();
    let mut table = scene.table("spread under-a-line", &[r"$\h$ so far", "what is left", "roots"]);
    for (index, branch) in recent {
        let known = Polynomial::new(branch.known.clone());
        let roots = scene.typist.brief(3).joined(branch.roots.iter(), |&root| scene.element(root), ", ");
        let row = table.push([
            fitted(scene, room, 0.27 * room.width, |typist| {
                if index == 0 { r"\cdots".to_owned() } else { typist.rising(&known) + r" + \cdots" }
            }),
            fitted(scene, room, 0.4 * room.width, |typist| typist.in_y(&branch.equation)),
            roots.map_or(Prose::plain("none"), |roots| scene.math(&format!(r"\h_{{{index}}} = {roots}"))).into(),
        ]);
        (row.lit, row.ruled) = (index == list.place.index, true);
    }
    Content::new(Prose::plain("one line for each branch"), vec![Block::Paragraph(q.content), Block::Table(table)])
        .titled(scene.prose(r"The factors of $\Qxy$"))
}

fn result(scene: &Scene<'_>, list: &ListScene, room: Room) -> Content {
    let (run, sent) = (&list.run, scene.study.setup.truth.as_ref().map(|truth| &truth.sent));
    if run.candidates.is_empty() {
        return Content::empty("The search found no polynomial, so the list is empty.")
            .titled(Prose::plain("The list"));
    }
    let (mut table, mut numbers) = (scene.table("spread", &[]), 1..);
    let shown = run.candidates.len().min(lines(room).div_ceil(2));
    let lines_of_symbols = ((lines(room) + 1) / shown - 1).max(1) as f32;
    for candidate @ Candidate { h, decoded, in_subfield } in &run.candidates[..shown] {
        let (name, class) = match run.keeps(candidate).then(|| numbers.next()).flatten() {
            Some(number) if sent == Some(&decoded.codeword) => (format!("Codeword {number}, as sent"), ""),
            Some(number) => (format!("Codeword {number}"), ""),
            None => (if *in_subfield { "Too far" } else { "Not in the subfield" }.to_owned(), "dim"),
        };
        let h = fitted(scene, room, room.width - 300.0, |typist| format!(r"\h = {}", typist.rising(h))).content;
        let misses = Prose::plain(format!(" misses {}.", counted(decoded.errors.len(), "point")));
        table.push([Cell::styled(scene.prose(&format!("**{name}:** ")).then(h).then(misses), class)]).ruled = true;
        let symbol = |at: Position| match scene.symbol(decoded.codeword[at.index()]) {
            source if decoded.errors.iter().any(|error| error.position == at) => format!(r"\new{{{source}}}"),
            source => source,
        };
        let symbols =
            |typist: Typist<'_>| typist.joined(scene.study.code().positions(), symbol, ", ").unwrap_or_default();
        let cell = match room.height {
            Some(_) => fitted(scene, room, 0.92 * room.width * lines_of_symbols, symbols),
            None => Prose::math(&symbols(scene.typist.brief(MOST_SYMBOLS))).into(),
        };
        table.push([Cell { class, ..cell }]);
    }
    let hint = match run.candidates.len() {
        found if found > shown => format!("{shown} of {found}; + shows more"),
        _ => "corrected symbols are marked".to_owned(),
    };
    Content::new(Prose::plain(hint), vec![Block::Table(table)]).titled(Prose::plain("The list"))
}
