//! Figures as TikZ pictures. One pixel is three quarters of a point.

use super::figure::{Anchor, Figure, Paint, Room, Shape, arrow_head, corner, length};

impl Figure {
    /// Below 1 only if the figure could not keep to its room.
    pub(super) fn scale_for(&self, room: Room) -> f32 {
        (room.width / self.width).min(room.height_or(f32::MAX) / self.height).min(1.0)
    }

    /// Its labels have their own size, whatever that of the document's type.
    pub(super) fn to_tikz(&self, room: Room) -> String {
        let shapes: String = self.marks.iter().flat_map(|mark| &mark.shapes).map(shape).collect();
        let (corner, percent) = (point(self.width, self.height), (100.0 * self.scale_for(room)) as u32);
        let shrunk = if percent < 100 { format!(",scale=0.{percent:02},transform shape") } else { String::new() };
        format!(
            "\\begin{{tikzpicture}}[x=0.75pt,y=-0.75pt,inner sep=0,font=\\fontsize{{10}}{{12}}\\selectfont{shrunk}]\n\
             \\useasboundingbox (0,0) rectangle {corner};\n{shapes}\\end{{tikzpicture}}"
        )
    }
}

fn point(x: f32, y: f32) -> String {
    format!("({},{})", length(x), length(y))
}

fn shape(shape: &Shape) -> String {
    match shape {
        Shape::Rect(sides, paint) => rectangle(*sides, corner(*sides), *paint),
        Shape::Pill(sides, paint) => rectangle(*sides, sides[2].min(sides[3]) / 2.0, *paint),
        Shape::Boxes { corners, size: [width, height], paint } => {
            corners.iter().map(|&[x, y]| rectangle([x, y, *width, *height], 3.0, *paint)).collect()
        }
        Shape::Arrow(route, ink) => {
            let [from, bend, to] = route.map(|[x, y]| point(x, y));
            let head = arrow_head(*route).map(|[x, y]| point(x, y)).join(" -- ");
            path(Paint::stroke(*ink, 2.0), format!("{from} .. controls {bend} .. {to}"))
                + &path(Paint::fill(*ink), format!("{head} -- cycle"))
        }
        Shape::Arriving(_, shapes) => shapes.iter().map(self::shape).collect(),
        Shape::Dots { centres, radius, paint } => centres
            .iter()
            .map(|[x, y]| path(*paint, format!("{} circle[radius={}]", point(*x, *y), length(*radius))))
            .collect(),
        Shape::Lines(lines, paint) => lines
            .iter()
            .map(|[x1, y1, x2, y2]| path(*paint, format!("{} -- {}", point(*x1, *y1), point(*x2, *y2))))
            .collect(),
        Shape::Label { at: [x, y], math, size, anchor, ink } => {
            let anchor = match anchor {
                Anchor::Start => "mid west",
                Anchor::Middle => "mid",
                Anchor::End => "mid east",
            };
            let (scale, label) = ((size * 7.5).ceil() / 100.0, math.to_latex());
            format!("\\node[anchor={anchor},text={},scale={scale}] at {} {{${label}$}};\n", ink.name(), point(*x, *y))
        }
    }
}

fn rectangle([x, y, width, height]: [f32; 4], corner: f32, paint: Paint) -> String {
    let (start, end) = (point(x, y), point(x + width, y + height));
    path(paint, format!("[rounded corners={}pt] {start} rectangle {end}", length(0.74 * corner)))
}

fn path(paint: Paint, route: String) -> String {
    let fill = paint.fill.map(|ink| format!("fill={}", ink.name()));
    let stroke = paint.stroke.map(|(ink, width)| format!("draw={},line width={}pt", ink.name(), length(0.75 * width)));
    let options: Vec<String> =
        fill.into_iter().chain(stroke).chain(paint.dashed.then(|| "dashed".to_owned())).collect();
    format!("\\path[{}] {route};\n", options.join(","))
}
