//! The methods' results and the bounds, as far as they have arrived.

use peelcut::{Graph, Method, Objective, Trace, similarity};
use peelcut_engine::jobs::{Certify, Limit};
use peelcut_engine::views::compare::jobs::{Entry, RunAll, Spread, cut_for_classes};
use peelcut_engine::{Shared, Work};

use crate::hooks::Outcome;
use crate::words::{beats, index, number, objective_name};

pub struct Results<'a> {
    pub work: &'a Work,
    /// How many known classes a table has, if it has several.
    pub classes: Option<u32>,
    runs: &'a Outcome<RunAll>,
    /// The chosen objective's, then the other's.
    bounds: [&'a Outcome<Certify>; 2],
}

impl<'a> Results<'a> {
    pub fn new(
        work: &'a Work,
        runs: &'a Outcome<RunAll>,
        bounds: [&'a Outcome<Certify>; 2],
    ) -> Self {
        let classes = cut_for_classes(&work.graph).map(|cut| cut.count);
        Self { work, classes, runs, bounds }
    }

    pub fn objective(&self) -> Objective {
        self.work.settings.objective
    }

    fn entry(&self, method: Method) -> Option<&'a Result<Shared<Trace>, String>> {
        self.runs.updates.iter().find_map(|entry| match &**entry {
            Entry::Run(own, entry) if *own == method => Some(entry),
            _ => None,
        })
    }

    pub fn trace(&self, method: Method) -> Option<&'a Shared<Trace>> {
        self.entry(method)?.as_ref().ok()
    }

    pub fn value(&self, method: Method, objective: Objective) -> Option<f64> {
        Some(objective.of(self.trace(method)?.score()))
    }

    /// The network, if its own cost stands in for the objective. Both rank the trees alike.
    pub fn network(&self, objective: Objective) -> Option<&'a Graph> {
        self.work.graph.similarities().filter(|_| objective == Objective::Rev)
    }

    /// What the numbers that are quoted are called.
    pub fn name(&self, objective: Objective) -> &'static str {
        self.network(objective).map_or(objective_name(objective), |_| "Dasgupta’s cost")
    }

    /// A method's result in the graph's own terms.
    pub fn quoted(&self, method: Method, objective: Objective) -> Option<f64> {
        match self.network(objective) {
            Some(network) => {
                Some(similarity::Scores::of(network, self.trace(method)?).ok()?.dasgupta)
            }
            None => self.value(method, objective),
        }
    }

    /// Any value of the objective in those terms.
    pub fn quote(&self, value: f64, objective: Objective) -> f64 {
        let graph = &self.work.graph;
        let max = self.network(objective).and(graph.similarity_max());
        max.map_or(value, |max| similarity::Scores::from_rev(graph, max, value).dasgupta)
    }

    /// How well a method's tree finds the known classes.
    pub fn agreement(&self, method: Method) -> Option<f64> {
        self.runs.updates.iter().find_map(|entry| match **entry {
            Entry::Agreement(own, agreement) if own == method => Some(agreement),
            _ => None,
        })
    }

    /// The method that agrees best, and among equals the one that ranks highest.
    pub fn most_agreeing(&self) -> Option<Method> {
        let known = self.ranked().into_iter().filter_map(|m| Some((m, self.agreement(m)?)));
        Some(known.rev().max_by(|a, b| a.1.total_cmp(&b.1))?.0)
    }

    /// Whether the tree that scores best is also the one that finds the classes.
    pub fn finding_on_classes(&self) -> Option<String> {
        let finder = self.most_agreeing().filter(|_| !self.runs.is_running())?;
        let leader = *self.ranked().first()?;
        let name = self.name(self.objective());
        let found = index(self.agreement(finder)?);
        Some(if finder == leader {
            format!(
                "“{}” has the best {name}, and agrees best with the classes, at {found}.",
                leader.title()
            )
        } else {
            format!(
                "“{}” has the best {name}, but “{}” agrees best with the classes: {found} \
                 against {}.",
                leader.title(),
                finder.title(),
                index(self.agreement(leader)?)
            )
        })
    }

    /// Why a method has no tree.
    pub fn excuse(&self, method: Method) -> String {
        match self.entry(method) {
            Some(Err(cause)) => {
                let mut settings = self.work.settings;
                settings.method = method;
                let limit = settings.outgrown(&self.work.graph).map(|limit| number(limit as f64));
                limit
                    .map_or_else(|| cause.clone(), |limit| format!("serves up to {limit} vertices"))
            }
            _ if self.runs.is_running() => "working…".into(),
            _ => "not run".into(),
        }
    }

    pub fn title(&self, method: Method) -> String {
        if matches!(method, Method::Exact | Method::Best) {
            format!("{} for {}", method.title(), self.name(self.objective()))
        } else {
            method.title().into()
        }
    }

    /// The methods from best to worst, and then those without a tree.
    pub fn ranked(&self) -> Vec<Method> {
        let objective = self.objective();
        let values: Vec<_> = Method::ALL.iter().filter_map(|&m| self.value(m, objective)).collect();
        let better = |value| values.iter().filter(|&&other| beats(objective, other, value)).count();
        let mut methods = Method::ALL.to_vec();
        let rank = |method| self.value(method, objective).map_or(usize::MAX, better);
        methods.sort_by_key(|&method| rank(method));
        methods
    }

    pub fn limit(&self, objective: Objective) -> Option<Limit> {
        let is_chosen = objective == self.objective();
        let exact = self.value(Method::Exact, objective).filter(|_| is_chosen);
        match (exact, self.bounds[usize::from(!is_chosen)].output.as_deref()) {
            (Some(value), _) => Some(Limit { value, bound: None }),
            (None, Some(limit)) => Some(limit.clone()),
            _ => None,
        }
    }

    /// What to say in place of a limit.
    pub fn awaiting(&self, objective: Objective) -> &'static str {
        match self.bounds[usize::from(objective != self.objective())].status.failure() {
            Some(_) => "no bound: the solver stopped",
            None => "proving a bound…",
        }
    }

    pub fn spread(&self) -> Option<Spread> {
        if let Entry::Spread(spread) = **self.runs.updates.first()? { Some(spread) } else { None }
    }

    /// The paper's algorithm for the objective against average linkage, however that turns out.
    pub fn finding(&self) -> Option<String> {
        let objective = self.objective();
        let (method, excuse) = match objective {
            Objective::Rev => (Method::PeelSchedule, "the worst case, and finishes at random"),
            Objective::CostH => (Method::MaxCut, "the worst case"),
        };
        let paper = self.value(method, objective)?;
        let average = self.value(Method::Average, objective)?;
        let name = self.name(objective);
        let [own, other] = [method, Method::Average].map(|method| self.quoted(method, objective));
        let own = number(own?);
        let scores = format!("on {name}, with {own} against {}", number(other?));
        let result = if beats(objective, average, paper) {
            format!("loses to average linkage {scores}. It is built for {excuse}")
        } else if beats(objective, paper, average) {
            format!("beats average linkage {scores}")
        } else {
            format!("ties with average linkage on {name}, at {own}")
        };
        Some(format!("Here the paper’s algorithm, “{}”, {result}.", method.title()))
    }
}
