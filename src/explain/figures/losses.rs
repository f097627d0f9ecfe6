//! The chance of losing a message against the channel's rate, on a logarithmic axis.

use crate::codes::Rate;
use crate::decode::simulation::{Results, Tally};
use crate::notation::{Anchor, Figure, Hooks, Ink, Math, Paint, Prose, Room, Shape, label};
use crate::study::comparison::MOST_CODES;
use crate::study::{Intent, Lineup, letter};

const INKS: [Ink; MOST_CODES] = [Ink::Locator, Ink::Auxiliary, Ink::Footprint, Ink::Discrepancy];
const TYPE: f32 = 13.0;
const LINE: f32 = 20.0;

/// The exact curves, and the counts so far if there is a simulation.
pub fn losses(lineup: &Lineup, results: Option<&Results>, room: Room) -> Figure {
    let (codes, [noun, other_noun]) = (lineup.scenarios.len(), lineup.axis.nouns());
    let height = room.height_or((0.6 * room.width).clamp(380.0, 520.0)).max(220.0);
    let top = LINE * codes as f32 + 34.0;
    let highest = lineup.rates.last().copied().unwrap_or_default().max(Rate::from_millionths(10));
    let plot =
        Plot { left: 44.0, right: room.width - 22.0, top, bottom: height - 44.0, highest, decades: decades(lineup) };
    let description = format!("The chance that a message is lost, by the rate of {noun}, on a logarithmic axis.");
    let mut figure = Figure::new(room.width, height, description);
    plot.draw_axes(&mut figure);
    let beside =
        if lineup.other == Rate::default() { String::new() } else { format!(", with {} {other_noun}", lineup.other) };
    let middle = (plot.left + plot.right) / 2.0;
    figure.draw(words([middle, height - 9.0], &format!("rate of symbol {noun}{beside}"), Ink::Muted, Anchor::Middle));
    figure.draw(words([0.0, top - 18.0], "chance that a message is lost", Ink::Muted, Anchor::Start));
    for (code, curve) in lineup.curves.iter().enumerate() {
        draw_key(&mut figure, lineup, code, results.is_some());
        let points: Vec<_> = lineup.curve_rates().into_iter().zip(curve.iter().copied()).collect();
        let segments = points.windows(2).filter_map(|ends| plot.segment(ends[0], ends[1]));
        figure.draw(Shape::Lines(segments.collect(), Paint::stroke(INKS[code], 2.0)));
    }
    for (&case, tally) in results.iter().flat_map(|results| &results.0) {
        plot.draw_count(&mut figure, lineup, case, tally);
    }
    figure
}

/// The axis shows every count that could occur, and follows the curves a little further.
fn decades(lineup: &Lineup) -> i32 {
    let least = lineup.exact.concat().into_iter().filter(|&loss| loss > 0.0).fold(1.0, f64::min);
    let countable = lineup.contest.trials.ilog10() as i32 + 1;
    (-least.log10().floor() as i32).clamp(countable, countable + 3)
}

fn words(at: [f32; 2], text: &str, ink: Ink, anchor: Anchor) -> Shape {
    Shape::Label { at, math: Math::Text(text.to_owned()), size: TYPE, anchor, ink }
}

fn draw_key(figure: &mut Figure, lineup: &Lineup, code: usize, has_counts: bool) {
    let (y, name) = (LINE * (code as f32 + 0.5), format!("{}: {}", letter(code), lineup.name(code)));
    let size = ((figure.width - 30.0) / label::width(&label::words(&name))).clamp(super::SMALLEST_TYPE, TYPE);
    let (math, ink) = (Prose::parse(&name).as_label(), INKS[code]);
    let line = Shape::Lines(vec![[0.0, y, 22.0, y]], Paint::stroke(ink, 2.0));
    let shapes = [line, Shape::Label { at: [28.0, y], math, size, anchor: Anchor::Start, ink }];
    figure.mark(shapes.into_iter().chain(has_counts.then(|| marker(code, [11.0, y]))).collect(), Hooks::default());
}

/// Each code has its shape, for those who cannot tell the colours apart.
fn marker(code: usize, [x, y]: [f32; 2]) -> Shape {
    let paint = Paint::fill(if code < 2 { INKS[code] } else { Ink::Paper }).outlined(INKS[code], 1.6);
    if code.is_multiple_of(2) {
        Shape::dot([x, y], 3.6, paint)
    } else {
        Shape::Rect([x - 3.2, y - 3.2, 6.4, 6.4], paint)
    }
}

struct Plot {
    left: f32,
    right: f32,
    top: f32,
    bottom: f32,
    highest: Rate,
    decades: i32,
}

impl Plot {
    fn x(&self, rate: Rate) -> f32 {
        self.left + (self.right - self.left) * (rate.chance() / self.highest.chance()) as f32
    }

    /// Far below the plot for 0.
    fn y(&self, chance: f64) -> f32 {
        self.top - (self.bottom - self.top) * chance.max(1e-300).log10() as f32 / self.decades as f32
    }

    /// The part of a rising segment that lies in the plot.
    fn segment(&self, from: (Rate, f64), to: (Rate, f64)) -> Option<[f32; 4]> {
        let (x1, y1, x2, y2) = (self.x(from.0), self.y(from.1), self.x(to.0), self.y(to.1));
        let cut = if y1 > self.bottom { (y1 - self.bottom) / (y1 - y2) } else { 0.0 };
        (y2 <= self.bottom).then(|| [x1 + cut * (x2 - x1), y1.min(self.bottom), x2, y2])
    }

    fn draw_axes(&self, figure: &mut Figure) {
        let rule = |ends: [f32; 4]| Shape::Lines(vec![ends], Paint::stroke(Ink::Rule, 0.8));
        let labelled_every = (LINE * self.decades as f32 / (self.bottom - self.top)).ceil() as i32;
        for decade in 0..=self.decades {
            let y = self.y(0.1_f64.powi(decade));
            figure.draw(rule([self.left, y, self.right, y]));
            if decade % labelled_every.max(1) == 0 {
                let power = if decade == 0 { "1".to_owned() } else { format!("10^{{-{decade}}}") };
                figure.draw(Shape::anchored([self.left - 7.0, y], &power, TYPE + 1.0, Ink::Muted, Anchor::End));
            }
        }
        let is_wide = |step: &u64| self.x(Rate::from_millionths(*step)) - self.left > 62.0;
        for millionths in
            (0..=self.highest.millionths()).step_by(Rate::round_steps().find(is_wide).unwrap_or(500_000) as usize)
        {
            let rate = Rate::from_millionths(millionths);
            figure.draw(rule([self.x(rate), self.top, self.x(rate), self.bottom]));
            figure.draw(words([self.x(rate), self.bottom + 14.0], &rate.to_string(), Ink::Muted, Anchor::Middle));
        }
    }

    /// A mark with whiskers or, where nothing was lost, an arrow down from the highest rate that this allows.
    fn draw_count(&self, figure: &mut Figure, lineup: &Lineup, case: usize, tally: &Tally) {
        let (code, rate) = (lineup.contest.code_of(case), lineup.rates[case % lineup.rates.len()]);
        let (lost, trials, ink) = (tally.lost(), tally.trials(), INKS[code]);
        let (low, high) = lost.interval(trials);
        let (x, low, high) = (self.x(rate), self.y(low).min(self.bottom), self.y(high));
        if lost.times == 0 {
            // These stand at one height, so they step aside for each other.
            let (x, end) = (x + 7.0 * (code as f32 - (lineup.scenarios.len() - 1) as f32 / 2.0), high + 16.0);
            let arrow = vec![
                [x - 3.0, high, x + 3.0, high],
                [x, high, x, end],
                [x - 3.0, end - 5.0, x, end],
                [x + 3.0, end - 5.0, x, end],
            ];
            return figure.draw(Shape::Lines(arrow, Paint::stroke(ink, 1.3)));
        }
        let y = self.y(lost.rate(trials));
        let whiskers = vec![[x, low, x, high], [x - 5.0, low, x + 5.0, low], [x - 5.0, high, x + 5.0, high]];
        let target = Shape::Rect([x - 8.0, y - 8.0, 16.0, 16.0], Paint::default());
        let label = format!("{} at {rate}: {} of {trials} lost. Open a lost word", letter(code), lost.times);
        figure.mark(
            vec![target, Shape::Lines(whiskers, Paint::stroke(ink, 1.3)), marker(code, [x, y])],
            Hooks::default().acting(Intent::Trial { case, number: lost.first }, label),
        );
    }
}
