// Saved documents, read and scored without any of the page's own code.

import { deflateSync, inflateSync } from "node:zlib";

export interface Score {
  rev: number;
  costH: number;
}

interface Table {
  columns: { role: string; values: { numbers?: number[]; text?: string[] } }[];
  metric: string;
  standardize: boolean;
}

export interface Saved {
  version: number;
  labels: string[];
  edges: [number, number, number][];
  positions: [number, number][];
  tree: { order: number[]; decisions: { at: number | null }[] } | null;
  own_splits: boolean;
  step: number;
  play: "down" | "up";
  cut: { count: number; by: string } | null;
  space: string;
  table?: Table | null;
}

export const pack = (json: string | Buffer): string => deflateSync(json).toString("base64url");

/** The weights between points in a plane of 120 by 90. */
function distances(points: Saved["positions"]): Saved["edges"] {
  const apart = ([x, y]: [number, number], [u, v]: [number, number]) => Math.round(1e4 * Math.hypot(120 * (x - u), 90 * (y - v))) / 1e4;
  return points.flatMap((a, i) => points.slice(i + 1).map((b, k): [number, number, number] => [i, i + 1 + k, apart(a, b)]));
}

/** The names and weights of a table that has a column of names, no gaps and no scaling. */
function measured({ columns, metric }: Table): Pick<Saved, "labels" | "edges"> {
  const labels = columns.find(({ role }) => role === "label")?.values.text ?? [];
  const features = columns.filter(({ role }) => role === "feature").map(({ values }) => values.numbers ?? []);
  const power = metric === "manhattan" ? 1 : 2;
  const apart = (i: number, j: number) =>
    features.reduce((sum, values) => sum + Math.abs((values[i] ?? NaN) - (values[j] ?? NaN)) ** power, 0) ** (1 / power);
  const later = (i: number) => labels.slice(i + 1).map((_, k): [number, number, number] => [i, i + 1 + k, apart(i, i + 1 + k)]);
  return { labels, edges: labels.flatMap((_, i) => later(i)) };
}

/** The document in an address. */
export function linked(address: string): Saved {
  const parameters = new URLSearchParams(new URL(address).hash.slice(1));
  const saved = JSON.parse(inflateSync(Buffer.from(parameters.get("doc") ?? "", "base64url")).toString()) as Saved;
  if (saved.table) Object.assign(saved, measured(saved.table));
  return { ...saved, edges: saved.space === "points" ? distances(saved.positions) : saved.edges, step: Number(parameters.get("step")) };
}

/** Each edge as "name name weight". */
export function edgeList({ labels, edges }: Saved): string[] {
  return edges.map(([i, j, weight]) => `${labels[i]} ${labels[j]} ${weight}`);
}

/** Both objectives from their definitions, following each pair down through the steps taken. */
export function scoreFromScratch({ edges, tree, step, play }: Saved): Score {
  const score = { rev: 0, costH: 0 };
  if (!tree) return score;
  const isUp = play === "up";
  const splits = (isUp ? tree.decisions : tree.decisions.slice(0, step)).flatMap(({ at }) => at ?? []);
  // Merging has made the last splits, and only those are a pair's ancestors yet.
  const firstMade = isUp ? splits.length - step : 0;
  for (const [i, j, weight] of edges) {
    const [a, b] = [tree.order.indexOf(i), tree.order.indexOf(j)];
    let [start, end, ancestors] = [0, tree.order.length, 0];
    for (const [index, at] of splits.entries()) {
      if (at <= start || at >= end) continue;
      if (index >= firstMade) ancestors += 1;
      if (a < at !== b < at) {
        score.rev += index >= firstMade ? weight * (end - start) : 0;
        score.costH += weight * ancestors;
        break;
      }
      [start, end] = a < at ? [start, at] : [at, end];
    }
  }
  return score;
}
