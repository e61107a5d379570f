import type { DecodeOptions } from "@headrace/core";
import { check, Decoder, each } from "@headrace/core/internal";
import { descriptorLimit } from "../../io/handles/descriptor-limit.ts";
import { checkPath, type PathLike } from "../../io/paths/path.ts";
import { fileFeed } from "../../io/read/read-loop.ts";
import type { Written } from "../../io/write-options.ts";
import { checkWritable, encoderFor } from "./encoders.ts";
import { valueToSave } from "./json/callback-result.ts";
import { parseJsonSource } from "./json/parser.ts";
import { printJson } from "./json/printer.ts";
import { rewrite, type UpdateOptions } from "./rewrite.ts";

/** Options of {@link updateJson}. */
export interface UpdateJsonOptions<T> extends UpdateOptions, Omit<DecodeOptions, "lossy"> {
  /** The value of a file that is missing or empty. Default: none, and such a file is an error. */
  initial?: T | undefined;
}

/**
 * Changes the value in a JSON file, in place or by returning a new one. What is not touched stays
 * as it is spelled. It is locked and atomic, as `update` is. `T` is not checked against the file.
 *
 * @example
 * ```ts
 * import { read, updateJson } from "@headrace/node";
 *
 * const visit = () => updateJson("visits.json", (count) => count + 1, { initial: 0 });
 * await Promise.all([visit(), visit(), visit()]);
 * console.log(await read("visits.json").json()); // => 3
 * ```
 */
export async function updateJson<T = unknown>(
  path: PathLike,
  // biome-ignore lint/suspicious/noConfusingVoidType: a callback that changes in place has no return
  change: (value: T, signal: AbortSignal) => NoInfer<T | void | PromiseLike<T | void>>,
  options: UpdateJsonOptions<T> = {},
): Promise<Written> {
  const file = checkPath("path", path);
  check.function("change", change);
  // `lossy` would turn bad bytes into U+FFFD, and the update would then save that damage.
  check.absent("updateJson", options, ["lossy"]);
  const decoder = new Decoder(options);
  checkWritable(decoder.encoding);
  // `initial` is printed here and parsed below, so the callback changes a copy and not the caller's
  // object. The "{}\n" stands in for a file, and gives the default layout and a final newline.
  const initial =
    options.initial === undefined
      ? undefined
      : printJson(options.initial, parseJsonSource("{}\n", file));

  async function newContent(exists: boolean): Promise<Uint8Array> {
    const { signal = new AbortController().signal } = options;
    const found = exists
      ? await descriptorLimit.run(() => readText(file, decoder, signal), signal)
      : "";
    const text = initial !== undefined && found.trim() === "" ? initial : found;
    const source = parseJsonSource(text, file);
    const result = await change(source.root.value as T, signal);
    const printed = printJson(valueToSave(result, source, text), source);
    return encoderFor(decoder.encoding, file)((decoder.bom ? "\ufeff" : "") + printed);
  }

  return rewrite(file, options, {
    call: "updateJson",
    ownOptions: ["encoding", "fallbackEncoding"],
    mayBeMissing: initial !== undefined,
    newContent,
  });
}

async function readText(path: string, decoder: Decoder, signal: AbortSignal): Promise<string> {
  let text = "";
  await each(fileFeed(path), signal, (chunk) => {
    text += decoder.push(chunk);
  });
  return text + decoder.end();
}
