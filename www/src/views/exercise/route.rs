//! The lecturer's two pages. The student's has no route: it stands in for the views that give help.

use crate::view::{Subject, Tab, View, ViewInfo};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct SettingRoute {}

impl View for SettingRoute {
    fn info(&self) -> ViewInfo {
        ViewInfo::new("exercise", Tab::None, Subject::ThisWork, include_str!("style.css"))
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct MarkingRoute {}

impl View for MarkingRoute {
    fn info(&self) -> ViewInfo {
        ViewInfo::new("marking", Tab::None, Subject::Exercise, "")
    }
}
