//! The panels that help one find the way: the algorithm, the symbols, the gallery and the choice of decoder.

use super::Content;
use crate::decode::Update;
use crate::names::Named;
use crate::notation::symbols::{SYMBOLS, Symbol};
use crate::notation::{Block, Cell, Hooks, Prose, Room, Table};
use crate::scenario::examples::EXAMPLES;
use crate::study::{Intent, ListPhase, ListPlace, Method, Phase, Place, Scene, Stage, TIMELINE_KEY};

pub(super) fn algorithm(scene: &Scene<'_>) -> Content {
    let mut table = Table::new("algorithm", Vec::new());
    let (rules, has_evaluators) = match scene.cursor.place.in_list() {
        Some(place) => (super::list::rules(place.phase), false),
        None if scene.study.is_textbook() => (super::massey::rules(scene), false),
        None => (rules(scene), !scene.style.hides_evaluators),
    };
    for (name, lit, parts) in rules {
        for (index, part) in parts.iter().enumerate() {
            let label = Cell::styled(Prose::plain(if index == 0 { name } else { "" }), "label");
            let row = table.push([label, scene.prose(part).into()]);
            (row.lit, row.ruled) = (lit, index == 0);
        }
    }
    let likewise = has_evaluators.then(|| scene.note(r"$\phi_i$ and $\psi_j$ change in the same way."));
    Content::new(Prose::default(), [Block::Table(table)].into_iter().chain(likewise).collect())
}

/// The name of each rule, whether it is at work, and its lines.
fn rules(scene: &Scene<'_>) -> Vec<(&'static str, bool, Vec<String>)> {
    let (study, kappa) = (scene.study, scene.study.kappa());
    let at = |phase: Phase| scene.step.is_some_and(|(_, present)| present == phase);
    let updating = |update: Update| at(Phase::Update) && scene.row_step().is_some_and(|step| step.update() == update);
    let mut rules = Vec::new();
    let mut line =
        |name, lit, parts: &[&str]| rules.push((name, lit, parts.iter().map(|&part| part.to_owned()).collect()));
    if study.on_line() {
        line("Take", at(Phase::Pair), &[r"$\s_{\m}$, and $\d = \deg \f$"]);
        line("Shift", at(Phase::Shift), &[r"$\r = \m - \d$", r"$\p = 2\d - \m - 1$"]);
        line("Test", at(Phase::Discrepancy) || updating(Update::Keep), &[r"$\mu$: the syndrome of $\x^{\r}\f$"]);
    } else {
        // On Hermitian curves the chapter writes y^j for z_j.
        let semigroup = study.semigroup();
        let (z, lambda) = match study.curve().has_powers_of_y() {
            true => (format!("{}^j", scene.typist.generator(1)), format!("{}j", semigroup.apery()[1])),
            false => (r"\z_j".to_owned(), r"\lambda_j".to_owned()),
        };
        line("Pair", at(Phase::Pair), &[&format!(r"$i + j \equiv \m \bmod {kappa}$")]);
        let r = format!(r"$\r_i = (\m - \d_i - {lambda})/{kappa}$");
        let p = format!(r"$\p = (\d_i + {}_j - \m)/{kappa} - 1$", scene.words.corner);
        line("Shift", at(Phase::Shift), &[&r, &p]);
        if !study.has_all_syndromes() {
            let unchecked = if study.code().checks().saved().is_empty() { r"$\m > \mo$" } else { "no check" };
            line("Vote", at(Phase::Vote), &[&format!("if {unchecked}: the free cells")]);
        }
        line(
            "Test",
            at(Phase::Discrepancy) || updating(Update::Keep),
            &[&format!(r"$\mu_i$: the syndrome of $\x^{{\r_i}}{z}\f_i$")],
        );
    }
    line("Correct", updating(Update::Correct), &[r"if $\p \ge 0$: $\f_i \gets \f_i - \mu_i\x^{\p}\g_j$"]);
    let growth = [
        r"if $\p < 0$ and $\mu_i \ne 0$:",
        r"$\f_i \gets \x^{-\p}\f_i - \mu_i\g_j$",
        r"$\g_j \gets \text{old }\f_i/\mu_i$",
    ];
    line("Grow", updating(Update::Grow), &growth);
    let noted = match study.starts_from_erasures() {
        true => r"$\Delta$ and $\c_j$ take in the pivots",
        false => r"$\Delta$: the rows with a pivot",
    };
    line("Note", at(Phase::Footprint), &[noted]);
    rules
}

/// Those of the present stage, and the others one click away.
pub(super) fn symbols(scene: &Scene<'_>, room: Room) -> Content {
    let on_curve = |names: &'static str| if scene.study.on_line() { "" } else { names };
    let names = match scene.stage() {
        _ if matches!(scene.cursor.place, Place::Classical(..)) => ["f phi s S Sbar sigma omega m mu p", ""],
        _ if scene.cursor.place.in_list().is_some() => ["h tau Qxy mult ydeg mu P", ""],
        _ if scene.study.is_sequence() => ["Syn L conn step disc B F", ""],
        Stage::Syndromes if scene.study.is_textbook() => ["Syn u X e v conn Om", ""],
        Stage::Iterations if scene.study.is_textbook() => ["step Syn conn L disc B", ""],
        Stage::Locate | Stage::Evaluate if scene.study.is_textbook() => ["conn X L Om Syn e P v", ""],
        Stage::Result if scene.study.is_textbook() => ["e P t L u conn", ""],
        Stage::Code => ["F n k t P", on_curve("mo rho genus kappa Lambda lambda z zs nu")],
        Stage::Errors => ["P e t u", ""],
        Stage::Syndromes => ["s S u P e v", on_curve("zs")],
        Stage::Iterations if scene.study.starts_from_erasures() => {
            ["m f phi g psi mu d c r p U Delta s S", "ft z zs rho kappa lambda mo M sigmax deltamax genus"]
        }
        Stage::Iterations => {
            ["m f phi g psi mu d r p U Delta s S", on_curve("ft z zs rho kappa lambda mo M sigmax deltamax genus")]
        }
        Stage::Locate => ["f P Delta phi g psi", on_curve("rho kappa")],
        Stage::Evaluate => ["e f phi g psi P v", ""],
        Stage::Result => ["e P t Delta u f", ""],
    };
    let table = |symbols: &mut dyn Iterator<Item = &Symbol>| {
        let mut table = Table::new("symbols", Vec::new());
        for symbol in symbols {
            table.push([Prose::math(&format!(r"\{}", symbol.name)), Prose::parse(symbol.definition)]);
        }
        Block::Table(table)
    };
    // As many as the room holds, at some six pixels for a letter and nineteen for a line.
    let mut left = room.height_or(f32::MAX) - 34.0;
    let mut fits = |symbol: &&Symbol| {
        left -= 7.0
            + 18.7
                * (6.4 * Prose::parse(symbol.definition).to_text().chars().count() as f32 / (room.width - 50.0)).ceil();
        left >= 0.0
    };
    let own = names.iter().flat_map(|names| names.split(' ')).filter_map(Symbol::named);
    let present = table(&mut own.take_while(&mut fits));
    let all = vec![Block::Note(Prose::plain(TIMELINE_KEY)), table(&mut SYMBOLS.iter())];
    Content::new(Prose::default(), vec![present, Block::Details(Prose::plain("All symbols"), all)])
}

pub(super) fn gallery() -> Content {
    let mut blocks = Vec::new();
    for (index, example) in EXAMPLES.iter().enumerate() {
        if index == 0 || EXAMPLES[index - 1].group != example.group {
            blocks.push(Block::Heading(Prose::plain(example.group)));
        }
        let scenario = example.scenario();
        let code = Prose::parse(&format!(r"{} over $\F_{{{}}}$", scenario.code.family().title(), scenario.field.order));
        let title = Prose(vec![crate::notation::Inline::Strong(Prose::plain(scenario.title().unwrap_or_default()))]);
        blocks.push(Block::Button(title.then(code), Intent::Example(index).to_string()));
    }
    Content::new(Prose::default(), vec![Block::Group("gallery", blocks)])
}

pub(super) fn decoders(scene: &Scene<'_>) -> Content {
    if !scene.study.on_line() {
        return Content::empty("The other decoders are for Reed–Solomon codes only.");
    }
    let (place, unique) = (scene.cursor.place, scene.study.unique_radius());
    let (radius, further) = (place.in_list().map(|place| place.radius), scene.study.further_radius());
    let listing = |radius: usize| Place::List(ListPlace::at(radius, ListPhase::Points));
    let classical = Method::all().map(|method| {
        (
            method.title(),
            Place::Classical(method, 0),
            matches!(place, Place::Classical(present, _) if present == method),
        )
    });
    let by_interpolation = [
        ("Welch–Berlekamp", listing(unique), radius.is_some_and(|radius| radius <= unique)),
        ("List", listing(further.unwrap_or(unique + 1)), radius.is_some_and(|radius| radius > unique)),
    ];
    let own = ("Berlekamp–Massey", Place::Stage(Stage::Iterations), !place.is_in_other_decoder());
    let mut table = Table::new("choices", Vec::new());
    for (title, start, is_present) in [own].into_iter().chain(classical).chain(by_interpolation) {
        let row = table.push([Prose::plain(title)]);
        (row.lit, row.hooks) =
            (is_present, Hooks::default().acting(Intent::Go(start), "Step through this decoder".to_owned()));
    }
    Content::new(Prose::plain("on the same word"), vec![Block::Table(table)])
}
