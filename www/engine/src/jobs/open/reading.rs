//! Tells what a file holds, and reads it.

use peelcut::steps::Reason;
use peelcut::unstable::formats::{looks_like_tree, may_mean_alike};
use peelcut::unstable::picture::{MAX_DRAWN_VERTICES, Space, arrange, fit};
use peelcut::unstable::plan::Plan;
use peelcut::{Graph, ReadOptions, Reading, Settings, read, read_tree};

use super::Opened;
use crate::document::Document;
use crate::jobs::table::{READ_AS, placed};
use crate::{About, Shared, Work};

/// Fails only if the bytes are a saved document that cannot be used.
pub fn open(bytes: &[u8], options: &ReadOptions, current: &Graph) -> Result<Opened, String> {
    if Document::is_meant(bytes) {
        let mut document = Box::new(Document::from_json(bytes)?);
        let measured = document.take_measured()?.map(Box::new);
        return Ok(Opened::Work { document, measured, reading: None });
    }
    if options.format.is_none() && looks_like_tree(bytes, current) {
        return Ok(tree(bytes, current));
    }
    Ok(match read(bytes, options) {
        Ok(mut reading) => {
            let (document, measured) = Document::with_measured(&work(&mut reading, options));
            Opened::Work {
                document: Box::new(document),
                measured: measured.map(Box::new),
                reading: Some(Shared::new(reading)),
            }
        }
        Err(error) if error.is_tree() => tree(bytes, current),
        Err(error) => Opened::Unreadable(error),
    })
}

fn tree(bytes: &[u8], graph: &Graph) -> Opened {
    match read_tree(bytes, graph) {
        Ok(reading) => {
            let plan = Plan::from_tree(&reading.tree, |_| Reason::Given);
            Opened::Tree { plan, notes: reading.notes }
        }
        Err(error) => Opened::Unreadable(error),
    }
}

/// Moves the graph and its positions out of a reading.
fn work(reading: &mut Reading, options: &ReadOptions) -> Work {
    let is_open_to_meaning = may_mean_alike(reading);
    let graph = std::mem::take(&mut reading.graph);
    let given = reading.positions.take().filter(|_| graph.n() <= MAX_DRAWN_VERTICES);
    let (positions, space) = match given {
        _ if graph.table().is_some() => placed(&graph),
        Some(points) => (fit(&points), Space::Drawn),
        None => (arrange(&graph), Space::Drawn),
    };
    let title = options.file_name.clone().unwrap_or_else(|| "Pasted text".into());
    // A doubt is put to the user as a question, and is not kept with the work.
    let notes = reading
        .notes
        .iter()
        .filter(|note| reading.alternatives.iter().all(|other| other.note != **note));
    let about = About {
        title,
        note: [&format!("{READ_AS} {}.", reading.summary), &reading.preview.account]
            .into_iter()
            .chain(notes)
            .filter(|part| !part.is_empty())
            .cloned()
            .collect::<Vec<_>>()
            .join(" "),
        similarity_max: reading.similarity_max.filter(|_| graph.similarities().is_none()),
        is_open_to_meaning,
        ..About::default()
    };
    Work { space, ..Work::new(graph, positions, about, Settings::default()) }
}
