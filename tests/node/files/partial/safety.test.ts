import {
  existsSync,
  linkSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  symlinkSync,
} from "node:fs";
import { open as openHandle } from "node:fs/promises";
import { openPartial } from "@headrace/node";
import {
  assert,
  gate,
  rejects,
  runScript,
  startScript,
  test,
  until,
} from "../../../support/index.ts";

const open = (t) => openPartial(t.path("out"), { size: 11 });
const gaps = (file) => file.missing().map(({ start, end }) => `${start}-${end}`);

function claims(t) {
  const path = t.path("out.part.json");
  return existsSync(path) ? JSON.parse(readFileSync(path, "utf8")).ranges.join(" ") : "";
}

/** Puts `replacement(original, ...args)` in the place of a method of every file handle. */
async function intercept(t, name, replacement) {
  const handle = await openHandle(t.dir);
  const prototype = Object.getPrototypeOf(handle);
  await handle.close();
  const original = prototype[name];
  prototype[name] = function (...args) {
    return replacement(() => original.apply(this, args), ...args);
  };
  t.defer(() => Object.assign(prototype, { [name]: original }));
}

test("saves by itself, so a killed process leaves its bytes and no lock", async (t) => {
  const script = `
    import { openPartial } from "@headrace/node";
    const file = await openPartial("out", { size: 11 });
    await file.writeAt(6, "world");
    setTimeout(() => file.close(), 20_000);`;
  const { child, exited } = startScript(t, script);
  await until(() => claims(t) === "6,11");
  await rejects(open(t), "ERR_LOCKED");
  child.kill("SIGKILL");
  await exited;
  const file = await open(t);
  assert.deepEqual(gaps(file), ["0-6"]);
  await file.writeAt(0, "hello ");
  await file.commit();
  assert.equal(readFileSync(t.path("out"), "utf8"), "hello world");
  assert.deepEqual(readdirSync(t.dir), ["out"]);
});

test("saves within five seconds, however much is written meanwhile", async (t) => {
  const MiB = 2 ** 20;
  const file = await openPartial(t.path("out"), { size: 100 * MiB });
  t.defer(() => file.discard());
  // The clock is ours, so a slow disk does not count.
  const { setInterval } = globalThis;
  let timer;
  t.defer(() => Object.assign(globalThis, { setInterval }));
  globalThis.setInterval = (tick, period) => {
    timer = { tick, period };
    return setInterval(() => {}, period);
  };
  const piece = new Uint8Array(40 * MiB);
  for (const start of [0, piece.length]) {
    await file.writeAt(start, piece);
    for (let now = timer.period; now <= 5000; now += timer.period) timer.tick();
    await until(() => claims(t) === `0,${start + piece.length}`);
  }
});

test("claims only what was written before the sync began, and only once that is over", async (t) => {
  const [syncing, synced] = [gate(), gate()];
  await intercept(t, "datasync", async (original) => {
    syncing.open();
    await synced;
    return original();
  });
  const file = await open(t);
  await file.writeAt(6, "world");
  await until(() => syncing.isOpen);
  await file.writeAt(0, "he");
  assert.equal(claims(t), "");
  const seen = [];
  await intercept(t, "datasync", (original) => seen.push(claims(t)) && original());
  synced.open();
  await file.close();
  assert.deepEqual([...seen, claims(t)], ["6,11", "0,2 6,11"]);
});

test("withdraws a claim before its bytes are written over", async (t) => {
  const first = await open(t);
  await first.writeAt(0, "hello world");
  await first.close();
  const seen = [];
  await intercept(t, "write", (original, bytes) => {
    if (bytes.length === 3) seen.push(claims(t));
    return original();
  });
  const file = await open(t);
  await file.writeAt(4, "O W");
  await file.close();
  assert.deepEqual([...seen, claims(t)], ["0,4 7,11", "0,11"]);
});

test("after a failed sync nothing more is claimed or committed, though the next succeeds", async (t) => {
  let failures = 1;
  const error = Object.assign(new Error("EIO: i/o error"), { code: "EIO" });
  await intercept(t, "datasync", (original) =>
    failures-- > 0 ? Promise.reject(error) : original(),
  );
  const file = await open(t);
  await file.writeAt(6, "world");
  await rejects(file.commit(), "ERR_INCOMPLETE");
  await file.writeAt(0, "hello ");
  await rejects(file.commit(), "EIO", { path: t.path("out") });
  await rejects(file.close(), "EIO");
  assert.deepEqual(readdirSync(t.dir), ["out.part"]);
});

test("a state that could not be saved is saved later", async (t) => {
  const file = await open(t);
  await file.writeAt(6, "world");
  mkdirSync(t.path("out.part.json.tmp", "in the way"), { recursive: true });
  await rejects(file.commit(), "ERR_INCOMPLETE");
  assert.equal(claims(t), "");
  rmSync(t.path("out.part.json.tmp"), { recursive: true });
  await file.close();
  assert.equal(claims(t), "6,11");
});

test("a write that fills the disk is not claimed, and the earlier ones are", async (t) => {
  const script = `
    import { openPartial } from "@headrace/node";
    const file = await openPartial("out", { size: 20_000 });
    await file.writeAt(0, "hello");
    await file.writeAt(5000, new Uint8Array(9000)).catch((error) => console.log(error.code, error.path));`;
  const { stdout, code } = await runScript(t, script, { ulimit: "-f 8" });
  assert.deepEqual([stdout, code, claims(t)], ["EFBIG out\n", 0, "0,5"]);
});

test("never writes through a part file that is a link to another file", async (t) => {
  for (const link of [linkSync, symlinkSync]) {
    const first = await open(t);
    await first.writeAt(0, "hello");
    await first.close();
    renameSync(t.path("out.part"), t.path("other"));
    link(t.path("other"), t.path("out.part"));
    const file = await open(t);
    assert.deepEqual(gaps(file), ["0-11"]);
    await file.writeAt(0, "HELLO");
    await file.discard();
    assert.equal(readFileSync(t.path("other"), "utf8"), "hello");
  }
});

test("a file that has lost its lock neither commits nor deletes", async (t) => {
  for (const end of ["commit", "discard"]) {
    const file = await open(t);
    await file.writeAt(0, "hello world");
    rmSync(t.path(".out.part.headrace-lock"), { recursive: true });
    await rejects(file[end](), "ERR_LOCKED");
    assert.deepEqual(readdirSync(t.dir), ["out.part"]);
  }
});
