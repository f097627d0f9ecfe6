//! What the students get: for each code all that they need to know, and then the exercises on it.

use super::{Exercise, Size, run_table};
use crate::codes::{Definition, Position};
use crate::curves::{Function, Index, Order};
use crate::decode::Source;
use crate::explain::handout::rules::{self, Scope};
use crate::explain::handout::statement::{self, Line};
use crate::notation::{Block, Prose, Style, Table, counted, listed};
use crate::study::{Place, Scene, Stage};

/// Syndromes that take more products than this in all are given.
const MOST_PRODUCTS: usize = 64;

/// These exercises are all on one code.
pub(super) fn section(exercises: &[Exercise], style: Style) -> Vec<Block> {
    let tasks = exercises.iter().map(|exercise| Block::Group("sheet", exercise.task(style)));
    [Block::Group("reference", reference(exercises, style))].into_iter().chain(tasks).collect()
}

fn reference(exercises: &[Exercise], style: Style) -> Vec<Block> {
    let (first, last) = (&exercises[0], &exercises[exercises.len() - 1]);
    let (study, any) = (&first.study, |is: &dyn Fn(&Exercise) -> bool| exercises.iter().any(is));
    let scene = Scene::at(study, Place::Stage(Stage::Code), style);
    let which = match exercises.len() {
        1 => format!("exercise {}", first.number),
        count => format!("exercises {} {} {}", first.number, if count == 2 { "and" } else { "to" }, last.number),
    };
    let mut blocks = vec![Block::Heading(scene.prose(&format!("For {which}: {}", study.code_name())))];
    blocks.push(conventions(&scene, first.number > 1));
    blocks.extend(statement::field(&scene));
    blocks.extend(statement::curve(&scene));
    blocks.push(statement::syndrome_rule(&scene));
    let (locates, by_forney) =
        (any(&|one| !matches!(one.size, Size::Iteration | Size::Vote)), first.uses_forney(style));
    let has_slopes = any(&Exercise::asks_values) && by_forney && !study.on_line();
    if locates {
        let lines = statement::points(&scene).into_iter().chain(has_slopes.then(|| slopes(&scene)));
        let slope = || format!(r"The row ${}^{{'}}$ is a derivative, for the error values:", scene.typist.generator(1));
        blocks.extend(has_slopes.then(|| scene.paragraph(&slope())));
        blocks.push(statement::by_position(&scene, lines));
    }
    if any(&|one| !one.iterations.is_empty()) {
        let scope = Scope { evaluators: any(&|one| one.has_evaluators(style)), votes: any(&Exercise::has_votes) };
        blocks.extend(rules::algorithm(&scene, scope).concat());
    }
    blocks.extend(locates.then(|| rules::positions(&scene)));
    if any(&Exercise::asks_values) {
        blocks.push(if by_forney { rules::forney(&scene) } else { rules::linear_system(&scene) });
    }
    blocks.extend(has_slopes.then(|| {
        let y = scene.typist.generator(1);
        scene.paragraph(&format!(
            r"Along the curve, $(\x^a {y}^b)^{{'}} = a\x^{{a-1}} {y}^b + b\x^a {y}^{{b-1}} {y}^{{'}}$. The table of the
              points has ${y}^{{'}}$."
        ))
    }));
    blocks
}

fn conventions(scene: &Scene<'_>, follows_another: bool) -> Block {
    let (code, order) = (scene.study.code(), scene.study.field().order());
    let warning = if follows_another { "**Another code: use only the tables and the numbering below.** " } else { "" };
    let alphabet = match code.alphabet() {
        own if own == order => String::new(),
        2 => format!(r" The symbols are bits, so every error value is 1. The syndromes lie in $\F_{{{order}}}$."),
        own => format!(r" The symbols lie in $\F_{{{own}}}$, and the syndromes in $\F_{{{order}}}$."),
    };
    let (position, syndrome) = (scene.study.scenario.first_position, scene.typist.syndrome(0));
    scene.paragraph(&format!("{warning}Positions count from {position}, and syndromes from ${syndrome}$.{alphabet}"))
}

/// The derivative of the second coordinate by the first.
fn slopes<'a>(scene: &'a Scene<'_>) -> Line<'a, Position> {
    let (code, curve) = (scene.study.code(), scene.study.curve());
    let y = Function::monomial(curve.generators[1].order);
    let label = Prose::math(&format!(r"{}^{{'}}(\P_k)", scene.typist.generator(1)));
    (label, Box::new(move |at| scene.value(curve.derivative(&y, code.point(at)))))
}

/// Such as "step r = 3".
fn named(scene: &Scene<'_>, m: Order) -> String {
    format!("{} ${} = {}$", scene.words.iteration, scene.words.counter, m + scene.words.first_iteration)
}

impl Exercise {
    fn has_votes(&self) -> bool {
        self.study.trace.iterations()[self.iterations.clone()].iter().any(|iteration| iteration.source == Source::Voted)
    }

    /// The orders of the syndromes that the exercise starts from. It has those of earlier votes, but not of its own.
    pub(super) fn known_orders(&self) -> impl Iterator<Item = Order> {
        let is_own_vote =
            |m: Order| self.iterations.contains(&m) && self.study.trace.begun()[m].source == Source::Voted;
        self.study.semigroup().nongaps_below(self.iterations.end).filter(move |&order| !is_own_vote(order))
    }

    /// Whether the students find all syndromes themselves.
    pub(super) fn asks_syndromes(&self) -> bool {
        let is_check = |order: Order| self.study.trace.begun()[order].source == Source::Received;
        let products = self.known_orders().count() * self.study.code().length();
        self.size == Size::Word && products <= MOST_PRODUCTS && self.known_orders().all(is_check)
    }

    /// The message of an evaluation code does not stand in its codeword, so there it is worth asking for.
    pub(super) fn asks_message(&self) -> bool {
        self.size == Size::Word && matches!(self.study.code().definition(), Definition::Evaluation(_))
    }

    fn task(&self, style: Style) -> Vec<Block> {
        let scene = Scene::at(&self.study, Place::Stage(Stage::Code), style);
        let mut blocks = vec![Block::Heading(Prose::plain(format!("Exercise {}", self.number)))];
        blocks.extend(self.given(&scene));
        let demands = self.demands(&scene);
        blocks.push(match demands.as_slice() {
            [only] => scene.paragraph(only),
            _ => Block::Items { first: Some(1), items: demands.iter().map(|one| vec![scene.paragraph(one)]).collect() },
        });
        if self.asks_syndromes() {
            let names = self.known_orders().map(|order| Prose::math(&scene.typist.syndrome(order as Index)));
            let mut table = Table::new("", names.collect());
            table.push(self.known_orders().map(|_| Prose::default()));
            blocks.push(Block::Table(table.as_form(self.known_orders().map(|_| 1.0).collect())));
        }
        if !self.iterations.is_empty() {
            blocks.push(Block::Table(run_table::blank(self, &scene)));
        }
        blocks.extend(self.ballots(&scene));
        blocks.extend(self.answer_boxes(&scene));
        blocks
    }

    fn given(&self, scene: &Scene<'_>) -> Vec<Block> {
        let (study, first) = (&self.study, self.iterations.start);
        let errors = counted(study.true_weight().unwrap_or(0), "error");
        let syndromes = statement::syndromes(scene, self.known_orders());
        let state = |shown| statement::state(scene, &study.trace.state(first), first, shown);
        match self.size {
            Size::Iteration | Size::Vote => vec![
                scene.paragraph("These syndromes are known:"),
                syndromes,
                scene.paragraph(&format!("Before {}, the algorithm has:", named(scene, first))),
                state([true, false, true, false]),
            ],
            Size::Values => {
                let has_evaluators = self.uses_forney(scene.style) && !study.is_textbook();
                let which = match has_evaluators {
                    true if study.on_line() => r" this candidate $\f$ and its evaluator $\phi$",
                    true => r" these candidates $\f_i$ and their evaluators $\phi_i$",
                    false => "",
                };
                let ending = scene.paragraph(&format!("On a word with {errors}, the algorithm ends with{which}:"));
                let mut blocks = vec![ending, state([true, has_evaluators, false, false])];
                if !has_evaluators {
                    blocks.extend([scene.paragraph("The syndromes are:"), syndromes]);
                }
                blocks
            }
            Size::Positions => vec![scene.paragraph(&format!("A word with {errors} has these syndromes:")), syndromes],
            Size::Word => {
                let word = statement::by_position(scene, [statement::received(scene)]);
                let mut blocks = vec![scene.paragraph(&format!("This word has {errors}:")), word];
                if !self.asks_syndromes() {
                    blocks.extend([scene.paragraph("The syndromes are:"), syndromes]);
                }
                blocks
            }
        }
    }

    fn demands(&self, scene: &Scene<'_>) -> Vec<String> {
        let (study, words, range) = (&self.study, scene.words, &self.iterations);
        let names = |orders: &mut dyn Iterator<Item = Order>| {
            listed(orders.map(|order| format!("${}$", scene.typist.syndrome(order as Index))))
        };
        let votes = match self.has_votes() {
            true => {
                let mut voted = range.clone().filter(|&m| study.trace.begun()[m].source == Source::Voted);
                format!(" You will have to vote on {}.", names(&mut voted))
            }
            false => String::new(),
        };
        let blanks = if study.is_textbook() { "" } else { " Leave blank what does not change." };
        let run = match range.len() {
            1 => format!("Carry out {}", named(scene, range.start)),
            _ => format!(
                "Carry out the {}s {} to {}",
                words.iteration,
                words.first_iteration,
                (range.end + words.first_iteration).saturating_sub(1)
            ),
        };
        let syndromes = match self.asks_syndromes() {
            true => format!("Find {}.", names(&mut self.known_orders())),
            false => format!("Check {} against the word.", names(&mut self.known_orders().take(1))),
        };
        let footprint = if study.on_line() { "" } else { "the footprint and " };
        let correct = if self.size == Size::Word { ", and correct the word" } else { "" };
        let demands = [
            (self.size == Size::Word, syndromes),
            (!range.is_empty(), format!("{run}, and fill in the table.{votes}{blanks}")),
            (!matches!(self.size, Size::Iteration | Size::Vote), format!("Find {footprint}the error positions.")),
            (self.asks_values(), format!("Find the error values{correct}.")),
            (self.asks_message(), self.message_demand(scene)),
        ];
        demands.into_iter().filter_map(|(is_asked, demand)| is_asked.then_some(demand)).collect()
    }

    fn message_demand(&self, scene: &Scene<'_>) -> String {
        let Definition::Evaluation(evaluation) = self.study.code().definition() else { return String::new() };
        format!(
            "Find the message: the {} of {} at most {} that has the corrected word as its values.",
            scene.words.function, scene.words.order, evaluation.message_order
        )
    }

    fn ballots(&self, scene: &Scene<'_>) -> Option<Block> {
        let (mut table, kappa) = (scene.table("", &["vote on"]), self.study.kappa());
        table.head.extend((0..kappa).map(|i| Prose::plain(format!("row {i}: value, votes"))));
        table.head.push(Prose::plain("winner"));
        for m in self.iterations.clone().filter(|&m| self.study.trace.begun()[m].source == Source::Voted) {
            let name = Prose::math(&scene.typist.syndrome(m as Index));
            table.push([name].into_iter().chain(vec![Prose::default(); kappa + 1])).ruled = true;
        }
        let widths = [vec![1.0], vec![2.0; kappa], vec![1.0]].concat();
        (!table.rows.is_empty()).then(|| Block::Table(table.as_form(widths)))
    }

    fn answer_boxes(&self, scene: &Scene<'_>) -> Option<Block> {
        let lines = [
            (!self.study.on_line(), r"Footprint $\Delta$"),
            (true, "Error position $k$"),
            (self.asks_values(), r"Error value $\e_k$"),
            (self.size == Size::Word, "Sent symbol"),
        ];
        let (mut table, weight) = (Table::default(), self.study.true_weight().unwrap_or(0));
        for (_, label) in lines.into_iter().filter(|&(is_asked, _)| is_asked) {
            table.push([scene.prose(label)].into_iter().chain(vec![Prose::default(); weight])).ruled = true;
        }
        (!matches!(self.size, Size::Iteration | Size::Vote)).then(|| Block::Table(table.as_form(vec![1.0; weight + 1])))
    }
}
