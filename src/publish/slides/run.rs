//! The slides of a run. They stand alone: what is given, the algorithm, the iterations that matter, the result.

use std::io::{self, Write};

use super::deck::{Deck, above, area_under, beside, spread};
use crate::curves::{Index, Order};
use crate::decode::{Iteration, Source, Update};
use crate::explain::Narration;
use crate::explain::figures::FigureKind;
use crate::explain::handout::credit;
use crate::explain::handout::rules::{self, Scope};
use crate::explain::handout::statement::{self, Line};
use crate::explain::handout::worked;
use crate::explain::panels::{Panel, RunTable, erased_symbols, field_relation};
use crate::notation::{Block, Prose, Room, Style, capitalised, listed};
use crate::publish::export::title;
use crate::study::{Event, Phase, Place, Scene, Stage, Study};

/// Beyond these, a table would take more frames than anyone shows.
const LARGEST_TABLED_FIELD: usize = 32;
const MOST_TABLED_POINTS: usize = 64;
const LONGEST_TABLED_WORD: usize = 256;
/// A longer sum is cut short.
const TERMS: usize = 9;

const REGISTER: &str = r"The figures show $\conn$ as a shift register. It holds $\L$ terms, multiplies them by the taps
    $-\conn_{i}$, and adds up. The sum predicts the next term, and misses it by $\disc$.";

const TESTS: [&str; 3] = [
    r"Row $u$ holds a function of order $u$, and column $v$ a monomial of order $v$. Their cell is the syndrome of their
      product: a **test**. A function that vanishes at the errors has only 0 in its row.",
    r"Iteration $\m$ works out the cells with $u + v = \m$.",
    r"A row’s first cell that is not 0 is cancelled with an earlier row if it can be. Otherwise it stays, as a dark
      **pivot**, and $u$ joins the footprint $\Delta$.",
];

pub fn of_run(study: &Study, style: Style, out: &mut dyn Write) -> io::Result<()> {
    let name = study.scenario.title().map(|_| Block::Paragraph(Prose::parse(&study.code_name())));
    let under: Vec<Block> = name.into_iter().chain([credit([study])]).collect();
    let deck = Deck::begin(out, &title(study), &under)?;
    let mut slides = Slides { study, style: Style { every_term: false, ..style }, deck };
    slides.code()?;
    slides.given()?;
    slides.algorithm()?;
    slides.iterations()?;
    slides.errors()?;
    slides.result()?;
    slides.deck.end()
}

struct Slides<'a> {
    study: &'a Study,
    style: Style,
    deck: Deck<'a>,
}

fn plural(count: usize) -> &'static str {
    if count == 1 { "" } else { "s" }
}

fn sentences(scene: &Scene<'_>) -> Vec<Block> {
    Narration::of(scene).sentences.into_iter().map(Block::Paragraph).collect()
}

fn drawing<'a>(scene: &'a Scene<'_>, kind: FigureKind, key: &'a str) -> impl Fn(Room) -> Vec<Block> + 'a {
    move |room| {
        let key = (!key.is_empty()).then(|| scene.note(key));
        [Block::Figure(kind.draw_in(scene, room))].into_iter().chain(key).collect()
    }
}

impl<'a> Slides<'a> {
    fn at(&self, place: Place) -> Scene<'a> {
        Scene::at(self.study, place, self.style)
    }

    fn text(&mut self, title: &str, blocks: &[Block]) -> io::Result<()> {
        self.deck.text(&Prose::parse(title), blocks)
    }

    fn beside(
        &mut self,
        title: &Prose,
        text: &[Block],
        share: f32,
        draw: impl Fn(Room) -> Vec<Block>,
    ) -> io::Result<()> {
        self.deck.show(title, &beside(area_under(title), text, share, &draw), &[])
    }

    fn code(&mut self) -> io::Result<()> {
        let (study, scene) = (self.study, self.at(Place::Stage(Stage::Code)));
        let title = Prose::parse(&format!("The code: {}", study.code_name()));
        let together = [sentences(&scene), self.field(&scene)].concat();
        match study.on_line() {
            _ if study.is_sequence() => self.text("The problem", &sentences(&scene))?,
            true if spread(area_under(&title), &together).len() == 1 => return self.deck.text(&title, &together),
            true => {
                let points = drawing(&scene, FigureKind::Curve, "");
                self.deck.show(&title, &above(area_under(&title), &sentences(&scene), &points), &[])?;
            }
            false => {
                let text = [sentences(&scene), statement::curve(&scene)].concat();
                self.beside(&title, &text, 0.4, drawing(&scene, FigureKind::Curve, ""))?;
            }
        }
        self.text("The field", &self.field(&scene))
    }

    fn field(&self, scene: &Scene<'_>) -> Vec<Block> {
        match self.study.field().order() {
            3..=LARGEST_TABLED_FIELD => statement::field(scene),
            _ => vec![field_relation(scene)],
        }
    }

    /// The word and its syndromes, on one frame if that holds them.
    fn given(&mut self) -> io::Result<()> {
        if self.study.is_sequence() {
            return self.text("The terms", &self.syndromes());
        }
        let (word, syndromes) = (self.word(), self.syndromes());
        let name = if self.study.has_word() { "The received word" } else { "The positions" };
        let (title, both) =
            (Prose::plain(format!("{name} and the syndromes")), [word.clone(), syndromes.clone()].concat());
        if spread(area_under(&title), &both).len() == 1 {
            return self.deck.text(&title, &both);
        }
        self.text(name, &word)?;
        self.text("The syndromes", &syndromes)
    }

    fn word(&self) -> Vec<Block> {
        let (study, scene) = (self.study, self.at(Place::Stage(Stage::Errors)));
        let (length, mut text) = (study.code().length(), sentences(&scene));
        let mut lines = if length <= MOST_TABLED_POINTS { statement::points(&scene) } else { Vec::new() };
        lines.extend(study.has_word().then(|| statement::received(&scene)));
        let error = |at| study.true_error_at(at).map(|value| scene.symbol_value(value)).unwrap_or_default();
        let errors: Line<'_, _> = (scene.prose(r"error $\e_k$"), Box::new(error));
        lines.extend(study.true_errors().filter(|_| length <= MOST_TABLED_POINTS).map(|_| errors));
        if study.true_errors().is_some_and(<[_]>::is_empty) {
            text = vec![scene.paragraph("The channel adds no error to the codeword.")];
        }
        text.extend(
            (length <= LONGEST_TABLED_WORD && !lines.is_empty()).then(|| statement::by_position(&scene, lines)),
        );
        text
    }

    fn syndromes(&self) -> Vec<Block> {
        let (study, scene) = (self.study, self.at(Place::Stage(Stage::Syndromes)));
        let is_known = |&order: &Order| order < study.received_orders() || study.has_all_syndromes();
        let orders = study.semigroup().nongaps_below(study.trace.syndromes().len()).filter(is_known);
        let values = Vec::from_iter((study.received_orders() > 0).then(|| statement::syndromes(&scene, orders)));
        match study.is_sequence() {
            true => values,
            false => [vec![statement::syndrome_rule(&scene)], sentences(&scene), values].concat(),
        }
    }

    fn algorithm(&mut self) -> io::Result<()> {
        let (study, scene) = (self.study, self.at(Place::Stage(Stage::Code)));
        let votes = study.trace.begun().iter().any(|iteration| iteration.source == Source::Voted);
        let [start, mut rules] = rules::algorithm(&scene, Scope { evaluators: !self.style.hides_evaluators, votes });
        let ending = Vec::from_iter((!study.is_sequence()).then(|| rules::positions(&scene)));
        if study.is_textbook() {
            rules.extend(ending);
            rules.push(scene.note(REGISTER));
            return self.text("The algorithm", &[start, rules].concat());
        }
        if study.on_line() {
            self.text("The algorithm", &[start, rules, ending].concat())?;
        } else {
            self.text("The algorithm: its start and its end", &[start, ending].concat())?;
            self.text("The algorithm: one iteration", &rules)?;
        }
        let last = study.trace.iterations().iter().rfind(|iteration| study.main_event(iteration) == Event::Grows);
        let shown = self.at(last.map_or(Place::Stage(Stage::Iterations), |iteration| Place::end_of(iteration.m)));
        let reading = TESTS.map(|sentence| shown.paragraph(&sentence.replace("order", scene.words.order)));
        self.beside(&Prose::plain("The table of tests"), &reading, 0.55, drawing(&shown, FigureKind::Tests, ""))
    }

    fn iterations(&mut self) -> io::Result<()> {
        let (study, least) = (self.study, if self.style.hides_evaluators { Event::Corrects } else { Event::OnlyPhi });
        let first_vote = study.trace.begun().iter().position(|iteration| iteration.source == Source::Voted);
        let matters = |iteration: &&Iteration| study.main_event(iteration) >= least || first_vote == Some(iteration.m);
        let mut first_untold = 0;
        for iteration in study.trace.begun().iter().filter(matters) {
            self.iteration(iteration, self.idle(first_untold..iteration.m))?;
            first_untold = iteration.m + 1;
        }
        let scene = self.at(Place::Stage(Stage::Locate));
        let mut text = Vec::from_iter(self.idle(first_untold..study.trace.begun().len()));
        if study.on_line() {
            let names = RunTable::column_names(study);
            let is_shown = |name: &str| name != "U" && name != "psi" && (name != "phi" || !self.style.hides_evaluators);
            let columns: Vec<usize> = (0..names.len()).filter(|&column| is_shown(names[column])).collect();
            let table = RunTable { study, typist: scene.typist.brief(TERMS) }.part(0..study.completed(), None);
            text.push(Block::Table(table.with_columns(&columns)));
            return self.text("The whole run", &text);
        }
        let evaluators = !self.style.hides_evaluators;
        text.push(statement::state(&scene, &scene.state, scene.done, [true, evaluators, false, false]));
        let title = Prose::plain("After the last iteration");
        self.beside(&title, &text, 0.34, drawing(&scene, FigureKind::Footprint, r"The footprint $\Delta$"))
    }

    /// A word on iterations that get no frame.
    fn idle(&self, iterations: std::ops::Range<Order>) -> Option<Block> {
        let words = self.study.words();
        let numbers = iterations.start + words.first_iteration..iterations.end + words.first_iteration;
        let which = match numbers.len() {
            0 => return None,
            1..=2 => listed(numbers.clone()),
            _ => format!("{} to {}", numbers.start, numbers.end - 1),
        };
        let kept = if self.study.is_textbook() { r"$\conn$" } else { "every candidate" };
        let mut note = format!("In {}{} {which}, {kept} stayed as it was.", words.iteration, plural(numbers.len()));
        let (typist, trace) = (self.study.typist(self.style).brief(TERMS), &self.study.trace);
        let voted: Vec<Order> = iterations.filter(|&m| trace.begun()[m].source == Source::Voted).collect();
        let result = |&m: &Order| format!("{} = {}", typist.syndrome(m as Index), typist.element(trace.syndromes()[m]));
        if let Some(results) = typist.joined(voted.iter(), result, ", ") {
            note += &format!(" The vote{} gave ${results}$.", plural(voted.len()));
        }
        Some(Block::Note(Prose::parse(&note)))
    }

    fn iteration(&mut self, iteration: &Iteration, idle: Option<Block>) -> io::Result<()> {
        let (study, m, idle) = (self.study, iteration.m, Vec::from_iter(idle));
        let (tested, updated, ended) = (
            self.at(Place::Iteration(m, Phase::Discrepancy)),
            self.at(Place::Iteration(m, Phase::Update)),
            self.at(Place::end_of(m)),
        );
        let name = capitalised(&ended.iteration_name(m));
        let titled = |scene: &Scene<'_>| Prose::plain(format!("{name}. ")).then(Narration::of(scene).title);
        let arithmetic = worked::iteration(&ended, TERMS, |step| step.update() != Update::Keep);
        if study.is_textbook() {
            let (title, register) = (titled(&updated), drawing(&tested, FigureKind::Register, ""));
            return self.deck.show(&title, &above(area_under(&title), &[idle, arithmetic].concat(), &register), &[]);
        }
        let mut text = idle;
        if iteration.source == Source::Voted {
            let voting = self.at(Place::Iteration(m, Phase::Vote));
            text.extend(sentences(&voting));
            self.beside(&titled(&voting), &std::mem::take(&mut text), 0.62, drawing(&voting, FigureKind::Tests, ""))?;
        }
        if m >= study.completed() || study.main_event(iteration) == Event::Passes {
            return Ok(());
        }
        text.extend(sentences(&updated));
        let (title, table) = (titled(&updated), drawing(&updated, FigureKind::Tests, ""));
        let together = beside(area_under(&title), &[text.clone(), arithmetic.clone()].concat(), 0.5, &table);
        if study.on_line() && together.len() == 1 {
            return self.deck.show(&title, &together, &[]);
        }
        self.beside(&title, &text, 0.62, table)?;
        let title = Prose::plain(format!("{name}. The arithmetic"));
        let figure = match study.main_event(iteration) {
            Event::Grows => drawing(&ended, FigureKind::Footprint, r"The footprint $\Delta$"),
            _ => drawing(&tested, FigureKind::Syndromes, r"The syndromes in $\mu_I$"),
        };
        let (plain, with_figure) =
            (spread(area_under(&title), &arithmetic), beside(area_under(&title), &arithmetic, 0.32, &figure));
        self.deck.show(&title, if with_figure.len() <= plain.len() { &with_figure } else { &plain }, &[])
    }

    fn errors(&mut self) -> io::Result<()> {
        let (study, located) = (self.study, self.at(Place::Stage(Stage::Locate)));
        if study.is_sequence() || study.trace.failed_vote().is_some() {
            return Ok(());
        }
        let mut text = sentences(&located);
        let has_erasures = !study.erasures().is_empty() || !study.trace.known_zeros().is_empty();
        let has_found = study.found_errors().is_some_and(|errors| !errors.is_empty());
        text.extend((has_found && !has_erasures).then(|| worked::positions(&located)));
        let points = drawing(
            &located,
            FigureKind::Curve,
            if study.on_line() { "" } else { r"At a bold ring, every $\f_i$ is 0." },
        );
        self.beside(&Prose::plain("The error positions"), &text, 0.5, points)?;
        if !has_found {
            return Ok(());
        }
        let valued = self.at(Place::Stage(Stage::Evaluate));
        let text = match self.style.hides_evaluators && !study.is_textbook() && !has_erasures {
            true => [vec![rules::linear_system(&valued)], worked::linear_system(&valued)],
            false => [vec![rules::forney(&valued)], worked::forney(&valued)],
        };
        self.text("The error values", &[text.concat(), erased_symbols(&valued)].concat())
    }

    fn result(&mut self) -> io::Result<()> {
        let (study, scene) = (self.study, self.at(Place::Stage(Stage::Result)));
        let mut text = sentences(&scene);
        if study.is_sequence() {
            text.extend(Panel::Result.content(&scene).blocks);
        }
        let is_shown = study.has_word() && study.code().length() <= MOST_TABLED_POINTS;
        if let Some(decoded) = study.trace.outcome().decoded().filter(|_| is_shown) {
            let error = |at| study.found_error_at(at).map(|value| scene.symbol_value(value)).unwrap_or_default();
            let lines: [Line<'_, _>; 3] = [
                statement::received(&scene),
                (scene.prose(r"error $\e_k$"), Box::new(error)),
                (Prose::plain("corrected"), Box::new(|at| scene.symbol_value(decoded.codeword[at.index()]))),
            ];
            text.push(statement::by_position(&scene, lines));
        }
        self.deck.text(&Narration::of(&scene).title, &text)
    }
}
