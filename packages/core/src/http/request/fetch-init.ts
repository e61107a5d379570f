// Callers pass `fetchStream` and `download` the options that they would pass to `fetch`. Each one
// is either honoured or a TypeError: ignoring `proxy`, say, would send the request the wrong way.
import { badType } from "../../checks/check.ts";
import { isBrowser } from "../runtime.ts";

/**
 * The options that are passed on to `fetch`, each with the values that we can honour. `undefined`
 * means that any value is passed on.
 */
const PASSED_ON: Record<string, unknown[] | undefined> = {
  cache: ["default", "no-store", "reload", "no-cache", "force-cache"],
  credentials: ["omit", "same-origin", "include"],
  keepalive: undefined,
  priority: ["high", "low", "auto"],
  referrer: undefined,
  referrerPolicy: undefined,
};

/**
 * The options that Node, Deno or Bun add to the standard ones. They are refused, because none of
 * them works on every runtime.
 */
const RUNTIME_SPECIFIC = ["dispatcher", "agent", "client", "proxy", "tls", "unix"];

/** Returns those of the caller's options that every call of `fetch` has to get. */
export function checkFetchInit(options: object): RequestInit {
  const given = options as Record<string, unknown>;
  if ((given.redirect ?? "follow") !== "follow") {
    throw new TypeError('redirect must be "follow". To see a redirect, call fetch itself.');
  }
  if (given.referrer && given.referrer !== "about:client" && !isBrowser()) {
    throw new TypeError("referrer needs a browser. Set Referer in headers instead.");
  }
  const refused =
    given.decompress === false ? "decompress" : RUNTIME_SPECIFIC.find((name) => given[name]);
  if (refused) {
    throw new TypeError(
      `${refused} is an option of fetch. Pass it on with { fetch: (url, init) => fetch(url, { ...init, ${refused} }) }.`,
    );
  }
  const init: Record<string, unknown> = {};
  for (const [name, allowed] of Object.entries(PASSED_ON)) {
    const value = given[name];
    if (value === undefined || value === null) continue;
    if (allowed?.includes(value) === false) {
      throw badType(name, `one of ${allowed.join(", ")}`, value);
    }
    init[name] = value;
  }
  return init;
}

/**
 * The header by which the Fetch standard tells proxies about `cache`. A browser adds it by itself,
 * but `node:http` would not.
 */
export function cacheHeader({ cache }: RequestInit): Record<string, string> {
  if (isBrowser()) return {};
  if (cache === "no-store" || cache === "reload") return { "cache-control": "no-cache" };
  return cache === "no-cache" ? { "cache-control": "max-age=0" } : {};
}

/**
 * `mode` and `integrity` are options of both `fetch` and `write`, with different meanings, and
 * `fetchStream` supports neither. But options that were copied from a `Request` hold the defaults
 * of `fetch`, which ask for nothing. This lists which of the two are at that default, so that
 * `fetchStream` can let them pass.
 */
export function leftAtFetchDefault(options: object | undefined): ("mode" | "integrity")[] {
  const defaults = { mode: "cors", integrity: "" };
  return (["mode", "integrity"] as const).filter(
    (name) => Object(options)[name] === defaults[name],
  );
}
