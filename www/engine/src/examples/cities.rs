//! Distances between cities, from their coordinates.

use libm::{asin, cos, sin};
use peelcut::unstable::picture::fit;

use super::{Drawn, from_weights};

const EARTH_RADIUS_KM: f64 = 6371.0;

/// Latitude and longitude in degrees.
const CITIES: [(&str, f64, f64); 16] = [
    ("Beijing", 39.90, 116.41),
    ("Buenos Aires", -34.60, -58.38),
    ("Cairo", 30.04, 31.24),
    ("Cape Town", -33.92, 18.42),
    ("Lagos", 6.52, 3.38),
    ("London", 51.51, -0.13),
    ("Los Angeles", 34.05, -118.24),
    ("Mexico City", 19.43, -99.13),
    ("Moscow", 55.76, 37.62),
    ("Mumbai", 19.08, 72.88),
    ("Nairobi", -1.29, 36.82),
    ("New York", 40.71, -74.01),
    ("São Paulo", -23.55, -46.63),
    ("Singapore", 1.35, 103.82),
    ("Sydney", -33.87, 151.21),
    ("Tokyo", 35.68, 139.69),
];

pub(super) fn cities() -> Drawn {
    let graph = from_weights(CITIES.iter().map(|city| city.0.into()).collect(), |i, j| {
        let [a, b] = [i, j]
            .map(|index| CITIES[index as usize])
            .map(|c| [c.1.to_radians(), c.2.to_radians()]);
        let haversine = |angle: f64| sin(angle / 2.0) * sin(angle / 2.0);
        let chord = haversine(b[0] - a[0]) + cos(a[0]) * cos(b[0]) * haversine(b[1] - a[1]);
        (2.0 * EARTH_RADIUS_KM * asin(chord.sqrt())).round()
    })?;
    Ok((graph, fit(&CITIES.map(|(_, latitude, longitude)| [longitude, -latitude]))))
}
