//! Opens whatever the user gives the page: a saved document, a tree or a graph.

#[cfg(feature = "read")]
mod reading;

use peelcut::unstable::plan::Plan;
use peelcut::{ReadError, ReadOptions, Reading};
use serde::{Deserialize, Serialize};

use crate::Shared;
use crate::document::{Document, Measured};
use crate::job::{Input, Job, Needs, Outbox, Refusal};
use crate::protocol::Program;

crate::jobs![Open];

/// Reads the file that comes with it. A tree is matched to the labels of the current graph.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Open(pub ReadOptions);

/// What a file holds.
#[derive(Debug, Serialize, Deserialize)]
pub enum Opened {
    /// A graph or a saved document.
    Work {
        /// All of it but its table, and the edges, which were sent as updates.
        document: Box<Document>,
        /// The graph of its table, if it has one.
        measured: Option<Box<Measured>>,
        /// How the file was read, unless it was a saved document.
        reading: Option<Shared<Reading>>,
    },
    /// A tree for the current graph.
    Tree {
        /// Its splits.
        plan: Plan,
        /// How it was read.
        notes: Vec<String>,
    },
    /// Nothing that could be read.
    Unreadable(ReadError),
}

impl Job for Open {
    type Output = Opened;
    /// Some edges of the document.
    type Update = Vec<(u32, u32, f64)>;
    const NEEDS: Needs = Needs::Labels;
    const PROGRAM: Program = Program::Reader;
    const KEEPS_UPDATES: bool = true;

    #[cfg(feature = "read")]
    fn run(self, input: Input, outbox: &mut Outbox<Self::Update>) -> Result<Opened, Refusal> {
        use peelcut::progress::Progress;

        outbox.report("Reading", 0.0);
        let mut opened = reading::open(input.file, &self.0, input.graph)?;
        if let Opened::Work { document, .. } = &mut opened {
            let edges = std::mem::take(&mut document.edges);
            for piece in edges.chunks(crate::protocol::EDGES_A_MESSAGE) {
                outbox.send(&piece.to_vec());
            }
        }
        Ok(opened)
    }

    #[cfg(not(feature = "read"))]
    fn run(self, _: Input, _: &mut Outbox<Self::Update>) -> Result<Opened, Refusal> {
        Err("only the reader opens files".into())
    }
}
