//! A scene as TikZ. Writing to a `String` cannot fail, so those results are dropped.

mod letters;
mod memory;

use std::fmt::Write;

use self::letters::{escaped, first_beyond_pdflatex};
use super::{Anchor, Ink, Paint, Point, Scene};

/// The length of a pixel, at which a picture fits the text width of A4 paper.
const POINTS_A_PIXEL: f64 = 0.6;
/// TeX cannot measure more than 16,383 points.
const MOST_POINTS: f64 = 12_000.0;

/// Runs of one style share a `\path`, which saves TeX most of its memory and time. It slows down
/// again on very long ones.
const RUNS_A_PATH: usize = 25;

/// What it takes to compile a scene's TikZ if pdfLaTeX will not do, and what was left out of it.
pub fn tikz_note(scene: &Scene) -> Option<String> {
    let letter = scene.labels.iter().find_map(|label| first_beyond_pdflatex(&label.text));
    let engine = letter.map(|letter| {
        format!(
            "pdfLaTeX cannot set U+{:04X} “{letter}”. Compile the TikZ with LuaLaTeX or XeLaTeX, \
             after \\usepackage{{fontspec}} \
             and \\setsansfont{{a font that has the names' letters}}.",
            u32::from(letter)
        )
    });
    let notes: Vec<_> = engine.into_iter().chain(memory::fitted(scene).1).collect();
    (!notes.is_empty()).then(|| notes.join(" "))
}

/// A `tikzpicture` that needs only `\usepackage{tikz}`, or else opens with its [`tikz_note`].
pub fn to_tikz(scene: &Scene) -> String {
    let unit = POINTS_A_PIXEL.min(MOST_POINTS / scene.size[0].max(scene.size[1]));
    let at = |[x, y]: Point| format!("({:.2},{:.2})", x * unit, y * unit);
    let through =
        |points: &[Point]| points.iter().map(|&point| at(point)).collect::<Vec<_>>().join(" -- ");
    let colour = |ink: Ink| format!("peelcut-{}", ink.swatch().0);
    let mut tikz = tikz_note(scene).map(|note| format!("% {note}\n")).unwrap_or_default();
    let scene = &*memory::fitted(scene).0;
    tikz.push_str("\\begin{tikzpicture}[x=1pt, y=-1pt, line cap=round, line join=round]\n");
    for ink in inks(scene) {
        let _ = writeln!(tikz, "\\definecolor{{{}}}{{HTML}}{{{}}}", colour(ink), ink.swatch().1);
    }
    for path in &scene.paths {
        let style = match path.paint {
            Paint::Fill => "fill".into(),
            Paint::Stroke(width) => format!("draw, line width={:.2}pt", width * unit),
            Paint::Dashed(width) => format!("draw, dashed, line width={:.2}pt", width * unit),
        };
        for runs in path.runs.chunks(RUNS_A_PATH) {
            let _ = writeln!(
                tikz,
                "\\path[color={}, {style}, opacity={:.2}] {};",
                colour(path.ink),
                path.opacity,
                runs.iter().map(|run| through(run)).collect::<Vec<_>>().join("\n  ")
            );
        }
    }
    for marker in &scene.markers {
        let outline = match marker.glyph.corners(marker.radius) {
            Some(corners) => {
                let placed: Vec<_> =
                    corners.iter().map(|[x, y]| [marker.at[0] + x, marker.at[1] + y]).collect();
                through(&placed) + " -- cycle"
            }
            None => format!("{} circle[radius={:.2}pt]", at(marker.at), marker.radius * unit),
        };
        let (fill, stroke, width) = marker.inks();
        let _ = writeln!(
            tikz,
            "\\path[fill={}, draw={}, line width={:.2}pt] {outline};",
            colour(fill),
            colour(stroke),
            width * unit
        );
    }
    for label in &scene.labels {
        let anchor = match label.anchor {
            Anchor::Start => "west",
            Anchor::Middle => "center",
            Anchor::End => "east",
        };
        let size = label.size * unit;
        let weight = if label.bold { "\\bfseries" } else { "" };
        let halo = if label.halo { ", fill=white" } else { "" };
        let turn = if label.is_upright { ", rotate=90" } else { "" };
        let _ = writeln!(
            tikz,
            "\\node[anchor={anchor}, inner sep=0.5pt, text={}{halo}{turn}, \
             font=\\sffamily\\fontsize{{{size:.1}}}{{{size:.1}}}\\selectfont{weight}] at {} \
             {{{}}};",
            colour(label.ink),
            at(label.at),
            escaped(&label.text)
        );
    }
    tikz + "\\end{tikzpicture}\n"
}

fn inks(scene: &Scene) -> Vec<Ink> {
    let paths = scene.paths.iter().map(|path| path.ink);
    let markers = scene.markers.iter().flat_map(|marker| [marker.ink, Ink::Paper]);
    let mut inks: Vec<_> =
        paths.chain(markers).chain(scene.labels.iter().map(|label| label.ink)).collect();
    inks.sort_unstable_by_key(|&ink| ink as u8);
    inks.dedup();
    inks
}
