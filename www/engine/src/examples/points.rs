//! Points in the plane, on which the methods disagree.

use std::f64::consts::{PI, TAU};

use peelcut::unstable::methods::{Generator, generator};
use peelcut::unstable::picture::{PLANE, Point};
use rand::RngExt;

use super::{Drawn, numbered};
use crate::plane::{distances, snapped};

pub(super) fn blank() -> Drawn {
    drawn(&[])
}

pub(super) fn blobs() -> Drawn {
    let random = &mut generator(1);
    let groups = [([34.0, 45.0], 32.0, 32), ([104.0, 14.0], 8.0, 8), ([104.0, 76.0], 8.0, 8)];
    drawn(&groups.map(|(centre, radius, count)| blob(centre, radius, count, random)).concat())
}

pub(super) fn moons() -> Drawn {
    let random = &mut generator(1);
    let mut point = |index: u32| {
        let (sin, cos) = libm::sincos(PI * f64::from(index % 22) / 21.0);
        let side = if index < 22 { -1.0 } else { 1.0 };
        jittered([60.0 + side * (19.0 + 38.0 * cos), 45.0 + side * (40.0 * sin - 9.0)], 1.8, random)
    };
    drawn(&(0..44).map(&mut point).collect::<Vec<_>>())
}

/// A spiral whose every gap is a little wider than the one before.
pub(super) fn chain() -> Drawn {
    let point = |index: u32| {
        let along = f64::from(index);
        let (sin, cos) = libm::sincos(0.4 * along + 0.6);
        [58.0 + (14.0 + 1.7 * along) * cos, 42.0 + (14.0 + 1.7 * along) * sin]
    };
    drawn(&(0..20).map(point).collect::<Vec<_>>())
}

pub(super) fn outlier() -> Drawn {
    let random = &mut generator(1);
    let groups = [blob([17.0, 26.0], 14.0, 10, random), blob([34.0, 72.0], 14.0, 10, random)];
    drawn(&[groups.concat(), vec![[116.0, 14.0]]].concat())
}

pub(super) fn noise(count: u32) -> Drawn {
    let mut random = generator(1);
    let points = (0..count).map(|_| PLANE.map(|side| side * random.random::<f64>()));
    drawn(&points.collect::<Vec<_>>())
}

/// A sunflower's seeds, shaken: even enough that no two dots touch.
fn blob([x, y]: Point, radius: f64, count: u32, random: &mut Generator) -> Vec<Point> {
    let spacing = radius / f64::from(count).sqrt();
    let seed = |index: u32| {
        let (sin, cos) = libm::sincos(TAU * 0.381_966 * f64::from(index));
        let reach = spacing * (f64::from(index) + 0.5).sqrt();
        jittered([x + reach * cos, y + reach * sin], 0.4 * spacing, random)
    };
    (0..count).map(seed).collect()
}

fn jittered(point: Point, most: f64, random: &mut Generator) -> Point {
    point.map(|value| value + most * (2.0 * random.random::<f64>() - 1.0))
}

fn drawn(points: &[Point]) -> Drawn {
    let positions: Vec<_> =
        points.iter().map(|at| snapped([0, 1].map(|k| at[k] / PLANE[k]))).collect();
    Ok((distances(numbered(points.len() as u32), &positions)?, positions))
}
