import { concat, from, progress, stage } from "@headrace/core";
import { flowOf, generate, sleep } from "@headrace/core/internal";
import { probe, sinkContract, sourceContract, stageContract } from "../../support/contract.ts";
import { tick } from "../../support/index.ts";

const TEXT = "Příliš žluťoučký kůň 🐎\n".repeat(5);
const NUMBERS = [1, 2, 3, 4, 5, 6, 7];
const DOUBLES = NUMBERS.map((n) => n * 2);
const error = new Error("A callback or a source fails");
const never = () => new Promise(() => {});

// Sources

let opened = 0;
const held = () => opened;

function* numbers(fail = false) {
  opened++;
  try {
    yield* NUMBERS;
    if (fail) throw error;
  } finally {
    opened--;
  }
}

async function* slowNumbers(fail = false) {
  opened++;
  try {
    yield* numbers(fail);
  } finally {
    await tick();
    opened--;
  }
}

function nativeNumbers(fail = false) {
  const iterator = slowNumbers(fail);
  return new ReadableStream(
    {
      async pull(controller) {
        const next = await iterator.next();
        if (next.done) controller.close();
        else controller.enqueue(next.value);
      },
      cancel: async () => void (await iterator.return()),
    },
    { highWaterMark: 0 },
  );
}

const sources = {
  "a generator": [numbers, () => [never()]],
  "an async generator": [slowNumbers, () => probe([1], { after: "stall" })],
  "a ReadableStream": [nativeNumbers, () => new ReadableStream({ pull: never })],
  "a promise": [async (fail) => slowNumbers(fail), never],
  "a flow": [(fail) => from(slowNumbers(fail)), () => from(never())],
};
for (const [kind, [make, stalled]] of Object.entries(sources)) {
  sourceContract(`from(${kind})`, {
    open: (_t, options) => from(make(), options),
    expected: NUMBERS,
    takesSignal: true,
    held,
    stalled: () => from(stalled()),
    failing: { open: () => from(make(true)), good: NUMBERS, error },
  });
}

const data = {
  "a string": () => TEXT,
  "a byte array": () => new TextEncoder().encode(TEXT),
  "a Blob": () => new Blob([TEXT]),
  "a Response": () => new Response(TEXT),
};
for (const [kind, make] of Object.entries(data)) {
  sourceContract(`from(${kind})`, {
    open: (_t, options) => from(make(), options),
    expected: TEXT,
    takesSignal: true,
  });
}

sourceContract("concat", {
  open: () => concat(numbers(), [], slowNumbers(), nativeNumbers()),
  expected: [...NUMBERS, ...NUMBERS, ...NUMBERS],
  held,
  stalled: () => concat(numbers(), never(), slowNumbers()),
  failing: { open: () => concat([0], slowNumbers(true), numbers()), good: [0, ...NUMBERS], error },
});

async function* batches(fail = false) {
  for await (const n of slowNumbers(fail)) yield [n];
}

sourceContract("generate", {
  open: (_t, { signal }) => flowOf(generate(() => batches(), { signal })),
  expected: NUMBERS,
  takesSignal: true,
  held,
  stalled: () =>
    flowOf(
      generate(async function* (signal) {
        await sleep(60_000, signal);
      }),
    ),
  failing: { open: () => flowOf(generate(() => batches(true))), good: NUMBERS, error },
});

// Operators and stages

let running = 0;
const later =
  (fn) =>
  async (...args) => {
    running++;
    await tick();
    running--;
    return fn(...args);
  };
const now = (fn) => fn;
const refuse = (n) => {
  if (n === 0) throw error;
  return n;
};
const sorted = (items) => items.toSorted((a, b) => a - b);

const modes = {
  sync: [now, {}],
  async: [later, {}],
  "sync, concurrent": [now, { concurrency: 3 }],
  concurrent: [later, { concurrency: 3 }],
  unordered: [later, { concurrency: 3, ordered: false }],
};
for (const [mode, [pace, options]] of Object.entries(modes)) {
  const common = { held: () => running, view: options.ordered === false ? sorted : undefined };
  stageContract(`map (${mode})`, {
    ...common,
    apply: (flow) =>
      flow.map(
        pace((n) => refuse(n) * 2),
        options,
      ),
    input: NUMBERS,
    expected: DOUBLES,
    bad: { input: [1, 2, 0], good: [2, 4], error },
  });
  stageContract(`filter (${mode})`, {
    ...common,
    apply: (flow) =>
      flow.filter(
        pace((n) => refuse(n) % 2),
        options,
      ),
    input: NUMBERS,
    expected: [1, 3, 5, 7],
    bad: { input: [1, 2, 3, 0], good: [1, 3], error },
  });
}

const twice = {
  arrays: (n) => [refuse(n), n],
  promises: later((n) => [refuse(n), n]),
  async *generators(n) {
    yield refuse(n);
    yield n;
  },
};
for (const [kind, fn] of Object.entries(twice)) {
  stageContract(`flatMap (${kind})`, {
    apply: (flow) => flow.flatMap(fn),
    input: [1, 2, 3],
    expected: [1, 1, 2, 2, 3, 3],
    bad: { input: [1, 0, 3], good: [1, 1], error },
    held: () => running,
  });
}

stageContract("drop", { apply: (flow) => flow.drop(5), input: NUMBERS, expected: [6, 7] });

for (const maxWait of [undefined, 60_000]) {
  stageContract(`batch (maxWait ${maxWait})`, {
    apply: (flow) => flow.batch(3, { maxWait }),
    input: NUMBERS,
    expected: [[1, 2, 3], [4, 5, 6], [7]],
  });
}

stageContract("stage (a generator)", {
  make: () =>
    stage(async function* (input) {
      running++;
      try {
        for await (const n of input) yield refuse(n) * 2;
      } finally {
        await tick();
        running--;
      }
    }),
  input: NUMBERS,
  expected: DOUBLES,
  bad: { input: [1, 0, 3], good: [2], error },
});

const same = (chunk) => chunk;
const passingBytes = {
  "map of bytes": (flow) => flow.map(same),
  "async map of bytes": (flow) => flow.map(later(same)),
  "concurrent map of bytes": (flow) => flow.map(later(same), { concurrency: 4 }),
  "filter of bytes": (flow) => flow.filter(same),
  "concurrent filter of bytes": (flow) => flow.filter(later(same), { concurrency: 4 }),
  "flatMap of bytes": (flow) => flow.flatMap((chunk) => [chunk, ""]),
  "flatMap to bytes": (flow) => flow.flatMap(same),
  "batch of bytes": (flow) => flow.batch(2).flatMap(same),
  "take of bytes": (flow) => flow.take(1e9),
  "concat of bytes": (flow) => concat([], flow, []),
  "stage (a chain)": (flow) => flow.pipeThrough(stage((input) => input.map(same))),
};
for (const [name, apply] of Object.entries(passingBytes)) {
  stageContract(name, { apply, input: TEXT, expected: TEXT });
}

stageContract("progress", { make: () => progress(() => {}), input: TEXT, expected: TEXT });

// Sinks

function collector(items = []) {
  return Object.assign(new WritableStream({ write: (item) => void items.push(item) }), { items });
}
const broken = () => new WritableStream({ write: () => Promise.reject(error) });
const stuck = () => new WritableStream({ write: never });
const untilAborted = (_item, _index, signal) =>
  new Promise((resolve) => signal.addEventListener("abort", resolve));

sinkContract("toArray", { run: (flow, options) => flow.toArray(options), input: TEXT });
sinkContract("text", { run: (flow, options) => flow.text(options), input: TEXT });
sinkContract("bytes", { run: (flow, options) => flow.bytes(options), input: TEXT });
sinkContract("json", {
  run: (flow, options) => flow.json(options),
  input: '{"é":[1]}',
  expected: { é: [1] },
});
sinkContract("reduce", {
  run: (flow, options) => flow.reduce((all, chunk) => (all.push(chunk) ? all : []), [], options),
  input: TEXT,
  failing: { run: (flow) => flow.reduce(() => Promise.reject(error), 0), error },
});

for (const concurrency of [1, 3]) {
  sinkContract(`forEach (concurrency ${concurrency})`, {
    async run(flow, options) {
      const items = [];
      await flow.forEach(
        later((item) => items.push(item)),
        { concurrency, ...options },
      );
      return items;
    },
    input: TEXT,
    held: () => running,
    failing: {
      run: (flow) =>
        flow.forEach(
          later(() => refuse(0)),
          { concurrency },
        ),
      error,
    },
    stalled: (flow, options) => flow.forEach(untilAborted, { concurrency, ...options }),
  });
}

sinkContract("pipeTo", {
  async run(flow, options) {
    const sink = collector();
    await flow.pipeTo(sink, options);
    return sink.items;
  },
  input: TEXT,
  failing: { run: (flow) => flow.pipeTo(broken()), error },
  stalled: (flow, options) => flow.pipeTo(stuck(), options),
});

sinkContract("pipeToAll", {
  async run(flow, options) {
    const sinks = [collector(), collector()];
    await flow.pipeToAll(sinks, options);
    return sinks.flatMap((sink) => sink.items);
  },
  input: TEXT,
  expected: TEXT + TEXT,
  failing: { run: (flow) => flow.pipeToAll([collector(), broken()]), error },
  stalled: (flow, options) => flow.pipeToAll([collector(), stuck()], options),
});
