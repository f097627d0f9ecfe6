//! The panels of the screen. Each is a function of a scene, and each stage has its arrangement of them.

mod checks;
mod classical;
mod code;
mod ending;
mod erasures;
mod guide;
mod iteration;
mod key_equation;
mod pictures;
mod run;
mod words;
mod working;

use strum::{EnumMessage, IntoStaticStr, VariantArray};

use crate::explain::Narration;
use crate::notation::{Block, Prose};
use crate::study::{Phase, Place, Scene, Stage};
pub use code::{field_powers, field_relation};
pub use ending::forney_line;
pub use run::{RunTable, row_polynomials};
pub use working::{mu_sum, mu_terms};

#[derive(Clone, Copy, Debug, PartialEq, Eq, EnumMessage, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum Panel {
    #[strum(message = "Narration")]
    Narration,
    #[strum(message = "Algorithm")]
    Algorithm,
    #[strum(message = "Symbols")]
    Symbols,
    #[strum(message = "Gallery")]
    Gallery,
    #[strum(message = "Choose a code")]
    CodeForm,
    #[strum(message = "Parameters")]
    Parameters,
    #[strum(message = "Field")]
    Field,
    #[strum(message = "Basis")]
    Basis,
    #[strum(message = "Check matrix")]
    CheckMatrix,
    #[strum(message = "Distance")]
    Bound,
    #[strum(message = "Semigroup")]
    Semigroup,
    #[strum(message = "Curve or points")]
    Curve,
    #[strum(message = "Set the errors")]
    ErrorForm,
    #[strum(message = "Words")]
    Words,
    #[strum(message = "Who decodes?")]
    Receiver,
    #[strum(message = "Syndromes")]
    Syndromes,
    #[strum(message = "One syndrome")]
    SyndromeSum,
    #[strum(message = "The series")]
    Series,
    #[strum(message = "Table of tests")]
    Tests,
    #[strum(message = "Rows")]
    Rows,
    #[strum(serialize = "polynomials", message = "Polynomials")]
    State,
    #[strum(message = "Whole run")]
    Run,
    #[strum(message = "Working")]
    Working,
    #[strum(message = "Key equation")]
    KeyEquation,
    #[strum(message = "What holds now")]
    Checks,
    #[strum(message = "Footprint")]
    Footprint,
    #[strum(message = "Decoders")]
    Decoders,
    #[strum(message = "Steps")]
    Classical,
    #[strum(message = "Locators")]
    Locators,
    #[strum(message = "Error values")]
    Values,
    #[strum(message = "Forney and Horiguchi")]
    Formulas,
    #[strum(message = "Result")]
    Result,
}

/// What a panel shows.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Content {
    /// In place of the panel's name.
    pub title: Option<Prose>,
    /// A few words on how to read it.
    pub hint: Prose,
    pub blocks: Vec<Block>,
}

impl Content {
    fn new(hint: Prose, blocks: Vec<Block>) -> Self {
        Self { title: None, hint, blocks }
    }

    fn titled(self, title: Prose) -> Self {
        Self { title: Some(title), ..self }
    }

    /// For a panel that a lesson or an address has put where it has nothing to show.
    pub fn empty(reason: &str) -> Self {
        Self::new(Prose::default(), vec![Block::Note(Prose::parse(reason))])
    }
}

impl Panel {
    /// Forms are the page's own, and have no content here.
    pub fn content(self, scene: &Scene<'_>) -> Content {
        match self {
            Self::Narration => {
                let narration = Narration::of(scene);
                Content::new(Prose::default(), narration.blocks()).titled(narration.title)
            }
            Self::Algorithm => guide::algorithm(scene),
            Self::Symbols => guide::symbols(scene),
            Self::Gallery => guide::gallery(),
            Self::Decoders => guide::decoders(scene),
            Self::CodeForm | Self::ErrorForm | Self::Receiver => Content::default(),
            Self::Parameters => code::parameters(scene),
            Self::Field => code::field(scene),
            Self::Basis => code::basis(scene),
            Self::CheckMatrix => code::check_matrix(scene),
            Self::Bound => code::bound(scene),
            Self::Semigroup => pictures::semigroup(scene),
            Self::Curve => pictures::curve(scene),
            Self::Syndromes => pictures::syndromes(scene),
            Self::Footprint => pictures::footprint(scene),
            Self::Words => words::words(scene),
            Self::SyndromeSum => words::syndrome_sum(scene),
            Self::Series => key_equation::series(scene),
            Self::KeyEquation => key_equation::expansion(scene),
            Self::Rows => iteration::rows(scene),
            Self::State => iteration::state(scene),
            Self::Run => run::whole_run(scene),
            Self::Tests | Self::Working => working::working(scene),
            Self::Checks => checks::checks(scene),
            Self::Classical => classical::steps(scene),
            Self::Locators => ending::locators(scene),
            Self::Values => ending::values(scene),
            Self::Formulas => ending::formulas(scene),
            Self::Result => ending::result(scene),
        }
    }
}

/// Panels that share one place, as tabs.
pub type Slot = &'static [Panel];

/// The three columns of the screen at this place.
pub fn arrangement(place: Place, on_line: bool) -> [&'static [Slot]; 3] {
    use Panel::*;
    let guide: &[Slot] = &[&[Narration], &[Symbols]];
    let pictures: &[Slot] = &[&[Footprint], &[Syndromes], &[Curve]];
    let iteration: &[Slot] = &[&[Rows], &[State, Run], &[Working, KeyEquation, Checks]];
    match place.stage() {
        _ if matches!(place, Place::Classical(..)) => {
            [&[&[Narration], &[Symbols], &[Decoders]], &[&[Classical]], &[&[Syndromes], &[Curve]]]
        }
        Stage::Code => [
            &[&[Narration], &[Gallery, Symbols]],
            &[&[CodeForm], &[Parameters], &[Field, Basis, CheckMatrix, Bound]],
            if on_line { &[&[Curve]] } else { &[&[Semigroup], &[Curve]] },
        ],
        Stage::Errors => [guide, &[&[Words], &[ErrorForm]], &[&[Curve]]],
        Stage::Syndromes => [guide, &[&[Syndromes], &[SyndromeSum], &[Series, Words]], &[&[Receiver], &[Curve]]],
        Stage::Iterations if on_line => [&[&[Narration], &[Algorithm, Symbols], &[Decoders]], iteration, pictures],
        Stage::Iterations => [&[&[Narration], &[Algorithm, Symbols]], iteration, pictures],
        Stage::Locate => [guide, &[&[Locators], &[State, Run, Checks]], &[&[Footprint], &[Curve]]],
        Stage::Evaluate => [guide, &[&[Values], &[Formulas], &[State, Run]], &[&[Curve]]],
        Stage::Result => [guide, &[&[Result], &[Words, Run]], &[&[Footprint], &[Curve]]],
    }
}

/// The panels that a lecture shows at this place, unless others are chosen.
pub fn for_presenting(place: Place) -> &'static [Panel] {
    use Panel::*;
    match place.stage() {
        _ if matches!(place, Place::Classical(..)) => &[Narration, Classical],
        Stage::Code => &[Narration, Parameters, Curve],
        Stage::Errors => &[Narration, Words, Curve],
        Stage::Syndromes => &[Narration, Syndromes],
        Stage::Iterations if matches!(place, Place::Iteration(_, Phase::Update | Phase::Footprint)) => {
            &[Narration, State, Footprint]
        }
        Stage::Iterations if matches!(place, Place::Iteration(_, Phase::Vote)) => &[Narration, Working, Syndromes],
        Stage::Iterations => &[Narration, Rows, Syndromes],
        Stage::Locate => &[Narration, Locators, Curve],
        Stage::Evaluate => &[Narration, Formulas],
        Stage::Result => &[Narration, Result, Curve],
    }
}
