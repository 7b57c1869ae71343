//! What a click or a lasso does to the picks.

use peelcut::steps::Span;
use peelcut::unstable::picture::Moment;

use crate::components::Intent;

/// What the user is asked to pick.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Target {
    /// One side of a split of any open cluster.
    Side,
    /// One side of a split of this cluster.
    SideOf(Span),
    /// One vertex of this cluster.
    VertexOf(Span),
    /// Two open clusters to merge.
    TwoClusters,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Picks {
    /// The open cluster to split, once one is chosen. All the vertices lie in it.
    pub cluster: Option<Span>,
    pub vertices: Vec<u32>,
}

impl Target {
    /// The cluster to split, if the user has no say in that.
    pub(super) fn cluster(self) -> Option<Span> {
        match self {
            Self::SideOf(span) | Self::VertexOf(span) => Some(span),
            Self::Side | Self::TwoClusters => None,
        }
    }

    /// Whether some picks are all that is asked for.
    pub(super) fn is_met_by(self, picks: &Picks, moment: &Moment) -> bool {
        let Picks { cluster, vertices } = picks;
        match self {
            Self::TwoClusters => vertices.iter().any(|&other| !moment.together(vertices[0], other)),
            _ => cluster.is_some_and(|span| (1..span.size() as usize).contains(&vertices.len())),
        }
    }

    /// The picks after a click or a lasso, unless that means nothing here.
    pub(super) fn apply(self, picks: &Picks, moment: &Moment, intent: Intent) -> Option<Picks> {
        match (self, intent) {
            (Self::TwoClusters, Intent::Toggle(vertex)) => {
                Some(toggle_cluster(picks, moment, vertex))
            }
            (Self::VertexOf(_), Intent::Toggle(vertex)) => {
                self.toggle(&Picks::default(), moment, vertex)
            }
            (_, Intent::Toggle(vertex)) => self.toggle(picks, moment, vertex),
            (Self::Side | Self::SideOf(_), Intent::Lasso(inside)) => {
                self.lasso(picks, moment, &inside)
            }
            _ => None,
        }
    }

    fn allows(self, span: Span) -> bool {
        span.size() > 1 && self.cluster().is_none_or(|own| own == span)
    }

    /// Moves a vertex to the other side. One from another open cluster starts afresh there.
    fn toggle(self, picks: &Picks, moment: &Moment, vertex: u32) -> Option<Picks> {
        let span = Some(moment.open_cluster(vertex).span).filter(|&span| self.allows(span))?;
        let mut vertices =
            if picks.cluster == Some(span) { picks.vertices.clone() } else { Vec::new() };
        if vertices.extract_if(.., |other| *other == vertex).count() == 0 {
            vertices.push(vertex);
        }
        Some(Picks { cluster: Some(span), vertices })
    }

    /// Picks the vertices in a loop, from the chosen cluster or else the one that has most of them.
    fn lasso(self, picks: &Picks, moment: &Moment, inside: &[u32]) -> Option<Picks> {
        let within = |span: Span| -> Vec<u32> {
            inside.iter().copied().filter(|&vertex| span.holds(moment.row(vertex))).collect()
        };
        let chosen = picks.cluster.filter(|&span| !within(span).is_empty());
        let open = moment.open.iter().map(|cluster| cluster.span);
        let fullest = open.filter(|&span| self.allows(span)).max_by_key(|&span| within(span).len());
        chosen.or(fullest).map(|span| Picks { cluster: Some(span), vertices: within(span) })
    }
}

/// Picks or drops a vertex's whole cluster. A third cluster takes the place of the first.
fn toggle_cluster(picks: &Picks, moment: &Moment, vertex: u32) -> Picks {
    let (own, mut vertices): (Vec<u32>, Vec<u32>) =
        picks.vertices.iter().partition(|&&other| moment.together(vertex, other));
    if own.is_empty() {
        let last = vertices.last().copied();
        vertices.retain(|&other| last.is_some_and(|last| moment.together(last, other)));
        vertices.extend(moment.members(moment.open_cluster(vertex).span));
    }
    Picks { cluster: None, vertices }
}

#[cfg(test)]
mod tests {
    use peelcut::steps::Reason;
    use peelcut::unstable::plan::{Decision, Plan};
    use peelcut::{Graph, Trace};

    use super::*;

    const LEFT: Span = Span { start: 0, end: 3 };

    /// What some gestures pick among the open clusters {0, 1, 2}, {3, 4} and {5}.
    fn picked(target: Target, intents: &[Intent]) -> (Vec<u32>, bool) {
        let graph = Graph::new(('a'..='f').map(String::from).collect(), Vec::new()).unwrap();
        let decisions = [3, 5].map(|at| Decision { at: Some(at), reason: Reason::Manual }).to_vec();
        let trace = Trace::new(&graph, Plan { decisions, ..Plan::new(6) }).unwrap();
        let moment = Moment::new(&trace, 2);
        let picks = intents.iter().fold(Picks::default(), |picks, intent| {
            target.apply(&picks, &moment, intent.clone()).unwrap_or(picks)
        });
        let is_complete = target.is_met_by(&picks, &moment);
        (picks.vertices, is_complete)
    }

    #[test]
    fn clicks_pick_only_what_is_asked_for() {
        let clicked = |target, vertices: &[u32]| {
            picked(target, &vertices.iter().copied().map(Intent::Toggle).collect::<Vec<_>>())
        };
        assert_eq!(clicked(Target::Side, &[0, 1, 0, 5]), (vec![1], true));
        assert_eq!(clicked(Target::Side, &[0, 3, 4]), (vec![3, 4], false));
        assert_eq!(clicked(Target::SideOf(LEFT), &[0, 3, 2]), (vec![0, 2], true));
        assert_eq!(clicked(Target::VertexOf(LEFT), &[0, 2, 3]), (vec![2], true));
        assert_eq!(clicked(Target::TwoClusters, &[0, 3, 5]), (vec![3, 4, 5], true));
        assert_eq!(clicked(Target::TwoClusters, &[0, 3, 1]), (vec![3, 4], false));
    }

    #[test]
    fn a_lasso_stays_in_the_chosen_cluster_or_else_takes_the_fullest() {
        let lasso = Intent::Lasso(vec![1, 2, 3, 5]);
        assert_eq!(picked(Target::Side, std::slice::from_ref(&lasso)), (vec![1, 2], true));
        assert_eq!(picked(Target::Side, &[Intent::Toggle(4), lasso]), (vec![3], true));
    }
}
