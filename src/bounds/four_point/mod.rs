//! The four-point bound, which often proves a tree optimal.
//!
//! Of any three vertices, a tree keeps two together longest. Write y(ab|c) = 1 if the smallest
//! cluster of a and b leaves out c, and 0 otherwise. So a triple has three *slots*, of which the
//! tree takes one, and its loss is the sum of c(a,b) x y(ab|c) over all slots.
//!
//! A cluster that holds a and b and not c either leaves out a fourth vertex d, or holds it:
//!
//! ```text
//! y(ab|c) <= y(ab|d) + y(ad|c)
//! ```
//!
//! Add any multiplier to the cost of the left slot, and take it from both right slots. No tree's
//! loss rises, so every loss is at least the sum of each triple's cheapest slot. `solver` looks for
//! good multipliers in floating point, `costs` makes that sum exactly, and `search` branches where
//! a gap is left.

mod costs;
mod inequalities;
mod multipliers;
mod quartet;
mod search;
mod shares;
mod slots;
mod solver;
mod trees;

pub use self::multipliers::Multipliers;
pub use self::quartet::{Choice, Quartet, SmallTree};
pub(crate) use self::search::Polish;
pub(super) use self::search::{Limits, tighten};

/// The memory grows with n³, and is about 200 MB here.
pub const MAX_VERTICES: usize = 200;
