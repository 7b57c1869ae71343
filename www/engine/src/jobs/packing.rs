//! Packing work for the browser's storage, and unpacking it.

use serde::{Deserialize, Serialize};

use crate::document::Document;
use crate::job::{Input, Job, Needs, Outbox, Refusal};
use crate::link;

crate::jobs![PackDocument, PackEdges, UnpackEdges];

/// Packs a document.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct PackDocument(pub Document);

impl Job for PackDocument {
    type Output = String;
    type Update = ();
    const NEEDS: Needs = Needs::Nothing;

    fn run(self, _: Input, _: &mut Outbox<()>) -> Result<String, Refusal> {
        Ok(link::squeeze(&self.0.to_json()))
    }
}

/// Packs some edges.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct PackEdges(pub Vec<(u32, u32, f64)>);

impl Job for PackEdges {
    type Output = String;
    type Update = ();
    const NEEDS: Needs = Needs::Nothing;

    fn run(self, _: Input, _: &mut Outbox<()>) -> Result<String, Refusal> {
        Ok(link::pack_edges(&self.0))
    }
}

/// Unpacks what [`PackEdges`] gave.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct UnpackEdges(pub String);

impl Job for UnpackEdges {
    type Output = Vec<(u32, u32, f64)>;
    type Update = ();
    const NEEDS: Needs = Needs::Nothing;

    fn run(self, _: Input, _: &mut Outbox<()>) -> Result<Self::Output, Refusal> {
        Ok(link::unpack_edges(&self.0)?)
    }
}
