import { Buffer } from "node:buffer";
import { broadcast, from, lines, stage } from "@headrace/core";
import { probe } from "../../support/contract.ts";
import { assert, test } from "../../support/index.ts";
import { recorder } from "../flow/samples.ts";

class Packet extends Uint8Array {
  #channel;

  constructor(channel, length) {
    super(length);
    this.#channel = channel;
  }

  get channel() {
    return this.#channel;
  }
}

const moreThanBytes = {
  "a view of shared memory": () => new Uint8Array(new SharedArrayBuffer(4)),
  "a short Buffer with a field": () => Object.assign(Buffer.alloc(4), { path: "a" }),
  "a long Buffer with a field": () => Object.assign(Buffer.alloc(100_000), { path: "a" }),
  "a typed array of a subclass": () => new Packet(7, 4),
};

const same = (item) => item;

/** Each gives the items that a caller sees. */
const ways = {
  toArray: (flow) => flow.toArray(),
  first: async (flow) => [await flow.first()],
  take: (flow) => flow.take(1).toArray(),
  reduce: (flow) => flow.reduce((all, item) => all.concat([item]), []),
  "a concurrent map": (flow) => flow.map(async (item) => item, { concurrency: 2 }).toArray(),
  batch: (flow) => flow.batch(2).first(),
  "a loop": async (flow) => [(await flow.values().next()).value],
  "a reader": async (flow) => [(await flow.getReader().read()).value],
  "a stage as a pair": (flow) => flow.pipeThrough({ ...stage(same) }).toArray(),
  async pipeToAll(flow) {
    const sinks = [recorder(), recorder()];
    await flow.pipeToAll(sinks.map((sink) => sink.stream));
    return sinks.flatMap((sink) => sink.items);
  },
  async broadcast(flow) {
    const shared = broadcast(flow);
    return Promise.all([shared.subscribe().first(), shared.subscribe().first()]);
  },
};

function* refilled(bytes) {
  for (const code of [97, 98]) yield bytes.fill(code);
}

for (const [kind, make] of Object.entries(moreThanBytes)) {
  test(`${kind} reaches a caller as it is`, async () => {
    for (const [name, way] of Object.entries(ways)) {
      const item = make();
      const seen = await way(from(probe([item])));
      assert.ok(seen.length > 0 && seen.every((one) => one === item), `${name} copied it`);
    }
    const result = make();
    const mapped = from([1]).map(async () => result, { concurrency: 2 });
    assert.ok((await mapped.first()) === result);
  });

  test(`${kind} may be refilled where it is wanted as bytes`, async () => {
    const { length } = make();
    const expected = "a".repeat(length) + "b".repeat(length);
    const flow = () => from(refilled(make()));
    assert.equal(Buffer.from(await flow().bytes()).toString(), expected);
    assert.equal(await flow().toResponse().text(), expected);
    const asPair = flow().pipeThrough({ ...lines() });
    assert.deepEqual(await asPair.toArray(), [expected]);
  });
}

test("a plain typed array of any length is copied, and keeps its class", async () => {
  for (const length of [4, 1000]) {
    for (const make of [(n) => Buffer.alloc(n), (n) => new Float64Array(n)]) {
      const expected = [make(length).fill(97), make(length).fill(98)];
      assert.deepEqual(await from(refilled(make(length))).toArray(), expected);
    }
    const gaps = new Float64Array(length).fill(NaN);
    assert.ok((await from(probe([gaps])).first()) !== gaps);
  }
});
