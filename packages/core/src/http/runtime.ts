// Detects the runtime and its `fetch`. The `fetch` of each runtime departs from the standard in its
// own ways, such as which bodies it decompresses, and a response does not show which apply.
import { kindOf } from "../checks/kinds.ts";

interface Globals {
  process?: { versions?: { undici?: string } };
}

export const isDeno: boolean = "Deno" in globalThis;
export const isBun: boolean = "Bun" in globalThis;

/** The version of undici, the library behind Node's `fetch`. `undefined` on other runtimes. */
export function undiciVersion(): { major: number; minor: number } | undefined {
  const version = isDeno || isBun ? undefined : (globalThis as Globals).process?.versions?.undici;
  if (version === undefined) return undefined;
  const [major = 0, minor = 0] = version.split(".").map(Number);
  return { major, minor };
}

/**
 * Whether this is a web page or one of its workers. A global `location` alone does not prove it,
 * because test runners also define one in Node.
 */
export function isBrowser(): boolean {
  return "location" in globalThis && !isDeno && !isBun && undiciVersion() === undefined;
}

const fetchAtImport: unknown = globalThis.fetch;

/**
 * Whether `candidate` is the `fetch` that came with Node or Bun, and not a mock or a wrapper that
 * has to see every request. No runtime has an API for this, so it is a guess. If the global `fetch`
 * looked built-in when this module was loaded, only that very function counts. Otherwise
 * `candidate` is judged by its name and properties. In doubt the answer is no, which is safe:
 * requests then go to `candidate`.
 */
export function isBuiltInFetch(candidate: unknown): boolean {
  if (!isBun && undiciVersion() === undefined) return false;
  return looksBuiltIn(fetchAtImport) ? candidate === fetchAtImport : looksBuiltIn(candidate);
}

// The built-in is a plain function named `fetch` with one required parameter. Mocks are usually
// async or arrow functions, or have properties of their own.
function looksBuiltIn(candidate: unknown): boolean {
  if (typeof candidate !== "function" || kindOf(candidate) !== "Function") return false;
  const expected = ["length", "name", isBun ? "preconnect" : "prototype"];
  const keys = Reflect.ownKeys(candidate).map(String).sort();
  return candidate.name === "fetch" && candidate.length === 1 && keys.join() === expected.join();
}
