import type { ChildProcess } from "node:child_process";
import { once } from "node:events";
import process from "node:process";
import type { Writable } from "node:stream";
import { type Feed, ignore, toFeed, withinGrace } from "@headrace/core/internal";
import { atExit } from "../system/at-exit.ts";
import { childProcess } from "../system/builtins.ts";
import { cannotStart, exitError } from "./command-error.ts";
import { Patience } from "./patience.ts";
import { ProcessTree } from "./process-tree.ts";

/** What to run, already checked. */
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
    // It stays in our process group, so that Ctrl-C reaches it and it can ask for a password.
    const spawned = childProcess().spawn(file, args, {
      cwd,
      env,
      stdio: [takesInput ? "pipe" : "ignore", "pipe", "pipe"],
      windowsHide: true,
    });
    if (spawned.pid !== undefined) return new Child(program, spawned);
    throw (await once(spawned, "error"))[0];
  } catch (cause) {
    throw cannotStart(file, cwd, cause as Error);
  }
}

/** How many characters of stderr are kept. */
const TAIL = 8192;
/** Milliseconds of waiting for the output of a child whose source has failed. */
const WIND_DOWN = 500;
/** Milliseconds of waiting after which a failed child's stdout counts as read. */
const LAST_OUTPUT = 250;

/** A running program. Its own children may hold its pipes open long after it has exited. */
export class Child {
  /** Resolves when it has exited, and so has every descendant that was told to. */
  readonly exited: Promise<void>;
  readonly #program: Program;
  readonly #process: ChildProcess;
  readonly #tree: ProcessTree;
  readonly #output: Feed<Uint8Array>;
  readonly #stderrClosed: Promise<unknown>;
  #stderr = "";
  #exit: { code: number | null; signal: string | null } | undefined;
  #terminated = false;
  #awaited = true;
  #killTimer: ReturnType<typeof setTimeout> | undefined;
  #patience: Patience | undefined;

  constructor(program: Program, spawned: ChildProcess) {
    this.#program = program;
    this.#process = spawned;
    this.#tree = new ProcessTree(spawned);
    this.#output = toFeed(spawned.stdout);
    // No time is left at exit to wait for a gentler signal to work.
    const forget = atExit(() => this.#tree.kill("SIGKILL"));
    this.exited = new Promise((resolve) => {
      spawned.on("error", ignore).once("exit", async (code, signal) => {
        this.#exit = { code, signal };
        // After a success, stdout is read to its end, whoever writes it.
        if (code !== 0 || this.#terminated) this.#limitOutput();
        await this.#tree.gone();
        forget();
        clearTimeout(this.#killTimer);
        resolve();
      });
    });
    const stderr = spawned.stderr!.setEncoding("utf8").on("error", ignore);
    this.#stderrClosed = new Promise((resolve) => stderr.once("close", resolve));
    stderr.on("data", (text: string) => {
      this.#stderr = (this.#stderr + text).slice(-TAIL);
    });
  }

  get stdin(): Writable {
    return this.#process.stdin!;
  }

  /** The next batch of stdout. At its end, waits for the exit and gives `null`. */
  async read(): Promise<Uint8Array[] | null> {
    this.#setAwaited(true);
    try {
      const batch = await this.#output.pull();
      if (batch) {
        this.#setAwaited(false);
        return batch;
      }
    } catch (error) {
      if (this.#output.failed) throw error;
    }
    await this.exited;
    return null;
  }

  /** After the exit, rejects unless that was a success. */
  async check(): Promise<void> {
    const { code, signal } = this.#exit!;
    if (code === 0) return;
    await withinGrace(this.#stderrClosed);
    throw exitError(this.#program.file, code, signal, this.#stderr);
  }

  /** Lets the program pass on the input that it has, and then stops it. */
  windDown(): void {
    if (this.#exit) this.#terminate();
    else this.#waitAtMost(WIND_DOWN, () => this.#terminate());
  }

  /** Asks the program to stop, and makes it if it does not. */
  #terminate(): void {
    if (this.#terminated) return;
    this.#terminated = true;
    if (this.#exit) {
      this.#limitOutput();
      return;
    }
    this.#tree.kill("SIGTERM");
    const { killTimeout } = this.#program;
    if (killTimeout === Infinity) return;
    this.#killTimer = setTimeout(() => this.#tree.kill("SIGKILL"), killTimeout);
  }

  /** Resolves when the program is gone and its pipes are closed. */
  async close(): Promise<void> {
    this.#setAwaited(true);
    this.#terminate();
    await Promise.all([this.#output.abort(undefined), this.exited]);
    this.#patience?.setWaiting(false);
    this.#process.stderr!.destroy();
    await withinGrace(this.#stderrClosed);
  }

  /** A flow that nobody is reading does not keep this process alive. */
  #setAwaited(awaited: boolean): void {
    // Bun counts the calls, so they must come in pairs.
    if (awaited === this.#awaited || (this.#output.stopped && !awaited)) return;
    this.#awaited = awaited;
    for (const handle of [this.#process, ...this.#process.stdio]) {
      if ((handle as Writable | null)?.destroyed) continue;
      try {
        (handle as Partial<ChildProcess> | null)?.[awaited ? "ref" : "unref"]?.();
      } catch {
        // Deno throws for a child that has exited, even before it has told of the exit.
      }
    }
    this.#patience?.setWaiting(awaited);
  }

  #limitOutput(): void {
    this.#waitAtMost(LAST_OUTPUT, () => void this.#output.abort(undefined));
  }

  #waitAtMost(milliseconds: number, giveUp: () => void): void {
    this.#patience?.setWaiting(false);
    this.#patience = new Patience(milliseconds, giveUp);
    this.#patience.setWaiting(this.#awaited);
  }
}
