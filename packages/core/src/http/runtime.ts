// Each runtime's `fetch` departs from the standard in ways of its own, and no response shows how.
import { kindOf } from "../checks/kinds.ts";

interface Globals {
  process?: { versions?: { undici?: string } };
}

export const isDeno: boolean = "Deno" in globalThis;
export const isBun: boolean = "Bun" in globalThis;

/** The version of undici, the library behind Node's `fetch`. Nothing on any other runtime. */
export function undiciVersion(): { major: number; minor: number } | undefined {
  const version = isDeno || isBun ? undefined : (globalThis as Globals).process?.versions?.undici;
  if (version === undefined) return undefined;
  const [major = 0, minor = 0] = version.split(".").map(Number);
  return { major, minor };
}

/** A page or one of its workers. Test runners also give Node a `location`. */
export function isBrowser(): boolean {
  return "location" in globalThis && !isDeno && !isBun && undiciVersion() === undefined;
}

const fetchAtImport: unknown = globalThis.fetch;

/**
 * Whether `candidate` is the `fetch` that came with Node or Bun, and not a mock or a wrapper that
 * has to see every request. No runtime says so. A function that was put in the place of a likely
 * one is not, and one that was there before this module is judged by its signature. In doubt the
 * answer is no, which is the safe one: the request then simply goes to `candidate`.
 */
export function isBuiltInFetch(candidate: unknown): boolean {
  if (!isBun && undiciVersion() === undefined) return false;
  return looksBuiltIn(fetchAtImport) ? candidate === fetchAtImport : looksBuiltIn(candidate);
}

// The name and the length are the standard's. Mocks are async or arrow functions, or carry fields.
function looksBuiltIn(candidate: unknown): boolean {
  if (typeof candidate !== "function" || kindOf(candidate) !== "Function") return false;
  const expected = ["length", "name", isBun ? "preconnect" : "prototype"];
  const keys = Reflect.ownKeys(candidate).map(String).sort();
  return candidate.name === "fetch" && candidate.length === 1 && keys.join() === expected.join();
}
