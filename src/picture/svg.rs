//! A scene as SVG. Writing to a `String` cannot fail, so those results are dropped.

use std::fmt::Write;

use super::{Anchor, Glyph, Ink, Label, Paint, Point, Scene};

/// A file that needs no style sheet, script or font of ours.
pub fn to_svg(scene: &Scene) -> String {
    let hex = |ink: Ink| ink.swatch().1;
    let [width, height] = scene.size.map(f64::ceil);
    let mut svg = format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
         viewBox=\"0 0 {width} {height}\" font-family=\"'Source Sans 3', Helvetica, Arial, \
         sans-serif\" \
         stroke-linejoin=\"round\" stroke-linecap=\"round\">\n\
         <rect width=\"{width}\" height=\"{height}\" fill=\"#{}\"/>\n",
        hex(Ink::Paper)
    );
    for path in &scene.paths {
        let colour = hex(path.ink);
        let stroke =
            |width| format!("fill=\"none\" stroke=\"#{colour}\" stroke-width=\"{width:.2}\"");
        let style = match path.paint {
            Paint::Fill => format!("fill=\"#{colour}\""),
            Paint::Stroke(width) => stroke(width),
            Paint::Dashed(width) => stroke(width) + " stroke-dasharray=\"3 4\"",
        };
        let _ = writeln!(
            svg,
            "<path d=\"{}\" {style} opacity=\"{:.2}\"/>",
            path_data(&path.runs),
            path.opacity
        );
    }
    for marker in &scene.markers {
        let [x, y] = marker.at;
        let (fill, stroke, width) = marker.inks();
        let data = glyph_data(marker.glyph, marker.radius);
        let fill = hex(fill);
        let stroke = hex(stroke);
        let _ = writeln!(
            svg,
            "<path transform=\"translate({x:.1} {y:.1})\" d=\"{data}\" fill=\"#{fill}\" \
             stroke=\"#{stroke}\" \
             stroke-width=\"{width}\"/>"
        );
    }
    for label in &scene.labels {
        let [x, y] = label.at;
        let size = label.size;
        let alignment = alignment(label);
        let weight = if label.bold { " font-weight=\"600\"" } else { "" };
        let halo = if label.halo {
            " stroke=\"#FFFFFF\" stroke-width=\"4\" paint-order=\"stroke\""
        } else {
            ""
        };
        let turn = label.is_upright.then(|| format!(" transform=\"rotate(-90 {x:.1} {y:.1})\""));
        let turn = turn.unwrap_or_default();
        let _ = writeln!(
            svg,
            "<text x=\"{x:.1}\" y=\"{:.1}\" font-size=\"{size:.1}\" {alignment} \
             fill=\"#{}\"{weight}{halo}{turn}>{}</text>",
            y + 0.33 * size,
            hex(label.ink),
            escaped(&label.text)
        );
    }
    svg + "</svg>\n"
}

/// The `d` attribute of some lines or polygons.
pub fn path_data(runs: &[Vec<Point>]) -> String {
    let points: usize = runs.iter().map(Vec::len).sum();
    let mut data = String::with_capacity(points * "L123.4 567.8".len());
    for run in runs {
        for (index, point) in run.iter().enumerate() {
            data.push(if index == 0 { 'M' } else { 'L' });
            push_tenths(&mut data, point[0]);
            data.push(' ');
            push_tenths(&mut data, point[1]);
        }
    }
    data
}

/// The `d` attribute of a line of no length at each point. With round ends, these are dots.
pub fn dots_data(centres: impl Iterator<Item = Point>) -> String {
    let mut data = String::new();
    for [x, y] in centres {
        data.push('M');
        push_tenths(&mut data, x);
        data.push(' ');
        push_tenths(&mut data, y);
        data.push_str("h0");
    }
    data
}

/// A coordinate to one decimal place.
pub fn tenths(value: f64) -> String {
    let mut text = String::new();
    push_tenths(&mut text, value);
    text
}

/// Many times quicker than `format!`, which would be most of the cost of a step.
fn push_tenths(data: &mut String, value: f64) {
    let tenths = (value.abs() * 10.0 + 0.5) as u32;
    if value < 0.0 {
        data.push('-');
    }
    push_whole(data, tenths / 10);
    data.push('.');
    push_whole(data, tenths % 10);
}

fn push_whole(data: &mut String, number: u32) {
    if number >= 10 {
        push_whole(data, number / 10);
    }
    data.push(char::from(b'0' + (number % 10) as u8));
}

/// The `d` attribute of a glyph around the origin.
pub fn glyph_data(glyph: Glyph, radius: f64) -> String {
    if let Some(corners) = glyph.corners(radius) {
        return path_data(&[corners]) + "Z";
    }
    let r = tenths(radius);
    ["M-", &r, " 0A", &r, " ", &r, " 0 0 0 ", &r, " 0A", &r, " ", &r, " 0 0 0 -", &r, " 0Z"]
        .concat()
}

/// A label runs in the direction of its first letter, and SVG's anchors turn round with it.
fn alignment(label: &Label) -> String {
    let is_right_to_left = matches!(
        label.text.chars().find(|character| character.is_alphabetic()).map(u32::from),
        Some(
            0x590..=0x8ff
            | 0xfb1d..=0xfdff
            | 0xfe70..=0xfeff
            | 0x10800..=0x10fff
            | 0x1e800..=0x1efff,
        )
    );
    if !is_right_to_left {
        return format!("text-anchor=\"{}\"", label.anchor.name());
    }
    let turned = match label.anchor {
        Anchor::Start => Anchor::End,
        Anchor::Middle => Anchor::Middle,
        Anchor::End => Anchor::Start,
    };
    format!("text-anchor=\"{}\" direction=\"rtl\" unicode-bidi=\"embed\"", turned.name())
}

fn escaped(text: &str) -> String {
    // XML has no way at all to write these.
    let is_forbidden = |c: char| c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}');
    text.replace(is_forbidden, " ").replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}

#[cfg(test)]
mod tests {
    #[test]
    fn tenths_are_those_that_format_writes() {
        for value in [0.0, 0.04, 0.26, 0.96, 9.99, 10.0, -3.21, 1_234.567, 180_000.01] {
            assert_eq!(super::tenths(value), format!("{value:.1}"));
        }
    }
}
