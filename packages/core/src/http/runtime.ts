// Each runtime's `fetch` departs from the standard in ways of its own, and no response shows how.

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
