//! The similarities inside one cluster, or between groups of its vertices.

use crate::model::Graph;

/// Compressed rows of positive similarities, in no particular order within a row.
pub(crate) struct Network {
    /// How many of the graph's vertices each one stands for.
    pub(super) sizes: Vec<u32>,
    starts: Vec<u32>,
    links: Vec<(u32, f64)>,
}

impl Network {
    pub(super) fn with_room(vertices: usize, links: usize) -> Self {
        let mut starts = Vec::with_capacity(vertices + 1);
        starts.push(0);
        Self { sizes: Vec::with_capacity(vertices), starts, links: Vec::with_capacity(links) }
    }

    pub(super) fn push(&mut self, size: u32, row: impl Iterator<Item = (u32, f64)>) {
        self.sizes.push(size);
        self.links.extend(row);
        self.starts.push(self.links.len() as u32);
    }

    /// The similarities among some vertices, as shares of the largest. `places` is scratch space
    /// with a `None` for every vertex.
    pub(crate) fn among(similar: &Graph, members: &[u32], places: &mut [Option<u32>]) -> Self {
        (0..).zip(members).for_each(|(place, &vertex)| places[vertex as usize] = Some(place));
        let room = members.iter().map(|&v| similar.row(v).0.len().min(members.len())).sum();
        let mut network = Self::with_room(members.len(), room);
        for &vertex in members {
            let (neighbours, weights) = similar.row(vertex);
            let links = neighbours.iter().zip(weights);
            network.push(1, links.filter_map(|(&other, &s)| Some((places[other as usize]?, s))));
        }
        for &vertex in members {
            places[vertex as usize] = None;
        }

        // Shares cannot overflow when they are squared, and none may vanish.
        let largest =
            network.links.iter().fold(0.0, |most, &(_, s)| if s > most { s } else { most });
        for (_, similarity) in &mut network.links {
            *similarity = (*similarity / largest).max(f64::MIN_POSITIVE);
        }
        network
    }

    /// The similarities 1 - w / max w over every pair of a graph, unless it has no weight.
    pub(crate) fn opposite(graph: &Graph) -> Option<Self> {
        let n = graph.n();
        let largest = Some(graph.largest_weight()).filter(|&most| most > 0.0)?;
        let mut network = Self::with_room(n, n * n);
        for vertex in 0..n as u32 {
            let mut row = vec![1.0; n];
            let (neighbours, weights) = graph.row(vertex);
            for (&other, weight) in neighbours.iter().zip(weights) {
                row[other as usize] = (largest - weight) / largest;
            }
            network.push(1, (0..).zip(row).filter(|&(other, s)| other != vertex && s > 0.0));
        }
        Some(network)
    }

    pub(crate) fn n(&self) -> usize {
        self.sizes.len()
    }

    pub(super) fn links(&self) -> usize {
        self.links.len()
    }

    pub(super) fn row(&self, vertex: u32) -> &[(u32, f64)] {
        let start = self.starts[vertex as usize] as usize;
        let end = self.starts[vertex as usize + 1] as usize;
        &self.links[start..end]
    }

    pub(super) fn degree(&self, vertex: u32) -> f64 {
        self.row(vertex).iter().map(|link| link.1).sum()
    }

    /// The square matrix, row by row.
    pub(crate) fn matrix(&self) -> Vec<f64> {
        let mut matrix = vec![0.0; self.n() * self.n()];
        for (vertex, row) in (0..).zip(matrix.chunks_mut(self.n())) {
            self.row(vertex).iter().for_each(|&(other, s)| row[other as usize] = s);
        }
        matrix
    }

    /// A cut of nothing, if there is one. Each component, largest first, joins the smaller side.
    pub(crate) fn between_components(&self) -> Option<Vec<bool>> {
        // Breadth first from each new vertex, so that each component is a run of `order`.
        let mut seen = vec![false; self.n()];
        let mut order = Vec::with_capacity(self.n());
        let mut components = Vec::new();
        for root in 0..self.n() {
            let start = order.len();
            let mut next = order.len();
            if std::mem::replace(&mut seen[root], true) {
                continue;
            }
            order.push(root as u32);
            while next < order.len() && order.len() < self.n() {
                for &(other, _) in self.row(order[next]) {
                    if !std::mem::replace(&mut seen[other as usize], true) {
                        order.push(other);
                    }
                }
                next += 1;
            }
            components.push(start..order.len());
        }
        if components.len() < 2 {
            return None;
        }

        components.sort_by_key(|component| std::cmp::Reverse(component.len()));
        let mut side = seen;
        let mut sizes = [0, 0];
        for component in components {
            let is_second = sizes[1] < sizes[0];
            sizes[usize::from(is_second)] += component.len();
            order[component].iter().for_each(|&vertex| side[vertex as usize] = is_second);
        }
        Some(side)
    }
}
