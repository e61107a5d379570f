import { concat, from, stage } from "@headrace/core";
import { watchingProcess } from "../../../support/contract/checks.ts";
import { probe } from "../../../support/contract.ts";
import { assert, fc, listenerCount, property, test, tick } from "../../../support/index.ts";
import { boom, range } from "../samples.ts";

const reason = new Error("The test aborts");
const small = fc.integer({ min: 0, max: 12 });

// A model is the items that a flow gives, and whether an error follows them.
function throughCallback({ items, fails }, { failAt }, fn) {
  return { items: items.slice(0, failAt).flatMap(fn), fails: fails || failAt < items.length };
}

const sum = (group) => group.reduce((a, b) => a + b);
const repeat = (n) => range(n % 3).map((copy) => n + copy);

const operators = {
  map: {
    apply: (flow, { concurrency }, paced) =>
      flow.map(
        paced((n) => n + 1),
        { concurrency },
      ),
    model: (input, step) => throughCallback(input, step, (n) => n + 1),
  },
  filter: {
    apply: (flow, { concurrency }, paced) =>
      flow.filter(
        paced((n) => n % 3),
        { concurrency },
      ),
    model: (input, step) => throughCallback(input, step, (n) => (n % 3 ? n : [])),
  },
  flatMap: {
    apply: (flow, { count }, paced) =>
      flow.flatMap(paced((n) => (count % 2 ? repeat(n) : from(repeat(n))))),
    model: (input, step) => throughCallback(input, step, repeat),
  },
  stage: {
    apply: (flow, _step, paced) =>
      flow.pipeThrough(stage((input) => input.map(paced((n) => n * 2)))),
    model: (input, step) => throughCallback(input, step, (n) => n * 2),
  },
  generator: {
    apply: (flow) =>
      flow.pipeThrough(
        stage(async function* (input) {
          for await (const n of input) yield n;
        }),
      ),
    model: (input) => input,
  },
  take: {
    apply: (flow, { count }) => flow.take(count),
    model: ({ items, fails }, { count }) => ({
      items: items.slice(0, count),
      fails: fails && items.length < count,
    }),
  },
  drop: {
    apply: (flow, { count }) => flow.drop(count),
    model: ({ items, fails }, { count }) => ({ items: items.slice(count), fails }),
  },
  batch: {
    apply: (flow, { concurrency: size, count }) =>
      flow.batch(size, { maxWait: count % 2 ? 60_000 : undefined }).map(sum),
    model: ({ items, fails }, { concurrency: size }) => ({
      items: range(Math.ceil(items.length / size)).map((n) =>
        sum(items.slice(n * size, (n + 1) * size)),
      ),
      fails,
    }),
  },
  concat: {
    apply: (flow) => concat([7], flow, [8]),
    model: ({ items, fails }) => ({ items: fails ? [7, ...items] : [7, ...items, 8], fails }),
  },
};

/** Each calls `see` for the items, and settles when the flow is over. */
const consumers = {
  forEach: (flow, see) => flow.forEach(see),
  pipeTo: (flow, see) => flow.pipeTo(new WritableStream({ write: (item) => see(item) })),
  async loop(flow, see) {
    for await (const item of flow) await see(item);
  },
  async reader(flow, see) {
    const reader = flow.getReader();
    for (let next = await reader.read(); !next.done; next = await reader.read()) {
      try {
        await see(next.value);
      } catch (error) {
        await reader.cancel(error);
        throw error;
      }
    }
  },
};

const rarely = (arbitrary) => fc.oneof({ arbitrary: fc.constant(Infinity), weight: 4 }, arbitrary);
// -1 is a sync call, and any other number is that of the turns that an async one takes.
const delays = fc.array(fc.integer({ min: -1, max: 2 }), { minLength: 1, maxLength: 4 });
const steps = fc.record({
  name: fc.constantFrom(...Object.keys(operators)),
  concurrency: fc.integer({ min: 1, max: 4 }),
  count: small,
  failAt: rarely(small),
  delays,
});
const plans = fc.record({
  length: fc.integer({ min: 0, max: 30 }),
  pace: fc.constantFrom("sync", "async", "slow"),
  sourceFails: fc.boolean(),
  steps: fc.array(steps, { maxLength: 5 }),
  consumer: fc.constantFrom(...Object.keys(consumers)),
  delays,
  leaveAt: rarely(small),
  /** The number of the callback that aborts, counted over the whole chain. */
  abortAt: rarely(fc.integer({ min: 0, max: 40 })),
});

async function run(plan) {
  const controller = new AbortController();
  const source = probe(range(plan.length), {
    pace: plan.pace,
    after: plan.sourceFails ? boom : undefined,
  });
  const seen = [];
  const calls = { started: 0, running: 0, afterAbort: 0 };

  const pacer =
    ({ delays, failAt }) =>
    (fn) => {
      let count = 0;
      return (item) => {
        const index = count++;
        if (controller.signal.aborted) calls.afterAbort++;
        if (calls.started++ === plan.abortAt) controller.abort(reason);
        const finish = () => (index === failAt ? assert.fail(boom) : fn(item));
        const delay = delays[index % delays.length];
        if (delay < 0) return finish();
        calls.running++;
        return tick(delay)
          .finally(() => calls.running--)
          .then(finish);
      };
    };

  // The signal of one part of a concat ends with that part, so it goes on after the last of them.
  const guardedFrom = plan.steps.findLastIndex((step) => step.name === "concat") + 1;
  const extend = (flow, step) => operators[step.name].apply(flow, step, pacer(step));
  const upper = plan.steps.slice(0, guardedFrom).reduce(extend, from(source));
  const guarded = from(upper, { signal: controller.signal });
  const flow = plan.steps.slice(guardedFrom).reduce(extend, guarded);
  const see = pacer({ delays: plan.delays, failAt: plan.leaveAt })((item) => void seen.push(item));
  const [outcome] = await Promise.allSettled([consumers[plan.consumer](flow, see)]);
  return { source, seen, calls: { ...calls }, signal: controller.signal, error: outcome.reason };
}

function model(plan) {
  let output = { items: range(plan.length), fails: plan.sourceFails };
  for (const step of plan.steps) output = operators[step.name].model(output, step);
  return throughCallback(output, { failAt: plan.leaveAt }, (n) => n);
}

test("random chains agree with an array model, and release their source exactly once", () =>
  watchingProcess(() =>
    property(
      [plans],
      async (plan) => {
        const expected = model(plan);
        const { source, seen, calls, signal, error } = await run(plan);
        assert.equal(calls.running, 0, "A callback is still running");
        assert.equal(listenerCount(signal), 0, "A listener is left");
        if (signal.aborted) {
          assert.deepEqual(seen, expected.items.slice(0, seen.length));
          assert.ok(
            error === reason || (error === boom && expected.fails),
            `It ended with ${error}`,
          );
          // An item may already be on its way to the consumer.
          assert.ok(calls.afterAbort <= 1, "Calls started after the abort");
        } else {
          assert.deepEqual(seen, expected.items);
          assert.equal(error, expected.fails ? boom : undefined);
        }
        assert.equal(source.cancels || source.releases, 1, "The source must be released once");
        await tick(2);
        assert.equal(source.cancels || source.releases, 1, "The source was released again");
      },
      { numRuns: 6 * fc.readConfigureGlobal().numRuns, timeout: 5000 },
    ),
  ));
