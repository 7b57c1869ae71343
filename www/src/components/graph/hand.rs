//! What presses, drags and keys on a drawing mean.

use peelcut::Graph;
use peelcut::unstable::picture::{Focus, Frame, Point};

use crate::state::Edit;

/// A press that wanders less than this far is a click.
const SLOP: f64 = 6.0;
const NUDGE: f64 = 0.025;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tool {
    /// Looking only.
    Point,
    /// Looking, by keyboard too.
    Look,
    /// Adding and dragging points.
    Plot,
    Move,
    Draw,
    Erase,
    /// Choosing one side of a split.
    Pick,
}

/// What the user wants done.
#[derive(Clone, Debug, PartialEq)]
pub enum Intent {
    Edit(Edit),
    /// A drag is over.
    Settle,
    Toggle(u32),
    Lasso(Vec<u32>),
}

/// A gesture in progress.
#[derive(Debug, Default)]
pub struct Hand {
    /// The first end of an edge that is being drawn.
    pub selected: Option<u32>,
    /// The vertex or edge whose field is open.
    pub editing: Option<Focus>,
    pub press: Option<Press>,
    /// Whether the pointer acted last, and not the keyboard.
    pub is_pointing: bool,
}

#[derive(Debug)]
pub struct Press {
    pub on: Option<Focus>,
    /// Where the pointer has been, once that is more than a click.
    pub trail: Vec<Point>,
    /// A click beside an open field only closes it.
    closes_field: bool,
}

/// What a gesture acts on.
pub struct Paper<'a> {
    pub tool: Tool,
    pub graph: &'a Graph,
    pub positions: &'a [Point],
    /// Where each vertex is drawn.
    pub points: &'a [Point],
    pub frame: Frame,
    /// Opening a field by touch raises the keyboard, so then a new edge does not open its own.
    pub is_touch: bool,
}

impl Hand {
    pub fn press(&mut self, at: Point, on: Option<Focus>, closes_field: bool) {
        self.press = Some(Press { on, trail: vec![at], closes_field });
        self.is_pointing = true;
    }

    pub fn drag(&mut self, paper: &Paper, to: Point) -> Option<Intent> {
        let press = self.press.as_mut()?;
        if press.trail.len() == 1
            && (0..2).all(|axis| (to[axis] - press.trail[0][axis]).abs() < SLOP)
        {
            return None;
        }
        press.trail.push(to);
        match (paper.tool, press.on) {
            (Tool::Move | Tool::Plot, Some(Focus::Vertex(vertex))) => {
                Some(Intent::Edit(Edit::Move(vertex, paper.frame.position(to))))
            }
            _ => None,
        }
    }

    pub fn release(&mut self, paper: &Paper, on: Option<Focus>) -> Option<Intent> {
        let press = self.press.take()?;
        match (paper.tool, press.on, on) {
            (_, None, _) if press.closes_field => None,
            (_, target, _) if press.trail.len() == 1 => {
                self.click(paper, target, Some(paper.frame.position(press.trail[0])))
            }
            (Tool::Draw, Some(Focus::Vertex(a)), Some(Focus::Vertex(b))) if a != b => {
                self.join(paper, a, b)
            }
            (Tool::Pick, ..) => {
                let inside = (0..).zip(paper.points).filter(|(_, at)| encloses(&press.trail, **at));
                Some(Intent::Lasso(inside.map(|(vertex, _)| vertex).collect()))
            }
            _ => Some(Intent::Settle),
        }
    }

    /// Whether the key means anything here, and what it asks for.
    pub fn key(
        &mut self,
        paper: &Paper,
        key: &str,
        is_shifted: bool,
        on: Option<Focus>,
    ) -> (bool, Option<Intent>) {
        self.is_pointing = false;
        let vertex = if let Some(Focus::Vertex(vertex)) = on { Some(vertex) } else { None };
        let nudge = |vertex: u32, [right, down]: Point| {
            let [x, y] = paper.positions[vertex as usize];
            Some(Intent::Edit(Edit::Move(vertex, [x + NUDGE * right, y + NUDGE * down])))
        };
        let intent = match (paper.tool, key, vertex) {
            (Tool::Pick, "Enter", Some(vertex)) => Some(Intent::Toggle(vertex)),
            (Tool::Point | Tool::Look | Tool::Pick, ..) | (Tool::Plot, "Enter", _) => {
                return (false, None);
            }
            (_, "Escape", _) if self.selected.take().is_some() => None,
            (_, "n" | "N", _) => Some(Intent::Edit(Edit::AddVertex(None))),
            (_, "Enter", Some(vertex)) => self.select(paper, vertex),
            (_, "r" | "R" | "F2", Some(_)) => self.open(on),
            (_, "Delete" | "Backspace", _) => self.erase(on),
            (_, "ArrowLeft", Some(vertex)) if is_shifted => nudge(vertex, [-1.0, 0.0]),
            (_, "ArrowRight", Some(vertex)) if is_shifted => nudge(vertex, [1.0, 0.0]),
            (_, "ArrowUp", Some(vertex)) if is_shifted => nudge(vertex, [0.0, -1.0]),
            (_, "ArrowDown", Some(vertex)) if is_shifted => nudge(vertex, [0.0, 1.0]),
            _ => return (false, None),
        };
        (true, intent)
    }

    fn click(
        &mut self,
        paper: &Paper,
        on: Option<Focus>,
        position: Option<Point>,
    ) -> Option<Intent> {
        match (paper.tool, on) {
            (Tool::Point | Tool::Pick, Some(Focus::Vertex(vertex))) => Some(Intent::Toggle(vertex)),
            (Tool::Draw, Some(Focus::Vertex(vertex))) => self.select(paper, vertex),
            (Tool::Draw | Tool::Plot, None) if self.selected.take().is_none() => {
                Some(Intent::Edit(Edit::AddVertex(position)))
            }
            (Tool::Draw | Tool::Move | Tool::Plot, _) => self.open(on),
            (Tool::Erase, _) => self.erase(on),
            (Tool::Point | Tool::Look | Tool::Pick, _) => None,
        }
    }

    fn select(&mut self, paper: &Paper, vertex: u32) -> Option<Intent> {
        match self.selected.replace(vertex)? {
            first if first == vertex => self.open(Some(Focus::Vertex(vertex))),
            first => self.join(paper, first, vertex),
        }
    }

    fn join(&mut self, paper: &Paper, a: u32, b: u32) -> Option<Intent> {
        let is_new = paper.graph.network().weight(a, b) == 0.0;
        self.open(Some(Focus::Pair(a, b)).filter(|_| !(is_new && paper.is_touch)));
        is_new.then_some(Intent::Edit(Edit::Weigh(a, b, 1.0)))
    }

    fn open(&mut self, target: Option<Focus>) -> Option<Intent> {
        self.selected = None;
        self.editing = target;
        None
    }

    pub fn erase(&mut self, target: Option<Focus>) -> Option<Intent> {
        self.open(None);
        match target? {
            Focus::Vertex(vertex) => Some(Intent::Edit(Edit::RemoveVertex(vertex))),
            Focus::Pair(a, b) => Some(Intent::Edit(Edit::Weigh(a, b, 0.0))),
            Focus::Cluster(_) => None,
        }
    }

    /// Lets go of vertices that are gone.
    pub fn forget_beyond(&mut self, n: u32) {
        let exists = |focus: &Focus| match *focus {
            Focus::Vertex(vertex) => vertex < n,
            Focus::Pair(a, b) => a.max(b) < n,
            Focus::Cluster(_) => false,
        };
        self.selected.take_if(|vertex| *vertex >= n);
        self.editing.take_if(|focus| !exists(focus));
        self.press.take_if(|press| press.on.is_some_and(|focus| !exists(&focus)));
    }
}

/// Whether a ray from the point crosses the closed trail an odd number of times.
fn encloses(trail: &[Point], [x, y]: Point) -> bool {
    let sides = trail.iter().zip(trail.iter().cycle().skip(1));
    let crosses = |(a, b): &(&Point, &Point)| {
        (a[1] > y) != (b[1] > y) && x < a[0] + (y - a[1]) / (b[1] - a[1]) * (b[0] - a[0])
    };
    sides.filter(crosses).count() % 2 == 1
}
