//! Changes to the graph and its drawing.

use peelcut::unstable::methods::merged;
use peelcut::unstable::picture::{MAX_DRAWN_VERTICES, Point, Space, arrange, roomiest};
use peelcut::{Edge, Graph, Method, Settings, Trace};
use peelcut_engine::plane::{distances, snapped};
use peelcut_engine::{About, Author, END, Shared, Work};

#[derive(Clone, Debug, PartialEq)]
pub enum Edit {
    /// At a position, or wherever there is most room.
    AddVertex(Option<Point>),
    RemoveVertex(u32),
    Rename(u32, String),
    Move(u32, Point),
    /// A weight of 0 removes the edge.
    Weigh(u32, u32, f64),
    WeighAsTyped(u32, u32, String),
    /// A whole new edge list. Vertices that it keeps stay where they are.
    Replace(Shared<Graph>),
    Tidy,
    /// Whether an edge means alike, rather than different.
    Mean(bool),
}

impl Edit {
    /// The work after the edit, or why it cannot be made.
    pub(super) fn apply(&self, work: &Work) -> Result<Work, String> {
        let edited = self.on_drawing(work)?;
        match (work.space, self) {
            _ if edited == *work => Ok(edited),
            (Space::Points, Self::AddVertex(_) | Self::Move(..) | Self::RemoveVertex(_)) => {
                measured(work, &edited)
            }
            (_, Self::Rename(..) | Self::RemoveVertex(_)) | (Space::Map, Self::Move(..)) => {
                Ok(edited)
            }
            // The positions no longer say what the weights do.
            _ => Ok(Work { space: Space::Drawn, ..edited }),
        }
    }

    fn on_drawing(&self, work: &Work) -> Result<Work, String> {
        let n = work.graph.n();
        let is_known = |vertex: &u32| (*vertex as usize) < work.positions.len();
        let mut positions = work.positions.to_vec();
        let parts = || (work.graph.labels().to_vec(), work.graph.network().edges().to_vec());
        let (labels, edges) = match self {
            Self::Move(vertex, position) if is_known(vertex) => {
                positions[*vertex as usize] = position.map(|value| value.clamp(0.0, 1.0));
                return Ok(Work { positions: Shared::new(positions), ..work.clone() });
            }
            Self::WeighAsTyped(a, b, text) => {
                let weight = typed_number(text).ok_or_else(|| {
                    let advice = "Write a weight like 3 or 2.5";
                    format!("Nothing was changed: “{text}” is not a number. {advice}.")
                })?;
                return Self::Weigh(*a, *b, weight).on_drawing(work);
            }
            Self::Tidy => {
                return Ok(Work { positions: Shared::new(arrange(&work.graph)), ..work.clone() });
            }
            Self::Mean(is_alike) if *is_alike != work.graph.similarities().is_some() => {
                return Ok(turned_round(work));
            }
            Self::Replace(graph) if **graph == *work.graph => return Ok(work.clone()),
            Self::Replace(graph) => {
                return Ok(with_graph(work, graph.clone(), carried_over(work, graph)));
            }
            Self::AddVertex(_) if n >= MAX_DRAWN_VERTICES => {
                return Err(format!(
                    "A drawing holds {MAX_DRAWN_VERTICES} vertices. Add more in the edge list."
                ));
            }
            Self::AddVertex(position) => {
                let (mut labels, edges) = parts();
                let name = |index: usize| {
                    if work.space == Space::Points {
                        (index + 1).to_string()
                    } else {
                        lettered(index)
                    }
                };
                labels.extend((0..=n).map(name).find(|name| !labels.contains(name)));
                positions.push(position.unwrap_or_else(|| roomiest(&positions)));
                (labels, edges)
            }
            Self::RemoveVertex(vertex) if is_known(vertex) => {
                let kept: Vec<_> = (0..n as u32).filter(|other| other != vertex).collect();
                positions.remove(*vertex as usize);
                return Ok(with_graph(
                    work,
                    Shared::new(work.graph.likewise(work.graph.network().induced(&kept))),
                    positions,
                ));
            }
            Self::Rename(vertex, name) if is_known(vertex) => {
                let (mut labels, edges) = parts();
                let name = name.trim().to_owned();
                if name.is_empty() {
                    return Err(format!(
                        "“{}” keeps its name: a name cannot be blank.",
                        labels[*vertex as usize]
                    ));
                }
                if labels.contains(&name) && labels[*vertex as usize] != name {
                    return Err(format!("Another vertex is already named “{name}”."));
                }
                labels[*vertex as usize] = name;
                (labels, edges)
            }
            Self::Weigh(a, b, weight) if is_known(a) && is_known(b) => {
                let (labels, mut edges) = parts();
                edges.retain(|edge| (edge.i, edge.j) != (*a.min(b), *a.max(b)));
                edges.push(Edge { i: *a, j: *b, weight: *weight });
                (labels, edges)
            }
            _ => return Ok(work.clone()),
        };
        let graph =
            Graph::new(labels, edges).map_err(|error| format!("Nothing was changed: {error}."))?;
        let graph = work.graph.likewise(graph);
        Ok(if graph == *work.graph {
            work.clone()
        } else {
            with_graph(work, Shared::new(graph), positions)
        })
    }
}

/// The edited points with their distances. A linkage is quick enough to follow a drag at once.
fn measured(before: &Work, edited: &Work) -> Result<Work, String> {
    let positions: Vec<_> = edited.positions.iter().copied().map(snapped).collect();
    let graph = distances(edited.graph.labels().to_vec(), &positions)
        .map_err(|error| format!("Nothing was changed: {error}."))?;
    let mut work = with_graph(before, Shared::new(graph), positions);
    if before.is_over() || before.graph.n() < 2 {
        work.step = END;
    }
    if work.author == Author::Pending
        && before.author != Author::User
        && let Some(trace) = merged(&work.graph, &work.settings)
    {
        work.trace = Shared::new(trace);
        work.author = Author::Method;
    }
    Ok(work)
}

/// The same edges with the opposite meaning, waiting for a method that can take them.
fn turned_round(work: &Work) -> Work {
    let (graph, note) = match work.graph.similarities() {
        Some(network) => (network.clone(), "A good tree cuts heavy edges early."),
        None => {
            (Graph::from_similarities((*work.graph).clone()), "A good tree cuts heavy edges late.")
        }
    };
    let settings = match work.settings.outgrown(&graph) {
        Some(_) => Settings::new(Method::Best),
        None => work.settings,
    };
    let title = work.about.title.clone();
    let about = About { title, note: note.into(), is_open_to_meaning: true, ..About::default() };
    let turned = Work::new(graph, work.positions.to_vec(), about, settings);
    Work { step: work.step, cut: work.cut, play: work.play, ..turned }
}

fn with_graph(work: &Work, graph: Shared<Graph>, positions: Vec<Point>) -> Work {
    let mut edited = Work { positions: Shared::new(positions), graph, ..work.clone() };
    if edited.graph.n() == work.graph.n()
        && edited.graph.network().edges() == work.graph.network().edges()
    {
        return edited;
    }
    // The old splits stand in while the solver works, so that the picture does not blink.
    let stand_in = Trace::new(&edited.graph, work.trace.plan().clone());
    edited.trace = Shared::new(stand_in.unwrap_or_else(|_| Trace::unstarted(&edited.graph)));
    edited.author = Author::Pending;
    if !work.about.note.is_empty() {
        // What was said about the graph may no longer be true.
        edited.about = Shared::new(About {
            title: format!("{}, edited", work.about.title),
            is_open_to_meaning: work.about.is_open_to_meaning,
            ..About::default()
        });
    }
    edited
}

/// A phone may offer only a decimal comma, but "1,500" could be either of two numbers.
fn typed_number(text: &str) -> Option<f64> {
    let text = text.trim();
    let is_ambiguous =
        text.split_once(',').is_some_and(|(whole, rest)| rest.len() == 3 && whole != "0");
    text.replace(',', ".").parse().ok().filter(|_| !is_ambiguous)
}

/// A, B, ... Z, AA, AB, ...
fn lettered(index: usize) -> String {
    let letter = char::from(b'A' + (index % 26) as u8);
    if index < 26 { letter.into() } else { format!("{}{letter}", lettered(index / 26 - 1)) }
}

fn carried_over(work: &Work, graph: &Graph) -> Vec<Point> {
    if graph.n() > MAX_DRAWN_VERTICES {
        return Vec::new();
    }
    let old = || work.graph.labels().iter().zip(work.positions.iter().copied());
    let known: Vec<_> =
        graph.labels().iter().map(|label| Some(old().find(|old| old.0 == label)?.1)).collect();
    let mut taken: Vec<_> = known.iter().flatten().copied().collect();
    if graph.n() - taken.len() > 3 {
        return arrange(graph);
    }
    let mut place = |index: usize| {
        // A name that is being retyped stays where it was.
        let vacated =
            work.positions.get(index).copied().filter(|position| !taken.contains(position));
        taken.push(vacated.unwrap_or_else(|| roomiest(&taken)));
        taken[taken.len() - 1]
    };
    known
        .iter()
        .enumerate()
        .map(|(index, position)| position.unwrap_or_else(|| place(index)))
        .collect()
}
