// Splits the page's WebAssembly in two: what the first view needs, and the other views.
//
// The second module shares the first's memory and tables. When it is instantiated it fills the
// table "later", through which the first calls it.

import binaryen from "binaryen";

/** The Export menu counts as one. */
const LATER_VIEW = String.raw`peelcut_page::(views::(?!explore|welcome|clicker)|chrome::exports::|export::Export>)`;
const DRAWS_LATER_VIEW = new RegExp(`^<yew::.*::CompStateInner<${LATER_VIEW}.*>::view$`);
const IS_IN_LATER_VIEW = new RegExp(`^<*${LATER_VIEW}`);
const MENTIONS_LATER_VIEW = new RegExp(LATER_VIEW);
/** The compiler merges equal functions under one name, so a short one may be the first view's too. */
const FEWEST_LINES = 150;
const TABLE = "later";

interface Routine extends binaryen.FunctionInfo {
  /** The functions that it calls by name. */
  calls: string[];
  /** Whether it is a later view's own, and the same as no other function. */
  isLater: boolean;
  /** Whether its name mentions a later view, if only as a type that it is given. */
  mayBeLater: boolean;
}

/** Binaryen writes some characters of a name as a backslash and two hex digits. */
function readable(name: string): string {
  return name.replaceAll(/\\([\da-f]{2})/g, (_, code: string) => String.fromCharCode(parseInt(code, 16))).replaceAll(/\[[\da-f]+\]/g, "");
}

function times<T>(count: number, item: (index: number) => T): T[] {
  return Array.from({ length: count }, (_, index) => item(index));
}

function functionsOf(module: binaryen.Module): binaryen.FunctionInfo[] {
  return times(module.getNumFunctions(), (index) => binaryen.getFunctionInfo(module.getFunctionByIndex(index)));
}

/** `titles` are the Rust names of the functions that have a body. In the module they are numbered. */
function routinesOf(module: binaryen.Module, titles: string[]): Map<string, Routine> {
  const bodies = module.emitText().split(/^ \(func /m).slice(1);
  return new Map(
    functionsOf(module).map((info) => {
      const [body = "", title = ""] = info.base ? [] : [bodies[Number(info.name)], titles[Number(info.name)]];
      const calls = [...body.matchAll(/\((?:call|return_call|ref\.func) \$([^\s()]+)/g)].map((call) => call[1] ?? "");
      const isLater = DRAWS_LATER_VIEW.test(title) || (IS_IN_LATER_VIEW.test(title) && body.split("\n").length >= FEWEST_LINES);
      return [info.name, { ...info, calls, isLater, mayBeLater: MENTIONS_LATER_VIEW.test(title) }];
    }),
  );
}

function tabled(module: binaryen.Module): binaryen.ElementSegmentInfo[] {
  return times(module.getNumElementSegments(), (index) => binaryen.getElementSegmentInfo(module.getElementSegmentByIndex(index)));
}

function exported(module: binaryen.Module): binaryen.ExportInfo[] {
  return times(module.getNumExports(), (index) => binaryen.getExportInfo(module.getExportByIndex(index)));
}

/** What nothing reaches by name except a later view's own functions, which only a pointer reaches. */
function laterOnes(module: binaryen.Module, routines: Map<string, Routine>): Routine[] {
  // A short function is unlike all others too if it calls one that is. A set's loop also visits what is added meanwhile.
  const later = new Set([...routines.values()].filter(({ isLater }) => isLater).map(({ name }) => name));
  const doubtful = [...routines.values()].filter(({ mayBeLater }) => mayBeLater);
  for (const callee of later) doubtful.filter(({ calls }) => calls.includes(callee)).forEach(({ name }) => later.add(name));
  const pointedAt = tabled(module).flatMap(({ data }) => data);
  const first = new Set([...exported(module).map(({ value }) => value), ...pointedAt.filter((name) => !later.has(name))]);
  for (const name of first) routines.get(name)?.calls.forEach((callee) => first.add(callee));
  return [...routines.values()].filter(({ name, base }) => !base && !first.has(name));
}

export function split(whole: binaryen.Module): [first: Uint8Array, later: Uint8Array] {
  const [titles, wasm] = [functionsOf(whole).filter(({ base }) => !base).map(({ name }) => readable(name)), whole.emitBinary()];
  const [first, later] = [binaryen.readBinary(wasm), binaryen.readBinary(wasm)];
  const routines = routinesOf(first, titles);
  const moved = laterOnes(first, routines);
  const [isMoved, pointedAt] = [new Set(moved.map(({ name }) => name)), new Set(tabled(first).flatMap(({ data }) => data))];
  const entrances = moved.filter(({ name }) => pointedAt.has(name));
  if (entrances.length === 0) throw new Error("no function is named for a later view");

  for (const { name } of moved) first.removeFunction(name);
  entrances.forEach(({ name, params, results }, slot) => {
    const operands = binaryen.expandType(params).map((type, index) => first.local.get(index, type));
    first.addFunction(name, params, results, [], first.call_indirect(TABLE, first.i32.const(slot), operands, params, results));
  });
  for (const { name } of exported(later)) later.removeExport(name);
  for (const { name } of tabled(later)) later.removeElementSegment(name);
  later.runPasses(["remove-memory-init"]);
  for (const module of [first, later]) module.addTable(TABLE, entrances.length, entrances.length);
  later.addActiveElementSegment(TABLE, TABLE, entrances.map(({ name }) => name), later.i32.const(0));

  let count = 0;
  const share = (give: (alias: string) => unknown, take: (alias: string) => void) => {
    const alias = `_${(count++).toString(36)}`;
    give(alias);
    take(alias);
  };
  const called = new Set(moved.flatMap(({ calls }) => calls));
  for (const { name, params, results } of [...routines.values()].filter(({ name }) => !isMoved.has(name))) {
    later.removeFunction(name);
    if (!called.has(name)) continue;
    share((alias) => first.addFunctionExport(name, alias), (alias) => later.addFunctionImport(name, "page", alias, params, results));
  }
  for (const { name } of times(first.getNumTables(), (index) => binaryen.getTableInfo(first.getTableByIndex(index)))) {
    share((alias) => first.addTableExport(name, alias), (alias) => later.addTableImport(name, "page", alias));
  }
  for (const { name, type, mutable } of times(first.getNumGlobals(), (index) => binaryen.getGlobalInfo(first.getGlobalByIndex(index)))) {
    later.removeGlobal(name);
    share((alias) => first.addGlobalExport(name, alias), (alias) => later.addGlobalImport(name, "page", alias, type, mutable));
  }
  const memory = exported(first).find(({ kind }) => kind === binaryen.ExternalMemory);
  if (!memory) throw new Error("the page exports no memory");
  later.addMemoryImport(memory.value, "page", memory.name);
  return [first.emitBinary(), later.emitBinary()];
}
