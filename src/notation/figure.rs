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

/// The space that something is laid out for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Room {
    pub width: f32,
    /// None where the page grows to fit.
    pub height: Option<f32>,
}

/// That of a figure in a file of its own.
impl Default for Room {
    fn default() -> Self {
        Self { width: 420.0, height: None }
    }
}

impl Room {
    /// The height, or a usual one where any would do.
    pub fn height_or(self, usual: f32) -> f32 {
        self.height.unwrap_or(usual)
    }

    /// What is left above or below something of this height.
    pub fn less(self, height: f32) -> Self {
        Self { height: self.height.map(|all| (all - height).max(0.0)), ..self }
    }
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
    /// The same, with fully round ends.
    Pill([f32; 4], Paint),
    /// Rectangles of one size, each by its x and y. Many cost little more than one.
    Boxes { corners: Vec<[f32; 2]>, size: [f32; 2], paint: Paint },
    /// From the first point to the last, bent towards the middle one.
    Arrow([[f32; 2]; 3], Ink),
    /// Shapes that come to their place from this far away, where the medium can move and the reader wants it to.
    Arriving([f32; 2], Vec<Self>),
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
    AuxiliaryWash,
    Discrepancy,
    DiscrepancyWash,
    Footprint,
    FootprintWash,
    Error,
    ErrorWash,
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
            Self::AuxiliaryWash => "FBEEDC",
            Self::Discrepancy => "A3206F",
            Self::DiscrepancyWash => "FBE4F1",
            Self::Footprint => "0B6E4B",
            Self::FootprintWash => "E2F4EC",
            Self::Error => "BB2D19",
            Self::ErrorWash => "FDEAE6",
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

/// The radius of a rectangle's corners. That of a pill is half its shorter side.
pub(super) fn corner([_, _, width, height]: [f32; 4]) -> f32 {
    (width.min(height) / 6.0).min(6.0)
}

/// The corners of the head of an arrow, its tip first.
pub(super) fn arrow_head([_, [bend_x, bend_y], [x, y]]: [[f32; 2]; 3]) -> [[f32; 2]; 3] {
    let length = (x - bend_x).hypot(y - bend_y).max(0.1);
    let (along_x, along_y) = (4.0 * (x - bend_x) / length, 4.0 * (y - bend_y) / length);
    let (tip, base) = ([x + 0.7 * along_x, y + 0.7 * along_y], [x - 1.4 * along_x, y - 1.4 * along_y]);
    [tip, [base[0] - along_y, base[1] + along_x], [base[0] + along_y, base[1] - along_x]]
}

impl Figure {
    pub fn new(width: f32, height: f32, description: String) -> Self {
        Self { width, height, description, marks: Vec::new() }
    }

    pub fn largest_type(&self) -> f32 {
        let size = |shape: &Shape| if let Shape::Label { size, .. } = shape { *size } else { 0.0 };
        self.marks.iter().flat_map(|mark| &mark.shapes).map(size).fold(0.0, f32::max)
    }

    /// Adds a shape that is tied to nothing.
    pub fn draw(&mut self, shape: Shape) {
        self.mark(vec![shape], Hooks::default());
    }

    pub fn mark(&mut self, shapes: Vec<Shape>, hooks: Hooks) {
        self.marks.push(Mark { shapes, hooks });
    }
}

/// A length to a tenth of a pixel, the same on every platform.
pub(super) fn length(value: f32) -> String {
    let tenths = (value * 10.0).round() as i64;
    let (sign, whole, tenth) = (if tenths < 0 { "-" } else { "" }, tenths.abs() / 10, tenths.abs() % 10);
    if tenth == 0 { format!("{sign}{whole}") } else { format!("{sign}{whole}.{tenth}") }
}
