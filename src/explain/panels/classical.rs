//! The steps of Euclid's algorithm beside Berlekamp–Massey's, of Sugiyama's, and of the linear system.

use super::Content;
use crate::decode::classical::{LinearSystem, Solution, Sugiyama};
use crate::names::Named;
use crate::notation::{Block, Cell, Hooks, Prose, Table, TableRow};
use crate::study::other_decoders::{EuclidRun, Head};
use crate::study::{Intent, Method, Place, Scene};

/// Of a long run, only so many steps up to the present one are shown; of a large system, so many rows and columns.
const RECENT: usize = 8;
const SYSTEM_SIDE: usize = 16;

pub(super) fn steps(scene: &Scene<'_>) -> Content {
    let Place::Classical(method, step) = scene.cursor.place else {
        return Content::empty("Choose one of the other decoders first.");
    };
    let study = scene.study;
    let shown = match method {
        Method::Euclid => study.euclid().map(|run| (euclid(scene, run, step), &run.solution)),
        Method::Sugiyama => study.sugiyama().map(|run| (sugiyama(scene, run, step), &run.solution)),
        Method::LinearSystem => study.linear_system().map(|run| (linear_system(scene, run, step), &run.solution)),
    };
    let content = match shown {
        Ok((mut blocks, solution)) => {
            blocks.extend((step + 1 == study.classical_steps(method)).then(|| conclusion(scene, solution)));
            Content::new(Prose::plain(format!("step {step} of {}", study.classical_steps(method) - 1)), blocks)
        }
        Err(reason) => Content::empty(&format!("This decoder cannot run here: {reason}.")),
    };
    content.titled(Prose::plain(if method == Method::Euclid {
        "Euclid beside Berlekamp–Massey"
    } else {
        method.title()
    }))
}

fn conclusion(scene: &Scene<'_>, solution: &Solution) -> Block {
    let [f, phi] = [&solution.locator, &solution.evaluator].map(|polynomial| scene.typist.polynomial(polynomial));
    Block::Group("verdict", vec![scene.formula(&format!(r"\f = {f}")), scene.formula(&format!(r"\phi = {phi}"))])
}

fn link(row: &mut TableRow, method: Method, number: usize, present: usize) {
    (row.lit, row.ruled) = (number == present, true);
    row.hooks = Hooks::default().acting(Intent::Go(Place::Classical(method, number)), format!("Go to step {number}"));
}

fn euclid(scene: &Scene<'_>, run: &EuclidRun, step: usize) -> Vec<Block> {
    let (study, typist) = (scene.study, scene.typist.brief(7));
    let head = |head: &Head| {
        let terms = head.terms.iter().copied().map(Some).chain(std::iter::repeat(None)).take(head.count);
        typist.sum(terms, |term| {
            term.map_or(r"\cdots".to_owned(), |(degree, c)| typist.times(c, &typist.monomial(degree as isize, 0)))
        })
    };
    let mut blocks = vec![
        scene.formula(&format!(r"B_0 = \x^{{{}}} - 1, \quad \Sbar = {}", study.field().order() - 1, head(&run.s_bar))),
        scene.note(r"$B_1$ is $\Sbar$ made monic, and each later $B$ is the remainder before it, made monic."),
    ];
    for (index, division) in run.divisions.iter().enumerate().take(step).skip(step.saturating_sub(RECENT)) {
        let number = index + 1;
        let own = vec![
            Block::Heading(Prose::plain(format!("Division {number}"))),
            scene.formula(&format!("B_{{{index}}} = {}", head(&division.dividend))),
            scene.formula(&format!("B_{{{number}}} = {}", head(&division.divisor))),
            scene.paragraph(&format!("quotient ${}$", typist.polynomial(&division.quotient))),
            scene.paragraph(&format!("remainder ${}$", head(&division.remainder))),
        ];
        let mut table = scene.table("", &[r"$\m$", r"$\mu$", r"$\p$", "", "term of the quotient"]);
        let degree = division.quotient.degree().unwrap_or(0);
        for (m, power) in division.iterations.clone().zip((0..=degree).rev()) {
            let Some(iteration) = study.trace.iterations().get(m) else { continue };
            let (step, event, c) =
                (iteration.rows[0], study.main_event(iteration), division.quotient.coefficient(power));
            let term = if c.is_zero() { "0".to_owned() } else { typist.times(c, &typist.monomial(power as isize, 0)) };
            let [m_cell, mu, p, term] = [m.to_string(), typist.element(step.mu), step.p.to_string(), term]
                .map(|cell| Cell::from(Prose::math(&cell)));
            let row = table.push([
                m_cell,
                Cell { class: "discrepancy", ..mu },
                p,
                Cell::styled(Prose::plain(format!("{}\u{a0}{}", event.sign(), event.word())), event.class()),
                term,
            ]);
            row.hooks = Hooks::default().acting(Intent::Go(Place::end_of(m)), format!("Go to iteration {m}"));
        }
        let beside = vec![
            Block::Heading(Prose::plain("Berlekamp–Massey")),
            Block::Table(table),
            scene.paragraph(&format!(r"Both reach $\f = {}$.", typist.polynomial(&division.f))),
        ];
        blocks.push(Block::Group(
            if number == step { "halves ruled lit" } else { "halves ruled" },
            vec![Block::Group("", own), Block::Group("", beside)],
        ));
    }
    blocks
}

fn sugiyama(scene: &Scene<'_>, run: &Sugiyama, step: usize) -> Vec<Block> {
    let typist = scene.typist.brief(7);
    let mut table = scene.table("", &["$k$", "quotient", "remainder $R_k$", "multiplier $T_k$"]);
    let line = |cells: [String; 4]| cells.map(|cell| Prose::math(&cell));
    table.push(line(["0".into(), String::new(), typist.monomial_or_one(run.length as isize, 0), "0".into()]));
    table.push(line(["1".into(), String::new(), typist.polynomial(&run.syndrome), "1".into()])).lit = step == 0;
    for (index, division) in run.steps.iter().enumerate().take(step).skip(step.saturating_sub(2 * RECENT)) {
        let [quotient, remainder, multiplier] =
            [&division.quotient, &division.remainder, &division.multiplier].map(|part| typist.polynomial(part));
        link(
            table.push(line([(index + 2).to_string(), quotient, remainder, multiplier])),
            Method::Sugiyama,
            index + 1,
            step,
        );
    }
    let mut blocks = vec![
        scene.formula(&format!(r"s = \sum_a \s_a\x^a, \quad \sigma s \equiv \omega \bmod \x^{{{}}}", run.length)),
        Block::Table(table),
        scene.note("Line $k$ is the line two above it, less the quotient times the line just above."),
    ];
    if step > run.steps.len() {
        blocks.push(scene.formula(&format!(
            r"\sigma = {}, \quad \omega = {}",
            typist.polynomial(&run.sigma),
            typist.polynomial(&run.omega)
        )));
    }
    blocks
}

fn linear_system(scene: &Scene<'_>, run: &LinearSystem, step: usize) -> Vec<Block> {
    let mut tries = scene.table("", &["errors supposed", "rank of the matrix"]);
    for (index, attempt) in run.tries.iter().enumerate().take(step) {
        link(
            tries.push([attempt.size, attempt.rank].map(|number| Prose::plain(number.to_string()))),
            Method::LinearSystem,
            index + 1,
            step,
        );
    }
    let size = run.tries.get(step.clamp(1, run.tries.len()) - 1).map_or(0, |attempt| attempt.size);
    let done = step.saturating_sub(run.tries.len()).min(size);
    let columns = || (0..size.min(SYSTEM_SIDE)).chain([size]);
    let name = |column: usize| if column == size { Prose::math("1") } else { Prose::math(&format!("c_{{{column}}}")) };
    let mut system = Table::new("dense", [Prose::plain("equation")].into_iter().chain(columns().map(name)).collect());
    for (index, equation) in run
        .eliminated(scene.study.field(), size, done)
        .iter()
        .enumerate()
        .skip(done.saturating_sub(SYSTEM_SIDE))
        .take(SYSTEM_SIDE)
    {
        let label = Cell::styled(Prose::plain((index + 1).to_string()), "label");
        system.push([label].into_iter().chain(columns().map(|column| scene.value(equation[column]).into()))).lit =
            index + 1 == done;
    }
    let part = if size > SYSTEM_SIDE {
        format!(" Only {SYSTEM_SIDE} of the {size} equations and unknowns are shown.")
    } else {
        String::new()
    };
    let key = format!(
        r"The unknowns are the coefficients of $\f = \x^{{{size}}} + \sum c_a\x^a$. In each equation, the entries
          times their column’s heading add up to 0.{part}"
    );
    [(step > 0).then_some(Block::Table(tries)), Some(scene.paragraph(&key)), (size > 0).then_some(Block::Table(system))]
        .into_iter()
        .flatten()
        .collect()
}
