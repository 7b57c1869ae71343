//! Which lesson is open, and at which page.

use super::course::LESSONS;
use crate::parameters::Parameters;
use crate::view::{Subject, Tab, View, ViewInfo};

/// More pages than any lesson has.
const PAGES_A_LESSON: usize = 256;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct LessonsRoute {
    /// The list of lessons is on show while there is none.
    pub bookmark: Option<Bookmark>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Bookmark {
    pub lesson: usize,
    pub page: usize,
}

impl View for LessonsRoute {
    fn info(&self) -> ViewInfo {
        let style = include_str!("style.css");
        let info = ViewInfo::new("lessons", Tab::Own("Lessons"), Subject::Own, style);
        ViewInfo { implied_by: Some("lesson"), ..info }
    }

    fn read(&mut self, link: &Parameters) -> Result<(), String> {
        let names: Vec<_> = LESSONS.iter().map(|lesson| lesson.name).enumerate().collect();
        if let Some(lesson) = link.among("lesson", &names)? {
            let number = link.number("page", 1..=LESSONS[lesson].pages.len())?.unwrap_or(1);
            self.bookmark = Some(Bookmark { lesson, page: number - 1 });
        }
        Ok(())
    }

    fn write(&self, link: &mut Parameters) {
        if let Some(Bookmark { lesson, page }) = self.bookmark {
            link.add("lesson", LESSONS[lesson].name);
            link.add("page", page + 1);
        }
    }

    fn page(&self) -> usize {
        self.bookmark.map_or(0, |Bookmark { lesson, page }| (lesson + 1) * PAGES_A_LESSON + page)
    }

    /// A second press returns to the list.
    fn on_tab(&mut self, was_on_show: bool) {
        self.bookmark.take_if(|_| was_on_show);
    }
}

/// The pages and the list form a ring, so that a clicker always has somewhere to go.
pub fn neighbour(from: Option<Bookmark>, is_forward: bool) -> Option<Bookmark> {
    let pages_of = |lesson: usize| {
        (0..LESSONS[lesson].pages.len()).map(move |page| Some(Bookmark { lesson, page }))
    };
    let ring: Vec<_> = [None].into_iter().chain((0..LESSONS.len()).flat_map(pages_of)).collect();
    let here = ring.iter().position(|&stop| stop == from)?;
    ring[(here + if is_forward { 1 } else { ring.len() - 1 }) % ring.len()]
}
