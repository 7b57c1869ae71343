//! A progress bar, drawn only on a terminal.

use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

use crate::model::progress::Progress;

const LENGTH: u64 = 1000;
/// Quick work shows no bar, which would only flicker.
const DELAY: Duration = Duration::from_millis(200);

/// The bar clears itself when this is dropped.
pub struct Meter {
    bar: ProgressBar,
    started: Instant,
    stage: String,
}

impl Meter {
    pub fn new() -> Self {
        let style = ProgressStyle::with_template("{bar:30} {percent:>3}%  {wide_msg}");
        let style = style.unwrap_or_else(|_| ProgressStyle::default_bar());
        let bar = ProgressBar::new(LENGTH).with_style(style).with_finish(ProgressFinish::AndClear);
        Self { bar, started: Instant::now(), stage: String::new() }
    }
}

impl Progress for Meter {
    fn report(&mut self, stage: &str, fraction: f64) {
        if self.bar.is_hidden() || self.started.elapsed() < DELAY {
            return;
        }
        if self.stage != stage {
            stage.clone_into(&mut self.stage);
            self.bar.set_message(self.stage.clone());
        }
        self.bar.set_position((fraction * LENGTH as f64) as u64);
    }
}
