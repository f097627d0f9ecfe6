//! Which rows and columns of the table of tests are in view, and where they are drawn.

use crate::curves::{Index, Order};
use crate::explain::figures::{SMALLEST_TYPE, widest_element};
use crate::notation::{Room, label};
use crate::study::{Phase, Scene, TestCell};

/// Above the headings: the lane in which p is counted.
pub(super) const LANE: f32 = 25.0;
const HEADINGS: f32 = 35.0;
pub(super) const CHIP: f32 = 30.0;
const LEAST_LABEL: f32 = 46.0;
const LOWEST_CELL: f32 = 20.0;
/// Where only a window fits, it has fewer cells than it could, each of them so much larger.
const WINDOW_EASE: f32 = 1.3;
const TALLEST_CELL: f32 = 58.0;
const WIDEST_CELL: f32 = 62.0;

pub(super) struct Frame {
    pub rows: Vec<Order>,
    pub columns: Vec<Index>,
    /// Whether the starting spares stand in a line above the rows.
    pub has_start: bool,
    /// Where the cells begin.
    pub left: f32,
    pub top: f32,
    pub across: f32,
    pub down: f32,
    pub font: f32,
}

impl Frame {
    /// A vote apart, it depends on the iteration and the followed row alone, so that the cells keep their places.
    pub fn new(scene: &Scene<'_>, room: Room) -> Self {
        let (semigroup, kappa) = (scene.study.semigroup(), scene.study.kappa());
        let m = scene.step.map_or(scene.done.saturating_sub(1), |(iteration, _)| iteration.m);
        let wanted = wanted(scene);
        let mut extra: Vec<Index> = match scene.style.all_columns {
            true => {
                let first = -(scene.before.order(scene.focus).max(kappa) as Index);
                (first..semigroup.largest_apery() as Index).collect()
            }
            // A vote is about the tests alone.
            false if scene.step.is_some_and(|(_, phase)| phase == Phase::Vote) => Vec::new(),
            false if !shows_other_columns(scene) => Vec::new(),
            false => scene.repair().map(|repair| repair.columns(kappa).collect()).unwrap_or_default(),
        };
        extra.retain(|&column| !scene.is_test(column));
        let has_start = extra.iter().any(|&column| (0..kappa).any(|j| scene.tests_before().spare_column(j) == column));

        let corners = (0..kappa).filter(|_| kappa <= 4).map(|i| scene.before.order(i));
        let last_row = wanted.iter().map(|cell| cell.row).chain(corners).fold(m, usize::max);
        let last_column = wanted.iter().map(|cell| cell.column.max(0) as usize).fold(m, usize::max);
        let height = room.height_or(440.0) - LANE - HEADINGS;
        let lines = |cell: f32| ((height / cell) as usize).saturating_sub(has_start.into());
        // A small table goes on with rows and columns that are still to come, so that it fills its room.
        let least_rows = if room.height.is_some() { lines(TALLEST_CELL) + 1 } else { 3 };
        let nongaps = |last: Order, least: usize| {
            semigroup.nongaps().enumerate().take_while(move |&(index, order)| order <= last || index < least)
        };
        let rows: Vec<Order> = nongaps(last_row, least_rows).map(|(_, order)| order).collect();
        let rows = nearest(&rows, wanted.iter().map(|cell| cell.row), lines(LOWEST_CELL));

        let heading = |order: Order| label::width(&scene.typist.monomial_of_order(order));
        let recent = semigroup.nongaps_below(last_column + 1).filter(|order| order + kappa > last_column);
        let widest = recent.map(heading).fold(widest_element(scene), f32::max);
        let narrowest = (widest * SMALLEST_TYPE + 7.0).max(24.0);
        let roomy_label = (0.27 * room.width).clamp(LEAST_LABEL, 190.0);
        let least_columns = ((room.width - roomy_label - CHIP) / WIDEST_CELL) as usize + 1;
        let tests = nongaps(last_column, least_columns.saturating_sub(extra.len())).map(|(_, order)| order as Index);
        let mut columns: Vec<Index> = extra.iter().copied().chain(tests).collect();
        columns.sort_unstable();
        let most = ((room.width - LEAST_LABEL - CHIP) / narrowest) as usize;
        let columns = nearest(&columns, wanted.iter().map(|cell| cell.column), most);

        let count = columns.len() as f32;
        let left = CHIP + (room.width - CHIP - count * (narrowest + 12.0)).clamp(LEAST_LABEL, roomy_label);
        let across = (room.width - left) / count;
        let down = (height / (rows.len() + usize::from(has_start)) as f32).clamp(LOWEST_CELL, TALLEST_CELL);
        let down = if room.height.is_some() { down } else { down.min(0.8 * across).max(LOWEST_CELL) };
        let font = ((across - 7.0) / widest.max(1.5)).min(0.5 * down).clamp(SMALLEST_TYPE, 21.0);
        let top = LANE + HEADINGS + if has_start { down } else { 0.0 };
        Self { rows, columns, has_start, left, top, across, down, font }
    }

    pub fn width(&self) -> f32 {
        self.x(self.columns.len())
    }

    pub fn height(&self) -> f32 {
        self.y(self.rows.len())
    }

    /// The left edge of the column with this index.
    pub fn x(&self, index: usize) -> f32 {
        self.left + self.across * index as f32
    }

    pub fn y(&self, index: usize) -> f32 {
        self.top + self.down * index as f32
    }

    pub fn column_left(&self, column: Index) -> Option<f32> {
        self.columns.binary_search(&column).ok().map(|index| self.x(index))
    }

    pub fn inset(&self, x: f32, y: f32) -> [f32; 4] {
        let gap = if self.down < 26.0 { 1.0 } else { 2.0 };
        [x + gap, y + gap, self.across - 2.0 * gap, self.down - 2.0 * gap]
    }

    /// The box of a cell, if it is in view.
    pub fn cell(&self, TestCell { row, column }: TestCell) -> Option<[f32; 4]> {
        Some(self.inset(self.column_left(column)?, self.y(self.rows.binary_search(&row).ok()?)))
    }

    /// The box of the starting spare that fails in this column.
    pub fn start(&self, column: Index) -> Option<[f32; 4]> {
        Some(self.inset(self.column_left(column).filter(|_| self.has_start)?, self.top - self.down))
    }
}

/// Without the evaluators, a column that is no test is shown only where the sub-step speaks of it.
pub(super) fn shows_other_columns(scene: &Scene<'_>) -> bool {
    !scene.style.hides_evaluators
        || scene.selection.gesture.is_some()
        || scene.step.is_some_and(|(_, phase)| matches!(phase, Phase::Shift | Phase::Update))
        || scene.repair().is_some_and(|repair| !scene.is_test(repair.tested.column))
}

/// The cells that the present iteration speaks of, the most important first.
fn wanted(scene: &Scene<'_>) -> Vec<TestCell> {
    let (Some(repair), Some((iteration, _))) = (scene.repair(), scene.step) else {
        return scene.tests().pivots().map(TestCell::from).collect();
    };
    let spare =
        TestCell { row: repair.spare.map_or(repair.tested.row, |pivot| pivot.row), column: repair.spare_column };
    // While they vote, each of a candidate's free cells counts.
    let (kappa, is_voting) = (scene.study.kappa(), scene.step.is_some_and(|(_, phase)| phase == Phase::Vote));
    let voters = iteration.votes.iter().flat_map(|vote| {
        let rows = (iteration.rows[vote.i].d..).step_by(kappa).take(if is_voting { vote.weight } else { 1 });
        rows.map(|row| TestCell::on_diagonal(row, iteration.m))
    });
    [repair.tested, spare, repair.repaired].into_iter().chain(voters).collect()
}

/// At most so many of the sorted `all`: the wanted ones, and those next to them.
fn nearest<T: Copy + Ord>(all: &[T], wanted: impl Iterator<Item = T>, most: usize) -> Vec<T> {
    let most = if all.len() <= most { most } else { ((most as f32 / WINDOW_EASE) as usize).max(3) };
    let wanted: Vec<usize> = wanted.filter_map(|item| all.binary_search(&item).ok()).collect();
    let distance = |index: usize| wanted.iter().enumerate().map(|(rank, &other)| (index.abs_diff(other), rank)).min();
    let mut indices: Vec<usize> = (0..all.len()).collect();
    indices.sort_by_cached_key(|&index| distance(index));
    indices.truncate(most);
    indices.sort_unstable();
    indices.into_iter().map(|index| all[index]).collect()
}
