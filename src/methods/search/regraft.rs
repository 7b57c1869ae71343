//! The search's one move: cut a subtree off, price every place for it, and graft it back.
//!
//! Rotations are the special case of a graft one step away. The price of a place is a sum of
//! non-negative terms along the path from the root, so most places are ruled out unseen.

use rand::Rng;

use super::linked::{LinkedTree, NONE, Node};
use super::pull::Pull;
use crate::model::seeded::Generator;
use crate::model::{Graph, Objective, Trace};

/// The number of Gumbel quantiles that stand in for the distribution.
const QUANTILES: usize = 256;

/// What the moves aim at.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Goal {
    Rev,
    CostH,
    /// The weights are similarities, and what would be their Rev is to be low.
    Dasgupta,
}

impl From<Objective> for Goal {
    fn from(objective: Objective) -> Self {
        if objective == Objective::Rev { Self::Rev } else { Self::CostH }
    }
}

/// A tree, with the scratch space to move its subtrees.
pub(super) struct Mover<'a> {
    pub(super) tree: LinkedTree,
    /// The nodes and edges visited so far: the clock that budgets are counted on.
    pub(super) work: u64,
    goal: Goal,
    pull: Pull<'a>,
    /// The nodes still to be priced, each with the price of the path to it.
    stack: Vec<(u32, f64)>,
    noise: [f64; QUANTILES],
}

impl<'a> Mover<'a> {
    pub(super) fn new(graph: &'a Graph, goal: Goal, start: &Trace) -> Self {
        let tree = LinkedTree::new(start);
        let quantile = |k: usize| -libm::log(-libm::log((k as f64 + 0.5) / QUANTILES as f64));
        let pull = Pull::new(graph, &tree);
        let noise = std::array::from_fn(quantile);
        Self { tree, work: 0, goal, pull, stack: Vec::new(), noise }
    }

    /// Moves the subtree under a node, and gives the change in loss. Its new place is
    /// drawn with odds exp(-loss / temperature), so at 0 it is a best one.
    #[inline(never)]
    pub(super) fn regraft(&mut self, node: u32, temperature: f64, random: &mut Generator) -> f64 {
        if node == self.tree.root {
            return 0.0;
        }

        // Cut it off. Its sibling takes the place of their parent, the joint, which goes with it.
        let moving = self.tree[node];
        let home = self.tree.sibling(node);
        self.tree.replace(moving.parent, home);
        self.work += self.pull.measure(&self.tree, node);
        self.resize_above(home, &moving, -1);

        let home_price = self.price(home, &moving);
        let (place, price) = self.choose(&moving, (home, home_price), temperature, random);

        // Graft it back, with the joint above the chosen place.
        self.resize_above(place, &moving, 1);
        let joint = moving.parent;
        let host = self.tree[place];
        self.tree.replace(place, joint);
        self.tree[place].parent = joint;
        let inside = host.inside + moving.inside + self.pull.on(place);
        let size = host.size + moving.size;
        self.tree[joint] = Node { parent: host.parent, children: [place, node], size, inside };
        if place != home {
            self.work += self.pull.follow_move(&self.tree, node);
        }
        price - home_price
    }

    /// Adds the moving subtree to the ancestors of a place, or with `sign` -1 takes it from them.
    fn resize_above(&mut self, place: u32, moving: &Node, sign: i32) {
        let mut node = self.tree[place].parent;
        while node != NONE {
            let ancestor = &mut self.tree[node];
            ancestor.size = ancestor.size.wrapping_add_signed(sign * moving.size as i32);
            ancestor.inside += f64::from(sign) * (moving.inside + self.pull.on(node));
            node = ancestor.parent;
            self.work += 1;
        }
    }

    /// The loss that the moving subtree adds by going down into `child` and away from `other`.
    #[inline]
    fn descent(&self, child: u32, other: u32, moving: &Node) -> f64 {
        let pull = self.pull.on(child);
        let left = &self.tree[other];
        match self.goal {
            Goal::Rev => f64::from(moving.size) * left.inside + pull * f64::from(left.size),
            Goal::CostH => moving.inside + pull,
            Goal::Dasgupta => {
                let whole = &self.tree[left.parent];
                let cut = whole.inside - left.inside - self.tree[child].inside;
                f64::from(moving.size) * cut
                    + self.pull.on(other) * f64::from(whole.size + moving.size)
            }
        }
    }

    /// The loss that the moving subtree adds by stopping as the sibling of a node.
    #[inline]
    fn stop(&self, node: u32, moving: &Node) -> f64 {
        match self.goal {
            Goal::Rev => f64::from(moving.size) * self.tree[node].inside,
            Goal::CostH => self.tree[node].inside,
            Goal::Dasgupta => self.pull.on(node) * f64::from(self.tree[node].size + moving.size),
        }
    }

    /// The loss that the moving subtree adds as the sibling of a node.
    fn price(&self, place: u32, moving: &Node) -> f64 {
        let mut node = place;
        let mut price = self.stop(place, moving);
        while node != self.tree.root {
            price += self.descent(node, self.tree.sibling(node), moving);
            node = self.tree[node].parent;
        }
        price
    }

    /// The place, with its price, that is cheapest once each has had Gumbel noise taken off. That
    /// draws each place with the odds that annealing wants, with no need to price them all.
    fn choose(
        &mut self,
        moving: &Node,
        home: (u32, f64),
        temperature: f64,
        random: &mut Generator,
    ) -> (u32, f64) {
        let mut luck = || temperature * self.noise[random.next_u32() as usize % QUANTILES];
        let most_luck = temperature * self.noise[QUANTILES - 1];
        let mut best = home;
        let mut to_beat = home.1 - luck() + most_luck;

        // Depth first, with the price of the path so far. A path that is too dear even with the
        // most luck is not followed.
        self.stack.push((self.tree.root, 0.0));
        while let Some((node, path)) = self.stack.pop() {
            self.work += 1;
            let price = path + self.stop(node, moving);
            if price < to_beat && node != home.0 {
                let bid = price - luck() + most_luck;
                if bid < to_beat {
                    best = (node, price);
                    to_beat = bid;
                }
            }

            let [first, second] = self.tree[node].children;
            // Where there is nothing to gain, going deeper would only build a chain.
            if first != NONE && (price > path || self.pull.on(node) > 0.0) {
                for (child, other) in [(first, second), (second, first)] {
                    let path = path + self.descent(child, other, moving);
                    if path < to_beat {
                        self.stack.push((child, path));
                    }
                }
            }
        }
        best
    }
}

#[cfg(test)]
mod tests {
    use rand::RngExt;

    use super::*;
    use crate::methods::sample;
    use crate::methods::{Method, Settings, cluster};
    use crate::model::seeded::generator;

    fn loss(graph: &Graph, goal: Goal, tree: &LinkedTree) -> f64 {
        let score = Trace::new(graph, tree.plan()).unwrap().score();
        match goal {
            Goal::Rev => -score.rev,
            Goal::CostH => score.cost_h,
            Goal::Dasgupta => score.rev,
        }
    }

    fn nodes_of(tree: &LinkedTree) -> Vec<u32> {
        let mut nodes = Vec::new();
        tree.list(tree.root, &mut nodes);
        nodes
    }

    /// The least loss over every place for a subtree, each scored from scratch.
    fn least_loss(graph: &Graph, goal: Goal, tree: &LinkedTree, node: u32) -> f64 {
        let joint = tree[node].parent;
        let mut cut = tree.clone();
        cut.replace(joint, tree.sibling(node));
        let grafted = nodes_of(&cut).into_iter().map(|place| {
            let mut tree = cut.clone();
            tree.replace(place, joint);
            tree[joint].children = [place, node];
            for inner in nodes_of(&tree).into_iter().rev() {
                let [first, second] = tree[inner].children;
                if first != NONE {
                    tree[inner].size = tree[first].size + tree[second].size;
                }
            }
            loss(graph, goal, &tree)
        });
        grafted.fold(f64::INFINITY, f64::min)
    }

    #[test]
    #[expect(clippy::float_cmp, reason = "the weights are whole")]
    fn moves_are_priced_as_a_fresh_score_and_the_cold_ones_are_best() {
        for (n, density) in [(2, 1.0), (9, 1.0), (20, 0.3), (70, 0.05)] {
            for goal in [Goal::Rev, Goal::CostH, Goal::Dasgupta] {
                let graph = &sample::graph(n, density, 1);
                let random = &mut generator(1);
                let start = cluster(graph, &Settings::new(Method::Random)).unwrap();
                let mut mover = Mover::new(graph, goal, &start);
                for step in 0..300 {
                    let node = random.random_range(0..2 * n - 1);
                    let is_cold = step % 5 == 0 && node != mover.tree.root;
                    let before = mover.tree.clone();
                    let change = mover.regraft(node, if is_cold { 0.0 } else { 9.0 }, random);
                    let after = loss(graph, goal, &mover.tree);
                    assert_eq!(after, loss(graph, goal, &before) + change);
                    assert!(!is_cold || after == least_loss(graph, goal, &before, node));
                }
            }
        }
    }
}
