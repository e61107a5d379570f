import { readdirSync, readFileSync, utimesSync } from "node:fs";
import { assert, runScript, startScript, test } from "../../support/index.ts";
import { recipe } from "../../support/recipe.ts";

// Without the guide's own use of it, which ends the block.
const ROTATING_LOG = recipe("docs/logs.md", "rotatingLog(").split("const writeLog")[0];

/** Runs `steps` with `log`, whose files hold 10 bytes, and a clock that stands at `time`. */
async function run(t, steps) {
  const script = `${ROTATING_LOG}
    let time = "2031-05-04T23:59:59Z";
    globalThis.Date = class extends Date {
      constructor(...given) {
        super(...(given.length > 0 ? given : [time]));
      }
    };
    const log = rotatingLog("app.log", 10);
    ${steps}`;
  const { code, stderr } = await runScript(t, script);
  assert.equal(code, 0, stderr);
}

/** Every file of the test's folder with its text, in the order of rotation. */
function logs(t) {
  const { compare } = new Intl.Collator("en", { numeric: true });
  const names = readdirSync(t.dir).sort(
    (a, b) => +(a === "app.log") - +(b === "app.log") || compare(a, b),
  );
  return Object.fromEntries(names.map((name) => [name, readFileSync(t.path(name), "utf8")]));
}

function setLastWrite(t, time) {
  utimesSync(t.path("app.log"), new Date(time), new Date(time));
}

test("a log rotates before it passes its size in bytes, and at midnight", async (t) => {
  await run(
    t,
    `for (const record of ["larger than a file", "1234", "5678", "éé", "ééé"]) log(record + "\\n");
     time = "2031-05-05T00:00:00Z";
     log("a\\n");
     log("b\\n");`,
  );
  assert.deepEqual(logs(t), {
    "app.log.2031-05-04.1": "larger than a file\n",
    "app.log.2031-05-04.2": "1234\n5678\n",
    "app.log.2031-05-04.3": "éé\n",
    "app.log.2031-05-04.4": "ééé\n",
    "app.log": "a\nb\n",
  });
});

test("a restarted log goes on with its file's size and day, and overwrites no old file", async (t) => {
  await run(t, 'log("first\\n"); log("second\\n");');
  setLastWrite(t, "2031-05-04T12:00:00Z");
  await run(t, 'log("a\\n"); log("b\\n");');
  setLastWrite(t, "2031-05-04T13:00:00Z");
  await run(t, 'time = "2031-05-07T08:00:00Z"; log("c\\n");');
  assert.deepEqual(logs(t), {
    "app.log.2031-05-04.1": "first\n",
    "app.log.2031-05-04.2": "second\na\n",
    "app.log.2031-05-04.3": "b\n",
    "app.log": "c\n",
  });
});

test("a log whose file is gone when it rotates starts a new one", async (t) => {
  await run(t, 'log("first\\n"); renameSync("app.log", "moved"); log("second\\n");');
  assert.deepEqual(logs(t), { moved: "first\n", "app.log": "second\n" });
});

test("a rotating log that is killed again and again has each record once, in order", async (t) => {
  const script = `${ROTATING_LOG}
    import { writeSync } from "node:fs";
    const log = rotatingLog("app.log", 100);
    for (let id = Number(process.argv[2]); ; id++) {
      log(id + "\\n");
      writeSync(1, id + "\\n");
    }`;
  let count = 0;
  for (let round = 0; round < 3; round++) {
    const { child, printed, exited } = startScript(t, script, { args: [String(count)] });
    await printed(`\n${count + 200}\n`);
    child.kill("SIGKILL");
    const acknowledged = Number((await exited).stdout.split("\n").at(-2));
    const files = Object.values(logs(t));
    const ids = files.join("").trimEnd().split("\n").map(Number);
    assert.deepEqual(ids, [...ids.keys()]);
    assert.ok(ids.length > acknowledged);
    assert.ok(files.every((text) => text.length <= 100));
    count = ids.length;
  }
});
