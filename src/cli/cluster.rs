//! `peelcut cluster`: a tree by any method.

use clap::Args;

use super::meter::Meter;
use super::outcome::Extras;
use super::source::Source;
use super::{Result, one_of};
use crate::methods::{Finish, Method, Settings, cluster_with};
use crate::model::Objective;

#[derive(Args)]
#[command(allow_negative_numbers = true)]
pub struct Arguments {
    /// How the tree is built
    #[arg(short, long, default_value_t, value_parser = one_of(Method::ALL, Method::name))]
    method: Method,
    /// What `best` and `exact` optimise: Rev should be high, and Cost_H low
    #[arg(long, default_value_t, value_parser = one_of(Objective::ALL, Objective::name))]
    objective: Objective,
    /// The seed of every random choice
    #[arg(long, default_value_t = Settings::default().seed)]
    seed: u64,
    /// The threshold of `peel` and `peel-static`, as a multiple of the mean degree
    #[arg(long)]
    gamma: Option<f64>,
    /// The peeled share of the weight above which `peel` skips its cut, from 0 to 1
    #[arg(long)]
    r_star: Option<f64>,
    /// How the peeling methods split what is left
    #[arg(long, default_value_t, value_parser = one_of(Finish::ALL, Finish::name))]
    finish: Finish,
    #[command(flatten)]
    extras: Extras,
    #[command(flatten)]
    source: Source,
}

pub fn run(arguments: &Arguments, json: bool) -> Result<()> {
    let mut settings = Settings::new(arguments.method);
    settings.objective = arguments.objective;
    settings.seed = arguments.seed;
    settings.gamma = arguments.gamma;
    settings.r_star = arguments.r_star;
    settings.finish = arguments.finish;

    let Arguments { source, extras, .. } = arguments;
    extras.spare(&[&source.file])?;
    let mut reading = source.read()?;
    extras.check(&reading.graph)?;
    reading.notes.extend(unused_flags(&settings));
    let trace = cluster_with(&reading.graph, &settings, &mut Meter::new())?;
    if trace.plan().origin.lacks_points {
        reading.notes.push(format!(
            "{} is meant for the distances between points, and no points have these weights. It \
             ran, but its squared errors have no meaning here.",
            settings.method.title()
        ));
    }
    extras.report(reading, trace, Some(settings), json)
}

/// `best` hands every setting on to the methods that it starts from.
fn unused_flags(settings: &Settings) -> impl Iterator<Item = String> {
    use Method::{Best, Exact, Peel, PeelSchedule, PeelStatic};
    let flags: [(_, _, &[_]); 4] = [
        ("--gamma", settings.gamma.is_some(), &[Peel, PeelStatic]),
        ("--r-star", settings.r_star.is_some(), &[Peel]),
        ("--finish", settings.finish != Finish::default(), &[Peel, PeelStatic, PeelSchedule]),
        ("--objective", settings.objective != Objective::default(), &[Exact]),
    ];
    let method = settings.method;
    let unused = flags.into_iter().filter(move |(_, is_given, users)| {
        *is_given && method != Best && !users.contains(&method)
    });
    unused.map(move |(flag, ..)| format!("{flag} has no effect on the method {method}."))
}
