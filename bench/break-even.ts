// How cheap a function can be before the pool stops paying. From the root of the checkout:
//   node --import ./scripts/register.js bench/break-even.ts
// Each cell is the main thread's time over the pool's, as the median of three turns, with the
// threads already started. Above 1, the pool is faster.
import { availableParallelism } from "node:os";
import process from "node:process";
import { type Flow, lines } from "@headrace/core";
import { read } from "@headrace/node";
import { createPool } from "@headrace/workers";
import { textFile } from "./harness/inputs.ts";
import churn, { churnRecord } from "./tasks/churn.ts";

const ROUNDS = [0, 100, 300, 1000, 3000];
const TURNS = 3;
const MOST_LINES = 300_000;

/** Cheap calls need more lines for a time that is long enough to trust. */
const linesFor = (rounds: number) => (rounds < 1000 ? MOST_LINES : MOST_LINES / 5);

let lineCount = linesFor(0);
let path = await textFile(lineCount / 3e6);
const task = new URL("./tasks/churn.ts", import.meta.url);
const pool = createPool({ threads: 2 });

const text = () => read(path).pipeThrough(lines());
const records = () => text().map((line, id) => ({ id, line, level: "INFO", score: 0 }));

type Way = (rounds: number) => Flow<unknown>;

const onMainThread: Way = (rounds) => text().map((line) => churn(line, rounds));
const contests: Record<string, [main: Way, pooled: Way]> = {
  mapLines: [onMainThread, (context) => pool.mapLines(path, task, { context })],
  "map, strings": [onMainThread, (context) => text().pipeThrough(pool.map(task, { context }))],
  "map, records": [
    (rounds) => records().map((record) => churnRecord(record, rounds)),
    (context) => records().pipeThrough(pool.map(task, { export: "churnRecord", context })),
  ],
};

for (const way of Object.values(contests).flat()) await time(way(100));
const table: Record<string, Record<string, number>> = {};
for (const rounds of ROUNDS) {
  lineCount = linesFor(rounds);
  path = await textFile(lineCount / 3e6);
  const row: Record<string, number> = { "µs a call": rounded(await costOfCall(rounds)) };
  for (const [name, [main, pooled]] of Object.entries(contests)) {
    const ratio = async () => (await time(main(rounds))) / (await time(pooled(rounds)));
    row[name] = rounded(await median(ratio));
  }
  table[`${rounds} rounds`] = row;
}
console.log(`2 threads, ${availableParallelism()} cores, ${process.version}`);
console.table(table);
console.log(`One pool.run and its answer: ${Math.round(await median(costOfRun))} µs`);

async function time(flow: Flow<unknown>): Promise<number> {
  const started = performance.now();
  const count = await flow.reduce((sum: number) => sum + 1, 0);
  if (count !== lineCount) throw new Error(`${count} results came for ${lineCount} lines.`);
  return performance.now() - started;
}

async function costOfCall(rounds: number): Promise<number> {
  const sample = await text().take(10_000).toArray();
  return median(async () => {
    const started = performance.now();
    const { length } = sample.map((line) => churn(line, rounds));
    return ((performance.now() - started) * 1000) / length;
  });
}

async function costOfRun(): Promise<number> {
  const calls = 1000;
  const started = performance.now();
  for (let call = 0; call < calls; call++) await pool.run(task, "", { context: 0 });
  return ((performance.now() - started) * 1000) / calls;
}

async function median(measure: () => Promise<number>): Promise<number> {
  const values: number[] = [];
  while (values.length < TURNS) values.push(await measure());
  return values.sort((a, b) => a - b)[TURNS >> 1]!;
}

function rounded(value: number): number {
  return Number(value.toFixed(2));
}
