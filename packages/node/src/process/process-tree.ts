import type { ChildProcess } from "node:child_process";
import process from "node:process";
import { sleep } from "@headrace/core/internal";
import { childrenOf, ifPossible, inspect } from "../system/proc.ts";
import { isDeno, mayInspectSystem } from "../system/runtime.ts";

/** Milliseconds between looks at processes that are not our children, and so send no event. */
const POLL = 5;

/**
 * A child and, where `/proc` shows them, the processes under it. A process group would be simpler,
 * but would cut the child off from Ctrl-C and from the terminal.
 */
export class ProcessTree {
  readonly #root: ChildProcess;
  /** The start times of the descendants that were signalled. They lose their parent as it exits. */
  readonly #signalled = new Map<number, string | undefined>();
  // Deno sets `signalCode` as soon as a signal is sent, so only the event tells.
  #running = true;

  constructor(root: ChildProcess) {
    this.#root = root.once("exit", () => {
      this.#running = false;
    });
  }

  kill(signal: NodeJS.Signals): void {
    const root = this.#root;
    const running = this.#running;
    // All are halted first. Otherwise one could start another unseen, or take the death of the one
    // before it in a pipeline for the end of its input.
    const halted = new Set<number>();
    if (running && process.platform === "linux" && mayInspectSystem()) halt(root.pid!, halted);
    for (const pid of this.#survivors()) halt(pid, halted);
    for (const pid of halted) {
      if (pid === root.pid) continue;
      this.#signalled.set(pid, inspect(pid)?.start);
      send(pid, signal);
    }
    if (running) killChild(root, signal);
    // Children go on first, so that no parent finds one halted.
    for (const pid of [...halted].reverse()) send(pid, "SIGCONT");
  }

  /** Resolves when every descendant that was signalled has ended. */
  async gone(): Promise<void> {
    while (this.#survivors().length > 0) await sleep(POLL);
  }

  #survivors(): number[] {
    for (const [pid, start] of this.#signalled) {
      const found = inspect(pid);
      if (!found || found.ended || found.start !== start) this.#signalled.delete(pid);
    }
    return [...this.#signalled.keys()];
  }
}

function halt(pid: number, halted: Set<number>): void {
  if (halted.has(pid) || !send(pid, "SIGSTOP")) return;
  halted.add(pid);
  for (const child of childrenOf(pid)) halt(child, halted);
}

/** Fails for a process that is gone, or is another user's. */
function send(pid: number, signal: NodeJS.Signals): boolean {
  return ifPossible(() => process.kill(pid, signal)) !== undefined;
}

function killChild(child: ChildProcess, signal: NodeJS.Signals): void {
  // The runtime would close stdin, which passes for its end: Node at the exit, while descendants
  // may still read it, and Deno before the signal.
  Object.defineProperty(child, "stdin", { value: null, configurable: true, writable: true });
  // Deno sends no second signal.
  if (isDeno) Object.assign(child, { killed: false });
  child.kill(signal);
}
