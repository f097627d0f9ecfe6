//! The iterations as textbooks show them: the rules, the register, its table, and the way to the chapter's letters.

use std::ops::Range;

use super::{Content, MATH_TYPE};
use crate::algebra::Polynomial;
use crate::curves::Index;
use crate::decode::textbook::evaluator;
use crate::explain::figures;
use crate::notation::{Block, Cell, Hooks, Prose, Room, Table, Typist};
use crate::study::{Event, Intent, Phase, Place, Register, Scene, Stage, Study};

const LINE: f32 = 26.0;
/// The most rows that are built at once, where the room sets no limit.
const MOST_ROWS: usize = 48;
/// Each column's heading, and the name by which it can be chosen.
pub(super) const HEAD: [(&str, &str); 6] = [
    (r"\step", "r"),
    (r"\Syn_{j}", "S"),
    (r"\disc", "Delta"),
    (r"\L", "L"),
    (r"\conn(\x)", "Lambda"),
    (r"\B(\x)", "B"),
];

/// The name of each rule, whether it is at work, and its lines.
pub(super) fn rules(scene: &Scene<'_>) -> Vec<(&'static str, bool, Vec<String>)> {
    let at = |phases: &[Phase]| scene.step.is_some_and(|(_, phase)| phases.contains(&phase));
    let updating =
        |event: Event| at(&[Phase::Update]) && scene.row_step().is_some_and(|step| scene.event(step) == event);
    let j = scene.study.index_in_step();
    let rule = |name, lit, lines: &[&str]| (name, lit, lines.iter().map(|&line| line.to_owned()).collect());
    vec![
        rule("Start", false, &[r"$\conn = 1$, $\B = 1$, $\L = 0$"]),
        rule("Read", at(&[Phase::Pair]), &[&format!(r"in step $\step$: $\Syn_{{j}}$, with $j = {j}$")]),
        rule("Test", at(&[Phase::Discrepancy]), &[r"$\disc = \Syn_{j} + \conn_1\Syn_{j-1} + \cdots$"]),
        rule("Correct", updating(Event::Corrects), &[r"$\conn \gets \conn - \disc\x\B$"]),
        rule(
            "Grow",
            updating(Event::Grows),
            &[r"if $\disc \ne 0$ and $2\L < \step$:", r"$\B \gets \text{old }\conn/\disc$", r"$\L \gets \step - \L$"],
        ),
        rule("Else", updating(Event::Passes) || updating(Event::Corrects), &[r"$\B \gets \x\B$"]),
    ]
}

/// Massey's table for these iterations, after the starting values if they begin with the first. A polynomial is cut to
/// `width`, if one is given.
pub(super) fn table(study: &Study, typist: Typist<'_>, iterations: Range<usize>, width: Option<f32>) -> Table {
    let mut table = Table::new("massey", HEAD.iter().map(|(name, _)| typist.math(name)).collect());
    let write = |polynomial: &Polynomial| match width {
        Some(width) => typist.fitting(width, |typist| typist.rising(polynomial)),
        None => typist.rising(polynomial),
    };
    let cells = |read: [String; 2], register: Register| {
        let [term, miss] = read;
        [
            register.at.to_string(),
            term,
            miss,
            register.length.to_string(),
            write(&register.connection),
            write(&register.correction),
        ]
        .map(|source| if source.is_empty() { Prose::default() } else { Prose::math(&source) })
    };
    if iterations.start == 0 {
        table.push(cells(Default::default(), Register::after(&study.trace.state(0), 0)));
    }
    for (iteration, _, after) in study.trace.replay(iterations.start).take(iterations.len()) {
        let m = iteration.m;
        let term = format!("{} = {}", typist.syndrome(m as Index), typist.element(study.trace.syndromes()[m]));
        let row = table.push(cells([term, typist.element(iteration.rows[0].mu)], Register::after(&after, m + 1)));
        row.hooks = Hooks::default().acting(Intent::Go(Place::end_of(m)), format!("Go to step {}", m + 1));
    }
    table
}

/// The rows round the present one. Each value appears at the sub-step that finds it.
pub(super) fn run(scene: &Scene<'_>, room: Room) -> Content {
    let (steps, present) = (scene.study.completed(), scene.step.map(|(iteration, _)| iteration.m));
    let lines = room.height.map_or(MOST_ROWS, |height| ((height / LINE) as usize).max(3) - 1);
    let reached = present.map_or(scene.done, |m| m + 1);
    let first = (reached + 1).saturating_sub(lines);
    let width = room.height.map(|_| 0.3 * room.width / MATH_TYPE);
    // Row r of the table is iteration r − 1, and row 0 comes with the first of them.
    let iterations = first.saturating_sub(1)..(first + lines - 1).min(steps);
    let mut table = table(scene.study, scene.typist.for_cells().brief(12), iterations, width);
    table.rows.drain(..usize::from(first == 1));
    for (r, row) in (first..).zip(&mut table.rows).filter(|(r, _)| *r >= reached && scene.stage() <= Stage::Iterations)
    {
        row.lit = present.is_some() && r == reached;
        let known = match r == reached {
            true if present.is_none() || scene.reached(Phase::Update) => HEAD.len(),
            true if scene.reached(Phase::Discrepancy) => 3,
            _ => 2,
        };
        row.cells[known..].fill(Cell::styled(Prose::plain(if row.lit { "?" } else { "·" }), "dim"));
    }
    let hint =
        if steps + 1 > lines { format!("{lines} of {} rows", steps + 1) } else { "click a row to go there".to_owned() };
    Content::new(Prose::plain(hint), vec![Block::Table(table)]).titled(Prose::plain("Massey’s table"))
}

/// L, Λ and B as they are now, and after the iterations Ω in place of B.
pub(super) fn state(scene: &Scene<'_>) -> Content {
    let (register, typist) = (scene.register(), scene.typist.brief(12));
    let last = match scene.stage() > Stage::Iterations {
        true => {
            let omega = evaluator(scene.study.field(), &register.connection, scene.study.trace.syndromes());
            format!(r"\Om = \conn\Syn \bmod \x^{{{}}} = {}", scene.study.trace.syndromes().len(), typist.rising(&omega))
        }
        false => format!(r"\B = {}", typist.rising(&register.correction)),
    };
    let first = format!(r"\conn = {}, \quad \L = {}", typist.rising(&register.connection), register.length);
    Content::new(Prose::default(), vec![scene.formula(&first), scene.formula(&last)])
}

fn only_on_the_line() -> Content {
    Content::empty("Only the line has a shift register. On a curve, the syndromes are no single sequence.")
}

pub(super) fn register(scene: &Scene<'_>, room: Room) -> Content {
    if !scene.study.on_line() {
        return only_on_the_line();
    }
    if scene.stage() <= Stage::Iterations {
        let hint =
            if scene.is_correcting() { "each coefficient under its term" } else { "it slides along, to the right" };
        return Content::new(Prose::plain(hint), vec![Block::Figure(figures::register(scene, room))]);
    }
    let ticks = scene.selection.ticks.min(scene.most_ticks());
    let button = |label: &str, ticks: usize| Block::Button(Prose::plain(label), Intent::Clock(ticks).to_string());
    let beyond = scene.done - scene.register().length;
    let clock = vec![button("Load", 0), button("Clock ›", ticks + 1), button("Past the last term", beyond)];
    let blocks = vec![Block::Figure(figures::register(scene, room.less(46.0))), Block::Group("pager", clock)];
    Content::new(Prose::plain("dashed: not given, but produced"), blocks)
}

pub(super) fn profile(scene: &Scene<'_>, room: Room) -> Content {
    match scene.study.on_line() {
        true => {
            Content::new(scene.prose(r"dashed: $\L = \step/2$"), vec![Block::Figure(figures::profile(scene, room))])
        }
        false => only_on_the_line(),
    }
}

pub(super) fn translation(scene: &Scene<'_>) -> Content {
    if !scene.study.on_line() {
        return Content::empty("Textbook notation is for the line only.");
    }
    let first = format!(r"\Syn_{{{}}}, \dots", scene.study.code().first_syndrome());
    let pairs = [
        (r"\step", r"\m + 1"),
        (&first, r"\s_0, \dots"),
        (r"\disc", r"\mu"),
        (r"\L", r"\deg \f"),
        (r"\conn", r"\x^{\L}\f(1/\x)"),
        (r"\B", r"\x^{\step - \L}\g(1/\x)"),
        (r"\Om", r"\x^{\L - 1}\phi(1/\x)"),
        (r"2\L < \step", r"\p < 0"),
        (r"\text{first }\B = 1", r"\text{first }\g = 0"),
    ];
    let mut table = scene.table("translation", &["textbooks", "the chapter"]);
    for (textbook, chapter) in pairs {
        table.push([scene.math(textbook), scene.math(chapter)]);
    }
    let (f, typist) = (&scene.state.rows[0].f, scene.typist.for_cells().brief(4));
    let now = format!(
        r"Read backwards, $\conn = {}$ is $\f = {}$.",
        typist.rising(&scene.register().connection),
        typist.function(f)
    );
    Content::new(Prose::default(), vec![Block::Table(table), Block::Group("two-lines", vec![scene.note(&now)])])
}
