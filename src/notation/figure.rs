//! A picture as a list of shapes. Lengths are CSS pixels, with y downwards.

use super::document::Hooks;
use super::math::Math;

#[derive(Clone, Debug, PartialEq)]
pub struct Figure {
    pub width: f32,
    pub height: f32,
    /// What the picture shows, in words.
    pub description: String,
    pub marks: Vec<Mark>,
}

/// Shapes that belong together, such as a cell and its label.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Mark {
    pub shapes: Vec<Shape>,
    pub hooks: Hooks,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Shape {
    /// x, y, width and height.
    Rect([f32; 4], Paint),
    /// Circles of one radius. Many cost little more than one.
    Dots { centres: Vec<[f32; 2]>, radius: f32, paint: Paint },
    /// Straight lines, each from (x, y) to (x, y).
    Lines(Vec<[f32; 4]>, Paint),
    /// Centred vertically on its place.
    Label { at: [f32; 2], math: Math, size: f32, anchor: Anchor, ink: Ink },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Anchor {
    Start,
    Middle,
    End,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Paint {
    pub fill: Option<Ink>,
    pub stroke: Option<(Ink, f32)>,
    pub dashed: bool,
}

impl Paint {
    pub fn fill(ink: Ink) -> Self {
        Self { fill: Some(ink), ..Self::default() }
    }

    pub fn stroke(ink: Ink, width: f32) -> Self {
        Self::default().outlined(ink, width)
    }

    pub fn outlined(self, ink: Ink, width: f32) -> Self {
        Self { stroke: Some((ink, width)), ..self }
    }

    pub fn dashed(self) -> Self {
        Self { dashed: true, ..self }
    }
}

/// A colour by its role. The page's themes restyle it by name; files get the light theme's value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ink {
    Text,
    Muted,
    Paper,
    Wash,
    Rule,
    Locator,
    LocatorWash,
    Auxiliary,
    Discrepancy,
    DiscrepancyWash,
    Footprint,
    Error,
    Changed,
    ChangedWash,
}

impl Ink {
    /// The name and the value of each, in the order of the variants.
    pub(super) const ALL: [(&'static str, &'static str); 14] = [
        ("text", "1D2330"),
        ("muted", "5A6272"),
        ("paper", "FFFFFF"),
        ("wash", "F3F1EC"),
        ("rule", "DDD9D0"),
        ("locator", "0B5CAD"),
        ("locatorwash", "DCEAF9"),
        ("auxiliary", "8F4A00"),
        ("discrepancy", "A3206F"),
        ("discrepancywash", "FBE4F1"),
        ("footprint", "0B6E4B"),
        ("error", "BB2D19"),
        ("changed", "B97D00"),
        ("changedwash", "FFE9A3"),
    ];

    pub(super) fn name(self) -> &'static str {
        Self::ALL[self as usize].0
    }

    pub(super) fn hex(self) -> &'static str {
        Self::ALL[self as usize].1
    }
}

impl Shape {
    pub fn dot(centre: [f32; 2], radius: f32, paint: Paint) -> Self {
        Self::Dots { centres: vec![centre], radius, paint }
    }

    /// A formula, centred on `at`.
    pub fn label(at: [f32; 2], source: &str, size: f32, ink: Ink) -> Self {
        Self::anchored(at, source, size, ink, Anchor::Middle)
    }

    pub fn anchored(at: [f32; 2], source: &str, size: f32, ink: Ink, anchor: Anchor) -> Self {
        Self::Label { at, math: Math::parse(source), size, anchor, ink }
    }
}

impl Figure {
    pub fn new(width: f32, height: f32, description: String) -> Self {
        Self { width, height, description, marks: Vec::new() }
    }

    /// Adds a shape that is tied to nothing.
    pub fn draw(&mut self, shape: Shape) {
        self.marks.push(Mark { shapes: vec![shape], hooks: Hooks::default() });
    }
}

/// A length to a tenth of a pixel, the same on every platform.
pub(super) fn length(value: f32) -> String {
    let tenths = (value * 10.0).round() as i64;
    let (sign, whole, tenth) = (if tenths < 0 { "-" } else { "" }, tenths.abs() / 10, tenths.abs() % 10);
    if tenth == 0 { format!("{sign}{whole}") } else { format!("{sign}{whole}.{tenth}") }
}
