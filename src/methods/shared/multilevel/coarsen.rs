//! Shrinks a network by grouping each vertex with its most similar neighbours.

use rand::RngExt;

use super::network::Network;
use crate::model::seeded::Generator;

const NONE: u32 = u32::MAX;
/// A group may be this many times the mean size of its parts.
const GROWTH: u32 = 16;
/// The second round takes back the vertices that the first sent along a stray edge.
const ROUNDS: u32 = 2;

/// Groups while they form. Each is known by the vertex that began it, which may since have left.
struct Groups<'a> {
    network: &'a Network,
    largest: u32,
    labels: Vec<u32>,
    sizes: Vec<u32>,
    /// Scratch: the similarity from the vertex in hand to each group.
    pull: Vec<f64>,
}

/// The network of groups of at most `largest` of the graph's vertices, and each vertex's group.
pub(super) fn grouped(
    network: &Network,
    largest: u32,
    random: &mut Generator,
) -> (Network, Vec<u32>) {
    let n = network.n();

    // A random order, so that each try groups the vertices differently.
    let mut order: Vec<_> = (0..n as u32).collect();
    for index in 1..n {
        order.swap(index, random.random_range(0..=index as u32) as usize);
    }

    let largest = largest.min(GROWTH * network.sizes.iter().sum::<u32>() / n as u32);
    let labels = (0..n as u32).collect();
    let sizes = network.sizes.clone();
    let mut groups = Groups { network, largest, labels, sizes, pull: vec![0.0; n] };
    for _ in 0..ROUNDS {
        for &vertex in &order {
            groups.rejoin(vertex);
        }
    }
    groups.gather_strays();
    groups.contracted()
}

impl Groups<'_> {
    /// Moves a vertex to the group with room that is most similar to it for its size.
    fn rejoin(&mut self, vertex: u32) {
        let row = self.network.row(vertex);
        let own = self.network.sizes[vertex as usize];
        let mut chosen = self.labels[vertex as usize];
        self.sizes[chosen as usize] -= own;

        for &(other, s) in row {
            self.pull[self.labels[other as usize] as usize] += s;
        }

        // Dividing by the size keeps one group from swallowing the rest. Each pull is read once,
        // which also clears it for the next vertex.
        let rate = |pull: f64, size: u32| pull * pull / f64::from(size + own);
        let mut strongest = rate(self.pull[chosen as usize], self.sizes[chosen as usize]);
        for &(other, _) in row {
            let label = self.labels[other as usize];
            let pull = std::mem::take(&mut self.pull[label as usize]);
            let size = self.sizes[label as usize];
            let rating = rate(pull, size);
            if rating > strongest && size + own <= self.largest {
                chosen = label;
                strongest = rating;
            }
        }

        self.labels[vertex as usize] = chosen;
        self.sizes[chosen as usize] += own;
    }

    /// The leaves of a hub have no other neighbour, so they group among themselves.
    fn gather_strays(&mut self) {
        // For each hub, the group that its leaves are filling.
        let mut open = vec![NONE; self.labels.len()];
        for (vertex, (label, &own)) in (0..).zip(self.labels.iter_mut().zip(&self.network.sizes)) {
            if self.sizes[*label as usize] == own
                && 2 * own <= self.largest
                && let Some(&(hub, _)) = self.network.row(vertex).first()
            {
                match self.sizes.get_mut(open[hub as usize] as usize) {
                    Some(size) if *size + own <= self.largest => {
                        *size += own;
                        *label = open[hub as usize];
                    }
                    _ => open[hub as usize] = *label,
                }
            }
        }
    }

    /// The network with a vertex for each group, and the group of each vertex.
    fn contracted(self) -> (Network, Vec<u32>) {
        let n = self.labels.len();
        let mut group_of = self.labels;

        // The groups are numbered without gaps. Each group's members form a chain from its head.
        let mut numbers = vec![NONE; n];
        let mut heads = Vec::new();
        let mut next = vec![NONE; n];
        for (vertex, label) in (0..).zip(&mut group_of) {
            if numbers[*label as usize] == NONE {
                numbers[*label as usize] = heads.len() as u32;
                heads.push((NONE, self.sizes[*label as usize]));
            }
            *label = numbers[*label as usize];
            next[vertex as usize] = std::mem::replace(&mut heads[*label as usize].0, vertex);
        }

        // A group's similarity to another is the sum over their members.
        let mut coarse = Network::with_room(heads.len(), self.network.links());
        let mut totals = self.pull;
        let mut met = vec![0; heads.len() + 1];
        for (group, (mut member, size)) in (0..).zip(heads) {
            let mut count = 0;
            while member != NONE {
                for &(other, s) in self.network.row(member) {
                    // Without a branch, which would be mispredicted half of the time.
                    let other = group_of[other as usize];
                    met[count] = other;
                    count += usize::from(totals[other as usize] == 0.0);
                    totals[other as usize] += s;
                }
                member = next[member as usize];
            }
            let row = met[..count].iter().map(|&g| (g, std::mem::take(&mut totals[g as usize])));
            coarse.push(size, row.filter(|link| link.0 != group));
        }
        (coarse, group_of)
    }
}
