import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { publicEntryPoints } from "../../scripts/build/layout.js";
import { javascriptCommand } from "../../scripts/runtimes.ts";
import { assert, type TestContext, test } from "../support/index.ts";
import { startProcess } from "../support/script.ts";
import { slow } from "./installed.ts";
import type { Project } from "./project.ts";

// Prints the names of whatever importing its arguments has changed or started.
const watcher = `
import { createHook } from "node:async_hooks";
import process from "node:process";

const sharedObjects = () => ({ globalThis, Symbol, Object: Object.prototype, Array: Array.prototype,
  Promise: Promise.prototype, ReadableStream: ReadableStream.prototype, WritableStream: WritableStream.prototype });
const snapshot = () => new Map([
  ...Object.entries(sharedObjects()).flatMap(([name, object]) =>
    Reflect.ownKeys(object).map((key) => [name + "." + String(key), Reflect.getOwnPropertyDescriptor(object, key).value])),
  ...process.eventNames().map((name) => ["listener for " + String(name), process.listenerCount(name)]),
]);

// Node makes some globals on first use, and adds others as it does.
for (const name of Object.getOwnPropertyNames(globalThis)) globalThis[name];
const before = snapshot();
const started = new Set();
const readsModules = /^(PROMISE|FSREQ|FILEHANDLE|TickObject|Microtask)/;
const hook = createHook({ init: (_, type) => void (readsModules.test(type) || started.add(type)) }).enable();
for (const specifier of process.argv.slice(2)) await import(specifier);
hook.disable();
const changed = [...snapshot()].filter(([key, value]) => !before.has(key) || !Object.is(before.get(key), value));
console.log(JSON.stringify([...changed.map(([key]) => key), ...started]));
`;

/** Importing sets no global, listener, timer or thread, and prints nothing. */
export function testImportIsInert(project: Project): void {
  async function effectsOf(t: TestContext, specifiers: string[]): Promise<string[]> {
    writeFileSync(join(project.dir, "watcher.js"), watcher);
    const command = [...javascriptCommand("node"), "watcher.js", ...specifiers];
    const { stdout, stderr } = await startProcess(t, command, { cwd: project.dir }).exited;
    assert.equal(stderr, "");
    return JSON.parse(stdout);
  }

  test(
    "nothing happens on import",
    async (t) => {
      const noisy = `globalThis.leak = 1; process.on("SIGINT", () => {}); setTimeout(() => {}).unref();`;
      assert.deepEqual(await effectsOf(t, [`data:text/javascript,${noisy}`]), [
        "globalThis.leak",
        "listener for SIGINT",
        "SIGNALWRAP",
        "Timeout",
      ]);
      const specifiers = publicEntryPoints().map(({ specifier }) => specifier);
      assert.deepEqual(await effectsOf(t, specifiers), []);
    },
    slow,
  );
}
