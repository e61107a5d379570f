import { writeFileSync } from "node:fs";
import { renderReference } from "../../scripts/api-reference.ts";
import { describeApi } from "../../scripts/api-report.ts";
import { assert, contains, runScript, test } from "../support/index.ts";

const files = {
  "index.d.ts": `export { go, bare, go as run, type Car, type Trip } from "./go.js";`,
  "go.d.ts": `
import type { Options } from "./options.js";
/** Goes. */
export declare function go(options: Options): void;
export declare const bare: number;
export declare function hidden(): void;
interface Engine { power: number }
/** Drives. */
export declare class Car {
    protected constructor(engine: Engine);
    stop(): void;
}
/** A trip. */
export type Trip = Options & {
    /** Where to. */
    goal: { city: string };
    toll?: number;
};`,
  "options.d.ts": `
export interface Options {
    /** How far. */
    distance: Distance;
    speed: number;
}
type Distance = "near" | "far";`,
};

test("the API report follows types that are not exported, and finds missing docs", (t) => {
  for (const [name, text] of Object.entries(files)) writeFileSync(t.path(name), text);
  const { report, undocumented } = describeApi(t.dir, { sample: "index.d.ts" });
  contains(report, "function go(options: Options): void;\nexport { go as run };");
  contains(report, "interface Options {\n    distance: Distance;\n    speed: number;\n}");
  contains(report, 'type Distance = "near" | "far";');
  contains(report, "stop(): void;\n}\nexport type { Car };");
  assert.doesNotMatch(report, /hidden|Engine/);
  assert.deepEqual(undocumented.sort(), [
    "go: Car.stop has no doc comment.",
    "go: Trip.goal.city has no doc comment.",
    "go: Trip.toll has no doc comment.",
    "go: bare has no doc comment.",
    "go: go has no @example.",
    "go: run has no @example.",
    "options: Options.speed has no doc comment.",
  ]);
});

const documented = {
  "a.d.ts": `
/** Options of {@link save}. */
export interface SaveOptions {
    /** Syncs the file. Default: \`true\`. It is slow. */
    durable?: boolean | undefined;
    /** Hears of it. */
    onSave?: ((saved: Saved[]) => void) | undefined;
    /** A or B. */
    kind: "a" | "b";
}
interface Saved {
    /** Its size. */
    bytes: number;
}
/**
 * Saves. It takes a while.
 *
 * @example
 * \`\`\`ts
 * save({ kind: "a" });
 * \`\`\`
 */
export declare function save(options: SaveOptions): void;
export {};`,
  "b.d.ts": `
import type { SaveOptions } from "./a.js";
/** Here \`durable\` defaults to \`false\`. */
export type AddOptions = Omit<SaveOptions, "kind" | "onSave">;
/** Adds. */
export declare class Adder extends Error {
    private constructor();
    /** Adds once. */
    add(options: SaveOptions): void;
    /** Private to Headrace. */
    secret(): void;
}`,
};

test("the reference has each export's signature, options, defaults, example and links", (t) => {
  for (const [name, text] of Object.entries(documented)) writeFileSync(t.path(name), text);
  const pages = renderReference(t.dir, { "@s/a": "a.d.ts", "@s/a/b": "b.d.ts" });
  assert.deepEqual(Object.keys(pages), ["README.md", "a.md", "a-b.md"]);
  contains(pages["README.md"], "| [`@s/a`](a.md) | [`save`](a.md#save) |");
  for (const text of [
    "| [`save`](#save) | Saves. |",
    "```ts\nfunction save(options: SaveOptions): void;\n```",
    'Example:\n\n```ts\nsave({ kind: "a" });\n```',
    "### type SaveOptions\n\nOptions of [`save`](#save).",
    "| `durable?` | `boolean` | `true` | Syncs the file. It is slow. |",
    "| `onSave?` | <code>(saved: [Saved](#type-saved)\\[\\]) =\\> void</code> |",
    '| `kind` | `"a" \\| "b"` |  | A or B. |',
    "### type Saved",
  ]) {
    contains(pages["a.md"], text);
  }
  contains(pages["a-b.md"], "Extends `Error`.\n\n### Adder.add()");
  contains(pages["a-b.md"], "[`SaveOptions`](a.md#type-saveoptions)");
  contains(pages["a-b.md"], "| `durable?` | `boolean` | `false` |");
  assert.doesNotMatch(pages["a-b.md"], /secret|constructor|onSave/);
});

test(
  "the public API is documented, and matches its checked-in report and reference",
  async (t) => {
    const { code, stdout, stderr } = await runScript(
      t,
      new URL("../../scripts/api.ts", import.meta.url),
    );
    assert.equal(code, 0, stdout + stderr);
  },
  { timeout: 120_000 },
);
