//! Exercises of like difficulty, small enough to do by hand, with a worked key.

use crate::codes::{Definition, Placement};
use crate::curves::Index;
use crate::decode::Source;
use crate::error::{At, InputError, Result};
use crate::explain::panels::{Panel, RunTable, field_powers, field_relation};
use crate::explain::{CREDIT, Narration};
use crate::notation::latex::{self, Medium};
use crate::notation::{Block, Cell, Hooks, Prose, Strip, Style, counted};
use crate::random::Random;
use crate::study::{Phase, Place, Scene, Stage, Study};

/// What can be asked of someone with a pencil.
const LARGEST_FIELD: usize = 32;
const LONGEST_WORD: usize = 64;
const MOST_ROWS: usize = 72;
const MOST_EXERCISES: usize = 60;

/// So many words are drawn for each exercise, to find enough that are alike.
const DRAWS: usize = 12;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Order {
    pub weight: usize,
    pub count: usize,
    pub seed: u64,
}

impl Order {
    pub fn of_weight(weight: usize) -> Self {
        Self { weight, count: 3, seed: 1 }
    }
}

#[derive(Debug)]
pub struct Worksheet {
    pub exercises: Vec<Study>,
    seed: u64,
}

/// The number of rows that change in a run, which is most of the work.
pub fn effort(study: &Study) -> usize {
    study.trace.iterations().iter().flat_map(|iteration| &iteration.rows).filter(|step| !step.mu.is_zero()).count()
}

fn refusal<T>(place: &str, message: String) -> Result<T> {
    Err(InputError::new(message).at(place))
}

impl Worksheet {
    /// On the code of `base`, and with its choice of syndromes.
    pub fn new(base: &Study, Order { weight, count, seed }: Order) -> Result<Self> {
        let (code, radius) = (base.setup.code(), base.code().parameters().radius);
        code.check_has_words().at("code")?;
        if code.field().order() > LARGEST_FIELD || code.length() > LONGEST_WORD {
            return refusal(
                "code",
                format!(
                    "this is too large to do by hand; choose a field of at most {LARGEST_FIELD} elements and a \
                     length of at most {LONGEST_WORD}"
                ),
            );
        }
        if !(1..=radius).contains(&weight) {
            return refusal(
                "weight",
                format!(
                    "this code is sure to correct {}; choose a weight from 1 to its radius, or a stronger code",
                    counted(radius, "error")
                ),
            );
        }
        if !(1..=MOST_EXERCISES).contains(&count) {
            return refusal("count", format!("choose from 1 to {MOST_EXERCISES} exercises"));
        }
        let (mut random, mut drawn) = (Random::new(seed), Vec::<Study>::new());
        for _ in 0..DRAWS * count.max(4) {
            let errors = code.random_errors(weight, Placement::Generic, &mut random)?;
            let mut scenario = base.scenario.with_word(&code.random_codeword(&mut random), &errors);
            scenario.syndromes = base.scenario.syndromes;
            let setup = scenario.setup_on(code.clone())?.starting(base.trace.start());
            let trace = setup.trace();
            if trace.begun().len() * base.kappa() > MOST_ROWS {
                return refusal(
                    "code",
                    format!(
                        "a decoding would fill {} rows, and more than {MOST_ROWS} are too many to do by hand; choose \
                         fewer checks, fewer errors or a smaller curve",
                        trace.begun().len() * base.kappa()
                    ),
                );
            }
            if drawn.iter().all(|other| other.true_errors() != Some(&errors)) {
                drawn.push(Study::of(scenario, setup, trace));
            }
        }
        if drawn.len() < count {
            return refusal(
                "count",
                format!(
                    "only {} different errors of this weight turned up; ask for fewer, or choose a larger code",
                    drawn.len()
                ),
            );
        }
        drawn.sort_by_key(effort);
        let usual = effort(&drawn[drawn.len() / 2]);
        drawn.sort_by_key(|study| effort(study).abs_diff(usual));
        drawn.truncate(count);
        Ok(Self { exercises: drawn, seed })
    }

    /// One exercise to a page, and then the key.
    pub fn blocks(&self, style: Style) -> Vec<Block> {
        let numbered = || self.exercises.iter().zip(1..);
        let sheets = numbered().map(|(study, number)| self.exercise(study, number, style));
        let mut pages: Vec<Vec<Block>> =
            sheets.chain(numbered().map(|(study, number)| key(study, number, style))).collect();
        pages.last_mut().into_iter().for_each(|last| last.push(Block::Note(Prose::plain(CREDIT))));
        pages.into_iter().map(|page| vec![Block::Group("sheet", page)]).collect::<Vec<_>>().join(&Block::PageBreak)
    }

    pub fn to_latex(&self, style: Style) -> String {
        format!("{}{}\\end{{document}}\n", latex::article("portrait"), latex::write(&self.blocks(style), Medium::Paper))
    }

    fn exercise(&self, study: &Study, number: usize, style: Style) -> Vec<Block> {
        let scene = Scene::at(study, Place::Stage(Stage::Syndromes), style.in_full());
        let (code, multipliers) = (study.code(), study.code().multipliers());
        let scaled = multipliers.iter().any(|&v| v != crate::algebra::Element::ONE);
        let position = |at: crate::codes::Position| {
            let coordinates = code.point(at).coordinates().iter().copied();
            let values = coordinates
                .chain(scaled.then(|| multipliers[at.index()]))
                .chain([study.setup.received().word[at.index()]]);
            column([Prose::math(&scene.point_name(at))].into_iter().chain(values.map(|value| scene.value(value))))
        };
        let coordinates = (0..code.curve().coordinates.len()).map(|index| Prose::math(&scene.typist.coordinate(index)));
        let labels = [Prose::plain("point")]
            .into_iter()
            .chain(coordinates)
            .chain(scaled.then(|| scene.math(r"\v")))
            .chain([Prose::plain("received")]);
        let given =
            |&order: &usize| study.trace.begun().get(order).is_none_or(|iteration| iteration.source != Source::Voted);
        let syndrome = |order: usize| {
            column([
                Prose::math(&scene.typist.syndrome(order as Index)),
                Prose::plain(order.to_string()),
                scene.value(study.trace.syndromes()[order]),
            ])
        };
        let syndromes = study.semigroup().nongaps_below(study.trace.syndromes().len()).filter(given).map(syndrome);
        let votes = if study.trace.iterations().iter().any(|iteration| iteration.source == Source::Voted) {
            " Vote on the syndromes that are not given."
        } else {
            ""
        };
        let weighted = if scaled { r", each times the multiplier $\v$ of its position" } else { "" };
        let tasks = [
            format!(r"Check that ${}$ is the sum of the received symbols{weighted}.", scene.typist.syndrome(0)),
            format!(
                r"Run the algorithm for $\m = 0$ to {}, noting $\p$, $\mu_i$ and the new $\f_i$, $\phi_i$, $\g_i$ and
                  $\psi_i$.{votes}",
                study.completed().saturating_sub(1)
            ),
            "Give the footprint, and find the error positions.".to_owned(),
            format!("Find the error values, and correct the word.{}", message_task(study)),
        ];
        let curve =
            Panel::Parameters.content(&scene).blocks.into_iter().filter(|block| matches!(block, Block::Paragraph(_)));
        let mut blocks = vec![Block::Heading(Prose::plain(format!("Exercise {number} (sheet {})", self.seed)))];
        blocks.push(scene.paragraph(&format!(
            "{}. The word below has {}.",
            study.code_name(),
            counted(study.true_weight().unwrap_or(0), "error")
        )));
        blocks.extend(curve.chain([
            field_relation(&scene),
            field_powers(&scene, 0),
            scene.paragraph("**The points and the received word**"),
        ]));
        blocks
            .push(Block::Strip(Strip { labels: labels.collect(), columns: code.positions().map(position).collect() }));
        blocks.push(scene.paragraph("**The syndromes**"));
        blocks.push(Block::Strip(Strip {
            labels: ["", scene.words.order, "value"].map(Prose::plain).into(),
            columns: syndromes.collect(),
        }));
        blocks.push(scene.paragraph("**The starting values**"));
        blocks.extend(Panel::State.content(&scene).blocks);
        blocks.push(Block::List(tasks.iter().map(|task| scene.prose(task)).collect()));
        blocks
    }
}

/// The message of an evaluation code does not stand in its codeword, so there it is worth asking for.
fn message_task(study: &Study) -> &'static str {
    match study.code().definition() {
        Definition::Evaluation(_) => " Find the message: the function that has the corrected word as its values.",
        _ => "",
    }
}

fn column(cells: impl IntoIterator<Item = Prose>) -> (Hooks, Vec<Cell>) {
    (Hooks::default(), cells.into_iter().map(Cell::from).collect())
}

fn key(study: &Study, number: usize, style: Style) -> Vec<Block> {
    let mut scene = Scene::at(study, Place::Stage(Stage::Evaluate), style.in_full());
    let mut run = RunTable { study, typist: scene.typist }.part(0..study.completed(), None);
    run.rows.iter_mut().for_each(|row| row.hooks = Hooks::default());
    scene.selection.syndrome = Some(0);
    let mut blocks = vec![Block::Heading(Prose::plain(format!("Key to exercise {number}")))];
    blocks.extend(Panel::SyndromeSum.content(&scene).blocks.into_iter().take(1).chain([Block::Table(run)]));
    for iteration in study.trace.iterations().iter().filter(|iteration| iteration.source == Source::Voted) {
        let vote = Narration::of(&Scene::at(study, Place::Iteration(iteration.m, Phase::Vote), style));
        blocks.push(Block::Note(
            vote.sentences.into_iter().fold(Prose::plain(format!("Iteration {}.", iteration.m)), |all, next| {
                all.then(Prose::plain(" ")).then(next)
            }),
        ));
    }
    blocks.push(scene.paragraph(&format!(
        r"The footprint is $\Delta = {}$.",
        scene.typist.set(&scene.footprint.orders(study.semigroup()))
    )));
    for &at in study.common_zeros() {
        let evaluation = study.trace.evaluation(&scene.state, at);
        let simple = (0..study.kappa()).find(|&i| evaluation.forney(study.field(), i).is_some()).unwrap_or(0);
        let zero = scene.prose(&format!(
            "At the zero ${} = {}$: ",
            scene.point_name(at),
            scene.typist.point(study.code().point(at))
        ));
        blocks.push(Block::Paragraph(zero.then(crate::explain::panels::forney_line(&scene, &evaluation, simple))));
    }
    let corrected = study.trace.outcome().decoded().map(|decoded| decoded.codeword.as_slice()).unwrap_or_default();
    blocks.push(scene.paragraph(&format!(
        "The corrected word is $({})$.",
        scene.typist.joined(corrected.iter(), |&symbol| scene.element(symbol), ", ").unwrap_or_default()
    )));
    if let (Definition::Evaluation(evaluation), Ok(message)) =
        (study.code().definition(), study.code().message(corrected))
    {
        let function = scene.typist.function(&evaluation.function(&message));
        blocks.push(scene.paragraph(&format!("The message is ${function}$.")));
    }
    blocks
}
