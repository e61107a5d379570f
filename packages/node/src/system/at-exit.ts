import process from "node:process";
import { isDeno } from "./runtime.ts";

const duties = new Set<() => void>();

/**
 * Runs `duty`, which must be synchronous, if the process exits or dies of an uncaught error.
 * Returns the way to call that off. The hooks exist only while there is a duty.
 */
export function atExit(duty: () => void): () => void {
  if (duties.size === 0) listen("on");
  duties.add(duty);
  return () => {
    if (duties.delete(duty) && duties.size === 0) listen("off");
  };
}

function listen(method: "on" | "off"): void {
  process[method]("exit", runDuties);
  // Deno runs no exit hook after an uncaught error.
  if (isDeno) process[method]("uncaughtExceptionMonitor", runIfFatal);
}

function runIfFatal(): void {
  if (process.listenerCount("uncaughtException") === 0) runDuties();
}

function runDuties(): void {
  for (const duty of duties) {
    try {
      duty();
    } catch {
      // Nobody is left to tell, and the other duties still matter.
    }
  }
}
