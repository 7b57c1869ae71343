//! A scene's markers as elements: one each, or in a crowd two for all the dots of a kind.

use std::collections::BTreeMap;

use peelcut::unstable::picture::{Glyph, Ink, Marker, Point, dots_data, glyph_data, tenths};
use yew::prelude::*;

use super::placed;

/// Up to this many markers are quick enough to move one by one.
const MOST_SEPARATE: usize = 64;

pub(super) fn all(markers: &[&Marker]) -> Vec<Html> {
    if markers.len() <= MOST_SEPARATE {
        return markers.iter().copied().map(marker).collect();
    }

    let mut elements = Vec::new();
    for layer in layers(markers) {
        let mut kinds = BTreeMap::<(Ink, u64), Vec<&Marker>>::new();
        for member in layer {
            if member.glyph == Glyph::Disc {
                kinds.entry((member.ink, member.radius.to_bits())).or_default().push(member);
            } else {
                elements.push(marker(member));
            }
        }
        for kind in kinds.into_values() {
            match kind[..] {
                [lone] => elements.push(marker(lone)),
                _ => elements.extend(discs(&kind)),
            }
        }
    }
    elements
}

pub(super) fn marker(marker: &Marker) -> Html {
    let (fill, stroke, width) = marker.inks();
    let style = format!(
        "fill:var(--{});stroke:var(--{});stroke-width:{}",
        fill.swatch().0,
        stroke.swatch().0,
        tenths(width)
    );
    // A style can have a transition, but an attribute is quicker to change in every frame.
    let (style, transform) = match (marker.key, marker.at) {
        (Some(_), at) => (style + &placed(at), None),
        (None, [x, y]) => (style, Some(["translate(", &tenths(x), " ", &tenths(y), ")"].concat())),
    };
    html!(<path d={glyph_data(marker.glyph, marker.radius)} {style} {transform} />)
}

/// Discs of one size and colour, as the round ends of lines of no length: outlines, then insides.
fn discs(alike: &[&Marker]) -> [Html; 2] {
    let (fill, outline, width) = alike[0].inks();
    let diameter = 2.0 * (10.0 * alike[0].radius).round() / 10.0;
    let data = AttrValue::from(dots_data(alike.iter().map(|disc| disc.at)));
    [(outline, diameter + width), (fill, diameter - width)].map(|(ink, diameter)| {
        let style = format!("stroke:var(--{});stroke-width:{}", ink.swatch().0, tenths(diameter));
        html!(<path d={&data} {style} />)
    })
}

/// The markers from the back to the front. None of a layer overlap, so their order is free.
fn layers<'a>(markers: &[&'a Marker]) -> Vec<Vec<&'a Marker>> {
    let mut layers: Vec<Vec<&Marker>> = Vec::new();
    // The centre and the reach of each marker so far, with its layer, in order from the left.
    let mut earlier: Vec<(Point, f64, usize)> = Vec::with_capacity(markers.len());
    let longest = markers.iter().copied().map(reach).fold(0.0, f64::max);

    for &marker in markers {
        let [x, y] = marker.at;
        let own = reach(marker);
        let from_left = |x: f64| earlier.partition_point(|(at, ..)| at[0] < x);

        // A marker goes just above the highest that it covers.
        let mut layer = 0;
        for &(at, other, below) in &earlier[from_left(x - own - longest)..] {
            if at[0] > x + own + longest {
                break;
            }
            let [across, down] = [at[0] - x, at[1] - y];
            if across * across + down * down < (own + other) * (own + other) {
                layer = layer.max(below + 1);
            }
        }

        earlier.insert(from_left(x), (marker.at, own, layer));
        if layer == layers.len() {
            layers.push(Vec::new());
        }
        layers[layer].push(marker);
    }
    layers
}

/// How far a marker's ink reaches from its centre.
fn reach(marker: &Marker) -> f64 {
    let corner = marker.glyph.corners(marker.radius).map(|corners| corners[0]);
    let (.., outline) = marker.inks();
    corner.map_or(marker.radius, |[x, y]| (x * x + y * y).sqrt()) + outline / 2.0
}

#[cfg(test)]
mod tests {
    use peelcut::unstable::methods::generator;
    use peelcut::unstable::picture::{Glyph, Ink, Marker};
    use rand::RngExt;

    use super::{all, layers, reach};

    #[test]
    fn a_marker_stays_above_every_earlier_one_that_it_covers() {
        let mut random = generator(1);
        let scatter = |index: usize| {
            // Whole coordinates, so that some centres coincide.
            let at = [(); 2].map(|()| f64::from(random.random_range(0..60)));
            let glyph = [Glyph::Disc, Glyph::Ring, Glyph::Square, Glyph::Diamond][index % 4];
            let marker = Marker::new(at, random.random_range(1.0..6.0), (glyph, Ink::Blue));
            Marker { key: Some(index as u32), ..marker }
        };
        let markers: Vec<_> = (0..200).map(scatter).collect();

        let layers = layers(&markers.iter().collect::<Vec<_>>());
        assert_eq!(layers.concat().len(), markers.len());
        let height = |marker| layers.iter().position(|layer| layer.contains(&marker)).unwrap();
        let heights: Vec<_> = markers.iter().map(height).collect();
        for (later, a) in markers.iter().enumerate() {
            let is_covered = |&earlier: &usize| {
                let b = &markers[earlier];
                (a.at[0] - b.at[0]).hypot(a.at[1] - b.at[1]) < reach(a) + reach(b)
            };
            let lowest = (0..later).filter(is_covered).map(|earlier| heights[earlier] + 1).max();
            assert_eq!(heights[later], lowest.unwrap_or(0));
        }
    }

    #[test]
    fn a_crowd_of_dots_takes_two_elements_for_each_colour() {
        let dot = |index: u32| {
            let ink = [Ink::Blue, Ink::Amber, Ink::Pink][index as usize % 3];
            Marker::new([10.0 * f64::from(index), 0.0], 3.0, (Glyph::Disc, ink))
        };
        let dots: Vec<_> = (0..200).map(dot).collect();
        assert_eq!(all(&dots.iter().collect::<Vec<_>>()).len(), 6);
    }
}
