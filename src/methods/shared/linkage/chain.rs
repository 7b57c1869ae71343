//! Average and complete linkage by a chain of nearest neighbours, over the edges alone.

use super::{Distances, Merge};

const NONE: u32 = u32::MAX;

/// The distance between two clusters that have an edge between them.
#[derive(Clone, Copy)]
struct Link {
    /// The exclusive or of both ends, or 0 once the link is gone.
    ends: u32,
    distance: f64,
}

/// The link by which a cluster was last met, and in which reading of a row.
#[derive(Clone, Copy, Default)]
struct Note {
    visit: u32,
    link: u32,
}

/// A cluster lives in the slot of its highest vertex.
struct Clusters {
    missing: f64,
    links: Vec<Link>,
    /// Each cluster's links, and some that are gone.
    rows: Vec<Vec<u32>>,
    sizes: Vec<f64>,
    /// For each slot, itself if it is in use, and otherwise a later one.
    onward: Vec<u32>,
    notes: Vec<Note>,
    /// How many rows have been read.
    visits: u32,
}

/// `combine` gives a merged cluster's distance from its two parts' distances and sizes.
pub(super) fn merges(
    distances: &Distances,
    combine: impl Fn(f64, f64, [f64; 2]) -> f64,
) -> Vec<Merge> {
    let n = distances.graph.n();
    let mut clusters = Clusters::new(distances);
    let mut chain = Vec::new();
    let mut merges = Vec::with_capacity(n);
    let mut places = vec![0; n];
    let mut is_tangled = false;
    while merges.len() + 1 < n {
        // Each entry is a cluster, with its distance from the one before. The last two have merged.
        let starts_afresh = std::mem::take(&mut is_tangled) || chain.len() < 4;
        chain.truncate(if starts_afresh { 0 } else { chain.len() - 2 });
        if chain.is_empty() {
            let first = clusters.in_use_from(0);
            let (distance, second) = clusters.nearest(first);
            places[first as usize] = 0;
            places[second as usize] = 1;
            chain.extend([(first, 0.0), (second, distance)]);
        }
        while let [.., (previous, _), (last, distance)] = chain[..] {
            let (nearer, next) = clusters.nearest(last);
            if nearer >= distance {
                let (a, b) = (previous.min(last), previous.max(last));
                clusters.merge(a, b, &combine);
                merges.push((a, b, distance));
                break;
            }
            // Rounding can make a mean less than both its terms, and so lead back into the chain.
            is_tangled |= chain.get(places[next as usize]).is_some_and(|entry| entry.0 == next);
            places[next as usize] = chain.len();
            chain.push((next, nearer));
        }
    }
    merges
}

impl Clusters {
    fn new(distances: &Distances) -> Self {
        let n = distances.graph.n();
        let edges = distances.graph.edges();
        let mut rows = vec![Vec::new(); n];
        let mut links = Vec::with_capacity(edges.len());
        for (index, edge) in (0..).zip(edges) {
            links.push(Link { ends: edge.i ^ edge.j, distance: distances.of(edge.weight) });
            rows[edge.i as usize].push(index);
            rows[edge.j as usize].push(index);
        }
        let sizes = vec![1.0; n];
        let onward = (0..=n as u32).collect();
        let notes = vec![Note::default(); n + 1];
        Self { missing: distances.missing, links, rows, sizes, onward, notes, visits: 0 }
    }

    /// The first slot in use from this one on, or n.
    fn in_use_from(&mut self, mut slot: u32) -> u32 {
        while self.onward[slot as usize] != slot {
            let later = self.onward[self.onward[slot as usize] as usize];
            self.onward[slot as usize] = later;
            slot = later;
        }
        slot
    }

    /// The least distance from a cluster, and the lowest slot at that distance.
    fn nearest(&mut self, own: u32) -> (f64, u32) {
        self.visits += 1;
        let mut best = (f64::INFINITY, NONE);
        self.rows[own as usize].retain(|&link| {
            let Link { ends, distance } = self.links[link as usize];
            self.notes[(ends ^ own) as usize].visit = self.visits;
            if distance <= best.0 && ends != 0 && (distance, ends ^ own) < best {
                best = (distance, ends ^ own);
            }
            ends != 0
        });
        if self.missing <= best.0 {
            let mut stranger = self.in_use_from(0);
            while stranger == own || self.notes[stranger as usize].visit == self.visits {
                stranger = self.in_use_from(stranger + 1);
            }
            if (stranger as usize) < self.rows.len() && (self.missing, stranger) < best {
                best = (self.missing, stranger);
            }
        }
        best
    }

    /// Merges a cluster into one in a higher slot.
    fn merge(&mut self, a: u32, b: u32, combine: impl Fn(f64, f64, [f64; 2]) -> f64) {
        self.visits += 1;
        let [mut row, later] = [a, b].map(|own| std::mem::take(&mut self.rows[own as usize]));
        let sizes = [a, b].map(|own| self.sizes[own as usize]);
        for &link in &later {
            let other = self.links[link as usize].ends ^ b;
            self.notes[other as usize] = Note { visit: self.visits, link };
        }
        row.retain(|&link| {
            let Link { ends, distance } = self.links[link as usize];
            let other = ends ^ a;
            let mut from_b = self.missing;
            if ends == 0 || other == b {
                self.links[link as usize].ends = 0;
                return false;
            }
            let note = self.notes[other as usize];
            if note.visit == self.visits {
                let twin = &mut self.links[note.link as usize];
                (twin.ends, from_b) = (0, twin.distance);
            }
            self.links[link as usize] =
                Link { ends: other ^ b, distance: combine(distance, from_b, sizes) };
            true
        });
        for link in later {
            let Link { ends, distance } = &mut self.links[link as usize];
            if *ends != 0 {
                *distance = combine(self.missing, *distance, sizes);
                row.push(link);
            }
        }
        self.rows[b as usize] = row;
        self.sizes[b as usize] = sizes[0] + sizes[1];
        self.onward[a as usize] = a + 1;
    }
}
