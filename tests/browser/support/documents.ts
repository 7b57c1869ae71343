// Saved documents, read and scored without any of the page's own code.

import { deflateSync, inflateSync } from "node:zlib";

export interface Score {
  rev: number;
  costH: number;
}

export interface Saved {
  version: number;
  labels: string[];
  edges: [number, number, number][];
  positions: [number, number][];
  tree: { order: number[]; decisions: { at: number | null }[] } | null;
  own_splits: boolean;
  step: number;
}

export const pack = (json: string | Buffer): string => deflateSync(json).toString("base64url");

/** The document in an address. */
export function linked(address: string): Saved {
  const parameters = new URLSearchParams(new URL(address).hash.slice(1));
  const saved = JSON.parse(inflateSync(Buffer.from(parameters.get("doc") ?? "", "base64url")).toString()) as Saved;
  return { ...saved, step: Number(parameters.get("step")) };
}

/** Each edge as "name name weight". */
export function edgeList({ labels, edges }: Saved): string[] {
  return edges.map(([i, j, weight]) => `${labels[i]} ${labels[j]} ${weight}`);
}

/** Both objectives from their definitions, following each pair down through the steps taken. */
export function scoreFromScratch({ edges, tree, step }: Saved): Score {
  const score = { rev: 0, costH: 0 };
  if (!tree) return score;
  for (const [i, j, weight] of edges) {
    const [a, b] = [tree.order.indexOf(i), tree.order.indexOf(j)];
    let [start, end, ancestors] = [0, tree.order.length, 1];
    for (const { at } of tree.decisions.slice(0, step)) {
      if (at === null || at <= start || at >= end) continue;
      if (a < at !== b < at) {
        score.rev += weight * (end - start);
        score.costH += weight * ancestors;
        break;
      }
      [start, end] = a < at ? [start, at] : [at, end];
      ancestors += 1;
    }
  }
  return score;
}
