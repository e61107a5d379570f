import {
  chmodSync,
  chownSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { acquireLock } from "../../../packages/node/src/io/locks/lock.ts";
import { assert, listenerCount, rejects, runScript, test, until } from "../../support/index.ts";
import { BECOME_USER, giveToUser } from "../../support/other-user.ts";
import { startScript } from "../../support/script.ts";

const MODULE = JSON.stringify(
  new URL("../../../packages/node/src/io/locks/lock.ts", import.meta.url).href,
);
const PRELUDE = `
  import { appendFileSync } from "node:fs";
  import process from "node:process";
  import { acquireLock } from ${MODULE};
  const take = () => acquireLock("lock", { timeout: 15_000, path: "file" });`;

const take = (t, timeout = 0, signal?) =>
  acquireLock(t.path("lock"), { timeout, signal, path: "file" });

/** A process that holds the lock with its event loop blocked. */
async function blockedHolder(t) {
  const holder = startScript(
    t,
    `${PRELUDE}
     await take();
     console.log("held");
     setTimeout(() => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 30_000));`,
  );
  await holder.printed("held");
  return holder;
}

function foreignTicket(t, age) {
  const ticket = t.path("lock/holds-0123456789ab-elsewhere");
  mkdirSync(t.path("lock"), { recursive: true });
  writeFileSync(ticket, "");
  const then = new Date(Date.now() - age);
  utimesSync(ticket, then, then);
}

test("a lock has one holder, and leaves nothing behind", async (t) => {
  const lock = await take(t);
  await rejects(take(t), "ERR_LOCKED", { path: "file" }, /file is in use/);
  await rejects(take(t, 30), "ERR_LOCKED", /after 30 ms.*lockTimeout/);
  const next = take(t, Infinity);
  await lock.release();
  const second = await next;
  await lock.release();
  second.confirm();
  await second.release();
  assert.deepEqual(readdirSync(t.dir), []);
});

test("an abort ends the wait for a lock", async (t) => {
  const lock = await take(t);
  const controller = new AbortController();
  const waiting = take(t, Infinity, controller.signal);
  controller.abort(new Error("stop"));
  await rejects(waiting, controller.signal.reason);
  await lock.release();
  assert.equal(listenerCount(controller.signal), 0);
  assert.deepEqual(readdirSync(t.dir), []);
});

test("a blocked holder keeps its lock however old, and loses it once killed", async (t) => {
  const holder = await blockedHolder(t);
  utimesSync(t.path("lock", readdirSync(t.path("lock"))[0]), 0, 0);
  await rejects(take(t, 50), "ERR_LOCKED");
  holder.child.kill("SIGKILL");
  await holder.exited;
  await (await take(t)).release();
  assert.deepEqual(readdirSync(t.dir), []);
});

test(
  "processes that wait for a killed holder go in one at a time",
  async (t) => {
    const holder = await blockedHolder(t);
    const waiter = `${PRELUDE}
    for (let round = 0; round < 20; round++) {
      const lock = await take();
      appendFileSync("trace", "(");
      await new Promise((resolve) => setTimeout(resolve, 1));
      appendFileSync("trace", ")");
      await lock.release();
    }`;
    const waiters = Array.from({ length: 3 }, () => runScript(t, waiter));
    await until(() => readdirSync(t.path("lock")).length === 4);
    holder.child.kill("SIGKILL");
    for (const { code, stderr } of await Promise.all(waiters)) assert.equal(code, 0, stderr);
    assert.equal(readFileSync(t.path("trace"), "utf8"), "()".repeat(60));
    assert.deepEqual(readdirSync(t.dir), ["trace"]);
  },
  { timeout: 60_000 },
);

test("a holder that locks again at once lets a waiter in first", async (t) => {
  const order = [];
  const use = (name) => async (lock) => {
    order.push(name);
    await lock.release();
  };
  const lock = await take(t);
  const waiter = take(t, Infinity).then(use("waiter"));
  await lock.release();
  await Promise.all([take(t, Infinity).then(use("holder")), waiter]);
  assert.deepEqual(order, ["waiter", "holder"]);
});

test("a holder on another machine keeps its lock only while it shows signs of life", async (t) => {
  foreignTicket(t, 5000);
  await rejects(take(t), "ERR_LOCKED", /another machine/);
  foreignTicket(t, 25_000);
  await (await take(t)).release();
  assert.deepEqual(readdirSync(t.dir), []);
});

test("a holder keeps its ticket fresh, and finds out when it is gone", async (t) => {
  const lock = await take(t);
  t.defer(() => lock.release());
  const ticket = t.path("lock", readdirSync(t.path("lock"))[0]);
  utimesSync(ticket, 0, 0);
  await until(() => statSync(ticket).mtimeMs > 0);
  rmSync(ticket);
  await rejects(async () => lock.confirm(), "ERR_LOCKED", /taken over/);
});

test("whoever may write to the folder may queue for the lock", async (t) => {
  chmodSync(t.dir, 0o1777);
  const lock = await take(t);
  assert.equal(statSync(t.path("lock")).mode & 0o7777, 0o777);
  await lock.release();
});

test("a lock that cannot be made is a system error about the caller's path", async (t) => {
  writeFileSync(t.path("plain"), "");
  const options = { timeout: 0, path: "file" };
  await rejects(acquireLock(t.path("plain/lock"), options), "ENOTDIR", { path: "file" });
});

test("a lock goes at exit, and does not keep the process alive", async (t) => {
  for (const ending of ["process.exit(0);", ""]) {
    const { code } = await runScript(t, `${PRELUDE} await take(); ${ending}`);
    assert.deepEqual([code, readdirSync(t.dir)], [0, []]);
  }
});

test("a ticket from another machine that is dated in the future goes stale too", async (t) => {
  foreignTicket(t, -5000);
  await rejects(take(t), "ERR_LOCKED");
  foreignTicket(t, -3_600_000);
  await (await take(t)).release();
  assert.deepEqual(readdirSync(t.dir), []);
});

test("a holder's ticket has the name that the first release looks for", async (t) => {
  const lock = await take(t);
  t.defer(() => lock.release());
  assert.match(readdirSync(t.path("lock")).join(), /^holds-[0-9a-f]{12}-[0-9a-f]{12}-\d+-\d+$/);
});

const takeAsUser = async (t) => {
  const { stdout, stderr } = await runScript(
    t,
    `${PRELUDE} ${BECOME_USER}
     const result = acquireLock("lock", { timeout: 0, path: "file" });
     console.log(await result.then((lock) => lock.release().then(() => "held"), (error) => error.code));`,
  );
  return stdout.trim() || stderr;
};

test("a lock that root holds in a user's folder is that user's once root is killed", async (t) => {
  giveToUser(t, t.dir);
  const holder = await blockedHolder(t);
  assert.equal(await takeAsUser(t), "ERR_LOCKED");
  holder.child.kill("SIGKILL");
  await holder.exited;
  assert.equal(await takeAsUser(t), "held");
  assert.deepEqual(readdirSync(t.dir), []);
});

test("a lock folder that is closed to the user is moved aside once its holder is dead", async (t) => {
  giveToUser(t, t.dir);
  const holder = await blockedHolder(t);
  // As the first release made it.
  chownSync(t.path("lock"), 0, 0);
  chmodSync(t.path("lock"), 0o755);
  assert.equal(await takeAsUser(t), "ERR_LOCKED");
  holder.child.kill("SIGKILL");
  await holder.exited;
  assert.equal(await takeAsUser(t), "held");
  assert.match(readdirSync(t.dir).join(), /^\.stale-\d+\.headrace-lock$/);
});

test("a lock folder that root never got to open up is removed", async (t) => {
  giveToUser(t, t.dir);
  mkdirSync(t.path("lock"), 0o700);
  assert.equal(await takeAsUser(t), "held");
  assert.deepEqual(readdirSync(t.dir), []);
});

test("a user who may not write in the folder hears so, and does not wait", async (t) => {
  giveToUser(t, t.dir);
  chmodSync(t.dir, 0o555);
  assert.equal(await takeAsUser(t), "EACCES");
});
