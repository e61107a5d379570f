import process from "node:process";
import { ifPossible } from "./proc.ts";
import { isDeno } from "./runtime.ts";

const callbacks = new Set<() => void>();

/**
 * Runs `callback`, which must be synchronous, if the process exits or dies of an uncaught error.
 * Returns a function that cancels it. Listeners stay on `process` only while a callback is waiting.
 */
export function atExit(callback: () => void): () => void {
  if (callbacks.size === 0) listen("on");
  callbacks.add(callback);
  return () => {
    if (callbacks.delete(callback) && callbacks.size === 0) listen("off");
  };
}

function listen(method: "on" | "off"): void {
  process[method]("exit", runCallbacks);
  // Deno emits no "exit" after an uncaught error (seen on 2.9). Node and Bun do.
  if (isDeno) process[method]("uncaughtExceptionMonitor", runIfFatal);
}

/** An uncaught error ends the process only if no "uncaughtException" listener handles it. */
function runIfFatal(): void {
  if (process.listenerCount("uncaughtException") === 0) runCallbacks();
}

function runCallbacks(): void {
  // An error is dropped, since nobody is left to tell and the other callbacks must still run.
  for (const callback of callbacks) ifPossible(callback);
}
