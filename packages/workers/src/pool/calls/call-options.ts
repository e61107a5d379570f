import { isAbsolute } from "node:path";
import { pathToFileURL } from "node:url";
import type { AbortOptions } from "@headrace/core";
import { badType, check, is } from "@headrace/core/internal";
import { copyValue } from "../../protocol/clone.ts";
import { workerError } from "../../protocol/errors.ts";
import type { Export } from "../../worker/user/load-export.ts";

/** Options of `pool.run`. */
export interface RunOptions extends AbortOptions {
  /** The name under which the module exports the function. Default `"default"`. */
  export?: string | undefined;
  /** The function's second argument, cloned at the call. Default: `undefined`. */
  context?: unknown;
}

/** Options of `pool.map`. */
export interface PoolMapOptions extends RunOptions {
  /** Keeps the input's order. With `false`, results come as they are ready. Default `true`. */
  ordered?: boolean | undefined;
}

/** The module and options of `pool.run`, `pool.map` or `pool.mapLines`, once checked. */
export interface CallSettings extends Export {
  context: unknown;
  ordered: boolean;
  signal: AbortSignal | undefined;
  /** Whether results that are `undefined` are left out, as they are in `pool.mapLines`. */
  dropsUndefined?: boolean;
}

export function checkCall(module: unknown, options: PoolMapOptions): CallSettings {
  const url = moduleUrl(module);
  const signal = check.signal(options);
  const { export: name = "default", context, ordered = true } = options;
  return {
    url,
    name: check.string("export", name),
    context: copyForThread("context", context),
    ordered: check.boolean("ordered", ordered),
    signal,
  };
}

/**
 * Copies a value at the call, since the user may change it before a thread is free. `name` is what
 * the error calls a value that cannot be cloned.
 */
export function copyForThread(name: string, value: unknown): unknown {
  try {
    return copyValue(value);
  } catch (cause) {
    const advice = "Pass plain data, without functions or symbols.";
    throw workerError(
      `${name} cannot be cloned, so it cannot go to another thread. ${advice}`,
      cause,
    );
  }
}

function moduleUrl(module: unknown): string {
  if (is.url(module)) return module.href;
  if (typeof module === "string") {
    if (isAbsolute(module)) return pathToFileURL(module).href;
    if (URL.canParse(module)) return module;
  }
  throw badType(
    "module",
    'a URL or an absolute path, such as new URL("./task.js", import.meta.url)',
    module,
  );
}
