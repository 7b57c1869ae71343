//! What a proven bound says about a result. Every figure is rounded so that the claim stays true.

use super::text::number;

pub const OPTIMAL: &str = "optimal";

/// For a value that should be high.
pub fn under_ceiling(value: f64, ceiling: f64) -> String {
    if value >= ceiling {
        return OPTIMAL.into();
    }
    let percent = (value / ceiling * 1000.0).floor().min(999.0) / 10.0;
    let ceiling = number(outward(ceiling, f64::ceil));
    format!("at least {percent:.1}% of the optimum, which is at most {ceiling}")
}

/// For a value that should be low.
pub fn over_floor(value: f64, floor: f64) -> String {
    if value <= floor {
        return OPTIMAL.into();
    }
    let ratio = (value / floor * 1000.0).ceil().max(1001.0) / 1000.0;
    let floor = number(outward(floor, f64::floor));
    format!("at most {ratio:.3} times the optimum, which is at least {floor}")
}

/// A bound to seven significant digits, or to a whole number if it has more before the point.
fn outward(bound: f64, round: fn(f64) -> f64) -> f64 {
    let scale = 10_f64.powf((6.0 - bound.log10().floor()).clamp(0.0, 300.0));
    round(bound * scale) / scale
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn claims_round_in_the_safe_direction() {
        assert_eq!(under_ceiling(7.0, 7.0), "optimal");
        assert_eq!(over_floor(0.0, 0.0), "optimal");
        assert_eq!(
            under_ceiling(1.0, 1.000_000_01),
            "at least 99.9% of the optimum, which is at most 1.000001"
        );
        assert_eq!(under_ceiling(2.0, 3.0), "at least 66.6% of the optimum, which is at most 3");
        assert_eq!(
            over_floor(1.0, 0.999_999_99),
            "at most 1.001 times the optimum, which is at least 0.9999999"
        );
        assert_eq!(over_floor(4.0, 3.0), "at most 1.334 times the optimum, which is at least 3");
    }
}
