//! A picture as a list of shapes. Lengths are CSS pixels, with y downwards.

use strum::{IntoStaticStr, VariantArray};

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
#[derive(Clone, Copy, Debug, PartialEq, Eq, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "lowercase")]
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
    pub(super) fn name(self) -> &'static str {
        self.into()
    }

    pub(super) fn hex(self) -> &'static str {
        match self {
            Self::Text => "1D2330",
            Self::Muted => "5A6272",
            Self::Paper => "FFFFFF",
            Self::Wash => "F3F1EC",
            Self::Rule => "DDD9D0",
            Self::Locator => "0B5CAD",
            Self::LocatorWash => "DCEAF9",
            Self::Auxiliary => "8F4A00",
            Self::Discrepancy => "A3206F",
            Self::DiscrepancyWash => "FBE4F1",
            Self::Footprint => "0B6E4B",
            Self::Error => "BB2D19",
            Self::Changed => "B97D00",
            Self::ChangedWash => "FFE9A3",
        }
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
