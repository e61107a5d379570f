import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import process from "node:process";
import type { Writable } from "node:stream";
import { type Feed, ignore, nextTurn, toFeed, withinGrace } from "@headrace/core/internal";
import { atExit } from "../io/at-exit.ts";
import { isDeno } from "../io/runtime.ts";
import { cannotStart, exitError } from "./command-error.ts";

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
    const spawned = spawn(file, args, {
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
/** Milliseconds of silence after which a failed child's stdout counts as read. */
const SILENCE = 250;

/** A running program. Its own children may hold its pipes open long after it has exited. */
export class Child {
  readonly exited: Promise<void>;
  readonly #program: Program;
  readonly #process: ChildProcess;
  readonly #output: Feed<Uint8Array>;
  readonly #stderrClosed: Promise<unknown>;
  #stderr = "";
  #exit: { code: number | null; signal: string | null } | undefined;
  #terminated = false;
  #awaited = true;
  #killTimer: ReturnType<typeof setTimeout> | undefined;
  #silenceTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(program: Program, spawned: ChildProcess) {
    this.#program = program;
    this.#process = spawned;
    this.#output = toFeed(spawned.stdout);
    // No time is left at exit to wait for a gentler signal to work.
    const forget = atExit(() => kill(spawned, "SIGKILL"));
    this.exited = new Promise((resolve) => {
      spawned.on("error", ignore).once("exit", (code, signal) => {
        this.#exit = { code, signal };
        forget();
        clearTimeout(this.#killTimer);
        this.#watchForSilence();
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

  /** Asks the program to stop, and makes it if it does not. */
  terminate(): void {
    if (this.#terminated) return;
    this.#terminated = true;
    this.#watchForSilence();
    if (this.#exit) return;
    kill(this.#process, "SIGTERM");
    const { killTimeout } = this.#program;
    if (killTimeout === Infinity) return;
    this.#killTimer = setTimeout(() => kill(this.#process, "SIGKILL"), killTimeout);
  }

  /** Resolves when the program is gone and its pipes are closed. */
  async close(): Promise<void> {
    this.#setAwaited(true);
    this.terminate();
    await Promise.all([this.#output.abort(undefined), this.exited]);
    clearTimeout(this.#silenceTimer);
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
    this.#watchForSilence();
  }

  // After a success, stdout is read to its end, whoever writes it. After a failure, nothing that
  // may still come is worth waiting for.
  #watchForSilence(): void {
    clearTimeout(this.#silenceTimer);
    this.#silenceTimer = undefined;
    const failed = this.#exit && (this.#exit.code !== 0 || this.#terminated);
    if (!failed || !this.#awaited || this.#output.stopped) return;
    // After a busy spell timers fire before pipes are read, so the pipe gets one more turn.
    const timer = setTimeout(async () => {
      await nextTurn();
      if (this.#silenceTimer === timer) await this.#output.abort(undefined);
    }, SILENCE);
    this.#silenceTimer = timer;
  }
}

function kill(child: ChildProcess, signal: NodeJS.Signals): void {
  // Deno sends no second signal, and closes stdin before the first, which passes for its end.
  if (isDeno) Object.assign(child, { killed: false, stdin: null });
  child.kill(signal);
}
