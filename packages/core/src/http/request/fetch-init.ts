// Callers pass `fetchStream` and `download` the options that they would pass to `fetch`. Each one
// is either honoured or a TypeError: ignoring `proxy`, say, would send the request the wrong way.
import { badType } from "../../checks/check.ts";
import { isBrowser } from "../runtime.ts";

/** The options that go on to `fetch`, with the values that we can honour where there is a list. */
const PASSED_ON: Record<string, unknown[] | undefined> = {
  cache: ["default", "no-store", "reload", "no-cache", "force-cache"],
  credentials: ["omit", "same-origin", "include"],
  keepalive: undefined,
  priority: ["high", "low", "auto"],
  referrer: undefined,
  referrerPolicy: undefined,
};

/** What Node, Deno and Bun add to the standard's options. Each works on one of them only. */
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
 * `mode` and `integrity` are options of both `fetch` and `write`. This names those that have the
 * default value of `fetch`, as in a `Request`, and so ask for nothing.
 */
export function leftAtFetchDefault(options: object | undefined): ("mode" | "integrity")[] {
  const defaults = { mode: "cors", integrity: "" };
  return (["mode", "integrity"] as const).filter(
    (name) => Object(options)[name] === defaults[name],
  );
}
