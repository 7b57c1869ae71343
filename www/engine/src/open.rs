//! Opens whatever the user gives the page: a saved document, a tree or a graph.

use peelcut::progress::Progress;
use peelcut::steps::Reason;
use peelcut::unstable::formats::{looks_like_tree, may_mean_alike};
use peelcut::unstable::picture::{MAX_DRAWN_VERTICES, Space, arrange, fit, in_plane, project};
use peelcut::unstable::plan::Plan;
use peelcut::{Format, Graph, ReadError, ReadOptions, Reading, Settings, read, read_tree};

use crate::document::Document;
use crate::jobs::Outbox;
use crate::protocol::{Answer, EDGES_A_MESSAGE, Reply};
use crate::{About, Work};

/// Answers with what the bytes hold. A tree is matched to the labels of `current`.
///
/// # Errors
/// The bytes are a saved document that cannot be used.
pub fn open(
    bytes: &[u8],
    options: &ReadOptions,
    current: &Graph,
    outbox: &mut Outbox,
) -> Result<(), String> {
    outbox.report("Reading", 0.0);
    if Document::is_meant(bytes) {
        send(Document::from_json(bytes)?, None, outbox);
    } else if options.format.is_none() && looks_like_tree(bytes, current) {
        outbox.answer(tree(bytes, current).unwrap_or_else(Answer::Refused));
    } else {
        match read(bytes, options) {
            Ok(mut reading) => {
                send(document(&mut reading, options), Some(Box::new(reading)), outbox);
            }
            Err(error) if error.is_tree() => {
                outbox.answer(tree(bytes, current).unwrap_or_else(Answer::Refused));
            }
            Err(error) => outbox.answer(Answer::Refused(error)),
        }
    }
    Ok(())
}

fn tree(bytes: &[u8], graph: &Graph) -> Result<Answer, ReadError> {
    let reading = read_tree(bytes, graph)?;
    Ok(Answer::Tree(Plan::from_tree(&reading.tree, |_| Reason::Given), reading.notes))
}

/// Moves the graph and its positions out of a reading.
fn document(reading: &mut Reading, options: &ReadOptions) -> Document {
    let is_open_to_meaning = may_mean_alike(reading);
    let graph = std::mem::take(&mut reading.graph);
    let given = reading.positions.take().filter(|_| graph.n() <= MAX_DRAWN_VERTICES);
    let (positions, space) = match given {
        Some(points) if reading.format == Format::Features => {
            (in_plane(&points), Space::Projection)
        }
        Some(points) => (fit(&points), Space::Drawn),
        None if reading.format == Format::Features && graph.n() <= MAX_DRAWN_VERTICES => {
            (project(&graph), Space::Projection)
        }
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
        note: [&format!("Read as: {}.", reading.summary), &reading.preview.account]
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
    Document::of(&Work { space, ..Work::new(graph, positions, about, Settings::default()) })
}

fn send(mut document: Document, reading: Option<Box<Reading>>, outbox: &mut Outbox) {
    for piece in std::mem::take(&mut document.edges).chunks(EDGES_A_MESSAGE) {
        (outbox.0)(Reply::Edges(piece.to_vec()));
    }
    outbox.answer(Answer::Opened(Box::new(document), reading));
}
