// The runtime's larger modules, each loaded at its first use, as in `zlib().createGzip()`. An
// `import` would load them for every program, and together they take longer than all of Headrace.
import process from "node:process";

export const asyncHooks = (): typeof import("node:async_hooks") => load("node:async_hooks");
export const childProcess = (): typeof import("node:child_process") => load("node:child_process");
export const crypto = (): typeof import("node:crypto") => load("node:crypto");
export const net = (): typeof import("node:net") => load("node:net");
export const streams = (): typeof import("node:stream") => load("node:stream");
export const workerThreads = (): typeof import("node:worker_threads") =>
  load("node:worker_threads");
export const zlib = (): typeof import("node:zlib") => load("node:zlib");

const loaded: Record<string, unknown> = {};

function load<T>(name: string): T {
  loaded[name] ??= process.getBuiltinModule(name);
  return loaded[name] as T;
}
