//! Public data sets, which lie beside the checkout and are no part of it.

use std::path::{Path, PathBuf};

use libtest_mimic::{Arguments, Trial};

/// A file or folder of the data.
pub fn path(name: &str) -> PathBuf {
    let folder = std::env::var_os("PEELCUT_DATA").unwrap_or_else(|| "../shared/data".into());
    Path::new(env!("CARGO_MANIFEST_DIR")).join(folder).join(name)
}

/// Runs each test whose file or folder is there, and reports the others as ignored.
pub fn run(tests: &[(&str, fn(), &str)]) {
    let trial = |&(name, test, needs): &(&str, fn(), &str)| {
        let body = move || {
            test();
            Ok(())
        };
        Trial::test(name, body).with_ignored_flag(!path(needs).exists())
    };
    libtest_mimic::run(&Arguments::from_args(), tests.iter().map(trial).collect()).exit();
}

/// Writes `main` from the tests and the data that each needs.
macro_rules! tests {
    ($($test:ident needs $data:literal,)*) => {
        fn main() {
            public::run(&[$((stringify!($test), $test, $data)),*]);
        }
    };
}

pub(crate) use tests;
