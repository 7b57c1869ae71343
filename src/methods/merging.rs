//! The linkage methods alone, for a program that links no other solver.

use super::shared::linkage;
use super::{Group, Method, Settings};
use crate::model::progress::Silent;
use crate::model::{Graph, Trace};

/// Whether a method builds its tree from the leaves up.
pub fn merges(method: Method) -> bool {
    method.group() == Group::Linkage
}

/// What `cluster` gives on points, with alike leaves side by side, if the method [`merges`].
pub fn merged(graph: &Graph, settings: &Settings) -> Option<Trace> {
    let rule = match settings.method {
        Method::Average => kodama::Method::Average,
        Method::Single => kodama::Method::Single,
        Method::Complete => kodama::Method::Complete,
        Method::Ward => kodama::Method::Ward,
        _ => return None,
    };
    Trace::new(graph, linkage::by_matrix(graph, rule, &mut Silent).ok()?)
        .ok()?
        .with_alike_neighbours(graph)
        .ok()
}
