//! The messages between the page and a worker.

use peelcut::steps::Span;
use peelcut::unstable::maxcut::Anatomy;
use peelcut::unstable::methods::PeelPoint;
use peelcut::unstable::plan::Plan;
use peelcut::{Edge, Method, Objective, ReadError, ReadOptions, Reading, Score, Settings, Trace};
use serde::{Deserialize, Serialize};

use crate::Shared;
use crate::document::Document;
use crate::marking::MarkedAnswer;
use crate::theory::{Proof, Verdict};

/// Edges travel in pieces of this many, so that no one message holds up the page.
pub const EDGES_A_MESSAGE: usize = 100_000;

/// From the page.
#[derive(Debug, Serialize, Deserialize)]
pub enum Request {
    /// Some edges of the next graph.
    Edges(Vec<Edge>),
    /// Its labels, which complete it, and whether those edges are similarities.
    Graph(Vec<String>, bool),
    /// Something to do with the graph.
    Run(Job),
}

/// Something to compute.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Job {
    /// A method's run.
    Cluster(Settings),
    /// A method's first split of an open cluster.
    Split(Plan, Span, Settings),
    /// A method's whole run on each of some open clusters.
    Finish(Plan, Vec<Span>, Settings),
    /// A finished tree, improved for the settings' objective.
    Improve(Plan, Settings),
    /// A proven limit on an objective.
    Certify {
        /// Which.
        objective: Objective,
        /// Find the optimum itself, even where that takes seconds.
        insist: bool,
    },
    /// A proven floor under Dasgupta's cost.
    CertifyCost,
    /// The order in which vertices would be peeled.
    Profile,
    /// The stages of the cut with this seed, among these ascending vertices.
    Dissect(Vec<u32>, u32),
    /// Every method's run, and the spread of random splitting.
    Compare(Settings),
    /// The clique example at growing sizes, with this share of its vertices in the clique.
    Grow(f64, u64),
    /// The file that comes with the message. Only the reader worker does this.
    Open(ReadOptions),
    /// Packing or unpacking for the browser's storage, which needs no graph.
    Store(Chore),
    /// Nothing, but it leaves the solver ready to run at full speed.
    WarmUp,
    /// The marks of a list of links.
    Mark {
        /// A link or a saved document.
        exercise: String,
        /// The links, as they were pasted.
        list: String,
    },
    /// The tree that a proof compares with, from this seed.
    Reference(Objective, u64),
    /// The proof for the settings' objective, against that tree.
    Prove(Plan, Settings),
    /// A method beside the optimum.
    Judge(Settings),
    /// A graph of this many vertices on which a method does badly. It needs no graph.
    Search(Settings, u32),
}

/// A part of storing a piece of work, or of restoring it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Chore {
    /// Packs a document.
    Pack(Box<Document>),
    /// Packs some edges.
    PackEdges(Vec<(u32, u32, f64)>),
    /// Unpacks them.
    UnpackEdges(String),
}

/// From a worker.
#[derive(Debug, Serialize, Deserialize)]
pub enum Reply {
    /// It has the job, and so is alive.
    Started,
    /// What it is doing, and the share that is done.
    Progress(String, f64),
    /// Some edges of the document that is being opened.
    Edges(Vec<(u32, u32, f64)>),
    /// A result. A job may have several, and a later plan replaces an earlier one.
    Answer(Box<Answer>),
    /// The job is over, or has failed for this reason.
    Done(Result<(), String>),
}

/// A result of a job.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Answer {
    /// The best run so far.
    Plan(Plan),
    /// A run, scored by the worker since that takes a pass over every edge.
    Run(Shared<Trace>),
    /// A proven limit.
    Limit(Limit),
    /// The peeling order.
    Profile(Vec<PeelPoint>),
    /// The stages of a cut.
    Anatomy(Anatomy),
    /// One method's result, or why it has none.
    Entry(Method, Result<Shared<Trace>, String>),
    /// Random splitting over many seeds.
    Spread(Spread),
    /// The clique example at one size.
    Growth(Growth),
    /// A graph without its edges, and how its file was read unless that was a saved document.
    Opened(Box<Document>, Option<Box<Reading>>),
    /// A tree for the current graph, with notes on how it was read.
    Tree(Plan, Vec<String>),
    /// Why a file could not be read.
    Refused(ReadError),
    /// A document or some edges, packed.
    Packed(String),
    /// The edges in a packed text, or why it has none.
    Unpacked(Result<Vec<(u32, u32, f64)>, String>),
    /// A mark sheet and its CSV, or why the exercise cannot be opened.
    Marks(Result<(Vec<MarkedAnswer>, String), String>),
    /// A proof on the graph.
    Proof(Shared<Proof>),
    /// How a method does on the graph, or on the worst that a search has found so far.
    Verdict(Verdict),
}

/// A value that no tree beats.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Limit {
    /// The value.
    pub value: f64,
    /// The name of the bound, unless the value is the optimum itself.
    pub bound: Option<String>,
}

/// The scores of random splitting over many seeds.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Spread {
    /// How many seeds were tried.
    pub seeds: u32,
    /// The lowest value of each objective.
    pub lowest: Score,
    /// The highest value of each objective.
    pub highest: Score,
}

/// Scores on the clique example, with Rev divided by nW and Cost_H by W.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Growth {
    /// The number of vertices.
    pub n: u32,
    /// Recursive max-cut.
    pub max_cut: Score,
    /// Algorithm 1.
    pub peel: Score,
    /// Random splitting: its expected Rev, and one run's Cost_H.
    pub random: Score,
    /// The optimal Rev, and a proven floor under Cost_H.
    pub limit: Score,
}
