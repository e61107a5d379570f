// The stages that read text are in core/text-options.test.ts.
import * as core from "@headrace/core";
import { gunzip, gzip } from "@headrace/node";
import { pool } from "@headrace/workers";
import { assert, gate, listenerCount, rejects, test } from "./support/index.ts";

const stages = {
  joinLines: core.joinLines,
  encode: core.encode,
  encodeBase64: core.encodeBase64,
  decodeBase64: core.decodeBase64,
  formatCsv: core.formatCsv,
  formatNdjson: core.formatNdjson,
  progress: (options) => core.progress(() => {}, options),
  throttle: (options) => core.throttle({ itemsPerSecond: 1, ...options }),
  gzip,
  gunzip,
  "pool.gzip": (options) => pool.gzip(options),
};

const steps = {
  ...Object.fromEntries(
    Object.entries(stages).map(([name, make]) => [
      name,
      (flow, options) => flow.pipeThrough(make(options)),
    ]),
  ),
  batch: (flow, options) => flow.batch(2, options),
};

for (const [name, apply] of Object.entries(steps)) {
  test(`${name} honours the signal in a shared options object`, async () => {
    const controller = new AbortController();
    const { signal } = controller;
    const pulled = gate();
    const stalled = new ReadableStream({ pull: () => pulled.open() }, { highWaterMark: 0 });
    const reading = apply(core.from(stalled), { signal, label: "mine" }).toArray();
    await pulled;
    controller.abort(new Error("Enough."));
    await rejects(reading, signal.reason);
    assert.equal(listenerCount(signal), 0);
  });
}
