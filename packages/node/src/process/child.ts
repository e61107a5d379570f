// The life of the child process behind `command` and `commandOutput`: start, read, stop, clean up.
import type { ChildProcess } from "node:child_process";
import { once } from "node:events";
import process from "node:process";
import type { Writable } from "node:stream";
import { type Feed, ignore, toFeed, withinGrace } from "@headrace/core/internal";
import { atExit } from "../system/at-exit.ts";
import { childProcess } from "../system/builtins.ts";
import { cannotStart, exitError } from "./command-error.ts";
import { ProcessTree } from "./process-tree.ts";
import { WaitBudget } from "./wait-budget.ts";

/** The program to run and its options, after `checkCommand` (command.ts) has validated them. */
export interface Program {
  file: string;
  args: string[];
  cwd: string | undefined;
  env: Record<string, string | undefined>;
  killTimeout: number;
}

export async function startChild(program: Program, takesInput: boolean): Promise<Child> {
  const { file, args, cwd } = program;
  const variables = Object.entries({ ...process.env, ...program.env });
  const env = Object.fromEntries(variables.filter(([, value]) => value !== undefined));
  try {
    // The child stays in this process's group, so that Ctrl-C reaches it and it can ask for a
    // password on the terminal.
    const spawned = childProcess().spawn(file, args, {
      cwd,
      env,
      stdio: [takesInput ? "pipe" : "ignore", "pipe", "pipe"],
      windowsHide: true,
    });
    if (spawned.pid !== undefined) return new Child(program, spawned);
    // Without a pid the program did not start, and the reason follows in an "error" event.
    throw (await once(spawned, "error"))[0];
  } catch (cause) {
    throw cannotStart(file, cwd, cause as Error);
  }
}

/** How many characters from the end of stderr are kept for the error. */
const MAX_STDERR_LENGTH = 8192;
/** Milliseconds to wait for more output after the input has failed, before stopping the child. */
const DRAIN_BEFORE_STOP = 500;
/**
 * Milliseconds to wait for the end of stdout after a failed exit. A descendant may hold it open.
 */
const DRAIN_AFTER_EXIT = 250;

/** A running program. Its own children may hold its pipes open long after it has exited. */
export class Child {
  /** Resolves when the program has exited, and so has every descendant that was sent a signal. */
  readonly exited: Promise<void>;
  readonly #program: Program;
  readonly #process: ChildProcess;
  readonly #tree: ProcessTree;
  readonly #output: Feed<Uint8Array>;
  readonly #stderrClosed: Promise<unknown>;
  #stderr = "";
  #exit: { code: number | null; signal: string | null } | undefined;
  #terminated = false;
  #isRefed = true;
  #killTimer: ReturnType<typeof setTimeout> | undefined;
  #waitBudget: WaitBudget | undefined;

  constructor(program: Program, spawned: ChildProcess) {
    this.#program = program;
    this.#process = spawned;
    this.#tree = new ProcessTree(spawned);
    this.#output = toFeed(spawned.stdout);
    // If this process exits first, there is no time to wait for SIGTERM to work.
    const cancelAtExit = atExit(() => this.#tree.kill("SIGKILL"));
    this.exited = new Promise((resolve) => {
      spawned.on("error", ignore).once("exit", async (code, signal) => {
        this.#exit = { code, signal };
        // After a success, stdout is read to its end, even if a descendant goes on writing to it.
        // Otherwise the wait for that end is limited.
        if (code !== 0 || this.#terminated) this.#limitWaitForOutput();
        await this.#tree.descendantsExited();
        cancelAtExit();
        clearTimeout(this.#killTimer);
        resolve();
      });
    });
    const stderr = spawned.stderr!.setEncoding("utf8").on("error", ignore);
    this.#stderrClosed = new Promise((resolve) => stderr.once("close", resolve));
    stderr.on("data", (text: string) => {
      this.#stderr = (this.#stderr + text).slice(-MAX_STDERR_LENGTH);
    });
  }

  get stdin(): Writable {
    return this.#process.stdin!;
  }

  /** The next batch of stdout. At its end, waits for the exit and gives `null`. */
  async read(): Promise<Uint8Array[] | null> {
    this.#setRefed(true);
    try {
      const batch = await this.#output.pull();
      if (batch) {
        this.#setRefed(false);
        return batch;
      }
    } catch (error) {
      // The pull also rejects when this class aborts `#output`, in `close` or after a timeout. That
      // is no failure, and only ends the output.
      if (this.#output.failed) throw error;
    }
    await this.exited;
    return null;
  }

  /** Rejects with `ERR_COMMAND` unless the exit code was 0. The program must have exited. */
  async checkExit(): Promise<void> {
    const { code, signal } = this.#exit!;
    if (code === 0) return;
    await withinGrace(this.#stderrClosed);
    throw exitError(this.#program.file, code, signal, this.#stderr);
  }

  /**
   * For when the input has failed. Gives the program a short time to write the output for the input
   * that it already has, and then stops it.
   */
  drainAndStop(): void {
    if (this.#exit) this.#terminate();
    else this.#waitAtMost(DRAIN_BEFORE_STOP, () => this.#terminate());
  }

  /**
   * Sends SIGTERM, and SIGKILL after `killTimeout`. If the program has already exited, this only
   * limits the wait for the rest of its output.
   */
  #terminate(): void {
    if (this.#terminated) return;
    this.#terminated = true;
    if (this.#exit) return void this.#limitWaitForOutput();
    this.#tree.kill("SIGTERM");
    const { killTimeout } = this.#program;
    if (killTimeout === Infinity) return;
    this.#killTimer = setTimeout(() => this.#tree.kill("SIGKILL"), killTimeout);
  }

  /** Resolves when the program is gone and its pipes are closed. */
  async close(): Promise<void> {
    this.#setRefed(true);
    this.#terminate();
    await Promise.all([this.#output.abort(undefined), this.exited]);
    this.#waitBudget?.setWaiting(false);
    this.#process.stderr!.destroy();
    await withinGrace(this.#stderrClosed);
  }

  /**
   * Calls `ref` or `unref` on the child and its pipes, so that they keep this process alive only
   * while a read or `close` is waiting. The wait budget is told of the same change.
   */
  #setRefed(refed: boolean): void {
    // Bun counts `ref` and `unref` calls, so they must alternate.
    if (refed === this.#isRefed || (this.#output.stopped && !refed)) return;
    this.#isRefed = refed;
    for (const handle of [this.#process, ...this.#process.stdio]) {
      if ((handle as Writable | null)?.destroyed) continue;
      try {
        (handle as Partial<ChildProcess> | null)?.[refed ? "ref" : "unref"]?.();
      } catch {
        // Deno throws for a child that has exited, even before it has told of the exit.
      }
    }
    this.#waitBudget?.setWaiting(refed);
  }

  #limitWaitForOutput(): void {
    this.#waitAtMost(DRAIN_AFTER_EXIT, () => void this.#output.abort(undefined));
  }

  /** Calls `onTimeout` once reads have waited this long in all. It replaces any earlier limit. */
  #waitAtMost(milliseconds: number, onTimeout: () => void): void {
    this.#waitBudget?.setWaiting(false);
    this.#waitBudget = new WaitBudget(milliseconds, onTimeout);
    this.#waitBudget.setWaiting(this.#isRefed);
  }
}
