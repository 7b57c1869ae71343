//! Flat clusters from a tree: where to cut it, how many to ask for, and what they mean.

mod agreement;
mod clusters;
mod colours;
mod gain;
mod noise;
mod partition;
mod rule;
mod sample;
mod scatter;
mod silhouette;
mod spectrum;
mod survey;
mod traits;

pub use agreement::{Contingency, adjusted_rand_index};
pub use clusters::{Clusters, Remark, cut};
pub(crate) use colours::COLOURS;
pub use noise::{NO_GROUPS, shows_groups};
pub(crate) use partition::Partition;
pub use rule::{CutBy, FlatCut};
pub(crate) use sample::{Gram, dot, orthonormalise, sample};
pub use silhouette::{Silhouette, silhouette};
pub use survey::{Candidate, Survey};
pub(crate) use traits::standard_scores;
pub use traits::{Trait, describe, traits};
