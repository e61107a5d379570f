// Tells which `fetch` we are running on. Each runtime's departs from the standard in ways of its
// own, and nothing in a response shows which of them apply.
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

/** Whether this is a web page or one of its workers. Test runners also give Node a `location`. */
export function isBrowser(): boolean {
  return "location" in globalThis && !isDeno && !isBun && undiciVersion() === undefined;
}

const fetchAtImport: unknown = globalThis.fetch;

/**
 * Whether `candidate` is the `fetch` that came with Node or Bun, and not a mock or a wrapper that
 * has to see every request. No runtime has a way to ask. If the global `fetch` looked built-in when
 * this module was loaded, only that very function counts. Otherwise `candidate` is judged by its
 * name and properties. In doubt the answer is no, which is safe: requests then go to `candidate`.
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
