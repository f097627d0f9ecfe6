//! The panels of the screen. Each is a function of a scene, and each stage has its arrangement of them.

mod arrangement;
mod basis;
mod checks;
mod classical;
mod closed_form;
mod code;
mod definition;
mod ending;
mod erasures;
mod groebner;
mod guide;
mod iteration;
mod key_equation;
mod list;
mod massey;
mod pictures;
mod polynomials;
mod product;
mod rivals;
mod run;
mod tests;
mod textbook;
mod words;
mod working;

use strum::{EnumMessage, IntoStaticStr, VariantArray};

use crate::explain::Narration;
use crate::notation::{Block, Prose, Room};
use crate::study::Scene;
pub use arrangement::{arrangement, for_presenting};
pub use code::{field_powers, field_relation};
pub use ending::forney_line;
pub use erasures::erased_symbols;
pub use run::{RunTable, row_polynomials};
pub use working::{mu_sum, mu_terms, update_in_numbers};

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
    #[strum(message = "Definition")]
    Definition,
    #[strum(message = "Basis")]
    Basis,
    #[strum(message = "Products")]
    Products,
    #[strum(message = "Dimensions")]
    Dimensions,
    #[strum(message = "Check matrix")]
    CheckMatrix,
    #[strum(message = "Distance")]
    Bound,
    #[strum(message = "Saved checks")]
    SavedChecks,
    #[strum(message = "Semigroup")]
    Semigroup,
    #[strum(message = "Curve or points")]
    Curve,
    #[strum(message = "Set the errors")]
    ErrorForm,
    #[strum(message = "Words")]
    Words,
    #[strum(message = "Rivals")]
    Rivals,
    #[strum(message = "Losses")]
    Losses,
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
    #[strum(message = "Shift register")]
    Register,
    #[strum(message = "Profile")]
    Profile,
    #[strum(message = "Two notations")]
    Translation,
    #[strum(message = "This iteration")]
    Iteration,
    #[strum(message = "Rows")]
    Rows,
    #[strum(serialize = "polynomials", message = "Polynomials")]
    State,
    #[strum(message = "Whole run")]
    Run,
    #[strum(serialize = "product-of-updates", message = "Product of U")]
    Product,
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
    #[strum(message = "A curve through the points")]
    Interpolation,
    #[strum(message = "Monomials by weight")]
    Weights,
    #[strum(message = "List decoding")]
    List,
    #[strum(message = "Radius")]
    Radius,
    #[strum(message = "Locators")]
    Locators,
    #[strum(message = "Gröbner basis")]
    Groebner,
    #[strum(message = "Residues")]
    Residues,
    #[strum(message = "Error values")]
    Values,
    #[strum(message = "Forney and Horiguchi")]
    Formulas,
    #[strum(message = "Result")]
    Result,
}

/// The size of formulas in a panel's text, in the units of a room.
const MATH_TYPE: f32 = 16.4;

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
    /// For paper, which is as wide as a page and as long as it needs to be.
    pub fn content(self, scene: &Scene<'_>) -> Content {
        self.content_in(scene, Room { width: 720.0, height: None })
    }

    /// Forms are the page's own, and have no content here.
    pub fn content_in(self, scene: &Scene<'_>, room: Room) -> Content {
        let is_textbook = scene.study.is_textbook();
        match self {
            Self::Series if is_textbook => textbook::series(scene),
            Self::State if is_textbook => massey::state(scene),
            Self::Run if is_textbook => massey::run(scene, room),
            Self::Locators if is_textbook => textbook::roots(scene),
            Self::Result if scene.study.is_sequence() => textbook::recurrence(scene),
            Self::Register => massey::register(scene, room),
            Self::Profile => massey::profile(scene, room),
            Self::Translation => massey::translation(scene),
            Self::Narration => {
                let narration = Narration::of(scene);
                // From afar there is no bar of stages to say where we are.
                let step = scene.step.filter(|_| scene.selection.from_afar);
                let place = step.map(|(iteration, _)| scene.iteration_name(iteration.m));
                Content::new(Prose::plain(place.unwrap_or_default()), narration.blocks()).titled(narration.title)
            }
            Self::Algorithm => guide::algorithm(scene),
            Self::Symbols => guide::symbols(scene, room),
            Self::Gallery => guide::gallery(),
            Self::Decoders => guide::decoders(scene),
            Self::CodeForm | Self::ErrorForm | Self::Receiver => Content::default(),
            Self::Parameters => code::parameters(scene),
            Self::Field => code::field(scene, room),
            Self::Definition => definition::definition(scene),
            Self::Basis => basis::basis(scene),
            Self::Products => basis::products(scene),
            Self::Dimensions => basis::dimensions(scene, room),
            Self::Product => product::product(scene),
            Self::Groebner => groebner::groebner(scene),
            Self::Residues => closed_form::closed_form(scene),
            Self::CheckMatrix => code::check_matrix(scene),
            Self::Bound => code::bound(scene),
            Self::SavedChecks => pictures::saved_checks(scene, room),
            Self::Semigroup => pictures::semigroup(scene, room),
            Self::Curve => pictures::curve(scene, room),
            Self::Syndromes => pictures::syndromes(scene, room),
            Self::Footprint => pictures::footprint(scene, room),
            Self::Words => words::words(scene, room),
            Self::Rivals => rivals::same_errors(scene, room),
            Self::Losses => rivals::losses(scene, room),
            Self::SyndromeSum => words::syndrome_sum(scene),
            Self::Series => key_equation::series(scene),
            Self::KeyEquation => key_equation::expansion(scene),
            Self::Rows => iteration::rows(scene, room),
            Self::State => polynomials::state(scene, room),
            Self::Run if scene.selection.from_afar => run::latest(scene, room),
            Self::Run => run::whole_run(scene),
            Self::Tests => tests::panel(scene, room),
            Self::Iteration => polynomials::iteration(scene, room),
            Self::Working => working::working(scene),
            Self::Checks => checks::checks(scene),
            Self::Interpolation => list::plane(scene, room),
            Self::Weights => list::weights(scene, room),
            Self::List => list::steps(scene, room),
            Self::Radius => list::radius(scene),
            Self::Classical => classical::steps(scene),
            Self::Locators => ending::locators(scene, room),
            Self::Values => ending::values(scene),
            Self::Formulas => ending::formulas(scene),
            Self::Result => ending::result(scene),
        }
    }
}
