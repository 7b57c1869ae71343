//! Shrinks a network by grouping each vertex with its most similar neighbour.

use rand::RngExt;

use super::network::Network;
use crate::model::seeded::Generator;

const NONE: u32 = u32::MAX;

/// The network of groups of at most `largest` of the graph's vertices, and each vertex's group.
pub(super) fn grouped(
    network: &Network,
    largest: u32,
    random: &mut Generator,
) -> (Network, Vec<u32>) {
    let n = network.n();
    let mut order: Vec<_> = (0..n as u32).collect();
    for index in 1..n {
        order.swap(index, random.random_range(0..=index as u32) as usize);
    }
    // A group is known by its leader, and its members form a chain from there.
    let (mut leaders, mut next): (Vec<_>, _) = ((0..n as u32).collect(), vec![NONE; n]);
    let (mut sizes, mut pull) = (network.sizes.clone(), vec![0.0; n]);
    // For each vertex, the last neighbour that found no group with room.
    let mut stray = vec![NONE; n];
    for vertex in order {
        let (own, row) = (vertex as usize, network.row(vertex));
        if leaders[own] != vertex || next[own] != NONE {
            continue;
        }
        for &(other, s) in row {
            pull[leaders[other as usize] as usize] += s;
        }
        let has_room = |leader: u32| sizes[leader as usize] + sizes[own] <= largest;
        let (mut chosen, mut strongest, mut its_size) = (NONE, 0.0, 1.0);
        for &(other, _) in row {
            let leader = leaders[other as usize];
            let pull = std::mem::take(&mut pull[leader as usize]);
            let size = f64::from(sizes[leader as usize]);
            if pull * its_size > strongest * size && has_room(leader) {
                (chosen, strongest, its_size) = (leader, pull, size);
            }
        }
        // The leaves of a hub have no other neighbour, so they group among themselves.
        if let (NONE, Some(&(hub, _))) = (chosen, row.first()) {
            let waiting = std::mem::replace(&mut stray[hub as usize], vertex);
            chosen =
                leaders.get(waiting as usize).copied().filter(|&l| has_room(l)).unwrap_or(NONE);
        }
        if chosen != NONE {
            sizes[chosen as usize] += sizes[own];
            leaders[own] = chosen;
            next[own] = std::mem::replace(&mut next[chosen as usize], vertex);
        }
    }
    contracted(network, &leaders, &next, &sizes)
}

fn contracted(
    network: &Network,
    leaders: &[u32],
    next: &[u32],
    sizes: &[u32],
) -> (Network, Vec<u32>) {
    let heads: Vec<_> = (0..network.n() as u32).filter(|&v| leaders[v as usize] == v).collect();
    let mut numbers = vec![0; network.n()];
    (0..).zip(&heads).for_each(|(group, &leader)| numbers[leader as usize] = group);
    let group_of: Vec<u32> = leaders.iter().map(|&leader| numbers[leader as usize]).collect();
    let mut coarse = Network::with_room(heads.len(), network.links());
    let (mut totals, mut met) = (vec![0.0; heads.len()], vec![0; heads.len() + 1]);
    for (group, &leader) in (0..).zip(&heads) {
        let (mut member, mut count) = (leader, 0);
        while member != NONE {
            for &(other, s) in network.row(member) {
                // Without a branch, which would be mispredicted half of the time.
                let other = group_of[other as usize];
                met[count] = other;
                count += usize::from(totals[other as usize] == 0.0);
                totals[other as usize] += s;
            }
            member = next[member as usize];
        }
        let row = met[..count].iter().map(|&g| (g, std::mem::take(&mut totals[g as usize])));
        coarse.push(sizes[leader as usize], row.filter(|link| link.0 != group));
    }
    (coarse, group_of)
}
