import type { ChildProcess } from "node:child_process";
import process from "node:process";
import { sleep } from "@headrace/core/internal";
import { childrenOf, ifPossible, processStatus } from "../system/proc.ts";
import { isDeno, mayInspectSystem } from "../system/runtime.ts";

/** Milliseconds between checks on descendants. Only a direct child sends an exit event. */
const POLL_INTERVAL = 5;

/**
 * Sends signals to a child process and, where Linux's `/proc` shows them, to its descendants. A
 * process group would be simpler, but would cut the child off from Ctrl-C and from the terminal.
 */
export class ProcessTree {
  readonly #root: ChildProcess;
  /**
   * The pids of the descendants that were signalled. They are remembered because they cannot be
   * found again once their parent has exited. Each maps to its start time, which tells it from a
   * later process that reuses the pid.
   */
  readonly #signalled = new Map<number, string | undefined>();
  // Whether the child still runs. Only its "exit" event tells reliably, since Deno sets
  // `signalCode` as soon as a signal is sent (seen on 2.9).
  #running = true;

  constructor(root: ChildProcess) {
    this.#root = root.once("exit", () => {
      this.#running = false;
    });
  }

  kill(signal: NodeJS.Signals): void {
    const root = this.#root;
    const running = this.#running;
    // The whole tree is suspended with SIGSTOP first. Otherwise a process could start a child that
    // we miss. And in a pipeline `a | b`, b could take the death of a for the end of its input.
    const suspended = new Set<number>();
    if (running && process.platform === "linux" && mayInspectSystem())
      suspendTree(root.pid!, suspended);
    for (const pid of this.#pruneSignalled()) suspendTree(pid, suspended);
    for (const pid of suspended) {
      if (pid === root.pid) continue;
      this.#signalled.set(pid, processStatus(pid)?.start);
      trySignal(pid, signal);
    }
    if (running) killChild(root, signal);
    // Children resume first, so that no parent sees a stopped child.
    for (const pid of [...suspended].reverse()) trySignal(pid, "SIGCONT");
  }

  /** Resolves when every descendant that was signalled has ended. */
  async descendantsExited(): Promise<void> {
    while (this.#pruneSignalled().length > 0) await sleep(POLL_INTERVAL);
  }

  /** Forgets the signalled descendants that have ended, and returns the pids of the rest. */
  #pruneSignalled(): number[] {
    for (const [pid, start] of this.#signalled) {
      const found = processStatus(pid);
      if (!found || found.ended || found.start !== start) this.#signalled.delete(pid);
    }
    return [...this.#signalled.keys()];
  }
}

function suspendTree(pid: number, suspended: Set<number>): void {
  if (suspended.has(pid) || !trySignal(pid, "SIGSTOP")) return;
  suspended.add(pid);
  for (const child of childrenOf(pid)) suspendTree(child, suspended);
}

/** Returns false for a process that is gone, or is another user's. */
function trySignal(pid: number, signal: NodeJS.Signals): boolean {
  return ifPossible(() => process.kill(pid, signal)) !== undefined;
}

function killChild(child: ChildProcess, signal: NodeJS.Signals): void {
  // Hides stdin from the runtime, which would close it as if the input were complete. Every runtime
  // closes it when the child exits, although descendants may still be reading it (seen on Node 20
  // to 26, Deno 2.9 and Bun 1.5). Deno closes it even earlier, in `kill`.
  Object.defineProperty(child, "stdin", { value: null, configurable: true, writable: true });
  // Deno ignores `kill` once `killed` is set. Seen on 2.9:
  // https://github.com/denoland/deno/issues/36643
  if (isDeno) Object.assign(child, { killed: false });
  child.kill(signal);
}
