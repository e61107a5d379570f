import { createRequire } from "node:module";
import process from "node:process";
import { pathToFileURL } from "node:url";
import { workerError } from "../../protocol/errors.ts";

/** Where a user's function is: the URL of its module, and the name of its export. */
export interface Export {
  url: string;
  name: string;
}

export type UserFunction = (item: unknown, context: unknown) => unknown;

type Namespace = Record<string, unknown>;

// Modules are cached here because, with loader hooks, even an `import()` of a module that is
// already loaded can cost a trip to another thread.
const modules = new Map<string, Namespace>();

/** Imports the user's module, once for each thread, and finds the function in it. */
export async function loadExport(target: Export): Promise<UserFunction> {
  const { url, name } = target;
  const namespace = modules.get(url) ?? (await load(url));
  // A CommonJS module's exports are the members of its default export.
  const candidates = [namespace[name], ownMember(namespace.default, name)];
  const fn = candidates.find((candidate) => typeof candidate === "function");
  if (fn) return fn as UserFunction;
  const names = Object.keys(namespace).filter((key) => typeof namespace[key] === "function");
  const advice = names.length > 0 ? `Set export to one of: ${names.join(", ")}.` : "Export one.";
  throw workerError(`There is no function at ${nameOf(target)}. ${advice}`);
}

export function nameOf({ url, name }: Export): string {
  return `the export "${name}" of ${displayUrl(url)}`;
}

function displayUrl(url: string): string {
  return url.startsWith("data:") ? "a data: URL" : url;
}

function ownMember(holder: unknown, name: string): unknown {
  return Object.hasOwn(Object(holder), name) ? (holder as Namespace)[name] : undefined;
}

async function load(url: string): Promise<Namespace> {
  try {
    if (/\.[cm]?tsx?($|[?#])/.test(url)) await registerTsx(url);
    const namespace: Namespace = await import(url);
    modules.set(url, namespace);
    return namespace;
  } catch (cause) {
    const why = String((cause as Error | undefined)?.message ?? cause).split("\n")[0];
    throw workerError(
      `A worker could not load ${displayUrl(url)}: ${why}. It must be a file of its own that this runtime can import, also after bundling.`,
      cause,
    );
  }
}

let tsxRegistered = false;

/**
 * Lets this thread import TypeScript if the app was started with tsx. On Node 20, tsx hooks
 * `import` on the main thread only (https://github.com/privatenumber/tsx/issues/354).
 */
async function registerTsx(url: string): Promise<void> {
  if (tsxRegistered) return;
  const flags = [...process.execArgv, ...(process.env.NODE_OPTIONS?.split(" ") ?? [])];
  const loader = flags
    .map((flag) => flag.replace(/^--import=/, ""))
    .find((flag) => /^tsx(\/esm)?$|^file:.*\/tsx\/dist\/.*\.mjs$/.test(flag));
  if (loader === undefined) return;
  // tsx is looked for next to the loader if the flag gave its file, or else next to the user's
  // module.
  const api = createRequire(loader.startsWith("file:") ? loader : url).resolve("tsx/package.json");
  const { register } = await import(new URL("dist/esm/api/index.mjs", pathToFileURL(api)).href);
  register();
  tsxRegistered = true;
}
