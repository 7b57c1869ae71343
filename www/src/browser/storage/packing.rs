//! Turns work into what is stored and back, in portions and on a worker if it is large.

use js_sys::Array;
use peelcut::Graph;
use peelcut_engine::document::Document;
use peelcut_engine::jobs::{MeasureDocument, PackDocument, PackEdges, UnpackEdges};
use peelcut_engine::protocol::EDGES_A_MESSAGE;
use peelcut_engine::{About, Shared, Work, link};

use super::PieceInfo;
use crate::browser::workers::{delegate, do_here};

/// Whether packing it takes less time than handing it to a worker would.
pub fn is_small(work: &Work) -> bool {
    work.graph.stored_values() + work.graph.n() <= 2_000
}

/// Whether the document holds all of it, so that no edges are stored apart.
pub fn is_whole(work: &Work) -> bool {
    is_small(work) || work.graph.table().is_some()
}

/// The packed document, which leaves out the edges unless the work is small.
pub async fn pack_document(work: &Work) -> String {
    let packed = if is_small(work) {
        do_here(PackDocument(Document::of(work)))
    } else {
        delegate(PackDocument(Document::without_edges(work))).await
    };
    packed.unwrap_or_default()
}

pub async fn pack_edges(graph: &Graph) -> Array {
    let portions = Array::new();
    for portion in graph.network().edges().chunks(EDGES_A_MESSAGE) {
        let edges = portion.iter().map(|edge| (edge.i, edge.j, edge.weight)).collect();
        portions.push(&delegate(PackEdges(edges)).await.unwrap_or_default().into());
    }
    portions
}

pub async fn unpack(info: &PieceInfo, document: &str, portions: Array) -> Result<Work, String> {
    let mut document = link::unpack_stored(document)?;
    for portion in portions {
        document
            .edges
            .extend(delegate(UnpackEdges(portion.as_string().unwrap_or_default())).await?);
    }
    if info.edges_key.is_some() && document.edges.len() != info.edges as usize {
        return Err(link::DAMAGED.into());
    }

    let work = if document.has_table() {
        let (document, measured) = delegate(MeasureDocument(document)).await?;
        document.into_work_with(measured)?
    } else {
        document.into_work()?
    };
    let about = Shared::new(About { title: info.label().into(), ..(*work.about).clone() });
    Ok(Work { about, step: info.step as usize, ..work })
}
