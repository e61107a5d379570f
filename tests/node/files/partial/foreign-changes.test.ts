import {
  appendFileSync,
  chmodSync,
  existsSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  truncateSync,
  writeFileSync,
} from "node:fs";
import { openPartial } from "@headrace/node";
import {
  assert,
  gate,
  openDescriptors,
  rejects,
  runScript,
  test,
  until,
} from "../../../support/index.ts";
import { startOrigin } from "../../../support/origin.ts";
import { BECOME_USER, giveToUser } from "../../../support/other-user.ts";
import { assertSaved, content, get, integrityOf, listing } from "../../http/download/setup.ts";

const open = (t) => openPartial(t.path("out"), { size: 11 });

const CHANGES = {
  replaced(part) {
    writeFileSync(`${part}.new`, "X".repeat(statSync(part).size));
    renameSync(`${part}.new`, part);
  },
  removed: (part) => rmSync(part),
  truncated: (part) => truncateSync(part, 2),
  lengthened: (part) => appendFileSync(part, "X"),
  async "written into"(part) {
    // File times move in steps, of up to 10 ms.
    const { mtimeMs } = statSync(part);
    await until(() => Date.now() > mtimeMs + 20);
    writeFileSync(part, "X", { flag: "r+" });
  },
};

for (const [what, change] of Object.entries(CHANGES)) {
  test(`a part file that is ${what} is never committed, nor resumed from`, async (t) => {
    const endings = [
      (file) => file.commit(),
      (file) => file.writeAt(6, "world").then(() => file.commit()),
      (file) => file.close(),
    ];
    for (const end of endings) {
      writeFileSync(t.path("out"), "old");
      const first = await open(t);
      await first.writeAt(0, "hello world");
      await first.close();
      const file = await open(t);
      await change(t.path("out.part"));
      await rejects(end(file), "ERR_SOURCE_CHANGED", { path: t.path("out") }, /another program/);
      if (end !== endings.at(-1)) await file.close();
      assert.deepEqual(listing(t), what === "removed" ? ["out"] : ["out", "out.part"]);
      assert.deepEqual([readFileSync(t.path("out"), "utf8"), openDescriptors(t.dir)], ["old", 0]);
      const again = await open(t);
      assert.deepEqual(again.missing(), [{ start: 0, end: 11 }]);
      await again.discard();
    }
  });

  test(`a download whose part file is ${what} publishes nothing, and works the next time`, async (t) => {
    for (const options of [{ integrity: integrityOf(content) }, {}]) {
      const resume = gate();
      const origin = await startOrigin(t, { misbehave: () => ({ stallAfter: 400, resume }) });
      const downloading = get(t, origin, options);
      await until(() => statSync(t.path("out.part"), { throwIfNoEntry: false })?.size === 400);
      // The size shows just before the download hears that its write is done.
      await until(() => existsSync(t.path("out.part.json")));
      await change(t.path("out.part"));
      resume.open();
      await rejects(downloading, "ERR_SOURCE_CHANGED");
      assert.deepEqual(listing(t), what === "removed" ? [] : ["out.part"]);
      await get(t, origin, options);
      assertSaved(t);
      rmSync(t.path("out"));
    }
  });
}

test("discard leaves alone another program's file that has taken the part's name", async (t) => {
  const file = await open(t);
  await file.writeAt(0, "hello");
  CHANGES.replaced(t.path("out.part"));
  await file.discard();
  assert.equal(readFileSync(t.path("out.part"), "utf8"), "XXXXX");
});

test("reading a part file or changing its mode does no harm", async (t) => {
  const file = await open(t);
  await file.writeAt(0, "hello ");
  readFileSync(t.path("out.part"));
  chmodSync(t.path("out.part"), 0o600);
  await file.writeAt(6, "world");
  await file.commit();
  assert.equal(readFileSync(t.path("out"), "utf8"), "hello world");
});

test("what root's killed process left of a private part file does not block the folder's owner", async (t) => {
  giveToUser(t, t.dir);
  const imports = `import { openPartial } from "@headrace/node";`;
  const opening = `await openPartial("out", { size: 5, mode: 0o600 })`;
  await runScript(
    t,
    `${imports}
     const first = ${opening};
     await first.writeAt(0, "he");
     await first.close();
     ${opening};
     globalThis.process.kill(globalThis.process.pid, "SIGKILL");`,
  );
  assert.deepEqual(listing(t), [".out.part.headrace-lock", "out.part", "out.part.json"]);
  const { stderr } = await runScript(
    t,
    `${imports} ${BECOME_USER}
     const file = ${opening};
     await file.writeAt(0, "hello");
     await file.commit();`,
  );
  assert.deepEqual([stderr, listing(t)], ["", ["out"]]);
});

test("a partial file refuses options that it cannot honour", async (t) => {
  for (const name of ["lockTimeout", "start", "retries"]) {
    await rejects(
      openPartial(t.path("out"), { size: 1, [name]: 1 }),
      TypeError,
      /is not an option/,
    );
  }
  const file = await openPartial(t.path("out"), { size: 1, owner: "me" });
  await rejects(file.writeAt(0, "x", { maxBytes: 1 }), TypeError, /maxBytes is not an option/);
  await file.writeAt(0, "x");
  await rejects(file.commit({ hash: "md5" }), TypeError, /hash is not an option of commit/);
  assert.deepEqual(await file.commit(), { path: t.path("out"), bytes: 1 });
});
