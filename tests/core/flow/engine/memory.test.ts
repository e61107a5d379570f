import { concat, from, progress, stage } from "@headrace/core";
import { assert, collectGarbage, gate, rejects, test, tick } from "../../../support/index.ts";
import { boom } from "../samples.ts";

const same = (item) => item;
const later = async (item) => item;
const concurrency = 4;

const operators = {
  from: same,
  concat: (flow) => concat([], flow),
  map: (flow) => flow.map(same),
  "async map": (flow) => flow.map(later),
  "concurrent map": (flow) => flow.map(later, { concurrency }),
  "unordered map": (flow) => flow.map(later, { concurrency, ordered: false }),
  filter: (flow) => flow.filter(same),
  "concurrent filter": (flow) => flow.filter(later, { concurrency }),
  flatMap: (flow) => flow.flatMap((item) => [item]),
  "flatMap of sources": (flow) => flow.flatMap(async (item) => new Set([item])),
  take: (flow) => flow.take(1e9),
  drop: (flow) => flow.drop(3),
  batch: (flow) => flow.batch(3),
  "batch with maxWait": (flow) => flow.batch(3, { maxWait: 1 }),
  stage: (flow) =>
    flow.pipeThrough(
      stage(async function* (input) {
        yield* input;
      }),
    ),
  "a native pair": (flow) => flow.pipeThrough(new TransformStream()),
};
const forChunks = { progress: (flow) => flow.pipeThrough(progress(() => {})) };

// For each kind of item: how many the consumer takes, and how many may be alive when it stalls.
const kinds = {
  records: { make: () => ({}), taken: 4000, most: 2 * 1024 + 50, operators },
  chunks: {
    make: () => new Uint8Array(8),
    taken: 300,
    most: 30,
    operators: { ...operators, ...forChunks },
  },
};

for (const [kind, { make, taken, most, operators }] of Object.entries(kinds)) {
  for (const [name, apply] of Object.entries(operators)) {
    test(`${name} holds few ${kind} between a fast source and a stalled consumer`, async () => {
      const made = [];
      function* source() {
        while (made.length < 50_000) {
          const item = make();
          made.push(new WeakRef(item));
          yield item;
        }
      }
      // Chunks may be copied on the way, so those that arrive are followed too.
      const arrived = [];
      const [stalled, over] = [gate(), gate()];
      const result = apply(from(source())).forEach(async (item) => {
        for (const one of [item].flat()) arrived.push(new WeakRef(one));
        if (arrived.length < taken) return;
        stalled.open();
        await over;
      });
      await stalled;
      await tick(10);
      await collectGarbage();
      const alive = new Set([...made, ...arrived].map((item) => item.deref())).size;
      over.fail(boom);
      await rejects(result, boom);
      assert.ok(
        made.length - arrived.length <= most,
        `It read ${made.length - arrived.length} ahead`,
      );
      assert.ok(alive <= most, `It holds ${alive}`);
    });
  }
}
