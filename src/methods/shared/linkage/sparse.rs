//! The clusters of average and complete linkage on a sparse graph, which keep only its edges.

use super::Distances;
use super::chain::Clusters;

const NONE: u32 = u32::MAX;

/// The distance between two clusters that have an edge between them.
#[derive(Clone, Copy)]
struct Link {
    /// The exclusive or of both ends, from which either finds the other. 0 once the link is gone.
    ends: u32,
    distance: f64,
}

/// The link by which a cluster was last met, and in which reading of a row.
#[derive(Clone, Copy, Default)]
struct Meeting {
    visit: u32,
    link: u32,
}

pub(super) struct SparseClusters<F> {
    /// A merged cluster's distance, from its two parts' distances and sizes.
    combine: F,
    missing: f64,
    links: Vec<Link>,
    /// Each cluster's links, and some that are gone.
    rows: Vec<Vec<u32>>,
    sizes: Vec<f64>,
    /// For each slot, itself if it is in use, and otherwise a later one.
    onward: Vec<u32>,
    meetings: Vec<Meeting>,
    /// How many rows have been read.
    visits: u32,
}

impl<F> SparseClusters<F> {
    pub(super) fn new(distances: &Distances, combine: F) -> Self {
        let n = distances.graph.n();
        let edges = distances.graph.edges();
        let mut rows = vec![Vec::new(); n];
        let mut links = Vec::with_capacity(edges.len());
        for (index, edge) in (0..).zip(edges) {
            links.push(Link { ends: edge.i ^ edge.j, distance: distances.of(edge.weight) });
            rows[edge.i as usize].push(index);
            rows[edge.j as usize].push(index);
        }
        Self {
            combine,
            missing: distances.missing,
            links,
            rows,
            sizes: vec![1.0; n],
            onward: (0..=n as u32).collect(),
            meetings: vec![Meeting::default(); n + 1],
            visits: 0,
        }
    }

    /// The first slot in use from this one on, or n. It shortens the way for the next search.
    fn in_use_from(&mut self, mut slot: u32) -> u32 {
        while self.onward[slot as usize] != slot {
            let later = self.onward[self.onward[slot as usize] as usize];
            self.onward[slot as usize] = later;
            slot = later;
        }
        slot
    }
}

impl<F: Fn(f64, f64, [f64; 2]) -> f64> Clusters for SparseClusters<F> {
    fn first(&mut self) -> u32 {
        self.in_use_from(0)
    }

    fn nearest(&mut self, own: u32) -> (f64, u32) {
        // The nearest of those that it has a link to. Links that are gone are dropped on the way.
        self.visits += 1;
        let mut best = (f64::INFINITY, NONE);
        self.rows[own as usize].retain(|&link| {
            let Link { ends, distance } = self.links[link as usize];
            self.meetings[(ends ^ own) as usize].visit = self.visits;
            if distance <= best.0 && ends != 0 && (distance, ends ^ own) < best {
                best = (distance, ends ^ own);
            }
            ends != 0
        });

        // All the others are equally far, so the lowest slot stands for them.
        if self.missing <= best.0 {
            let mut stranger = self.in_use_from(0);
            while stranger == own || self.meetings[stranger as usize].visit == self.visits {
                stranger = self.in_use_from(stranger + 1);
            }
            if (stranger as usize) < self.rows.len() && (self.missing, stranger) < best {
                best = (self.missing, stranger);
            }
        }
        best
    }

    fn merge(&mut self, lower: u32, higher: u32) {
        let mut row = std::mem::take(&mut self.rows[lower as usize]);
        let higher_row = std::mem::take(&mut self.rows[higher as usize]);
        let sizes = [lower, higher].map(|own| self.sizes[own as usize]);

        // Note the higher one's neighbours, so that those of both are found in constant time.
        self.visits += 1;
        for &link in &higher_row {
            let other = self.links[link as usize].ends ^ higher;
            self.meetings[other as usize] = Meeting { visit: self.visits, link };
        }

        // Each link of the lower one now leaves the merged cluster, and absorbs its twin.
        row.retain(|&link| {
            let Link { ends, distance } = self.links[link as usize];
            let other = ends ^ lower;
            if ends == 0 || other == higher {
                self.links[link as usize].ends = 0;
                return false;
            }
            let mut from_higher = self.missing;
            let meeting = self.meetings[other as usize];
            if meeting.visit == self.visits {
                let twin = &mut self.links[meeting.link as usize];
                twin.ends = 0;
                from_higher = twin.distance;
            }
            let distance = (self.combine)(distance, from_higher, sizes);
            self.links[link as usize] = Link { ends: other ^ higher, distance };
            true
        });

        // What is left leads to neighbours of the higher one alone.
        for link in higher_row {
            let Link { ends, distance } = &mut self.links[link as usize];
            if *ends != 0 {
                *distance = (self.combine)(self.missing, *distance, sizes);
                row.push(link);
            }
        }

        self.rows[higher as usize] = row;
        self.sizes[higher as usize] = sizes[0] + sizes[1];
        self.onward[lower as usize] = lower + 1;
    }
}
