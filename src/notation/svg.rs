//! Figures as SVG, for the page and for files.

use super::figure::{Anchor, Figure, Ink, Mark, Paint, Shape, arrow_head, corner, length};
use super::label::{Face, Run, SCRIPT};
use super::markup::{Escaped, Node};
use super::math::Math;

const FONTS: &str = "'STIX Two Math', 'STIX Two Text', 'Times New Roman', serif";

impl Figure {
    /// For the page: it scales with the type, and marks that act are buttons.
    pub fn to_node(&self) -> Node {
        let first_button = self.marks.iter().position(|mark| !mark.hooks.action.is_empty());
        let mark = |(index, mark): (usize, &Mark)| {
            let group = Node::new("g", vec![Node::Raw(mark.markup())]).hooked(&mark.hooks);
            match mark.hooks.action.is_empty() {
                true => group.with("aria-hidden", "true"),
                false => group
                    .with("role", "button")
                    .with("aria-label", &mark.hooks.label)
                    .with("tabindex", if first_button == Some(index) { "0" } else { "-1" }),
            }
        };
        Node::new("svg", self.marks.iter().enumerate().map(mark).collect())
            .with("viewBox", self.view_box())
            .with("style", format!("--width:{}", length(self.width)))
            .with("role", if first_button.is_some() { "group" } else { "img" })
            .with("data-roving", "true")
            .with("aria-label", &self.description)
    }

    /// A file that stands alone, under this title.
    pub fn to_svg(&self, title: &str) -> String {
        let (width, height) = (length(self.width), length(self.height));
        let marks: String = self.marks.iter().map(|mark| mark.markup() + "\n").collect();
        format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" viewBox=\"{}\" \
             font-family=\"{FONTS}\">\n<title>{}</title>\n<desc>{}</desc>\n\
             <rect width=\"{width}\" height=\"{height}\" fill=\"#FFFFFF\"/>\n{marks}</svg>\n",
            self.view_box(),
            Escaped(title),
            Escaped(&self.description)
        )
    }

    fn view_box(&self) -> String {
        format!("0 0 {} {}", length(self.width), length(self.height))
    }
}

impl Mark {
    fn markup(&self) -> String {
        self.shapes.iter().map(shape).collect()
    }
}

fn shape(shape: &Shape) -> String {
    match shape {
        Shape::Rect(sides, paint) => rectangle(*sides, corner(*sides), *paint),
        Shape::Pill(sides, paint) => rectangle(*sides, sides[2].min(sides[3]) / 2.0, *paint),
        Shape::Boxes { corners, size, paint } => {
            let [width, height] = size.map(|side| length((side - 6.0).max(0.0)));
            let sides = format!("h{width}q3 0 3 3v{height}q0 3-3 3h-{width}q-3 0-3-3v-{height}q0-3 3-3");
            let one = |[x, y]: &[f32; 2]| format!("M{}{sides}", point([x + 3.0, *y]));
            format!("<path d=\"{}\"{}/>", corners.iter().map(one).collect::<String>(), painted(*paint))
        }
        Shape::Arrow(route, ink) => {
            let ([from, bend, to], [tip, left, right]) = (route.map(point), arrow_head(*route).map(point));
            let (shaft, head) = (painted(Paint::stroke(*ink, 2.0)), painted(Paint::fill(*ink)));
            format!("<path d=\"M{from}Q{bend} {to}\"{shaft}/><path d=\"M{tip}L{left}L{right}Z\"{head}/>")
        }
        Shape::Arriving(from, shapes) => {
            let ([x, y], inner) = (from.map(length), shapes.iter().map(self::shape).collect::<String>());
            format!("<g class=\"arriving\" style=\"--from:{x}px {y}px\">{inner}</g>")
        }
        Shape::Dots { centres, radius, paint } => {
            // Rounded first, since an arc whose ends are not exactly two radii apart is no half circle.
            let radius = (10.0 * radius).round() / 10.0;
            let (r, across) = (length(radius), length(2.0 * radius));
            let circle = |[x, y]: &[f32; 2]| {
                format!("M{} {}a{r} {r} 0 1 0 {across} 0a{r} {r} 0 1 0-{across} 0", length(x - radius), length(*y))
            };
            format!("<path d=\"{}\"{}/>", centres.iter().map(circle).collect::<String>(), painted(*paint))
        }
        Shape::Lines(lines, paint) => {
            let line = |ends: &[f32; 4]| {
                let [x1, y1, x2, y2] = ends.map(length);
                format!("M{x1} {y1}L{x2} {y2}")
            };
            format!("<path d=\"{}\"{}/>", lines.iter().map(line).collect::<String>(), painted(*paint))
        }
        Shape::Label { at: [x, y], math, size, anchor, ink } => {
            let anchor = match anchor {
                Anchor::Start => "start",
                Anchor::Middle => "middle",
                Anchor::End => "end",
            };
            format!(
                "<text x=\"{}\" y=\"{}\" font-size=\"{}\" text-anchor=\"{anchor}\"{}>{}</text>",
                length(*x),
                length(y + 0.32 * size),
                length(*size),
                painted(Paint::fill(*ink)),
                spans(math, *size, *ink)
            )
        }
    }
}

fn point(at: [f32; 2]) -> String {
    at.map(length).join(" ")
}

fn rectangle(sides: [f32; 4], corner: f32, paint: Paint) -> String {
    // A room can be all but nothing while a window is being resized.
    let [x, y, width, height] = sides;
    let [x, y, width, height, corner] = [x, y, width.max(0.0), height.max(0.0), corner.max(0.0)].map(length);
    format!("<rect x=\"{x}\" y=\"{y}\" width=\"{width}\" height=\"{height}\" rx=\"{corner}\"{}/>", painted(paint))
}

fn painted(paint: Paint) -> String {
    let fill = paint.fill.map_or("none".to_owned(), |ink| format!("#{}", ink.hex()));
    let class = |prefix: &str, ink: Option<Ink>| ink.map(|ink| format!("{prefix}-{}", ink.name()));
    let classes: Vec<String> =
        class("fill", paint.fill).into_iter().chain(class("stroke", paint.stroke.map(|(ink, _)| ink))).collect();
    let stroke =
        paint.stroke.map(|(ink, width)| format!(" stroke=\"#{}\" stroke-width=\"{}\"", ink.hex(), length(width)));
    let dashes = if paint.dashed { " stroke-dasharray=\"3 2\"" } else { "" };
    format!(" class=\"{}\" fill=\"{fill}\"{}{dashes}", classes.join(" "), stroke.unwrap_or_default())
}

/// The label as runs of text, each moved up or down from the one before. Few programs know `baseline-shift`.
/// Quantities have their own colours, unless the label has one for a reason.
fn spans(math: &Math, size: f32, label_ink: Ink) -> String {
    let mut height = 0.0;
    let span = |Run { text, face, rise, ink }: Run| {
        let step = std::mem::replace(&mut height, rise) - rise;
        let attributes = [
            (step != 0.0).then(|| format!(" dy=\"{}\"", length(step * size))),
            (rise != 0.0).then(|| format!(" font-size=\"{}\"", length(SCRIPT * size))),
            (face == Face::Italic).then(|| " font-style=\"italic\"".to_owned()),
            (face == Face::Words).then(|| " font-family=\"Inter, sans-serif\"".to_owned()),
            ink.filter(|_| label_ink == Ink::Text).map(|ink| painted(Paint::fill(ink))),
        ];
        match attributes.into_iter().flatten().collect::<String>() {
            attributes if attributes.is_empty() => Escaped(&text).to_string(),
            attributes => format!("<tspan{attributes}>{}</tspan>", Escaped(&text)),
        }
    };
    math.runs().into_iter().map(span).collect()
}
