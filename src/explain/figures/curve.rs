//! The points of the code, with the errors and the zeros of the candidates.

use super::WIDTH;
use crate::algebra::Element;
use crate::codes::Position;
use crate::decode::zeros;
use crate::notation::{Anchor, ElementStyle, Figure, Hooks, Ink, Mark, Paint, Shape, counted, listed};
use crate::study::{Intent, Scene, Stage, point_name};

/// Beyond so many points, they are drawn all together and cannot be picked one by one.
const MOST_PICKABLE: usize = 512;
/// Beyond so many, only the stage at which errors are placed draws them one by one.
const MOST_SINGLE: usize = 64;

/// Where each position is drawn.
struct Layout {
    centres: Vec<[f32; 2]>,
    /// The room for one point.
    cell: f32,
    height: f32,
    background: Vec<Shape>,
}

pub fn curve(scene: &Scene<'_>) -> Figure {
    let (study, stage) = (scene.study, scene.stage());
    let code = study.code();
    let layout = if code.curve().coordinates.len() == 1 { line_layout(scene) } else { plane_layout(scene) };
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
    let mut figure = Figure::new(WIDTH, layout.height, description);
    figure.marks.push(Mark { shapes: layout.background.clone(), hooks: Hooks::default() });
    let dots = |positions: &mut dyn Iterator<Item = Position>, radius: f32, paint: Paint| Shape::Dots {
        centres: positions.map(|position| layout.centres[position.index()]).collect(),
        radius,
        paint,
    };
    let (ring, dot) = ((0.46 * layout.cell).clamp(2.6, 10.0), (0.2 * layout.cell).clamp(0.7, 4.0));

    if stage >= Stage::Iterations && !matches!(scene.cursor.place, crate::study::Place::Classical(..)) {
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
                vec![Shape::Rect(
                    [x - radius, y - radius, 2.0 * radius, 2.0 * radius],
                    Paint::fill(Ink::Paper).outlined(Ink::Auxiliary, 1.5),
                )]
            }
            _ => vec![
                Shape::dot([x, y], radius, Paint::fill(Ink::Error)),
                Shape::Lines(
                    vec![[x - arm, y - arm, x + arm, y + arm], [x - arm, y + arm, x + arm, y - arm]],
                    Paint::stroke(Ink::Paper, 0.17 * ring),
                ),
            ],
        });
        let mut hooks = Hooks::is(format!("P:{position}"));
        if picking {
            let name = scene
                .math(&format!("{} = {}", point_name(position), scene.typist.point(code.point(position))))
                .to_text();
            hooks = hooks.acting(
                Intent::Toggle(position),
                format!("Point {position}, {name}{}", if is_plain(&position) { "" } else { ", marked" }),
            );
        }
        figure.marks.push(Mark { shapes, hooks });
    }
    figure
}

fn axis_label(scene: &Scene<'_>, value: Element) -> String {
    let elements =
        if scene.style.elements == ElementStyle::Integers { ElementStyle::Integers } else { ElementStyle::Powers };
    scene.typist.with_elements(elements).element(value)
}

/// The positions in their order, in rows, each over its point while there is room for that.
fn line_layout(scene: &Scene<'_>) -> Layout {
    let code = scene.study.code();
    let labelled = code.length() <= 40;
    let per_row = if labelled { 8 } else { (code.length() * 3 / 2).isqrt().next_multiple_of(8) };
    let across = WIDTH / per_row as f32;
    let down = if labelled { 40.0 } else { across };
    let centre = |index: usize| {
        [across * ((index % per_row) as f32 + 0.5), down * (index / per_row) as f32 + across.min(24.0) / 2.0]
    };
    let centres: Vec<[f32; 2]> = (0..code.length()).map(centre).collect();
    let label = |(point, &[x, y]): (&crate::curves::Point, &[f32; 2])| {
        Shape::label([x, y + 19.0], &axis_label(scene, point.x), 12.0, Ink::Muted)
    };
    let background = code.points().iter().zip(&centres).filter(|_| labelled).map(label).collect();
    Layout { centres, cell: across.min(24.0), height: down * code.length().div_ceil(per_row) as f32, background }
}

/// The first two coordinates, each from 0 through the powers of α; in a prime field, from 0 upwards.
fn plane_layout(scene: &Scene<'_>) -> Layout {
    let (code, field) = (scene.study.code(), scene.study.field());
    let q = field.order();
    let slot = |value: Element| if field.degree() == 1 { value.index() } else { (field.rank(value) + 1) % q };
    let (left, top, bottom) = (26.0, 14.0, 214.0);
    let (across, down) = ((WIDTH - left - 10.0) / q as f32, (bottom - top) / q as f32);
    let mut background = vec![
        Shape::anchored([left - 5.0, 5.0], &scene.typist.coordinate(1), 12.0, Ink::Text, Anchor::End),
        Shape::anchored([WIDTH, bottom - 4.0], &scene.typist.coordinate(0), 12.0, Ink::Text, Anchor::End),
    ];
    let step = q.div_ceil(16);
    let rules = (0..=q).step_by(if q > 32 { q } else { 1 }).flat_map(|line| {
        let (x, y) = (left + across * line as f32, top + down * line as f32);
        [[x, top, x, bottom], [left, y, left + across * q as f32, y]]
    });
    background.push(Shape::Lines(rules.collect(), Paint::stroke(Ink::Rule, 0.6)));
    for value in field.elements().filter(|&value| slot(value) % step == 0) {
        let (name, along, size) = (axis_label(scene, value), slot(value) as f32 + 0.5, if q > 11 { 9.0 } else { 12.0 });
        background.push(Shape::anchored([left - 3.0, bottom - down * along], &name, size, Ink::Muted, Anchor::End));
        if q <= 16 || slot(value) % (2 * step) == 0 {
            background.push(Shape::label([left + across * along, bottom + 10.0], &name, size, Ink::Muted));
        }
    }

    // Points that differ only in later coordinates share a cell, side by side.
    let cells: Vec<(usize, usize)> =
        code.points().iter().map(|point| (slot(point.coordinates()[0]), slot(point.coordinates()[1]))).collect();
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
    Layout { centres, cell: down, height: bottom + 18.0, background }
}
