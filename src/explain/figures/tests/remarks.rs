//! What the table of tests points at in each sub-step: arrows, rings and a few words.

use super::frame::{Frame, LANE};
use super::ring;
use crate::curves::Index;
use crate::decode::{Iteration, RowStep};
use crate::explain::figures::centre;
use crate::notation::{Figure, Ink, Paint, Shape, Vocabulary, label};
use crate::study::{Event, Gesture, Phase, Repair, Scene, TestCell};

const REMARK_TYPE: f32 = 12.5;
const REMARK_LINE: f32 = 16.0;

struct Pointer<'a> {
    scene: &'a Scene<'a>,
    frame: &'a Frame,
    figure: &'a mut Figure,
    iteration: &'a Iteration,
    step: &'a RowStep,
    repair: Repair,
    /// The index of the first row that has no remark yet.
    free_row: usize,
}

pub(super) fn draw(scene: &Scene<'_>, frame: &Frame, figure: &mut Figure) {
    let title = if scene.study.is_textbook() { "the miss in each prediction" } else { "tested against the multiplier" };
    let (telling, title) = (scene.selection.gesture.is_none(), label::words(title));
    let Vocabulary { candidate, discrepancy, ruled_out, .. } = scene.words;
    if !telling || scene.step.is_none_or(|(_, phase)| phase != Phase::Shift) {
        let at = [(frame.left + frame.width()) / 2.0, LANE / 2.0];
        figure.draw(Shape::label(at, &title, 12.0, Ink::Muted));
    }
    let (Some((iteration, phase)), Some(step), Some(repair)) = (scene.step, scene.row_step(), scene.repair()) else {
        return;
    };
    let mut pointer = Pointer { scene, frame, figure, iteration, step, repair, free_row: 0 };
    match phase {
        _ if !telling => pointer.answer(),
        Phase::Pair => {
            pointer.say(repair.tested, 0.0, &format!("${candidate}$ meets the new diagonal"), Ink::Discrepancy)
        }
        Phase::Shift => pointer.count_steps(),
        Phase::Vote => None,
        Phase::Discrepancy => {
            let verdict = if step.mu.is_zero() { ": a pass" } else { ", and not 0" };
            pointer.say(repair.tested, 0.0, &format!("this is ${discrepancy}${verdict}"), Ink::Discrepancy)
        }
        Phase::Update => pointer.update(),
        Phase::Footprint => {
            let newest = scene.tests().pivots().filter(|pivot| pivot.iteration() == iteration.m).min();
            newest.and_then(|pivot| pointer.say(pivot.into(), 0.0, ruled_out, Ink::Footprint))
        }
    };
}

/// Each of these draws nothing more from the first cell on that is out of view.
impl Pointer<'_> {
    fn spare(&self) -> Option<[f32; 4]> {
        match self.repair.spare {
            Some(pivot) => self.frame.cell(pivot.into()),
            None => self.frame.start(self.repair.spare_column),
        }
    }

    /// What the reader is to drag, and where the reader has pointed.
    fn answer(&mut self) -> Option<()> {
        if self.scene.selection.gesture == Some(Gesture::SlideSpare) {
            self.figure.draw(ring(self.spare()?, Ink::Auxiliary));
        }
        self.figure.draw(Shape::Rect(self.frame.cell(self.scene.selection.cell?)?, Paint::stroke(Ink::Changed, 3.5)));
        Some(())
    }

    /// The steps of x from the spare's column to the tested one.
    fn count_steps(&mut self) -> Option<()> {
        let (kappa, spare_column, p) = (self.scene.study.kappa(), self.repair.spare_column, self.step.p);
        let middle = |column: Index| Some((column, self.frame.column_left(column)? + self.frame.across / 2.0));
        let mut stops: Vec<(Index, f32)> = self.repair.columns(kappa).filter_map(middle).collect();
        stops.sort_by_key(|(column, _)| column.abs_diff(spare_column));
        for hop in stops.windows(2) {
            let ((_, from), (column, to)) = (hop[0], hop[1]);
            let (between, count) = ((from + to) / 2.0, (spare_column - column) / kappa as Index);
            self.figure.draw(Shape::Arrow([[from, LANE], [between, LANE - 18.0], [to, LANE - 2.0]], Ink::Auxiliary));
            self.figure.draw(Shape::label([between, 7.0], &count.to_string(), 13.0, Ink::Auxiliary));
        }
        if let [(_, x)] = stops[..] {
            self.figure.draw(Shape::label([x, LANE / 2.0], r"\p = 0", 14.0, Ink::Auxiliary));
        }
        self.figure.draw(ring(self.spare()?, Ink::Auxiliary));
        let above = match p {
            0.. if self.step.r < 0 => "no test, so it can be repaired",
            0.. => "a pivot above it",
            _ => "no pivot above it",
        };
        self.say(self.repair.tested, 0.0, &format!(r"{above}: $\p = {p}$"), Ink::Auxiliary)
    }

    fn update(&mut self) -> Option<()> {
        let (typist, Repair { tested, repaired, .. }) = (self.scene.typist, self.repair);
        let power = typist.monomial(self.step.p.abs(), 0);
        let (spare, raised) = match self.scene.study.is_textbook() {
            true => (r"\x\B".to_owned(), "the longer register".to_owned()),
            false => (format!(r"{power}\g_J"), format!(r"${power}\f_I$")),
        };
        match self.scene.event(self.step) {
            Event::Passes | Event::VoteFails => self.say(tested, 0.0, "0 needs no repair", Ink::Discrepancy),
            Event::OnlyPhi => {
                let edge = self.slide_spare()?;
                self.say(tested, edge, r"it becomes a term of $\phi_I$", Ink::Auxiliary)
            }
            Event::Corrects => {
                let edge = self.slide_spare()?;
                self.say(tested, edge, &format!("${spare}$ repairs it"), Ink::Auxiliary)
            }
            Event::Grows => {
                let (from, to) = (self.frame.cell(tested)?, self.frame.cell(repaired)?);
                let ([x, _], [_, y]) = (centre(from), centre(to));
                self.figure.draw(ring(self.spare()?, Ink::Auxiliary));
                self.figure
                    .draw(Shape::Arrow([[x, from[1] + from[3]], [x, y], [to[0] + to[2] + 4.0, y]], Ink::Locator));
                let away = [from[0] - to[0], from[1] - to[1]];
                self.figure.draw(Shape::Arriving(away, vec![Shape::Rect(to, Paint::stroke(Ink::Locator, 2.6))]));
                self.say(tested, x, "no repair: a new pivot", Ink::Footprint);
                self.say(repaired, x, &format!("repair {raised} instead"), Ink::Locator)
            }
        }
    }

    /// The spare's 1 goes to the failing cell. Gives the x from which a remark is clear of its way.
    fn slide_spare(&mut self) -> Option<f32> {
        let (spare, cell) = (self.spare()?, self.frame.cell(self.repair.tested)?);
        let to = [cell[0] + cell[2] + 4.0, centre(cell)[1]];
        // Past other rows it keeps to the edge of their cells.
        let route = match self.step.p {
            0 => {
                let (from, bend) =
                    (centre(spare)[1], if cell[1] - spare[1] < 1.5 * self.frame.down { 22.0 } else { 5.0 });
                [[spare[0] + spare[2], from], [to[0] + bend, (from + to[1]) / 2.0], to]
            }
            _ => {
                let edge = spare[0] + spare[2] + 2.0;
                [[edge, centre(spare)[1]], [edge, to[1]], to]
            }
        };
        self.figure.draw(ring(spare, Ink::Auxiliary));
        self.figure.draw(Shape::Arrow(route, Ink::Auxiliary));
        let away = [spare[0] - cell[0], spare[1] - cell[1]];
        self.figure.draw(Shape::Arriving(away, vec![Shape::Rect(cell, Paint::stroke(Ink::Auxiliary, 2.6))]));
        Some(route[0][0] - REMARK_LINE)
    }

    /// A few words on a cell, to the right of `from_x`, in the nearest row whose empty cells leave room for them.
    fn say(&mut self, cell: TestCell, from_x: f32, words: &str, ink: Ink) -> Option<()> {
        let (frame, place) = (self.frame, self.frame.cell(cell)?);
        let own_row = frame.rows.binary_search(&cell.row).ok()?;
        let start = |index: usize| {
            let last = TestCell::on_diagonal(frame.rows[index], self.iteration.m).column;
            frame.x(frame.columns.partition_point(|&column| column <= last)).max(from_x) + 18.0
        };
        let ways = [Some(vec![words]), halves(words).filter(|_| frame.down >= 2.0 * REMARK_LINE + 4.0)];
        let ways = ways.into_iter().flatten().map(|lines| {
            let lines: Vec<String> = lines.iter().map(|line| self.scene.typist.fill(&label::words(line))).collect();
            (lines.iter().map(|line| label::width(line)).fold(0.0, f32::max) * REMARK_TYPE + 6.0, lines)
        });
        let ways: Vec<(f32, Vec<String>)> = ways.collect();
        let fitting =
            |index: usize| Some((index, ways.iter().find(|(width, _)| start(index) + width < frame.width())?));
        let (index, (width, lines)) = (own_row.max(self.free_row)..frame.rows.len()).find_map(fitting)?;
        let left = if index == own_row { start(index) } else { place[0].clamp(start(index), frame.width() - width) };
        let height = (frame.down - 1.0).min(REMARK_LINE * lines.len() as f32 + 11.0);
        let card = [left, frame.y(index) + (frame.down - height) / 2.0, *width, height];
        if index != own_row {
            let (x, y) = (place[0] + 0.8 * place[2], place[1] + place[3]);
            let leader = [x, y, x.clamp(left + 8.0, left + width - 8.0), card[1]];
            self.figure.draw(Shape::Lines(vec![leader], Paint::stroke(ink, 1.0)));
        }
        self.figure.draw(Shape::Rect(card, Paint::fill(Ink::Paper).outlined(ink, 1.2)));
        let [x, y] = centre(card);
        for (number, line) in lines.iter().enumerate() {
            let below = REMARK_LINE * (number as f32 - (lines.len() - 1) as f32 / 2.0);
            self.figure.draw(Shape::label([x, y + below], line, REMARK_TYPE, ink));
        }
        self.free_row = index + 1;
        Some(())
    }
}

/// The words as two lines, broken near the middle and outside the formulas.
fn halves(words: &str) -> Option<Vec<&str>> {
    let spaces =
        words.match_indices(' ').map(|(at, _)| at).filter(|&at| words[..at].matches('$').count().is_multiple_of(2));
    spaces.min_by_key(|at| at.abs_diff(words.len() / 2)).map(|at| vec![&words[..at], &words[at + 1..]])
}
