//! The worker that clusters, bounds and packs.

use peelcut_engine::{jobs, views, worker};

fn main() {
    worker::serve(jobs::SOLVER_JOBS.iter().chain(views::JOBS).copied().flatten());
}
