// What is measured. A file that is absent gives way to a generated graph of its size.

/** A file of the data folder, or a recipe of `benches/solver/src/generated.rs`. */
export interface Source {
  name: string;
  recipe: string;
  file?: string;
  /** A column to leave out. */
  ignore?: string;
}

export interface Case {
  source: Source;
  /** A task of `benches/solver/src/task.rs`. */
  task: string;
  /** A solver of `benches/peers.py` that does the same task. */
  peer?: "scs" | "scipy" | "paris" | "fastcluster-average" | "fastcluster-ward" | "highs" | "highs-alike";
}

const generated = (recipe: string): Source => ({ name: recipe, recipe });
const maxcut = (name: string, recipe: string): Source => ({ name, recipe, file: `maxcut/${name}` });
const real = (name: string, recipe: string): Source => ({ name, recipe, file: `real/${name}.csv` });

const G22 = maxcut("G22", "random:2000:20");
const G70 = maxcut("G70", "random:10000:2");
const G05 = maxcut("g05_100.0", "random:100:50");
const EURODIST = real("eurodist", "table:21");
const GSET = [
  maxcut("G1", "random:800:48"),
  maxcut("G14", "random:800:12"),
  G22,
  maxcut("G43", "random:1000:20"),
  maxcut("G55", "random:5000:5"),
];
const MORE_GSET = [maxcut("G48", "random:3000:4"), maxcut("G51", "random:1000:12"), G70];
const BIQ_MAC = [
  ...[0, 1, 2].map((k) => maxcut(`g05_60.${k}`, "random:60:30")),
  ...[0, 1, 2].map((k) => maxcut(`g05_100.${k}`, "random:100:50")),
  ...[1, 5, 9].map((k) => maxcut(`pw0${k}_100.0`, `random:100:${10 * k}`)),
];
const TREES = [
  ...["clique:16:4", "clique:40:8", "staircase:16", "staircase:64"].map(generated),
  real("UScitiesD", "table:10"),
  real("gr17", "table:17"),
  EURODIST,
  real("karate_weighted", "random:34:5"),
  real("lesmis_weighted", "random:77:7"),
  { ...real("zoo", "table:101"), ignore: "type" },
  real("iris", "table:150"),
  ...BIQ_MAC.filter(({ name }) => ["g05_60.0", "g05_100.1", "pw01_100.0"].includes(name)),
];

const KARATE = { name: "karate", recipe: "random:34:5", file: "formats/gml/newman_karate.gml" };
const WINE = { name: "wine", recipe: "table:178", file: "classes/wine.csv", ignore: "target" };

const METHODS = ["random", "peel", "peel-schedule", "peel-static", "max-cut", "average", "single", "complete"];
const FIELD = ["ward", "max-2-sat", "local-search", "sparsest-cut", "bisection", "k-means"];
const FOR_TABLES = ["average", "ward", "single", "complete", "k-means", "random", "best"];
const CERTIFIED = ["best:rev", "bound:rev", "best:cost-h", "bound:cost-h"];
const EXACT = ["exact:rev", "exact:cost-h"];

function cross(sources: Source[], tasks: string[]): Case[] {
  return sources.flatMap((source) => tasks.map((task) => ({ source, task })));
}

/** The groups, which can be run one at a time. */
export const GROUPS: Record<string, Case[]> = {
  relaxation: [...cross(GSET, ["relaxation"]), { source: G05, task: "relaxation", peer: "scs" }],
  cuts: [...cross(BIQ_MAC, ["cut"]), ...cross([...GSET, ...MORE_GSET], ["cut", "cut-bound"])],
  trees: cross(TREES, CERTIFIED),
  exact: cross([generated("table:16"), generated("random:16:8"), EURODIST, generated("random:21:10")], EXACT),
  dense: [
    ...cross(["table:200", "table:2000"].map(generated), [...METHODS, ...CERTIFIED]).map(
      (one): Case => (one.task === "average" ? { ...one, peer: "scipy" } : one),
    ),
  ],
  sparse: cross(["random:1000:10", "random:10000:10"].map(generated), [...METHODS, ...CERTIFIED]),
  networks: cross(
    ["geometric:1000:10", "geometric:1000:20", "grid:50", "small-world:10000:8:10"].map(generated),
    ["sparsest-cut", "best", "average", "single", "complete"],
  ).map((one): Case => (["sparsest-cut", "best"].includes(one.task) ? { ...one, peer: "paris" } : one)),
  proofs: [
    ...cross([KARATE, real("lesmis_weighted", "random:77:7")], ["certify:alike"]),
    ...cross([real("iris", "table:150"), WINE], ["certify"]),
    ...cross(["grid:20", "grid:45", "geometric:500:10", "geometric:2000:10"].map(generated), ["bounds"]),
  ],
  // The four-point bound beside a general solver of the same linear program.
  highs: [
    ...cross(["table:20", "table:27"].map(generated), ["bound:rev"]).map((one): Case => ({ ...one, peer: "highs" })),
    { source: KARATE, task: "certify:alike", peer: "highs-alike" },
  ],
  field: cross([generated("table:200"), generated("table:2000")], FIELD),
  // These times include reading the table and scoring the tree. The peer's do not.
  tables: cross(["rows:3000:20", "rows:10000:20"].map(generated), FOR_TABLES).map((one): Case =>
    one.task === "average" || one.task === "ward" ? { ...one, peer: `fastcluster-${one.task}` } : one,
  ),
  large: cross([G22, G70], ["peel-schedule", ...CERTIFIED]),
  // The most vertices and nearly the most pairs that a graph may have.
  limit: cross([generated("random:10000:995")], ["best:rev", "bound:rev"]),
};
