//! Clusters as places: a rectangle for each, and a point inside it for each vertex.

mod gather;
mod nest;
mod settle;

use super::{Direction, Moment, Point, Rect};
use crate::model::trace::{Cluster, Span};

/// Where everything stands at one moment.
pub(super) struct Places {
    pub points: Vec<Point>,
    /// Parents first. A single vertex has one too, and a chain's middle links have none.
    pub rooms: Vec<Room>,
    /// The clusters that each chain shed, in order.
    pub chains: Vec<Vec<Span>>,
}

pub(super) struct Room {
    pub cluster: Cluster,
    pub rect: Rect,
}

impl Places {
    /// `drawn` is where the user put each vertex, which decides who stands next to whom.
    pub fn new(
        moment: &Moment,
        drawn: &[Point],
        bystanders: &[bool],
        paper: Rect,
        radius: f64,
    ) -> Self {
        let mut places = Self { points: drawn.to_vec(), rooms: Vec::new(), chains: Vec::new() };

        // Before the first step, everything stands where it was drawn.
        if moment.splits.is_empty() {
            let whole = moment.open.iter().filter(|_| moment.direction == Direction::Down);
            places.rooms.extend(whole.map(|&cluster| Room { cluster, rect: paper }));
            return places;
        }

        // Splitting has one tree, which takes the whole paper. Merging has a forest.
        let tops = match moment.direction {
            Direction::Down => vec![(moment.splits[0].whole, paper)],
            Direction::Up => gather::gather(moment, drawn, paper, radius),
        };
        places.nest(moment, tops);

        // Each vertex is placed once, in the innermost room that holds it.
        for Room { cluster, rect } in &places.rooms {
            if moment.fork(cluster.span).is_none() {
                let members = moment.members(cluster.span);
                settle::settle(members, bystanders, &mut places.points, *rect, radius);
            }
        }
        places
    }
}
