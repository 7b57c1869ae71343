//! What a job is. The page and a worker both use the job's own types, so they cannot disagree.

use std::marker::PhantomData;

use peelcut::progress::Progress;
use peelcut::{Graph, Trace};
use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::protocol::{Program, Reply, decode, encode};

/// Why a job gave no output, in words for the user.
pub type Refusal = Box<dyn std::error::Error>;

/// Something for a worker to compute. It must also be listed in [`jobs!`](crate::jobs!).
pub trait Job: Listed + Clone + PartialEq + Serialize + DeserializeOwned + 'static {
    /// What it ends with.
    type Output: Serialize + DeserializeOwned;
    /// What it sends while it runs, or `()`.
    type Update: Serialize + DeserializeOwned;

    /// How much of the graph it needs.
    const NEEDS: Needs = Needs::Pairs;
    /// The worker that has its code.
    const PROGRAM: Program = Program::Solver;
    /// Whether the page keeps every update, rather than only the latest.
    const KEEPS_UPDATES: bool = false;

    /// Does the work.
    ///
    /// # Errors
    /// The job does not suit its input.
    fn run(self, input: Input, outbox: &mut Outbox<Self::Update>) -> Result<Self::Output, Refusal>;
}

/// A job that a worker can find. [`jobs!`](crate::jobs!) implements this.
#[diagnostic::on_unimplemented(message = "add `{Self}` to the `jobs![…]` list of its file")]
pub trait Listed {
    /// What the page and the worker call it.
    const NAME: &'static str;
}

/// Lists a file's jobs as its constant `JOBS`, where the worker looks for them.
#[macro_export]
macro_rules! jobs {
    ($($job:ident),+ $(,)?) => {
        $(impl $crate::job::Listed for $job {
            const NAME: &'static str = concat!(module_path!(), "::", stringify!($job));
        })+

        /// The jobs of this file.
        pub const JOBS: &[$crate::job::Handler] = &[$($crate::job::Handler::of::<$job>()),+];
    };
}

/// How much of the graph a job needs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Needs {
    /// None of it.
    Nothing,
    /// The names of its vertices.
    Labels,
    /// The graph as it was given, however large.
    Graph,
    /// A weight for every pair. The job is refused if those are too many to list.
    Pairs,
}

/// What a job works on.
#[derive(Clone, Copy)]
pub struct Input<'a> {
    /// As much of the graph as the job needs.
    pub graph: &'a Graph,
    /// The bytes of the file that came with the job, if one did.
    pub file: &'a [u8],
}

/// Where a running job sends its progress and its updates.
pub struct Outbox<'a, Update> {
    post: &'a mut dyn FnMut(Reply),
    update: PhantomData<Update>,
}

impl<'a, Update: Serialize> Outbox<'a, Update> {
    fn new(post: &'a mut dyn FnMut(Reply)) -> Self {
        Self { post, update: PhantomData }
    }

    /// Sends the page something to show before the job ends.
    pub fn send(&mut self, update: &Update) {
        (self.post)(match encode(update) {
            Ok(bytes) => Reply::Update(bytes),
            Err(cause) => Reply::Refused(cause),
        });
    }
}

impl<Update> Progress for Outbox<'_, Update> {
    fn report(&mut self, stage: &str, fraction: f64) {
        (self.post)(Reply::Progress(stage.into(), fraction));
    }
}

/// Also sends each better tree of a search, so that the user can stop it and keep that tree.
pub struct WithTrees<'a, 'b>(pub &'a mut Outbox<'b, Trace>);

impl Progress for WithTrees<'_, '_> {
    fn report(&mut self, stage: &str, fraction: f64) {
        self.0.report(stage, fraction);
    }

    fn improved(&mut self, trace: &dyn Fn() -> Trace) {
        self.0.send(&trace());
    }
}

/// Does a job on this thread, and gives its output and its updates.
///
/// # Errors
/// The job does not suit its input.
pub fn run_here<J: Job>(job: J, input: Input) -> Result<(J::Output, Vec<J::Update>), String> {
    let mut updates = Vec::new();
    let mut keep = |reply| {
        if let Reply::Update(bytes) = reply {
            updates.push(decode(&bytes));
        }
    };
    let output = run(job, input, &mut keep)?;
    Ok((output, updates.into_iter().collect::<Result<_, _>>()?))
}

fn run<J: Job>(job: J, input: Input, post: &mut dyn FnMut(Reply)) -> Result<J::Output, String> {
    if J::NEEDS == Needs::Pairs {
        input.graph.check_pairs("This view").map_err(|error| error.to_string())?;
    }
    job.run(input, &mut Outbox::new(post)).map_err(|refusal| refusal.to_string())
}

/// Runs an encoded job, and gives its encoded output.
pub type Runner = fn(&[u8], Input, &mut dyn FnMut(Reply)) -> Result<Vec<u8>, String>;

/// A job's code with its types erased, so that a worker can hold a list of them.
pub struct Handler {
    /// The job's name.
    pub name: &'static str,
    /// Its code.
    pub run: Runner,
}

impl Handler {
    /// The handler of one type of job.
    pub const fn of<J: Job>() -> Self {
        Self {
            name: J::NAME,
            run: |job, input, post| encode(&run(decode::<J>(job)?, input, post)?),
        }
    }
}
