//! How a score stands against another, or against a proven limit.

use peelcut::Objective;
pub use peelcut_engine::exercise::beats;
use peelcut_engine::jobs::Limit;

/// "98.2%" or "1.043×" of a limit, rounded so as never to flatter. None if the limit is met.
pub fn share(objective: Objective, value: f64, limit: &Limit) -> Option<String> {
    beats(objective, limit.value, value).then(|| match objective {
        Objective::Rev => format!("{:.1}%", (1e3 * value / limit.value).floor() / 10.0),
        Objective::CostH => format!("{:.3}×", (1e3 * value / limit.value).ceil() / 1e3),
    })
}

/// What is proven about a finished tree.
pub fn certificate(objective: Objective, value: f64, limit: &Limit) -> String {
    match (share(objective, value, limit), objective, limit.bound.is_some()) {
        (None, ..) => "optimal".into(),
        (Some(share), Objective::Rev, true) => format!("at least {share} of the optimum"),
        (Some(share), Objective::Rev, false) => format!("{share} of the optimum"),
        (Some(share), Objective::CostH, true) => format!("at most {share} the optimum"),
        (Some(share), Objective::CostH, false) => format!("{share} the optimum"),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_certificate_never_flatters() {
        let bound = |value| Limit { value, bound: Some("triple bound".into()) };
        assert_eq!(
            certificate(Objective::Rev, 99_999.0, &bound(100_000.0)),
            "at least 99.9% of the optimum"
        );
        assert_eq!(
            certificate(Objective::CostH, 100_001.0, &bound(100_000.0)),
            "at most 1.001× the optimum"
        );
        assert_eq!(certificate(Objective::Rev, 0.0, &bound(0.0)), "optimal");
        assert_eq!(
            certificate(Objective::Rev, 840.0, &Limit { value: 1064.0, bound: None }),
            "78.9% of the optimum"
        );
    }
}
