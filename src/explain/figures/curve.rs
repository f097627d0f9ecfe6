//! The points of the code, with the errors and the zeros of the candidates.

use super::tiling::{Columns, Tiling};
use super::{SMALLEST_TYPE, centre, widest_element};
use crate::algebra::{Element, Field};
use crate::codes::Position;
use crate::decode::textbook::connection;
use crate::decode::zeros;
use crate::notation::{Anchor, ElementStyle, Figure, Hooks, Ink, Mark, Paint, Room, Shape, counted, listed};
use crate::study::{Intent, Scene, Stage};

/// Beyond so many points, they are drawn all together and cannot be picked one by one.
const MOST_PICKABLE: usize = 512;
/// Beyond so many, only the stage at which errors are placed draws them one by one.
const MOST_SINGLE: usize = 64;

/// Where each position is drawn.
struct Layout {
    centres: Vec<[f32; 2]>,
    /// The room for one point.
    cell: f32,
    width: f32,
    height: f32,
    background: Vec<Shape>,
}

pub fn curve(scene: &Scene<'_>, room: Room) -> Figure {
    let (study, stage) = (scene.study, scene.stage());
    let code = study.code();
    let layout = if code.curve().coordinates.len() == 1 { line_layout(scene, room) } else { plane_layout(scene, room) };
    let shown = match stage {
        Stage::Code => None,
        Stage::Evaluate | Stage::Result => study.found_errors().or(study.true_errors()),
        _ => study.true_errors(),
    };
    let errors: Vec<Position> = shown.unwrap_or_default().iter().map(|error| error.position).collect();
    let description = match errors.is_empty() {
        true => format!("The {} of the code.", counted(code.length(), "point")),
        false => format!(
            "The {} of the code, with errors at the positions {}.",
            counted(code.length(), "point"),
            listed(&errors)
        ),
    };
    let mut figure = Figure::new(layout.width, layout.height, description);
    figure.marks.push(Mark { shapes: layout.background.clone(), hooks: Hooks::default() });
    let dots = |positions: &mut dyn Iterator<Item = Position>, radius: f32, paint: Paint| Shape::Dots {
        centres: positions.map(|position| layout.centres[position.index()]).collect(),
        radius,
        paint,
    };
    let (ring, dot) = ((0.46 * layout.cell).clamp(2.6, 16.0), (0.2 * layout.cell).clamp(0.7, 6.0));

    if stage >= Stage::Iterations && !scene.cursor.place.is_in_other_decoder() {
        // Each row's zeros are there to light up, but only those of the row under discussion have a colour.
        for i in (0..study.kappa()).filter(|&i| i == scene.focus || code.length() <= MOST_PICKABLE) {
            let paint = if i == scene.focus {
                Paint::fill(Ink::LocatorWash).outlined(Ink::Locator, 0.12 * ring)
            } else {
                Paint::default()
            };
            let shapes = vec![dots(&mut zeros(code, &scene.state.rows[i].f), ring, paint)];
            figure.marks.push(Mark { shapes, hooks: Hooks { with: scene.typist.key("f", i), ..Hooks::default() } });
        }
        let common = study.trace.common_zeros(&scene.state);
        figure.draw(dots(&mut common.into_iter(), ring, Paint::stroke(Ink::Locator, 0.28 * ring)));
    }

    let square = |position: Position, paint: Paint| {
        let ([x, y], half) = (layout.centres[position.index()], 0.72 * ring);
        Shape::Rect([x - half, y - half, 2.0 * half, 2.0 * half], paint)
    };
    for position in code.left_out() {
        let outline = square(position, Paint::fill(Ink::Paper).outlined(Ink::Muted, 1.2).dashed());
        figure.mark(vec![outline], Hooks::is(format!("P:{}", scene.number(position))));
    }

    let picking = scene.can_mark_positions();
    let single = code.length() <= if picking { MOST_PICKABLE } else { MOST_SINGLE };
    let is_plain = |position: &Position| {
        errors.binary_search(position).is_err() && (stage == Stage::Code || !study.is_erased(*position))
    };
    if !single {
        figure.draw(dots(&mut code.positions().filter(is_plain), dot, Paint::fill(Ink::Muted)));
    }
    for position in code.positions().filter(|position| single || !is_plain(position)) {
        let [x, y] = layout.centres[position.index()];
        let (radius, arm) = (0.72 * ring, 0.3 * ring);
        let mut shapes = vec![Shape::dot([x, y], ring, Paint::default())];
        shapes.extend(match position {
            _ if is_plain(&position) => vec![Shape::dot([x, y], dot, Paint::fill(Ink::Muted))],
            _ if study.is_erased(position) => {
                vec![square(position, Paint::fill(Ink::Paper).outlined(Ink::Auxiliary, 1.5))]
            }
            _ => vec![
                Shape::dot([x, y], radius, Paint::fill(Ink::Error)),
                Shape::Lines(
                    vec![[x - arm, y - arm, x + arm, y + arm], [x - arm, y + arm, x + arm, y - arm]],
                    Paint::stroke(Ink::Paper, 0.17 * ring),
                ),
            ],
        });
        let number = scene.number(position);
        let mut hooks = Hooks::is(format!("P:{number}"));
        if picking {
            let name = scene
                .math(&format!("{} = {}", scene.point_name(position), scene.typist.point(code.point(position))))
                .to_text();
            hooks = hooks.acting(
                Intent::Toggle(position),
                format!("Point {number}, {name}{}", if is_plain(&position) { "" } else { ", marked" }),
            );
        }
        figure.marks.push(Mark { shapes, hooks });
    }
    figure
}

/// The place of an element on an axis: from 0 through the powers of α, and in a prime field from 0 upwards.
pub(super) fn slot(field: &Field, value: Element) -> usize {
    if field.degree() == 1 { value.index() } else { (field.rank(value) + 1) % field.order() }
}

pub(super) fn axis_label(scene: &Scene<'_>, value: Element) -> String {
    let elements =
        if scene.style.elements == ElementStyle::Integers { ElementStyle::Integers } else { ElementStyle::Powers };
    scene.typist.with_elements(elements).element(value)
}

/// The positions in their order, in rows. While there is room, each has its name and its point under it and, when the
/// roots are sought, the locator's value there.
fn line_layout(scene: &Scene<'_>, room: Room) -> Layout {
    let (code, searching) = (scene.study.code(), scene.stage() == Stage::Locate);
    let (is_textbook, locator) = (scene.study.is_textbook(), connection(&scene.state.rows[0].f));
    let labels: &[&str] = match room.height_or(f32::MAX) {
        _ if searching && is_textbook => &["", "", r"1/\X", r"\conn(1/\X)"],
        _ if searching => &["", "", "x", "f(x)"],
        300.0.. if is_textbook => &["", "", r"\X"],
        _ if is_textbook => &["", r"\X"],
        300.0.. => &["", "", "x"],
        _ => &["", "x"],
    };
    let tiling = Tiling::new(&Columns { count: code.length(), labels, widest: widest_element(scene) + 0.3 }, room);
    if !tiling.fits || code.length() > MOST_SINGLE {
        let area = room.width * room.height_or(0.7 * room.width);
        let per_row = (room.width / (0.9 * area / code.length().max(1) as f32).sqrt()).ceil().max(8.0) as usize;
        let cell = room.width / per_row as f32;
        let centre = |index: usize| [index % per_row, index / per_row].map(|place| cell * (place as f32 + 0.5));
        let (centres, height) =
            ((0..code.length()).map(centre).collect(), cell * code.length().div_ceil(per_row) as f32);
        return Layout { centres, cell, width: room.width, height, background: Vec::new() };
    }
    let Figure { width, height, marks, .. } = tiling.figure(labels, String::new());
    let mut background: Vec<Shape> = marks.into_iter().flat_map(|mark| mark.shapes).collect();
    for at in code.positions() {
        let (point, value) = (code.point(at).x, code.value(&scene.state.rows[0].f, at));
        let tried = match searching && is_textbook {
            true => code.field().inverse(point).map(|inverse| (inverse, locator.value(code.field(), inverse))),
            false => Some((point, value)),
        };
        let [tried, found] = tried.map_or(["-"; 2].map(str::to_owned), |(x, y)| [x, y].map(|of| axis_label(scene, of)));
        let lines = [
            (labels.len() > 2).then(|| (scene.point_name(at), tiling.small(), Ink::Muted)),
            Some((tried, tiling.font, Ink::Text)),
            searching.then(|| (found, tiling.font, if value.is_zero() { Ink::Locator } else { Ink::Muted })),
        ];
        let wash = if searching && value.is_zero() { Ink::LocatorWash } else { Ink::Wash };
        background.push(Shape::Rect(tiling.column(at.index()), Paint::fill(wash)));
        for (line, (source, size, ink)) in (1..).zip(lines.into_iter().flatten()) {
            background.push(Shape::label(centre(tiling.cell(at.index(), line)), &source, size, ink));
        }
    }
    let [_, _, across, down] = tiling.cell(0, 0);
    let centres = (0..code.length()).map(|index| centre(tiling.cell(index, 0))).collect();
    Layout { centres, cell: across.min(down), width, height, background }
}

/// By the first two coordinates.
fn plane_layout(scene: &Scene<'_>, room: Room) -> Layout {
    let (code, field) = (scene.study.code(), scene.study.field());
    let q = field.order();
    let slot = |value: Element| slot(field, value);
    let height = room.height_or(0.85 * room.width.min(480.0)).max(120.0);
    let size = (0.5 * height.min(room.width) / q as f32).clamp(SMALLEST_TYPE, 16.0);
    let label_width = size * widest_element(scene) + 5.0;
    let (left, right, top, bottom) = (label_width + 2.0, room.width - 12.0, 15.0, height - size - 8.0);
    let (across, down) = ((right - left) / q as f32, (bottom - top) / q as f32);
    let mut background = vec![
        Shape::anchored([left - 5.0, 6.0], &scene.typist.coordinate(1), 13.0, Ink::Text, Anchor::End),
        Shape::anchored([room.width, bottom - 4.0], &scene.typist.coordinate(0), 13.0, Ink::Text, Anchor::End),
    ];
    let rules = (0..=q).step_by(if q > 32 { q } else { 1 }).flat_map(|line| {
        let (x, y) = (left + across * line as f32, top + down * line as f32);
        [[x, top, x, bottom], [left, y, right, y]]
    });
    background.push(Shape::Lines(rules.collect(), Paint::stroke(Ink::Rule, 0.6)));
    // Where the labels would touch, only some are written.
    let every = |needed: f32, given: f32| (needed / given).ceil() as usize;
    for value in field.elements() {
        let (name, along) = (|| axis_label(scene, value), slot(value) as f32 + 0.5);
        if slot(value) % every(size + 3.0, down) == 0 {
            background.push(Shape::anchored(
                [left - 4.0, bottom - down * along],
                &name(),
                size,
                Ink::Muted,
                Anchor::End,
            ));
        }
        if slot(value) % every(label_width, across) == 0 {
            background.push(Shape::label(
                [left + across * along, bottom + 0.5 * size + 5.0],
                &name(),
                size,
                Ink::Muted,
            ));
        }
    }

    // Points that differ only in later coordinates share a cell, side by side.
    let cells: Vec<(usize, usize)> =
        code.all_points().iter().map(|point| (slot(point.coordinates()[0]), slot(point.coordinates()[1]))).collect();
    let mut by_cell: Vec<usize> = (0..cells.len()).collect();
    by_cell.sort_by_key(|&index| cells[index]);
    let mut centres = vec![[0.0; 2]; cells.len()];
    for sharing in by_cell.chunk_by(|&a, &b| cells[a] == cells[b]) {
        for (place, &index) in sharing.iter().enumerate() {
            let (column, row) = (cells[index].0 as f32, cells[index].1 as f32);
            centres[index] =
                [left + across * (column + (place as f32 + 0.5) / sharing.len() as f32), bottom - down * (row + 0.5)];
        }
    }
    Layout { centres, cell: down.min(across), width: room.width, height, background }
}
