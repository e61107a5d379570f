import { check, describe } from "../checks/check.ts";
import { is } from "../checks/kinds.ts";
import type { Chunk } from "../encoding/chunk.ts";
import { Decoder } from "../encoding/decoder.ts";
import { type Stage, syncStage } from "../flow/stage.ts";
import { checkWriterOptions } from "./stage-options.ts";

/** Options of {@link joinLines}. */
export type JoinLinesOptions = {
  /** What follows each line, the last one too. Default: `"\n"`. */
  eol?: string | undefined;
};

/**
 * Puts a line ending after each item. An item of bytes is one line of UTF-8.
 *
 * @example
 * ```ts
 * import { from, joinLines } from "@headrace/core";
 *
 * const text = await from(["one", "two"]).pipeThrough(joinLines({ eol: "\r\n" })).text();
 * console.log(JSON.stringify(text)); // => "one\r\ntwo\r\n"
 * ```
 */
export function joinLines(options: JoinLinesOptions = {}): Stage<Chunk, string> {
  checkWriterOptions("joinLines", options);
  const { eol = "\n" } = options;
  check.string("eol", eol);
  const decoder = new Decoder({ encoding: "utf-8" });
  function textOf(line: unknown): string {
    if (typeof line === "string") return line;
    if (is.bytes(line)) return decoder.push(line) + decoder.end();
    throw new TypeError(
      `joinLines takes text, not ${describe(line)}. Use map(String) or formatNdjson().`,
    );
  }
  return syncStage({ push: (line, out) => out.push(textOf(line) + eol) }, options);
}
