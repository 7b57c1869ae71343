//! Shapes around points that cannot move.

use std::f64::consts::TAU;

use crate::picture::Point;

/// A round corner is part of a polygon with this many sides, which looks smooth at a dot's size.
const CIRCLE_SIDES: u32 = 20;

/// The convex hull, closed. Andrew's monotone chain.
pub(super) fn hull(mut points: Vec<Point>) -> Vec<Point> {
    points.sort_by(|a, b| a[0].total_cmp(&b[0]).then(a[1].total_cmp(&b[1])));

    // One pass from the left gives one half of the outline, and one from the right the other.
    let mut outline: Vec<Point> = Vec::new();
    for _ in 0..2 {
        // The second half starts with the point that ended the first.
        outline.pop();
        let floor = outline.len();
        for &point in &points {
            // A corner that does not turn the right way lies inside, or on a side.
            while matches!(outline[floor..], [.., a, b] if turn(a, b, point) <= 0.0) {
                outline.pop();
            }
            outline.push(point);
        }
        points.reverse();
    }
    outline
}

/// Twice the signed area of a triangle, which says which way the path through its corners turns.
fn turn(a: Point, b: Point, c: Point) -> f64 {
    (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])
}

/// A hull moved outwards, with round corners.
pub(super) fn padded(corners: &[Point], margin: f64) -> Vec<Point> {
    let angles = (0..CIRCLE_SIDES).map(|k| TAU * f64::from(k) / f64::from(CIRCLE_SIDES));
    let circle: Vec<_> = angles.map(libm::sincos).collect();
    let around =
        |&[x, y]: &Point| circle.iter().map(move |(s, c)| [x + margin * c, y + margin * s]);
    hull(corners.iter().flat_map(around).collect())
}

/// Whether a point is strictly inside a hull.
pub(super) fn encloses(outline: &[Point], point: Point) -> bool {
    outline.len() > 3 && outline.windows(2).all(|side| turn(side[0], side[1], point) > 0.0)
}

/// The shortest lines that connect the points. Prim's algorithm.
pub(super) fn web(points: &[Point]) -> Vec<Vec<Point>> {
    let gap = |[a, b]: [Point; 2]| (a[0] - b[0]) * (a[0] - b[0]) + (a[1] - b[1]) * (a[1] - b[1]);

    // For each point that is not yet connected, the shortest line to it from one that is.
    let mut offers: Vec<_> = points.iter().skip(1).map(|&point| [points[0], point]).collect();
    let mut lines = Vec::new();
    while let Some(best) =
        (0..offers.len()).min_by(|&a, &b| gap(offers[a]).total_cmp(&gap(offers[b])))
    {
        let line = offers.swap_remove(best);
        for offer in &mut offers {
            if gap([line[1], offer[1]]) < gap(*offer) {
                offer[0] = line[1];
            }
        }
        lines.push(line.to_vec());
    }
    lines
}
