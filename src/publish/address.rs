//! The part of the page's address after the `#`. `docs/formats.md` lists its keys.

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

use strum::{EnumMessage, IntoStaticStr, VariantArray};

use crate::codes::Rate;
use crate::course::lesson::LessonSource;
use crate::course::practice::{Extent, Topic};
use crate::course::worksheet::{Order, Part, Size, Tasks};
use crate::decode::simulation::{ByWeight, Plan, Simulation};
use crate::error::{At, InputError, Result, quoted, refuse};
use crate::explain::panels::Panel;
use crate::names::Named;
use crate::notation::{ElementStyle, Notation, Style};
use crate::scenario::Scenario;
use crate::scenario::examples::{EXAMPLES, Example};
use crate::scenario::form::whole_number;
use crate::study::Pairs;
use crate::study::comparison::{Comparison, Conditions};
use crate::study::{Cursor, Stride};

/// What mail and chat programs would cut a link at, or change.
const UNSAFE: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'_').remove(b':').remove(b',');

#[rustfmt::skip]
const KEYS: &[&str] = &[
    "scenario", "example", "stage", "m", "step", "row", "method", "view", "lesson", "lesson-text", "page", "question",
    "elements", "basis", "terms", "embed", "present", "panels", "weights", "trials", "seed", "placement",
    "weight", "count", "tabs", "stride", "topic", "enlarged", "columns", "evaluators", "matrices", "ask",
    "size", "also", "heading", "part", "students",
    "notation", "error", "code", "error-rates", "erasure-rates", "message", "list",
];

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, EnumMessage, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum View {
    #[strum(message = "Start")]
    Start,
    #[default]
    #[strum(message = "Explore")]
    Explore,
    #[strum(message = "Lessons")]
    Lessons,
    #[strum(message = "Practice")]
    Practice,
    #[strum(message = "Worksheet")]
    Worksheet,
    #[strum(message = "Simulate")]
    Simulate,
    Bring,
    Teach,
    #[strum(message = "Write")]
    Write,
}

impl View {
    /// The view whose tab is lit. Those behind the doors of Start have none of their own.
    pub fn tab(self) -> Self {
        if matches!(self, Self::Bring | Self::Teach) { Self::Start } else { self }
    }
}

/// All that an address says besides the scenario.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Viewpoint {
    pub view: View,
    pub cursor: Cursor,
    /// The one that was chosen, if any.
    pub stride: Option<Stride>,
    pub style: Style,
    pub lesson: Option<LessonSource>,
    /// The lesson's page and the practice question, from 0.
    pub page: usize,
    pub question: usize,
    /// The only kind of question that practice asks, if one was chosen.
    pub topic: Option<Topic>,
    pub extent: Extent,
    pub embed: bool,
    pub present: bool,
    /// The only panels to show; if none, those that suit the place.
    pub panels: Vec<Panel>,
    /// The tabs that were chosen, the latest first.
    pub tabs: Vec<Panel>,
    /// The panel that fills the window.
    pub enlarged: Option<Panel>,
    pub plan: Option<Plan>,
    /// If there is one, Simulate shows it in place of the plan.
    pub comparison: Option<Comparison>,
    pub sheet: Option<Order>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Address {
    pub scenario: Scenario,
    pub viewpoint: Viewpoint,
    /// Whether the address names a scenario, and a step. If not, a lesson's page chooses them.
    pub has_scenario: bool,
    pub has_cursor: bool,
}

impl Address {
    pub fn parse(fragment: &str) -> Result<Self> {
        // Three characters can stand for one byte.
        crate::limits::SCENARIO_BYTES.check(fragment.len() as u64 / 3)?;
        let pair = |part: &str| {
            let (key, value) = part.split_once('=').unwrap_or((part, ""));
            if !KEYS.iter().any(|known| known.eq_ignore_ascii_case(key)) {
                refuse!("the link has the unknown part {}; it may be mangled, or made by a later keyeq", quoted(key));
            }
            let cut_off =
                |_| InputError::new("this part of the link is cut off or mangled; ask for the link again").at(key);
            Ok((key.to_owned(), percent_decode_str(value).decode_utf8().map_err(cut_off)?.into_owned()))
        };
        let pairs = Pairs(
            fragment
                .trim_start_matches('#')
                .split('&')
                .filter(|part| !part.is_empty())
                .map(pair)
                .collect::<Result<_>>()?,
        );
        let scenario = match (pairs.get("scenario"), pairs.get("example")) {
            (Some(json), _) => Scenario::from_json(json)?,
            (None, Some(name)) => Example::named(name)?.scenario(),
            (None, None) => EXAMPLES[0].scenario(),
        };
        let lesson = match (pairs.get("lesson-text"), pairs.get("lesson")) {
            (Some(text), _) => Some(LessonSource::Own(text.into())),
            (None, name) => name.map(LessonSource::named).transpose()?,
        };
        let is = |key: &str, value: &str| pairs.get(key).is_some_and(|given| given.eq_ignore_ascii_case(value));
        let from_one = |key: &str| pairs.number::<usize>(key).map(|number| number.unwrap_or(1).saturating_sub(1));
        let panels = |key: &str| Panel::list(pairs.get(key).unwrap_or_default()).at(key);
        let usual_view = match lesson {
            Some(_) => View::Lessons,
            None if pairs.0.is_empty() => View::Start,
            None => View::Explore,
        };
        let viewpoint = Viewpoint {
            view: pairs.choice("view")?.unwrap_or(usual_view),
            cursor: Cursor::read(&pairs)?,
            stride: pairs.choice("stride")?,
            style: Style {
                elements: pairs.choice("elements")?.unwrap_or_default(),
                notation: pairs.choice("notation")?.unwrap_or_default(),
                dual_basis: is("basis", "dual"),
                every_term: is("terms", "all"),
                all_columns: is("columns", "all"),
                hides_evaluators: is("evaluators", "0"),
                matrices: pairs.flag("matrices"),
            },
            lesson,
            page: from_one("page")?,
            question: from_one("question")?,
            topic: pairs.choice("topic")?,
            extent: pairs.choice("ask")?.unwrap_or_default(),
            embed: pairs.flag("embed"),
            present: pairs.flag("present"),
            panels: panels("panels")?,
            tabs: panels("tabs")?,
            enlarged: panels("enlarged")?.pop(),
            plan: pairs.get("weights").map(|weights| read_plan(weights, &pairs)).transpose()?,
            comparison: read_comparison(&scenario, &pairs)?,
            sheet: pairs.number("weight")?.map(|weight| read_order(weight, &pairs)).transpose()?,
        };
        let has_any = |keys: &[&str]| keys.iter().any(|key| pairs.get(key).is_some());
        Ok(Self {
            scenario,
            viewpoint,
            has_scenario: has_any(&["scenario", "example"]),
            has_cursor: has_any(&["stage", "m", "method", "list"]),
        })
    }

    /// What Simulate runs at this address.
    pub(crate) fn simulation(self) -> Result<Box<dyn Simulation>> {
        if let Some(comparison) = self.viewpoint.comparison {
            return Ok(Box::new(comparison.lineup()?.contest));
        }
        let code = self.scenario.setup()?.code().clone();
        let plan = self.viewpoint.plan.unwrap_or_else(|| Plan::around_radius(&code));
        Ok(Box::new(ByWeight::new(code, plan)?))
    }
}

fn read_plan(weights: &str, pairs: &Pairs) -> Result<Plan> {
    let usual = Plan::on(weight_range(weights).at("weights")?);
    Ok(Plan {
        trials: pairs.number("trials")?.unwrap_or(usual.trials),
        seed: pairs.number("seed")?.unwrap_or(usual.seed),
        placement: pairs.choice("placement")?.unwrap_or(usual.placement),
        ..usual
    })
}

/// Without a `code`, rates ask for the scenario's own.
fn read_comparison(scenario: &Scenario, pairs: &Pairs) -> Result<Option<Comparison>> {
    let mut codes: Vec<Scenario> = Vec::new();
    for text in pairs.all("code").map(str::trim) {
        let code = match codes.first() {
            _ if text.starts_with('{') => Scenario::from_json(text),
            Some(first) if text.eq_ignore_ascii_case("rival") => {
                first.setup().and_then(|setup| first.rival(setup.code()))
            }
            _ => Example::named(text).map(Example::scenario),
        };
        codes.push(code.at("code")?.code_alone());
    }
    if codes.is_empty() {
        if pairs.get("error-rates").or(pairs.get("erasure-rates")).is_none() {
            return Ok(None);
        }
        codes.push(scenario.code_alone());
    }
    let (rates, usual) = (|key| Rate::list(pairs.get(key).unwrap_or_default()).at(key), Conditions::default());
    let conditions = Conditions {
        error_rates: rates("error-rates")?,
        erasure_rates: rates("erasure-rates")?,
        message: pairs.number("message")?,
        trials: pairs.number("trials")?.unwrap_or(usual.trials),
        seed: pairs.number("seed")?.unwrap_or(usual.seed),
    };
    Ok(Some(Comparison { codes, conditions }))
}

fn write_comparison(Comparison { codes, conditions }: &Comparison, pairs: &mut Pairs) {
    codes.iter().for_each(|code| pairs.push("code", encoded(&code.to_json())));
    for (key, rates) in [("error-rates", &conditions.error_rates), ("erasure-rates", &conditions.erasure_rates)] {
        if !rates.is_empty() {
            pairs.push(key, rates.iter().map(|rate| rate.chance().to_string()).collect::<Vec<_>>().join(","));
        }
    }
    conditions.message.into_iter().for_each(|message| pairs.push("message", message));
    pairs.push("trials", conditions.trials);
    pairs.push("seed", conditions.seed);
}

fn read_order(weight: usize, pairs: &Pairs) -> Result<Order> {
    let usual = Order::of_weight(weight);
    let (size, count) = (pairs.choice("size")?.unwrap_or_default(), pairs.number("count")?);
    Ok(Order {
        tasks: Tasks { size, weight, count: count.unwrap_or(usual.tasks.count) },
        more: pairs.all("also").map(read_tasks).collect::<Result<_>>().at("also")?,
        seed: pairs.number("seed")?.unwrap_or(usual.seed),
        heading: pairs.get("heading").unwrap_or_default().to_owned(),
        part: pairs.choice("part")?.unwrap_or_default(),
        for_students: pairs.flag("students"),
    })
}

fn read_tasks(text: &str) -> Result<(Scenario, Tasks)> {
    let [size, weight, count, code] = text.splitn(4, ',').collect::<Vec<_>>()[..] else {
        refuse!("write the size, the weight, the count and an example or a scenario, as in word,2,1,bch")
    };
    let scenario = if code.starts_with('{') { Scenario::from_json(code)? } else { Example::named(code)?.scenario() };
    Ok((scenario, Tasks { size: Size::named(size)?, weight: whole_number(weight)?, count: whole_number(count)? }))
}

fn write_order(order: &Order, pairs: &mut Pairs) {
    pairs.push("weight", order.tasks.weight);
    pairs.push("count", order.tasks.count);
    pairs.push("seed", order.seed);
    let choices = [
        (order.tasks.size != Size::default(), "size", order.tasks.size.name()),
        (!order.heading.is_empty(), "heading", &encoded(&order.heading)),
        (order.part != Part::default(), "part", order.part.name()),
        (order.for_students, "students", "1"),
    ];
    choices.into_iter().filter(|(made, ..)| *made).for_each(|(_, key, value)| pairs.push(key, value));
    for (scenario, Tasks { size, weight, count }) in &order.more {
        let code =
            Example::of(scenario).map_or_else(|| encoded(&scenario.to_json()), |example| example.name.to_owned());
        pairs.push("also", format!("{},{weight},{count},{code}", size.name()));
    }
}

/// `2-6`, or one weight alone.
pub fn weight_range(text: &str) -> Result<std::ops::RangeInclusive<usize>> {
    let (first, last) = text.split_once("..").or_else(|| text.split_once(['-', '–'])).unwrap_or((text, text));
    Ok(whole_number(first)?..=whole_number(last)?)
}

fn encoded(text: &str) -> String {
    utf8_percent_encode(text, UNSAFE).to_string()
}

/// The scenario's part of an address. It is kept apart because it is long and seldom changes.
pub fn scenario_part(scenario: &Scenario) -> String {
    Example::of(scenario).map_or_else(
        || format!("scenario={}", encoded(&scenario.to_json())),
        |example| format!("example={}", example.name),
    )
}

impl Viewpoint {
    pub fn stride(&self) -> Stride {
        self.stride.unwrap_or(if self.present && self.lesson.is_none() { Stride::Highlights } else { Stride::SubStep })
    }

    /// The whole address after the `#`. That of a first visit is empty.
    pub fn fragment(&self, scenario_part: &str) -> String {
        let is_first_example = scenario_part.strip_prefix("example=") == Some(EXAMPLES[0].name);
        if is_first_example && *self == (Self { view: View::Start, ..Self::default() }) {
            return String::new();
        }
        let mut pairs = Pairs::default();
        match (self.view, &self.lesson) {
            (View::Explore, _) => {}
            (View::Lessons, Some(LessonSource::Packaged(name))) => pairs.push("lesson", name),
            (View::Lessons, Some(LessonSource::Own(text))) => pairs.push("lesson-text", encoded(text)),
            (view, _) => pairs.push("view", view.name()),
        }
        match (self.view, &self.plan) {
            (View::Lessons, _) if self.lesson.is_some() => pairs.push("page", self.page + 1),
            (View::Practice, _) => pairs.push("question", self.question + 1),
            (View::Simulate, Some(plan)) if self.comparison.is_none() => {
                pairs.push("weights", format!("{}-{}", plan.weights.start(), plan.weights.end()));
                pairs.push("trials", plan.trials);
                pairs.push("seed", plan.seed);
                pairs.push("placement", plan.placement.name());
            }
            _ => {}
        }
        if let (View::Simulate, Some(comparison)) = (self.view, &self.comparison) {
            write_comparison(comparison, &mut pairs);
        }
        if let (View::Worksheet, Some(order)) = (self.view, &self.sheet) {
            write_order(order, &mut pairs);
        }
        self.cursor.write(&mut pairs);
        let names = |panels: &[Panel]| panels.iter().map(|panel| panel.name()).collect::<Vec<_>>().join(",");
        let choices = [
            (self.stride.is_some(), "stride", self.stride().name()),
            (self.view == View::Practice && self.topic.is_some(), "topic", self.topic.map_or("", Topic::name)),
            (self.view == View::Practice && self.extent != Extent::default(), "ask", self.extent.name()),
            (self.style.notation != Notation::default(), "notation", self.style.notation.name()),
            (self.style.elements != ElementStyle::Powers, "elements", self.style.elements.name()),
            (self.style.dual_basis, "basis", "dual"),
            (self.style.every_term, "terms", "all"),
            (self.style.all_columns, "columns", "all"),
            (self.style.hides_evaluators, "evaluators", "0"),
            (self.style.matrices, "matrices", "1"),
            (self.embed, "embed", "1"),
            (self.present, "present", "1"),
            (!self.panels.is_empty(), "panels", &names(&self.panels)),
            (!self.tabs.is_empty(), "tabs", &names(&self.tabs)),
            (self.enlarged.is_some(), "enlarged", &names(self.enlarged.as_slice())),
        ];
        choices.into_iter().filter(|(made, ..)| *made).for_each(|(_, key, value)| pairs.push(key, value));
        format!("{scenario_part}&{}", pairs.joined())
    }
}
