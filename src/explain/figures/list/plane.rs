//! The received word as points of the plane, with the zeros of a row and the graphs of the codewords.

use std::ops::Range;

use crate::algebra::Element;
use crate::codes::Position;
use crate::decode::list::Condition;
use crate::explain::figures::curve::{axis_label, slot};
use crate::explain::figures::{SMALLEST_TYPE, centre, widest_element};
use crate::notation::{Anchor, Figure, Hooks, Ink, Paint, Room, Shape, counted, label};
use crate::study::{ListPhase, ListScene, Scene};

const KEY: f32 = 26.0;
const HEADINGS: f32 = 36.0;
const MOST_COLUMNS: usize = 40;
/// The graph that was sent is always green. The others take these colours in turn.
const SENT: (Ink, Ink) = (Ink::Footprint, Ink::FootprintWash);
const OTHERS: [(Ink, Ink); 3] =
    [(Ink::Auxiliary, Ink::AuxiliaryWash), (Ink::Discrepancy, Ink::DiscrepancyWash), (Ink::Error, Ink::ErrorWash)];

struct Plane<'a> {
    scene: &'a Scene<'a>,
    list: &'a ListScene,
    /// The first condition at each point in view.
    points: Vec<Condition>,
    left: f32,
    bottom: f32,
    across: f32,
    down: f32,
    key: Vec<(Swatch, String)>,
    figure: Figure,
}

#[derive(Clone, Copy)]
enum Swatch {
    Cell(Paint),
    Dot(Paint),
    None,
}

pub fn plane(scene: &Scene<'_>, list: &ListScene, room: Room) -> Figure {
    let (q, all) = (scene.study.field().order(), Vec::from_iter(list.run.points()));
    let left = 13.0 * widest_element(scene) + 10.0;
    let most = (((room.width - left) / 14.0) as usize).clamp(4, MOST_COLUMNS);
    let points = all[in_view(list, all.len(), most)].to_vec();
    let height = room.height_or((KEY + HEADINGS + 24.0 * q as f32).min(0.8 * room.width).min(420.0)).max(160.0);
    let part = (points.len() < all.len()).then(|| format!("{} of the {} points", points.len(), all.len()));
    let shown = part.clone().unwrap_or_else(|| format!("the {}", counted(all.len(), "point")));
    let description = format!("The plane with {shown} of the received word.");
    let mut plane = Plane {
        across: (room.width - left) / points.len() as f32,
        down: (height - KEY - HEADINGS) / q as f32,
        bottom: height - HEADINGS,
        key: Vec::new(),
        figure: Figure::new(room.width, height, description),
        scene,
        list,
        points,
        left,
    };
    plane.axes();
    match list.place.phase {
        ListPhase::Points | ListPhase::Count => plane.sent(),
        _ => plane.zeros(),
    }
    if list.place.phase == ListPhase::List {
        plane.codewords();
    }
    plane.received();
    plane.key.extend(part.map(|part| (Swatch::None, part)));
    plane.with_key()
}

/// In whole blocks, so that the points do not shift at every step.
fn in_view(list: &ListScene, count: usize, most: usize) -> Range<usize> {
    let present = list.repair().map_or(0, |_| list.place.index / list.run.reach.conditions_at_a_point());
    let end = count.min((present / most + 1) * most);
    end.saturating_sub(most)..end
}

impl Plane<'_> {
    fn x(&self, column: usize) -> f32 {
        self.left + self.across * (column as f32 + 0.5)
    }

    fn y(&self, value: Element) -> f32 {
        self.bottom - self.down * (slot(self.scene.study.field(), value) as f32 + 0.5)
    }

    /// In a large field a cell stays large enough to be seen.
    fn cell(&self, column: usize, value: Element) -> [f32; 4] {
        let (width, height) = (self.across - 3.0, (self.down - 2.0).max(7.0));
        [self.x(column) - width / 2.0, self.y(value) - height / 2.0, width, height]
    }

    fn stripe(&self, column: usize) -> [f32; 4] {
        [self.x(column) - self.across / 2.0 + 1.5, KEY, self.across - 3.0, self.bottom - KEY]
    }

    fn is_present(&self, position: Position) -> bool {
        self.list.repair().is_some_and(|repair| repair.condition.position == position)
    }

    fn axes(&mut self) {
        let (scene, field, right) = (self.scene, self.scene.study.field(), self.figure.width);
        let q = field.order();
        let across = (0..=q).step_by(if q > 32 { q } else { 1 }).map(|line| self.bottom - self.down * line as f32);
        let down = (0..=self.points.len()).map(|line| self.left + self.across * line as f32);
        let rules = across.map(|y| [self.left, y, right, y]).chain(down.map(|x| [x, KEY, x, self.bottom]));
        let mut shapes = vec![Shape::Lines(rules.collect(), Paint::stroke(Ink::Rule, 0.6))];
        let size = (0.7 * self.down).clamp(SMALLEST_TYPE, 14.0);
        // Where the labels would touch, only some are written.
        let every = |needed: f32, given: f32| (needed / given).ceil() as usize;
        for value in field.elements().filter(|&value| slot(field, value).is_multiple_of(every(size + 2.0, self.down))) {
            let at = [self.left - 5.0, self.y(value)];
            shapes.push(Shape::anchored(at, &axis_label(scene, value), size, Ink::Muted, Anchor::End));
        }
        shapes.push(Shape::anchored([self.left - 5.0, KEY - 12.0], "y", 14.0, Ink::Text, Anchor::End));
        shapes.push(Shape::anchored([self.left - 5.0, self.bottom + 12.0], "x", 14.0, Ink::Text, Anchor::End));
        let names = self.points.iter().map(|point| label::width(&scene.point_name(point.position)));
        let step = every(size * names.fold(widest_element(scene), f32::max) + 2.0, self.across);
        for (column, point) in self.points.iter().enumerate() {
            if self.is_present(point.position) {
                shapes.insert(0, Shape::Rect(self.stripe(column), Paint::fill(Ink::DiscrepancyWash)));
            }
            let lines = [(12.0, axis_label(scene, point.x)), (28.0, scene.point_name(point.position))];
            let line = |(below, source): (f32, String)| {
                Shape::label([self.x(column), self.bottom + below], &source, size, Ink::Muted)
            };
            shapes.extend(lines.into_iter().filter(|_| column % step == 0).map(line));
        }
        self.figure.mark(shapes, Hooks::default());
    }

    /// Those of the row under discussion. It may vanish on a whole vertical line.
    fn zeros(&mut self) {
        let (field, paint) = (self.scene.study.field(), Paint::fill(Ink::LocatorWash).outlined(Ink::Locator, 0.9));
        let mut shapes = Vec::new();
        for (column, point) in self.points.iter().enumerate() {
            match self.list.followed().above(field, point.x) {
                in_y if in_y.is_zero() => shapes.push(Shape::Rect(self.stripe(column), paint)),
                in_y => shapes.extend(in_y.roots(field).into_iter().map(|y| Shape::Rect(self.cell(column, y), paint))),
            }
        }
        let is_final = self.list.place.phase >= ListPhase::Curve && self.list.focus == self.list.run.last.lightest();
        let index = if is_final { String::new() } else { self.list.focus.to_string() };
        self.figure.mark(shapes, Hooks { with: format!("Qxy:{index}"), ..Hooks::default() });
        let name = if is_final { r"\Qxy".to_owned() } else { format!(r"\Qxy_{{{index}}}") };
        self.key.push((Swatch::Cell(paint), format!("${name} = 0$")));
    }

    /// Each further graph is narrower, so that two which meet can both be seen.
    fn graph(&mut self, number: usize, codeword: &[Element], (ink, wash): (Ink, Ink), name: String) {
        let (field, inset) = (self.scene.study.field(), 0.11 * self.across * number.min(3) as f32);
        let cell = |(column, at): (usize, &Condition)| {
            let index = at.position.index();
            let [x, y, width, height] = self.cell(column, field.mul(codeword[index], self.list.run.scales[index]));
            [x + inset, y, width - 2.0 * inset, height]
        };
        let cells: Vec<[f32; 4]> = self.points.iter().enumerate().map(cell).collect();
        let links =
            cells.windows(2).map(|pair| [centre(pair[0]), centre(pair[1])]).map(|[[a, b], [c, d]]| [a, b, c, d]);
        let paint = Paint::fill(wash).outlined(ink, 1.6);
        let mut shapes: Vec<Shape> = cells.iter().map(|&cell| Shape::Rect(cell, paint)).collect();
        shapes.push(Shape::Lines(links.collect(), Paint::stroke(ink, 1.2)));
        self.figure.mark(shapes, Hooks::default());
        self.key.push((Swatch::Cell(paint), name));
    }

    fn sent(&mut self) {
        if let Some(truth) = &self.scene.study.setup.truth {
            self.graph(0, &truth.sent, SENT, "as sent".to_owned());
        }
    }

    fn codewords(&mut self) {
        let (sent, mut others) =
            (self.scene.study.setup.truth.as_ref().map(|truth| &truth.sent), OTHERS.iter().cycle());
        for (number, decoded) in self.list.run.list().enumerate() {
            let inks = if sent == Some(&decoded.codeword) { None } else { others.next() };
            let name = if number == 0 { "codeword 1".to_owned() } else { (number + 1).to_string() };
            self.graph(number, &decoded.codeword, *inks.unwrap_or(&SENT), name);
        }
    }

    fn received(&mut self) {
        let (list, radius) = (self.list, (0.26 * self.down.min(self.across)).clamp(2.5, 6.0));
        let (solid, hollow) = (Paint::fill(Ink::Text), Paint::fill(Ink::Paper).outlined(Ink::Text, 1.2));
        let is_interpolating = list.place.phase >= ListPhase::Rows && list.done < list.run.repairs.len();
        let next = list.run.repairs.get(list.done).filter(|_| is_interpolating).map(|repair| repair.condition.position);
        for (column, point) in self.points.iter().enumerate() {
            let at = [self.x(column), self.y(point.y)];
            let mut shapes = vec![Shape::dot(
                at,
                radius,
                if next.is_some_and(|next| next <= point.position) { hollow } else { solid },
            )];
            let ring = || Shape::dot(at, radius + 4.5, Paint::stroke(Ink::Discrepancy, 2.4));
            shapes.extend(self.is_present(point.position).then(ring));
            self.figure.mark(shapes, Hooks::is(format!("P:{}", self.scene.number(point.position))));
        }
        let dots: &[_] = if is_interpolating { &[(solid, "met"), (hollow, "to come")] } else { &[(solid, "received")] };
        self.key.splice(0..0, dots.iter().map(|&(paint, name)| (Swatch::Dot(paint), name.to_owned())));
    }

    /// As much of the key as its line holds.
    fn with_key(mut self) -> Figure {
        let mut x = self.left + 4.0;
        for (swatch, words) in &self.key {
            let words = label::words(words);
            let end = x + 19.0 + 12.0 * label::width(&words);
            if end > self.figure.width {
                break;
            }
            let swatch = match *swatch {
                Swatch::Cell(paint) => Some(Shape::Rect([x, 4.0, 14.0, 13.0], paint)),
                Swatch::Dot(paint) => Some(Shape::dot([x + 9.0, 10.5], 4.5, paint)),
                Swatch::None => None,
            };
            let words = Shape::anchored([x + 19.0, 10.5], &words, 12.5, Ink::Muted, Anchor::Start);
            self.figure.mark(swatch.into_iter().chain([words]).collect(), Hooks::default());
            x = end + 9.0;
        }
        self.figure
    }
}
