//! The part of the address after `#`. Users keep links, so no parameter is ever renamed.
//!
//! This file has the parameters that every view shares. Each view reads and writes its own.

#[cfg(test)]
mod tests;

use peelcut::Settings;
use peelcut::flat::{CutBy, FlatCut};
use peelcut::unstable::picture::Direction;
use peelcut_engine::examples::{EXAMPLES, Example, Shape};
use peelcut_engine::{Author, Work, link};

use crate::parameters::{Choices, Parameters};
use crate::state::Mode;
use crate::views::{ExploreRoute, Route};

pub const DIRECTIONS: Choices<Direction> = &[(Direction::Down, "down"), (Direction::Up, "up")];
/// Any of these asks for a new run.
pub const SETTINGS: &[&str] = &["method", "objective", "seed", "gamma", "r-star", "finish"];

/// Stands in for a document that no link can hold, so that the address opens nothing in its place.
pub const TOO_LARGE: &str = "too-large";

pub struct Address(Parameters);

impl Address {
    pub fn new(hash: &str) -> Self {
        Self(Parameters::parse(hash))
    }

    /// The view that the address opens, and how the page is shown.
    pub fn location(&self) -> Result<(Route, Mode), String> {
        let mut route = self.view()?;
        route.view_mut().read(&self.0)?;
        let is_presenting = self.0.switch("present")?;
        let is_embedded = self.0.switch("embed")?;
        Ok((route, Mode { is_presenting, is_embedded }))
    }

    /// The view that is named or implied, with its default parameters.
    fn view(&self) -> Result<Route, String> {
        let mut routes = Route::all();
        let names: Vec<_> = routes.iter().map(|route| route.info().name).enumerate().collect();
        let is_implied = |route: &Route| route.info().implied_by.is_some_and(|by| self.0.has(by));
        let index = self.0.among("view", &names)?.or_else(|| routes.iter().rposition(is_implied));
        Ok(index.map_or_else(|| ExploreRoute::default().into(), |index| routes.swap_remove(index)))
    }

    /// The work that the address holds or names, if any.
    pub fn work(&self) -> Result<Option<Work>, String> {
        let link = &self.0;
        let claimed = self.view().map(|route| route.info().claims).unwrap_or_default();
        let has_settings = SETTINGS.iter().any(|name| link.has(name) && !claimed.contains(name));
        let mut work = match (link.get("doc"), link.get("example")) {
            (Some(packed), _) => link::unpack(packed)?,
            (None, Some(name)) => Example::named(name)?.work(self.shape()?)?,
            (None, None) if link.has(TOO_LARGE) => {
                let cause = "Its graph was too large for a link, so the address does not hold it, \
                             and \
                             other work is on show. Ask for the saved file.";
                return Err(cause.into());
            }
            (None, None) if has_settings => EXAMPLES[0].work(Shape::default())?,
            (None, None) => return Ok(None),
        };
        // No parameter may have a solver answer an exercise.
        if work.about.exercise.is_some() {
            return Ok(Some(work));
        }

        if has_settings {
            work.settings = self.settings(work.settings)?;
            work.author = Author::Pending;
        }
        if !claimed.contains(&"play") {
            work.play = link.among("play", DIRECTIONS)?.unwrap_or(work.play);
        }
        work.cut = self.cut(work.graph.n())?.or(work.cut);
        work.axis = link.named("axis")?.or(work.axis);
        work.step = link.step("step")?.unwrap_or(work.step);
        Ok(Some(work))
    }

    fn cut(&self, n: usize) -> Result<Option<FlatCut>, String> {
        let link = &self.0;
        let (count, usual) = if link.get("clusters") == Some("auto") {
            (Some(FlatCut::SUGGESTED), CutBy::Auto)
        } else {
            (link.number("clusters", 1..=n.max(1) as u32)?, CutBy::Distance)
        };
        let Some(count) = count else { return Ok(None) };
        let by = link.named("cut-by")?.unwrap_or(usual);
        Ok(Some(FlatCut { count, by, consolidate: link.switch("consolidate")? }))
    }

    fn shape(&self) -> Result<Shape, String> {
        Ok(Shape {
            n: self.0.number("n", 0..=u32::MAX)?,
            k: self.0.number("k", 0..=u32::MAX)?,
            noise: self.0.number("noise", 0.0..=1.0)?,
        })
    }

    fn settings(&self, mut settings: Settings) -> Result<Settings, String> {
        let link = &self.0;
        settings.method = link.named("method")?.unwrap_or(settings.method);
        settings.objective = link.named("objective")?.unwrap_or(settings.objective);
        settings.finish = link.named("finish")?.unwrap_or(settings.finish);
        settings.seed = link.number("seed", 0..=u64::MAX)?.unwrap_or(settings.seed);
        settings.gamma = link.number("gamma", 0.001..=10_000.0)?.or(settings.gamma);
        settings.r_star = link.number("r-star", 0.0..=1.0)?.or(settings.r_star);
        Ok(settings)
    }
}

/// The address of a view whose work is too large for a link.
pub fn write_without_work(route: &Route, mode: Mode) -> String {
    let address = write(route, mode, None);
    let joint = if address == "#" { "" } else { "&" };
    format!("{address}{joint}{TOO_LARGE}=1")
}

/// The address of a view, and of the work if it is given: its packed document and its step.
pub fn write(route: &Route, mode: Mode, work: Option<(&str, usize)>) -> String {
    let mut link = Parameters::default();
    if !matches!(route, Route::Explore(_)) {
        link.add("view", route.info().name);
    }
    route.view().write(&mut link);
    link.add_switch("present", mode.is_presenting);
    link.add_switch("embed", mode.is_embedded);
    // The document comes last, so that a link that is cut off anywhere fails its checksum.
    if let Some((packed, step)) = work {
        link.add_step("step", step);
        link.add("doc", packed);
    }
    link.to_string()
}
