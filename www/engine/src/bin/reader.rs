//! The worker that reads files. It is larger than the solver, so it loads only when needed.

use peelcut_engine::{jobs, worker};

fn main() {
    worker::serve(jobs::READER_JOBS);
}
