//! Figures as SVG, for the page and for files.

use super::figure::{Anchor, Figure, Ink, Mark, Paint, Shape, length};
use super::markup::{Escaped, Node};
use super::math::Math;
use super::symbols::Kind;

const FONTS: &str = "'STIX Two Math', 'STIX Two Text', 'Times New Roman', serif";

impl Figure {
    /// For the page: it scales with its panel, and marks that act are buttons.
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
            .with(
                "style",
                format!("--width:{}px;--ratio:{}", length(self.width), length(100.0 * self.width / self.height)),
            )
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
        Shape::Rect(sides, paint) => {
            let corner = length((sides[2].min(sides[3]) / 6.0).min(4.0));
            let [x, y, width, height] = sides.map(length);
            format!(
                "<rect x=\"{x}\" y=\"{y}\" width=\"{width}\" height=\"{height}\" rx=\"{corner}\"{}/>",
                painted(*paint)
            )
        }
        Shape::Dots { centres, radius, paint } => {
            let (r, across) = (length(*radius), length(2.0 * radius));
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
                spans(math, *size)
            )
        }
    }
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
fn spans(math: &Math, size: f32) -> String {
    let mut runs = Vec::new();
    collect_runs(math, 0.0, &mut runs);
    let mut height = 0.0;
    let span = |(text, italic, rise): (String, bool, f32)| {
        let step = std::mem::replace(&mut height, rise) - rise;
        let step = if step == 0.0 { String::new() } else { format!(" dy=\"{}\"", length(step * size)) };
        let small = if rise == 0.0 { String::new() } else { format!(" font-size=\"{}\"", length(0.74 * size)) };
        let slant = if italic { " font-style=\"italic\"" } else { "" };
        match [step, small, slant.to_owned()].concat() {
            attributes if attributes.is_empty() => Escaped(&text).to_string(),
            attributes => format!("<tspan{attributes}>{}</tspan>", Escaped(&text)),
        }
    };
    runs.into_iter().map(span).collect()
}

fn collect_runs(math: &Math, rise: f32, runs: &mut Vec<(String, bool, f32)>) {
    match math {
        Math::Row(items) => items.iter().for_each(|item| collect_runs(item, rise, runs)),
        Math::Tagged(_, inner) => collect_runs(inner, rise, runs),
        Math::Script { base, sub, sup } => {
            collect_runs(base, rise, runs);
            sub.iter().for_each(|sub| collect_runs(sub, rise - 0.2, runs));
            sup.iter().for_each(|sup| collect_runs(sup, rise + 0.36, runs));
        }
        Math::Sign(sign) => runs.push((sign.glyph.to_owned(), sign.kind == Kind::Letter, rise)),
        other => runs.push((other.to_text(), matches!(other, Math::Letter(_) | Math::Symbol(_)), rise)),
    }
}
