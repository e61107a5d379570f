// What holds for both `forEachResumable` and `writeResumable`.
import fs from "node:fs";
import { pathToFileURL } from "node:url";
import { from, retry } from "@headrace/core";
import { probe } from "../../../support/contract.ts";
import { assert, gate, rejects, startScript, test, tick, until } from "../../../support/index.ts";
import { failingAt, failure, JOBS, range, savedItems } from "./jobs.ts";

const line = (item) => `${item}\n`;
const aborted = (signal) => new Promise((resolve) => signal.addEventListener("abort", resolve));

for (const [name, { run, checkpoint }] of Object.entries(JOBS)) {
  const saved = (t) => savedItems(t.path(checkpoint));
  const leftovers = (t) => fs.readdirSync(t.dir).filter((file) => !/^(out|in.*)$/.test(file));

  /** Runs the job to its end, and gives its counts and the indexes that `fn` got. */
  async function finish(t, count, options) {
    const indexes = [];
    const fn = (item, index) => indexes.push(index) && line(item);
    const { items, resumedItems } = await run(t, range(count), fn, options);
    return { items, resumedItems, indexes };
  }

  for (const concurrency of [1, 4]) {
    const title = `${name} with concurrency ${concurrency}`;

    test(`${title} goes on at the item that failed, with its index, and then cleans up`, async (t) => {
      const slowly = async (item) => line(await tick(item % 3).then(() => item));
      await rejects(run(t, range(90), failingAt(30, slowly), { concurrency }), failure);
      assert.equal(saved(t), 30);
      await rejects(run(t, range(90), failingAt(60), { concurrency }), failure);
      const expected = { items: 90, resumedItems: 60, indexes: range(30, 60) };
      assert.deepEqual(await finish(t, 90, { concurrency }), expected);
      assert.deepEqual(leftovers(t), []);
      assert.equal((await finish(t, 90, { concurrency })).resumedItems, 0);
    });

    test(`${title} saves what is done when its source fails`, async (t) => {
      await rejects(run(t, probe(range(7), { after: failure }), line, { concurrency }), failure);
      assert.equal(saved(t), 7);
    });

    test(`${title} saves on an abort, and does not count a call that returned early`, async (t) => {
      const controller = new AbortController();
      async function fn(item, index, signal) {
        if (index < 20) return line(item);
        void tick(3).then(() => controller.abort(failure));
        await aborted(signal);
      }
      await rejects(run(t, range(50), fn, { concurrency, signal: controller.signal }), failure);
      assert.equal(saved(t), 20);
    });

    test(`${title} counts a skipped item only once onError has settled`, async (t) => {
      const handling = gate();
      const handled = gate();
      const onError = (...args) => {
        handling.open(args);
        return handled;
      };
      await rejects(run(t, range(9), failingAt(2)), failure);
      const job = run(t, range(9), failingAt(5), { concurrency, onError });
      assert.deepEqual(await handling, [failure, 5, 5]);
      await until(() => saved(t) > 2);
      assert.equal(saved(t), 5);
      handled.fail(new Error("The dead letter was lost"));
      await rejects(job, /dead letter/);
      assert.equal(saved(t), 5);
      const { items } = await run(t, range(9), failingAt(5), { concurrency, onError() {} });
      assert.equal(items, 9);
    });
  }

  test(`${name} keeps the work of a sync callback that is aborted`, async (t) => {
    const controller = new AbortController();
    const fn = (item) => (item === 500 ? controller.abort(failure) : line(item));
    await rejects(run(t, range(900), fn, { signal: controller.signal }), failure);
    assert.equal(saved(t), 500);
  });

  test(`${name} does not count a call that returned early because another failed`, async (t) => {
    async function fn(item, index, signal) {
      if (index === 5) throw failure;
      return index === 3 ? void (await aborted(signal)) : line(item);
    }
    await rejects(run(t, range(9), fn, { concurrency: 4 }), failure);
    assert.equal(saved(t), 3);
  });

  test(`${name} ends the backoff of one item when another fails for good`, async (t) => {
    const fn = (item) =>
      item === 0 ? Promise.reject("Later") : tick(5).then(failingAt(undefined));
    const patient = retry(fn, { retryDelay: 30_000, retryIf: (error) => error !== failure });
    await rejects(run(t, range(2), patient, { concurrency: 2 }), failure);
  });

  test(`${name} does not pass a stuck item, and starts few items beyond it`, async (t) => {
    const stuck = gate();
    let last = 0;
    function fn(item) {
      last = item;
      return item === 10 ? stuck : line(item);
    }
    const job = run(t, range(100_000), fn, { concurrency: 4 });
    await until(() => saved(t) > 0);
    assert.deepEqual([saved(t), last], [10, 17]);
    stuck.open(line(10));
    assert.equal((await job).items, 100_000);
  });

  test(`${name} refuses a second run while the first is under way`, async (t) => {
    const started = gate();
    const release = gate();
    const first = run(t, [1], () => started.open() ?? release);
    await started;
    const source = probe([1]);
    await rejects(run(t, source, line), "ERR_LOCKED");
    assert.deepEqual([source.pulls, source.cancels || source.releases], [0, 1]);
    release.open("1");
    assert.equal((await first).items, 1);
  });

  test(`${name} refuses the checkpoint of another job, and names the file to delete`, async (t) => {
    const input = t.path("in");
    const then = new Date("2020-02-02T02:02:02Z");
    const reset = (path, text, time) => {
      fs.writeFileSync(path, text);
      fs.utimesSync(path, time, time);
    };
    reset(input, "12", then);
    reset(t.path("in2"), "34", then);
    await rejects(run(t, range(9), failingAt(4), { inputs: [input] }), failure);
    async function refuses(options, reason) {
      const fn = () => assert.fail("An item was done");
      const expected = { code: "ERR_SOURCE_CHANGED", path: t.path(checkpoint) };
      const { message } = await rejects(run(t, range(9), fn, options), expected, reason);
      assert.ok(message.endsWith(`delete ${t.path(checkpoint)}.`), message);
      assert.equal(saved(t), 4);
    }
    await refuses({ inputs: [input], id: "2" }, /another id/);
    await refuses({ inputs: [input], id: undefined }, /another id/);
    await refuses({}, /number of inputs was 1, and is now 0/);
    await refuses({ inputs: [t.path("in2")] }, /for the input in, not in2/);
    reset(input, "123", then);
    await refuses({ inputs: [input] }, /had 2 bytes .* now has 3 bytes/);
    reset(input, "21", new Date(+then + 1000));
    await refuses({ inputs: [input] }, /02:02:02.000Z, and now .*02:02:03.000Z/);
    fs.rmSync(t.path(checkpoint));
    assert.deepEqual((await finish(t, 9, { inputs: [input] })).indexes, range(9));
  });

  test(`${name} goes on after its folder was moved, however the input is spelled`, async (t) => {
    const within = (folder) => ({ path: (file) => t.path(folder, file) });
    fs.mkdirSync(t.path("a"));
    fs.writeFileSync(t.path("a/in"), "12");
    await rejects(run(within("a"), range(9), failingAt(4), { inputs: [t.path("a/in")] }), failure);
    fs.renameSync(t.path("a"), t.path("b"));
    fs.symlinkSync("b/in", t.path("link"));
    const inputs = [pathToFileURL(t.path("link"))];
    assert.equal((await finish(within("b"), 9, { inputs })).resumedItems, 4);
  });

  test(`${name} stops when an input changes during the run, and counts nothing after that`, async (t) => {
    const inputs = [t.path("in")];
    fs.writeFileSync(inputs[0], "12");
    await rejects(run(t, range(9), failingAt(4), { inputs }), failure);
    const edit = (item) => fs.appendFileSync(inputs[0], "3") ?? line(item);
    const expected = ["ERR_SOURCE_CHANGED", /changed while the job was running/];
    await rejects(run(t, range(9), edit, { inputs }), ...expected);
    assert.deepEqual([saved(t), fs.existsSync(t.path("out"))], [4, false]);
    fs.rmSync(t.path(checkpoint));
    await rejects(run(t, probe([1], { after: "stall" }), edit, { inputs }), ...expected);
  });

  test(`${name} refuses batches of another size than the checkpoint counts`, async (t) => {
    const batches = (size) => from(range(20)).batch(size);
    await rejects(run(t, batches(2), failingAt(3)), failure);
    await rejects(
      run(t, batches(5), line),
      "ERR_SOURCE_CHANGED",
      /batch of 2, and is now a batch of 5/,
    );
    await rejects(run(t, range(20), line), "ERR_SOURCE_CHANGED", /is now no batch/);
    assert.equal((await run(t, batches(2), line)).resumedItems, 3);
  });

  test(`${name} does no item again after its last report of progress has thrown`, async (t) => {
    const onProgress = ({ done }) => done && assert.fail(failure);
    await rejects(run(t, range(9), line, { onProgress }), failure);
    assert.deepEqual(await finish(t, 9), { items: 9, resumedItems: 9, indexes: [] });
    assert.deepEqual(leftovers(t), []);
  });

  test(`${name} refuses a source that ends before the checkpoint's count`, async (t) => {
    await rejects(run(t, range(9), failingAt(4)), failure);
    const reason = /4 items are done, but the source ends after 3/;
    await rejects(run(t, range(3), line), "ERR_SOURCE_CHANGED", reason);
    assert.deepEqual(await finish(t, 4), { items: 4, resumedItems: 4, indexes: [] });
  });

  test(`${name} refuses a damaged checkpoint, and leaves it as it is`, async (t) => {
    await rejects(run(t, range(9), failingAt(4)), failure);
    const good = fs.readFileSync(t.path(checkpoint), "utf8");
    for (const text of ["", "null", good.slice(0, -9), good.replace('"items":4', '"items":8')]) {
      fs.writeFileSync(t.path(checkpoint), text);
      await rejects(run(t, range(9), line), "ERR_PARSE", { path: t.path(checkpoint) });
      assert.equal(fs.readFileSync(t.path(checkpoint), "utf8"), text);
    }
  });

  test(`${name} leaves nothing when it fails before any item is done`, async (t) => {
    await rejects(run(t, range(9), failingAt(0)), failure);
    assert.deepEqual(fs.readdirSync(t.dir), []);
  });

  test(`${name} stops when its checkpoint cannot be saved, even in a stalled source`, async (t) => {
    const fn = (item) =>
      fs.mkdirSync(t.path(`${checkpoint}.headrace-next/a`), { recursive: true }) && line(item);
    const error = await rejects(run(t, probe([1], { after: "stall" }), fn), Error);
    assert.match(error.code, /^(EISDIR|EPERM|ENOTEMPTY)$/);
  });

  test(`${name} reports progress in items, and done once at the end`, async (t) => {
    await rejects(run(t, range(9), failingAt(4)), failure);
    const reports = [];
    await finish(t, 9, { onProgress: (report) => reports.push(report) });
    const counts = reports.map(({ items, resumedItems, done }) => [items, resumedItems, done]);
    assert.deepEqual(
      [counts[0], counts.at(-1)],
      [
        [5, 4, false],
        [9, 4, true],
      ],
    );
    assert.equal(reports.filter(({ done }) => done).length, 1);
    assert.ok(reports.at(-1).itemsPerSecond > 0);
  });

  test(`${name} refuses bad arguments, and changes nothing`, async (t) => {
    for (const [options, ...expected] of [
      [{ id: undefined }, TypeError, /needs inputs or id/],
      [{ id: undefined, inputs: [] }, TypeError, /needs inputs or id/],
      [{ id: "" }, TypeError, /id must be/],
      [{ id: 7 }, TypeError, /id must be a string/],
      [{ inputs: "in.csv" }, TypeError, /inputs must be an array/],
      [{ inputs: [t.dir] }, TypeError, /is a folder/],
      [{ inputs: [t.path("missing")] }, "ENOENT"],
      [{ concurrency: 0 }, RangeError, /concurrency/],
      [{ onError: "skip" }, TypeError, /onError/],
      [{ retries: 3 }, TypeError, /retries is not an option/],
    ]) {
      await rejects(run(t, [1], line, options), ...expected);
    }
    await rejects(run(t, from([1]), undefined), TypeError, /fn must be a function/);
    assert.deepEqual(fs.readdirSync(t.dir), []);
  });

  test(`${name} saves between calls that block the event loop, and goes on after a kill`, async (t) => {
    const job = startScript(
      t,
      `import { writeSync } from "node:fs";
       import { forEachResumable, writeResumable } from "@headrace/node";
       function block(item) {
         if (item === 2) writeSync(1, "stuck");
         Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, item < 2 ? 800 : 60_000);
         return item + "\\n";
       }
       const items = ${JSON.stringify(range(9))};
       await ${name}(${name === "writeResumable" ? '"out", items, block, {' : 'items, block, { checkpoint: "job",'} id: "1" });`,
    );
    await job.printed("stuck");
    await rejects(run(t, range(9), line), "ERR_LOCKED");
    job.child.kill("SIGKILL");
    await job.exited;
    const { resumedItems } = await finish(t, 9);
    assert.ok(resumedItems === 1 || resumedItems === 2, `${resumedItems} items were saved`);
    assert.deepEqual(leftovers(t), []);
  });
}
