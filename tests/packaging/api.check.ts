import { writeFileSync } from "node:fs";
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

test(
  "the public API is documented and matches its checked-in report",
  async (t) => {
    const { code, stdout, stderr } = await runScript(
      t,
      new URL("../../scripts/api.ts", import.meta.url),
    );
    assert.equal(code, 0, stdout + stderr);
  },
  { timeout: 120_000 },
);
