//! The table of tests, and beside it the arithmetic of the present sub-step.

use super::Content;
use super::working::{marked_footprint, mu_terms};
use crate::algebra::{Element, Polynomial};
use crate::curves::Order;
use crate::decode::{Iteration, RowStep, ranking, syndrome_at};
use crate::explain::figures::{Entry, Ledger, tests};
use crate::notation::{Block, Cell, Ink, Prose, Room, label};
use crate::study::{Event, Phase, Repair, Scene};

/// The aside stands beside the table at one of these widths, by the class that gives it, or else under it.
const ASIDE_WIDTHS: [(f32, &str); 2] = [(246.0, "tests beside"), (190.0, "tests beside slim")];
const ASIDE_HEIGHT: f32 = 136.0;
/// The aside's heading, and the key under it.
const HEADING: f32 = 30.0;
const KEY: f32 = 92.0;

pub(super) fn panel(scene: &Scene<'_>, room: Room) -> Content {
    let beside = ASIDE_WIDTHS.into_iter().find(|(width, _)| room.width >= 2.7 * width);
    let (table_room, aside_room) = match (beside, room.height) {
        (Some((width, _)), _) => (Room { width: room.width - width - 18.0, ..room }, Some(Room { width, ..room })),
        (_, None) => (room, Some(room)),
        _ if scene.study.is_textbook() => (room, None),
        (_, Some(height)) if height >= 2.8 * ASIDE_HEIGHT && scene.selection.gesture.is_none() => {
            (room.less(ASIDE_HEIGHT + 10.0), Some(Room { height: Some(ASIDE_HEIGHT), ..room }))
        }
        _ => (room, None),
    };
    let mut blocks = vec![Block::Figure(tests::table(scene, table_room))];
    blocks.extend(aside_room.map(|room| Block::Group("aside", aside(scene, room))));
    let hint = if scene.selection.gesture.is_some() { "answer with a cell" } else { "point at a cell for its sum" };
    Content::new(Prose::plain(hint), vec![Block::Group(beside.map_or("tests", |(_, class)| class), blocks)])
}

fn aside(scene: &Scene<'_>, room: Room) -> Vec<Block> {
    let has_key = room.height_or(f32::MAX) >= 2.2 * ASIDE_HEIGHT;
    let key = has_key.then(|| Block::Figure(tests::key(scene, room.width)));
    if scene.study.is_textbook() {
        let reading = r"Each row has a register of that length. A cell is the amount by which it misses one of its
                       predictions.";
        return [scene.paragraph(reading)].into_iter().chain(key).collect();
    }
    let (Some((iteration, phase)), Some(step), Some(repair), None) =
        (scene.step, scene.row_step(), scene.repair(), scene.selection.gesture)
    else {
        return key.into_iter().collect();
    };
    let room = room.less(HEADING + if has_key { KEY } else { 0.0 });
    let (heading, blocks) = match phase {
        Phase::Pair => ("Where each is tested", meetings(scene, iteration, room)),
        Phase::Shift => ("Count the steps", steps(scene, step, repair)),
        Phase::Vote => ("Count the votes", votes(scene, iteration, room)),
        Phase::Discrepancy => ("The sum in that cell", sum(scene, step, room)),
        Phase::Update => update(scene, step, repair, room),
        Phase::Footprint if scene.study.starts_from_erasures() => ("Erased rows, and pivots", pivots(scene, room)),
        Phase::Footprint => ("Rows with a pivot", pivots(scene, room)),
    };
    [Block::Heading(Prose::plain(heading))].into_iter().chain(blocks).chain(key).collect()
}

/// The lines of a small table that fit under its headings.
fn lines(room: Room) -> usize {
    ((room.height_or(400.0) / 28.0) as usize).saturating_sub(1).max(1)
}

fn meetings(scene: &Scene<'_>, iteration: &Iteration, room: Room) -> Vec<Block> {
    let head = ["", "row", "column", "$j$"];
    let shown = if scene.study.on_line() { 3 } else { 4 };
    let mut table = scene.table("dense", &head[..shown]);
    let first = (scene.focus + 1).saturating_sub(lines(room));
    for step in iteration.rows.iter().skip(first).take(lines(room)) {
        let column = format!("{} - {} = {}", iteration.m, step.d, iteration.m as isize - step.d as isize);
        let cells = [r"\f_I".to_owned(), step.d.to_string(), column, step.j.to_string()];
        let typist = scene.typist.in_row(step.i, step.j);
        table.push(cells[..shown].iter().map(|cell| typist.math(cell))).lit = shown == 4 && step.i == scene.focus;
    }
    vec![Block::Table(table)]
}

fn steps(scene: &Scene<'_>, step: &RowStep, repair: Repair) -> Vec<Block> {
    let (kappa, spare, column) = (scene.study.kappa(), repair.spare_column, repair.tested.column);
    let difference = format!("{spare} - {}", if column < 0 { format!("({column})") } else { column.to_string() });
    let quotient = if kappa == 1 { difference } else { format!("({difference})/{kappa}") };
    vec![
        scene.paragraph(&format!(r"spare’s column: ${}_J - {kappa} = {spare}$", scene.words.corner)),
        scene.paragraph(&format!(r"tested column: $\m - \d_I = {column}$")),
        scene.formula(&format!(r"\p = {quotient} = {}", step.p)),
    ]
}

fn votes(scene: &Scene<'_>, iteration: &Iteration, room: Room) -> Vec<Block> {
    let (m, winner) = (iteration.m, scene.knowledge(iteration.m).value());
    let totals = ranking(&iteration.votes);
    let (nu, free) = (scene.study.semigroup().nu(m), totals.iter().map(|(_, votes)| votes).sum::<usize>());
    let mut table = scene.table("dense", &[]);
    let most = lines(room).saturating_sub(1).max(2);
    let (named, others) = totals.split_at(if totals.len() > most { most - 1 } else { totals.len() });
    for &(value, votes) in named {
        let (mark, class) = if winner == Some(value) { (" ✓", "grows") } else { ("", "") };
        let name = scene.prose(&format!("free, for ${}$", scene.element(value)));
        table.push([name.into(), Cell::styled(Prose::plain(format!("{votes}{mark}")), class)]);
    }
    let erased = scene.erased_cells(m);
    if !others.is_empty() {
        let votes: usize = others.iter().map(|(_, votes)| votes).sum();
        table.push([format!("free, for {} other values", others.len()), votes.to_string()].map(Prose::plain));
    }
    table.push([Prose::plain("blocked by a pivot"), Prose::plain((nu - free - erased).to_string())]);
    if erased > 0 {
        table.push([Prose::plain("in an erased row"), Prose::plain(erased.to_string())]);
    }
    table.push([scene.prose(&format!(r"in all, $\nu({m})$")), Prose::plain(nu.to_string())]).ruled = true;
    vec![Block::Table(table)]
}

fn sum(scene: &Scene<'_>, step: &RowStep, room: Room) -> Vec<Block> {
    let (typist, field, terms) = (scene.typist.for_cells(), scene.study.field(), mu_terms(scene, step));
    if terms.is_empty() {
        return vec![scene.paragraph(r"No term is shifted onto a syndrome, so $\mu_I = 0$.")];
    }
    let term = |term: &crate::decode::SumTerm| {
        let syndrome = syndrome_at(scene.study.trace.syndromes(), term.order);
        [
            Entry::heading(typist.monomial_of_order(term.order as Order)),
            Entry::on(Ink::LocatorWash, typist.element(term.c)),
            Entry::on(Ink::Wash, typist.element(syndrome)),
            Entry::on(Ink::Wash, typist.element(field.mul(term.c, syndrome))),
        ]
    };
    let blank = || Entry::heading(String::new());
    let ledger = Ledger {
        labels: ["factor", "$\\times \\s$", "product"].map(label::words),
        terms: terms.iter().map(term).collect(),
        total: [
            Entry::heading(label::words("sum")),
            blank(),
            blank(),
            Entry::on(Ink::DiscrepancyWash, typist.element(step.mu)),
        ],
        description: scene
            .math(&format!(r"\mu_I = {} = {}", super::mu_sum(typist, &terms), typist.element(step.mu)))
            .to_text(),
    };
    vec![Block::Figure(ledger.draw(room))]
}

fn update(scene: &Scene<'_>, step: &RowStep, repair: Repair, room: Room) -> (&'static str, Vec<Block>) {
    let typist = scene.typist.for_cells().brief(4);
    if scene.event(step) == Event::Passes {
        return ("Nothing to subtract", vec![scene.formula(r"\mu_I = 0")]);
    }
    if repair.spare.is_some() {
        return ("Subtract, and the cell is 0", vec![Block::Figure(subtraction(scene, step).draw(room))]);
    }
    let (curve, dual) = (scene.study.curve(), typist.times(step.mu, &typist.dual_monomial(repair.repaired.column)));
    let mut blocks = Vec::new();
    if step.p < 0 {
        blocks.push(scene.formula(&format!(r"\f_I \gets {}\f_I", typist.monomial(-step.p, 0))));
    }
    blocks.push(scene.paragraph(&format!(r"Column ${}$ holds the term ${dual}$ of $\phi_I$.", repair.repaired.column)));
    if let Some(duals) = curve.dual_basis.as_ref().filter(|_| !scene.study.on_line()) {
        blocks.push(scene.paragraph(&format!(r"On this curve $\zs_J = {}$.", typist.function(&duals[step.j]))));
    }
    ("The cell goes into φ", blocks)
}

fn subtraction(scene: &Scene<'_>, step: &RowStep) -> Ledger {
    let (typist, field, kappa) = (scene.typist.for_cells(), scene.study.field(), scene.study.kappa());
    let (raise, line_up) = ((-step.p).max(0), step.p.max(0));
    let multiple = |factor: Element, power: isize, of: &Polynomial| {
        let mut product = Polynomial::default();
        product.add_multiple(field, factor, power as usize * kappa, of);
        product
    };
    let upper = multiple(Element::ONE, raise, &scene.before.rows[step.i].f.0);
    let (lower, result) = (multiple(step.mu, line_up, &scene.before.rows[step.j].g.0), &scene.state.rows[step.i].f.0);
    let term = |order: Order| {
        let [upper, lower, result] = [&upper, &lower, result].map(|line| line.coefficient(order));
        let written = |value: Element| if value.is_zero() { r"\cdot".to_owned() } else { typist.element(value) };
        (!upper.is_zero() || !lower.is_zero()).then(|| {
            [
                Entry::heading(typist.monomial_of_order(order)),
                Entry::on(Ink::LocatorWash, written(upper)),
                Entry::on(Ink::AuxiliaryWash, written(lower)),
                Entry::on(if lower.is_zero() { Ink::LocatorWash } else { Ink::ChangedWash }, written(result)),
            ]
        })
    };
    let test = |value: Element| Entry::on(Ink::DiscrepancyWash, typist.element(value));
    let spare = typist.times(step.mu, &(typist.monomial(line_up, 0) + r"\g_J"));
    let labels = [typist.monomial(raise, 0) + r"\f_I", format!("- {spare}"), label::words(r"new $\f_I$")];
    let new = typist.function(&scene.state.rows[step.i].f);
    Ledger {
        description: scene.math(&format!("{} {} = {new}", labels[0], labels[1])).to_text(),
        labels: labels.map(|source| typist.fill(&source)),
        terms: (0..result.coefficients().len()).rev().filter_map(term).collect(),
        total: [Entry::heading(label::words("cell")), test(step.mu), test(step.mu), test(Element::ZERO)],
    }
}

fn pivots(scene: &Scene<'_>, room: Room) -> Vec<Block> {
    let typist = scene.typist.brief(3 * lines(room).min(4));
    let set = marked_footprint(scene, typist);
    let next = typist.joined(scene.footprint.corners().iter(), usize::to_string, ", ").unwrap_or_default();
    let candidates = match scene.study.on_line() {
        true => "The candidate holds the first row without one",
        false if scene.study.starts_from_erasures() => "The candidates hold the next rows",
        false => "The candidates hold the first rows without one in each class",
    };
    let mut blocks =
        vec![scene.formula(&format!(r"\Delta = {set}")), scene.paragraph(&format!("{candidates}: ${next}$."))];
    blocks.extend(scene.study.starts_from_erasures().then(|| {
        let columns = scene.study.trace.columns(scene.done);
        let corners = typist.joined(columns.corners().iter(), usize::to_string, ", ").unwrap_or_default();
        scene.paragraph(&format!(r"The first columns without a pivot are $\c_j = {corners}$."))
    }));
    blocks
}
