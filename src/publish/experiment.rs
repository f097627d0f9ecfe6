//! The results of a simulation: as a chart, as tables and as CSV.

use std::cmp::Reverse;

use crate::codes::Code;
use crate::decode::Footprint;
use crate::decode::simulation::{Count, Plan, Results, Tally};
use crate::error::Result;
use crate::notation::{
    Anchor, Block, Cell, Figure, Hooks, Ink, Mark, Paint, Prose, Shape, Style, Table, Typist, counted,
};
use crate::scenario::Scenario;
use crate::study::{Intent, Study};

/// For each verdict: the name in CSV, the words, the colour, and the sign that goes with the colour.
const VERDICTS: [(&str, &str, Ink, &str); 3] = [
    ("right", "right", Ink::Footprint, "✓"),
    ("failed", "failed", Ink::Muted, "?"),
    ("other-codeword", "another codeword", Ink::Error, "✕"),
];

/// The most footprints that the table lists for one weight.
const COMMONEST: usize = 6;

#[derive(Clone, Copy)]
pub struct Experiment<'a> {
    pub code: &'a Code,
    pub plan: &'a Plan,
    pub results: &'a Results,
}

/// A rate in so many decimals. A half is rounded up.
fn decimal(value: f64, places: u32) -> String {
    let (unit, places) = (10_u64.pow(places), places as usize);
    let scaled = (value * unit as f64).round() as u64;
    format!("{}.{:0places$}", scaled / unit, scaled % unit)
}

fn percentage(count: Count, trials: u64) -> String {
    let (low, high) = count.interval(trials);
    format!("{}% ({}–{})", decimal(100.0 * count.rate(trials), 1), decimal(100.0 * low, 1), decimal(100.0 * high, 1))
}

fn by_frequency(tally: &Tally) -> Vec<(&Footprint, Count)> {
    let mut footprints: Vec<_> = tally.footprints.iter().map(|(footprint, &count)| (footprint, count)).collect();
    footprints.sort_by_key(|(_, count)| Reverse(count.times));
    footprints
}

impl Experiment<'_> {
    pub fn chart(self) -> Figure {
        let (weights, radius) = (self.plan.weights.clone(), self.code.parameters().radius);
        let (left, top, height) = (44.0, 48.0, 230.0);
        let across = (600.0 / weights.clone().count() as f32).max(84.0);
        let (right, bottom) = (left + across * weights.clone().count() as f32, top + height);
        let (x_of, y_of) = (
            |weight: usize| left + across * (weight - weights.start()) as f32,
            |rate: f64| bottom - height * rate as f32,
        );
        let description = format!(
            "How often decoding is right, fails or finds another codeword, by error weight. The radius is {radius}."
        );
        let mut figure = Figure::new(right + 6.0, bottom + 52.0, description);
        let words = |at: [f32; 2], text: &str, ink: Ink, anchor: Anchor| {
            Shape::anchored(at, &format!(r"\text{{{text}}}"), 13.0, ink, anchor)
        };
        for quarter in 0..=4 {
            let y = y_of(f64::from(quarter) / 4.0);
            figure.draw(Shape::Lines(vec![[left, y, right, y]], Paint::stroke(Ink::Rule, 0.8)));
            figure.draw(words([left - 6.0, y], &format!("{}%", 25 * quarter), Ink::Muted, Anchor::End));
        }
        for ((_, name, ink, sign), x) in VERDICTS.into_iter().zip([left, left + 90.0, left + 180.0]) {
            figure.draw(Shape::Rect([x, 5.0, 12.0, 12.0], Paint::fill(ink)));
            figure.draw(words([x + 17.0, 11.0], &format!("{sign} {name}"), Ink::Text, Anchor::Start));
        }
        figure.draw(words([right, 11.0], "whiskers: 95% confidence", Ink::Muted, Anchor::End));
        figure.draw(words([(left + right) / 2.0, bottom + 43.0], "number of errors", Ink::Muted, Anchor::Middle));
        if weights.contains(&radius) || weights.contains(&(radius + 1)) {
            let x = x_of(radius + 1);
            figure
                .draw(Shape::Lines(vec![[x, top - 20.0, x, bottom + 30.0]], Paint::stroke(Ink::Locator, 1.4).dashed()));
            let (side, anchor) = if weights.contains(&radius) { (-5.0, Anchor::End) } else { (5.0, Anchor::Start) };
            figure.draw(words([x + side, top - 14.0], &format!("radius {radius}"), Ink::Locator, anchor));
        }
        for weight in weights.clone() {
            let middle = x_of(weight) + across / 2.0;
            figure.draw(Shape::label([middle, bottom + 26.0], &weight.to_string(), 14.0, Ink::Text));
            let Some(tally) = self.results.0.get(&weight) else { continue };
            for (((_, name, ink, sign), count), offset) in
                VERDICTS.into_iter().zip(tally.verdicts).zip([-26.0, 0.0, 26.0])
            {
                let (x, y, (low, high)) =
                    (middle + offset, y_of(count.rate(tally.trials())), count.interval(tally.trials()));
                let (low, high) = (y_of(low), y_of(high));
                let shapes = vec![
                    Shape::Rect([x - 12.5, top, 25.0, height + 16.0], Paint::default()),
                    Shape::Rect([x - 11.0, y, 22.0, bottom - y], Paint::fill(ink)),
                    Shape::Lines(
                        vec![[x, low, x, high], [x - 4.0, low, x + 4.0, low], [x - 4.0, high, x + 4.0, high]],
                        Paint::stroke(Ink::Text, 1.0),
                    ),
                    words([x, bottom + 10.0], sign, ink, Anchor::Middle),
                ];
                let label = format!(
                    "{}, {name}: {}. Open such a word",
                    counted(weight, "error"),
                    percentage(count, tally.trials())
                );
                let hooks = if count.times == 0 {
                    Hooks::default()
                } else {
                    Hooks::default().acting(Intent::Trial { case: weight, number: count.first }, label)
                };
                figure.marks.push(Mark { shapes, hooks });
            }
        }
        figure
    }

    pub fn rates(self) -> Block {
        let head = ["errors", "words"].into_iter().chain(VERDICTS.map(|(_, name, ..)| name));
        let mut table = Table::new("", head.map(Prose::plain).collect());
        for (weight, tally) in &self.results.0 {
            let rates = tally.verdicts.map(|count| percentage(count, tally.trials()));
            table.push([weight.to_string(), tally.trials().to_string()].into_iter().chain(rates).map(Prose::plain));
        }
        Block::Table(table)
    }

    pub fn footprints(self) -> Block {
        let (semigroup, typist) = (self.code.semigroup(), Typist::new(self.code.curve(), Style::default()).brief(12));
        let mut table = Table::new("", ["errors", "footprint", "kind", "how often"].map(Prose::plain).into());
        for (&weight, tally) in &self.results.0 {
            let footprints = by_frequency(tally);
            for (index, &(footprint, count)) in footprints.iter().enumerate().take(COMMONEST) {
                let row = table.push([
                    Prose::plain(weight.to_string()),
                    Prose::math(&typist.set(&footprint.orders(semigroup))),
                    Prose::plain(if footprint.is_generic(semigroup) { "generic" } else { "not generic" }),
                    Prose::plain(percentage(count, tally.trials())),
                ]);
                (row.ruled, row.hooks) = (
                    index == 0,
                    Hooks::default()
                        .acting(Intent::Trial { case: weight, number: count.first }, "Open such a word".to_owned()),
                );
            }
            if let Some(rarer) = footprints.len().checked_sub(COMMONEST).filter(|&rarer| rarer > 0) {
                table.push(
                    [weight.to_string(), format!("{rarer} rarer, in the CSV")]
                        .map(|text| Cell::styled(Prose::plain(text), "dim")),
                );
            }
        }
        Block::Table(table)
    }

    /// One line for each verdict and each footprint at each weight. No cell holds a user's text.
    pub fn csv(self) -> String {
        let mut csv = "weight,words,event,footprint,count,rate,low,high\n".to_owned();
        for (weight, tally) in &self.results.0 {
            let verdicts =
                VERDICTS.into_iter().zip(tally.verdicts).map(|((name, ..), count)| (name, String::new(), count));
            let footprints = by_frequency(tally).into_iter().map(|(footprint, count)| {
                let orders: Vec<String> =
                    footprint.orders(self.code.semigroup()).iter().map(usize::to_string).collect();
                (
                    if footprint.is_generic(self.code.semigroup()) { "generic" } else { "non-generic" },
                    format!("{{{}}}", orders.join(" ")),
                    count,
                )
            });
            for (event, footprint, count) in verdicts.chain(footprints) {
                let (low, high) = count.interval(tally.trials());
                let [rate, low, high] = [count.rate(tally.trials()), low, high].map(|value| decimal(value, 6));
                csv +=
                    &format!("{weight},{},{event},{footprint},{},{rate},{low},{high}\n", tally.trials(), count.times);
            }
        }
        csv
    }
}

/// One word of a plan, as a scenario on the study's code.
pub fn trial(study: &Study, plan: &Plan, weight: usize, number: u64) -> Result<Scenario> {
    let (sent, errors) = plan.draw(study.code(), weight, number)?;
    let mut scenario = study.scenario.with_word(&sent, &errors);
    scenario.title = Some(format!("Word {} of weight {weight}, seed {}", number + 1, plan.seed));
    Ok(scenario)
}
