//! The pictures of a cut's stages.

use std::f64::consts::{FRAC_PI_2, PI};

use peelcut::unstable::maxcut::Anatomy;
use peelcut::unstable::picture::{Anchor, Glyph, Ink, Marker, Paint, Point, Scene};

use super::names::Names;
use super::plane::Plane;
use crate::components::{Plot, Scale};
use crate::hooks::Viewing;
use crate::words::brief;

const MOST_NAMED: usize = 40;
const BINS: usize = 24;

/// The turn that runs the hyperplane through a point, by whichever of its two ends is nearer.
pub fn degrees_towards(size: Point, at: Point, current: f64) -> f64 {
    let towards = libm::atan2(size[1] / 2.0 - at[1], at[0] - size[0] / 2.0);
    let change = (towards - current).rem_euclid(PI) - FRAC_PI_2;
    ((current + change).to_degrees() + 180.0).rem_euclid(360.0) - 180.0
}

pub fn vectors(plane: &Plane, angle: f64, viewing: &Viewing, size: Point) -> Scene {
    let mut scene = Scene::new(size);
    let is_few = plane.points.len() <= MOST_NAMED;
    let names = Names::new(if is_few { viewing.work.graph.labels() } else { &[] }, size);
    let radius = names.radius;
    let place = |[x, y]: Point| [size[0] / 2.0 + radius * x, size[1] / 2.0 - radius * y];
    let polar =
        |turn: f64, length: f64| place([length * libm::cos(turn), length * libm::sin(turn)]);
    for (start, ink) in [(angle - FRAC_PI_2, Ink::Amber), (angle + FRAC_PI_2, Ink::Blue)] {
        let arc: Vec<_> =
            (0..=48).map(|index| polar(start + PI * f64::from(index) / 48.0, 1.0)).collect();
        scene.draw(vec![arc.clone()], Paint::Fill, ink, 0.08);
        scene.draw(vec![arc], Paint::Stroke(1.0), Ink::Muted, 0.4);
    }
    let mut spokes = Vec::new();
    let mut dust = [Vec::new(), Vec::new()];
    for (&point, vertex) in plane.points.iter().zip(0..) {
        let at = place(point);
        let look = viewing.moment.look(vertex);
        if plane.points.len() > 5 * MOST_NAMED {
            dust[usize::from(look.1 == Ink::Amber)].push(vec![at, at]);
            continue;
        }
        spokes.push(vec![place([0.0; 2]), at]);
        if viewing.moment.is_lit(viewing.focus, vertex) {
            scene.markers.push(Marker::new(at, 12.0, (Glyph::Disc, Ink::Glow)));
        }
        scene.markers.push(Marker::new(at, if is_few { 6.0 } else { 3.5 }, look));
    }
    names.write(&mut scene, plane.points.iter().map(|&point| place(point)));
    scene.draw(spokes, Paint::Stroke(1.0), Ink::Muted, if is_few { 0.4 } else { 0.15 });
    for (dots, ink) in dust.into_iter().zip([Ink::Blue, Ink::Amber]) {
        scene.draw(dots, Paint::Stroke(3.0), ink, 0.8);
    }
    let ends = [angle + FRAC_PI_2, angle - FRAC_PI_2].map(|turn| polar(turn, 1.0 + 12.0 / radius));
    scene.line(ends[0], ends[1], Paint::Stroke(2.5), Ink::Text, 1.0);
    scene.markers.extend(ends.map(|at| Marker::new(at, 6.0, (Glyph::Ring, Ink::Text))));
    let tip = polar(angle, 0.3);
    let arrow = vec![
        vec![place([0.0; 2]), tip],
        vec![polar(angle + 0.12, 0.25), tip, polar(angle - 0.12, 0.25)],
    ];
    scene.draw(arrow, Paint::Stroke(2.0), Ink::Text, 1.0);
    scene
        .write(polar(angle, 0.3 + 26.0 / radius), "normal".into(), Anchor::Middle, Ink::Text)
        .halo = true;
    scene
}

/// The weights that the solver's hyperplanes cut, with the user's and the final cut among them.
pub fn spread(anatomy: &Anatomy, current: f64, taken: f64, size: Point) -> Scene {
    let top = anatomy.cut.relaxation.max(taken);
    let bottom = anatomy.roundings.iter().copied().fold(current.min(0.86 * top), f64::min);
    let width = (top - bottom) / (BINS - 3) as f64;
    let low = bottom - 1.5 * width;
    let high = top + 1.5 * width;
    let mut counts = [0.0; BINS];
    for weight in &anatomy.roundings {
        counts[(((weight - low) / width) as usize).min(BINS - 1)] += 1.0;
    }
    let tallest = 1.5 * counts.into_iter().fold(1.0, f64::max);
    let mut plot = Plot::new(size, Scale::Linear(low, high), Scale::Whole(0.0, tallest))
        .with_axes("weight cut", "hyperplanes tried");
    let bar = |(bin, count): (usize, f64)| {
        plot.rectangle([0.05, 0.95].map(|part| low + (bin as f64 + part) * width), [0.0, count])
    };
    let bars = counts.into_iter().enumerate().filter(|bin| bin.1 > 0.0).map(bar).collect();
    plot.scene.draw(bars, Paint::Fill, Ink::Blue, 0.45);
    let flags = [
        (anatomy.cut.relaxation, "vectors", Ink::Muted),
        (taken, "after moves", Ink::Teal),
        (current, "this hyperplane", Ink::Text),
    ];
    for (index, (weight, text, ink)) in flags.into_iter().enumerate() {
        let foot = plot.at(weight, 0.0);
        let y = plot.area()[1] + 8.0 + 20.0 * index as f64;
        plot.scene.line(foot, [foot[0], y - 7.0], Paint::Stroke(2.0), ink, 1.0);
        let (shift, anchor) =
            if foot[0] > size[0] / 2.0 { (-6.0, Anchor::End) } else { (6.0, Anchor::Start) };
        plot.note([foot[0] + shift, y], format!("{text} {}", brief(weight)), anchor, ink);
    }
    plot.scene
}
