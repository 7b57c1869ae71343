//! The stand-ins against the methods themselves.

use super::*;

#[test]
fn a_stand_in_gives_the_methods_value_or_one_that_favours_it() {
    use Method::{Average, Complete, MaxCut, Peel, PeelSchedule, PeelStatic, Random, Single};
    let mut random = generator(1);
    for method in [Random, Peel, PeelSchedule, PeelStatic, MaxCut, Average, Single, Complete] {
        for &objective in Objective::ALL {
            let mut estimator = Estimator::new(Judge::new(method, objective, 1), MAX_SEARCHED);
            let mut equal = 0;
            for trial in 0..60 {
                let n = 3 + trial % 9;
                let cap = if trial < 20 { 2 } else { HEAVIEST };
                let weights = Weights::random(n, cap, &mut random);
                let estimate = estimator.value(&weights).unwrap();
                let value = estimator.judge.value(&weights.graph().unwrap()).unwrap();
                let is_equal = (estimate - value).abs() <= 1e-9 * value;
                assert!(is_equal || objective.prefers(estimate, value), "{method}, trial {trial}");
                equal += u32::from(is_equal);
            }
            // Only a tie between cuts parts them.
            let cuts = matches!(method, Peel | PeelSchedule | PeelStatic | MaxCut);
            assert!(equal >= if cuts { 40 } else { 60 }, "{method} for {objective}: {equal}");
        }
    }
}
