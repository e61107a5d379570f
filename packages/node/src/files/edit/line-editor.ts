import type { DecodeOptions } from "@headrace/core";
import { Decoder, describe, is, LineSplitter, nextTurn, TimeSlice } from "@headrace/core/internal";
import { checkWritable, encoderFor } from "./encoders.ts";
import { LineSplicer } from "./line-splicer.ts";

/** Gets a line without its ending, and returns what takes its place, or `null` to delete it. */
export type LineUpdater = (
  line: string,
  index: number,
  signal: AbortSignal,
) => string | null | PromiseLike<string | null>;

/**
 * The core of `updateLines`: splits chunks into lines, calls back for each, and gives the new
 * bytes.
 */
export class LineEditor {
  /**
   * The encoding for new text, if it is not to be taken from the decoder. `updateLines` sets it
   * when `fallbackEncoding` is given, since the decoder may then learn the file's encoding only
   * after some lines have been replaced.
   */
  encoding: string | undefined;
  readonly #path: string;
  readonly #change: LineUpdater;
  readonly #decoder: Decoder;
  readonly #splitter: LineSplitter;
  /** Builds the output from the original bytes of kept lines and the encoded replacements. */
  readonly #splicer = new LineSplicer();
  readonly #timeSlice = new TimeSlice();
  #index = 0;
  /** The latest line ending, which a `\n` inside a replacement is converted to. */
  #eol = "\n";

  constructor(
    path: string,
    change: LineUpdater,
    options: DecodeOptions & { maxLength?: number | undefined },
  ) {
    this.#path = path;
    this.#change = change;
    this.#decoder = new Decoder(options);
    this.#splitter = new LineSplitter({ keepEnds: true, maxLength: options.maxLength });
    checkWritable(this.#decoder.encoding);
  }

  /** Takes the next chunk, or `undefined` at the end. The output is valid until the next call. */
  async push(chunk: Uint8Array | undefined, signal: AbortSignal): Promise<Uint8Array> {
    const lines = this.#split(chunk);
    if (chunk && lines.length === 0) return new Uint8Array(0);
    const encoding = this.encoding ?? this.#decoder.encoding;
    this.#splicer.begin(encoding, encoderFor(encoding, this.#path));
    if (this.#index === 0 && this.#decoder.bom) this.#splicer.keepBom();
    // Called through a variable, the callback does not get this editor as its `this`.
    const change = this.#change;
    for (const lineWithEnding of lines) {
      const ending = endingOf(lineWithEnding);
      const line = lineWithEnding.slice(0, lineWithEnding.length - ending.length);
      let result = change(line, this.#index++, signal);
      if (is.thenable(result)) result = await result;
      this.#eol = ending || this.#eol;
      if (result === line) this.#splicer.keep(ending);
      else this.#splicer.replace(ending, this.#textOf(result, ending));
      // A long run of synchronous callbacks must let timers, and so an abort, through.
      if (this.#timeSlice.due()) await nextTurn();
      signal.throwIfAborted();
    }
    return this.#splicer.take();
  }

  #split(chunk: Uint8Array | undefined): string[] {
    const lines: string[] = [];
    if (chunk) this.#splicer.add(chunk);
    this.#splitter.push(chunk ? this.#decoder.push(chunk) : this.#decoder.finish(), lines);
    // This throws if the decoder has met invalid bytes, and names the line that was reached.
    this.#decoder.check(this.#splitter.line);
    if (!chunk) this.#splitter.end(lines);
    return lines;
  }

  /** The text that takes the place of a line and its ending, given what the callback returned. */
  #textOf(result: unknown, ending: string): string {
    if (result === null) return "";
    if (typeof result !== "string") {
      throw new TypeError(
        `The callback returned ${describe(result)} for line ${this.#index}. Return the line to keep it, a string to replace it, or null to delete it.`,
      );
    }
    return (this.#eol === "\n" ? result : result.replace(/(?<!\r)\n/g, this.#eol)) + ending;
  }
}

function endingOf(line: string): string {
  const last = line.charCodeAt(line.length - 1);
  if (last === 0x0a) return line.charCodeAt(line.length - 2) === 0x0d ? "\r\n" : "\n";
  return last === 0x0d ? "\r" : "";
}
