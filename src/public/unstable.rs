//! What only the page needs. Anything here may change or go in any release.
//!
//! So may the rest of what the feature `unstable` shows: a few more methods and fields, and the
//! exhaustive forms of the types in [`steps`](crate::steps).

/// Decisions before they are scored.
pub mod plan {
    pub use crate::model::trace::{Decision, Origin, Plan};
}

/// The inner workings of max-cut.
pub mod maxcut {
    pub use crate::maxcut::{Anatomy, anatomy, relaxation_value};
}

/// The inner workings of the methods, and what to measure them against.
pub mod methods {
    pub use crate::bounds::quick_bound;
    pub use crate::methods::baseline::expected_random_score;
    pub use crate::methods::merging::{merged, merges};
    pub use crate::methods::schedule::{Chain, chain};
    pub use crate::methods::{
        DEFAULT_GAMMA, DEFAULT_R_STAR, Group, PeelPoint, expected_random_rev, peel_outcome,
        peel_profile,
    };
    pub use crate::model::seeded::{Generator, generator};
}

/// Proving a tree optimal.
pub mod certificates {
    pub use crate::bounds::{
        Choice, MAX_PROVEN, Multipliers, Quartet, SmallTree, TOLERANCE, relaxed_bound,
    };
    pub use crate::methods::certify::{Certificate, Rigour, beyond_proof, certify, proven_best};
}

/// The proofs on one graph, and the search for bad graphs.
pub mod theory {
    pub use crate::theory::*;
}

/// Typed edge lists, and the text exports.
pub mod formats {
    #[cfg(feature = "read")]
    pub use crate::formats::looks_like_tree;
    pub use crate::formats::{
        Alternative, Choice, Preview, Remedy, Weighing, dominant_feature, may_mean_alike,
        read_typed, table_account, table_notes, table_preview, table_summary,
        write_clustered_table, write_clusters, write_edge_csv, write_edge_list, write_graphml,
        write_linkage, write_newick, write_steps,
    };
}

/// What the page says about flat clusters.
pub mod flat {
    pub use crate::cutting::NO_GROUPS;
}

/// Layouts and scenes.
pub mod picture {
    pub use crate::picture::*;
}

/// The page's work, as links and saved files hold it, and the marking of exercises.
pub mod work {
    pub use crate::work::*;
}
