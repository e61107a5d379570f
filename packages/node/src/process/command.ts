import type { AbortOptions, Chunk, Flow, Stage } from "@headrace/core";
import {
  badType,
  check,
  defineStage,
  type Feed,
  flowOf,
  generate,
  onAbort,
  settled,
  toBytes,
} from "@headrace/core/internal";
import { checkPath, type PathLike } from "../io/paths/path.ts";
import { NodeWriter } from "../streams/node-writer.ts";
import { type Child, type Program, startChild } from "./child.ts";

/** Options of `command` and `commandOutput`. */
export interface CommandOptions extends AbortOptions {
  /** The folder that the program runs in. Default: the current one. */
  cwd?: PathLike | undefined;
  /** Variables to add to this process's environment. `undefined` removes one. */
  env?: Readonly<Record<string, string | undefined>> | undefined;
  /** Milliseconds from SIGTERM to SIGKILL, when the flow stops early. Default 1000. */
  killTimeout?: number | undefined;
}

/**
 * Sends the input to a program's stdin and gives its stdout. No shell is involved, so arguments
 * need no quoting. A program that fails or cannot start is `ERR_COMMAND`, with its `exitCode` and
 * the end of its `stderr`. It starts at the first read, and is stopped if the flow stops.
 *
 * @example
 * ```ts
 * import { from } from "@headrace/core";
 * import { command } from "@headrace/node";
 *
 * const shouted = from("hello").pipeThrough(command("tr", ["a-z", "A-Z"]));
 * console.log(await shouted.text()); // => HELLO
 * ```
 */
export function command(
  file: PathLike,
  args: readonly string[] = [],
  options: CommandOptions = {},
): Stage<Chunk, Uint8Array> {
  const { signal, ...program } = checkCommand("command", file, args, options);
  return defineStage((input) => {
    const bytes = toBytes(input);
    return generate((stop) => run(program, bytes, stop), { owned: true, signal }, [bytes]);
  });
}

/**
 * The stdout of a program that takes no input. In all else it is like `command`.
 *
 * @example
 * ```ts
 * import { lines } from "@headrace/core";
 * import { commandOutput } from "@headrace/node";
 *
 * const numbers = commandOutput("seq", ["1000000000"]).pipeThrough(lines());
 * console.log((await numbers.take(3).toArray()).join()); // => 1,2,3
 * ```
 */
export function commandOutput(
  file: PathLike,
  args: readonly string[] = [],
  options: CommandOptions = {},
): Flow<Uint8Array> {
  const { signal, ...program } = checkCommand("commandOutput", file, args, options);
  return flowOf(generate((stop) => run(program, undefined, stop), { owned: true, signal }));
}

async function* run(
  program: Program,
  input: Feed<Uint8Array> | undefined,
  stop: AbortSignal,
): AsyncGenerator<Uint8Array[], void> {
  const child = await startChild(program, input !== undefined);
  const sending = input && writeStdin(input, child);
  const stopListening = onAbort(stop, () => void child.close());
  try {
    for (let batch = await child.read(); batch; batch = await child.read()) yield batch;
    await sending;
    if (input?.failed) throw input.reason;
    await child.checkExit();
  } finally {
    stopListening();
    await Promise.all([child.close(), sending]);
  }
}

/**
 * Writes the input to the child's stdin until the child exits. A child that stops reading early, as
 * `head` does, is no error: its exit code decides.
 */
async function writeStdin(input: Feed<Uint8Array>, child: Child): Promise<void> {
  const writer = new NodeWriter("stdin", child.stdin);
  writer.onFailure = () => void input.abort(undefined);
  const sent = settled(writer.writeAll(input).then(() => writer.end()));
  await Promise.race([sent, child.exited]);
  // If the input has failed, the child's stdin stays open. Otherwise the child would take the
  // truncated input for complete, and might save it.
  if (input.failed) child.drainAndStop();
  await child.exited;
  await Promise.all([input.abort(undefined), writer.release(), sent]);
}

function checkCommand(call: string, file: PathLike, args: unknown, options: CommandOptions) {
  const signal = check.signal(options);
  check.supported(call, options, ["signal"]);
  const { cwd, env = {}, killTimeout = 1000 } = options;
  if (!Array.isArray(args)) throw badType("args", "an array of strings", args);
  if (typeof env !== "object" || env === null) throw badType("env", "an object", env);
  for (const [name, value] of Object.entries(env)) {
    // Only the first character may be "=", as in the variable "=C:" on Windows.
    if (!/^[^\0][^=\0]*$/.test(name)) throw badType("A name in env", 'free of "=" and NUL', name);
    if (value !== undefined) checkText(`env.${name}`, value);
  }
  return {
    file:
      typeof file === "string" && file !== "" ? checkText("file", file) : checkPath("file", file),
    args: Array.from(args, (arg, index) => checkText(`args[${index}]`, arg)),
    cwd: cwd === undefined ? undefined : checkPath("cwd", cwd),
    env: { ...env },
    killTimeout: check.duration("killTimeout", killTimeout),
    signal,
  };
}

// The value stays out of the message, since arguments and variables carry passwords.
function checkText(name: string, value: unknown): string {
  if (!check.string(name, value).includes("\0")) return value as string;
  throw new TypeError(`${name} has a NUL character, which cannot be passed to a program.`);
}
