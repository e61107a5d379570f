import type { Chunk } from "../../encoding/chunk.ts";
import type { DecodeOptions } from "../../encoding/decoder.ts";
import { HeadraceError } from "../../errors.ts";
import type { AbortOptions } from "../../flow/sinks/consume.ts";
import type { Stage } from "../../flow/stage.ts";
import { LineSplitter } from "../../text/line-splitter.ts";
import { checkReaderOptions } from "../../text/stage-options.ts";
import { type TextMachine, textStage } from "../../text/text-stage.ts";
import { BadRecords } from "../errors/bad-records.ts";

/** Options of {@link parseNdjson}. */
export type ParseNdjsonOptions = DecodeOptions &
  AbortOptions & {
    /**
     * Gets the error of each line that is not JSON, with `line` and `raw`, and the line is skipped. A promise that it
     * returns is awaited. Default: none, and the first such line fails the flow.
     */
    onError?: ((error: HeadraceError) => unknown) | undefined;
    /** The most characters in a line. A longer one is `ERR_LIMIT`. Default: 67,108,864 (64 Mi). */
    maxLength?: number | undefined;
  };

/**
 * Reads one JSON value from each line (NDJSON, or JSON Lines) and skips blank lines. `T` is your word for what the values
 * are, and is not checked.
 *
 * @example
 * ```ts
 * import { from, parseNdjson } from "@headrace/core";
 *
 * const events = from('{"id":1}\n{"id":2}\n').pipeThrough(parseNdjson<{ id: number }>());
 * console.log(await events.map((event) => event.id).toArray()); // => [ 1, 2 ]
 * ```
 */
export function parseNdjson<T = unknown>(options: ParseNdjsonOptions = {}): Stage<Chunk, T> {
  checkReaderOptions("parseNdjson", options, "maxLength", "onError");
  return textStage(new NdjsonParser<T>(options), options);
}

const OPEN_BRACE = 0x7b;

class NdjsonParser<T> implements TextMachine<T> {
  readonly #splitter: LineSplitter;
  readonly #bad: BadRecords;
  #linesParsed = 0;

  constructor({ maxLength, onError }: ParseNdjsonOptions) {
    this.#splitter = new LineSplitter({ maxLength });
    this.#bad = new BadRecords(onError);
  }

  get line(): number {
    return this.#splitter.line;
  }

  push(text: string, out: T[]): void {
    const lines: string[] = [];
    try {
      this.#splitter.push(text, lines);
    } finally {
      // If a line is too long, the lines before it are still parsed, and an error in one of those wins.
      this.#parse(lines, out);
    }
  }

  end(out: T[]): void {
    const lines: string[] = [];
    this.#splitter.end(lines);
    this.#parse(lines, out);
  }

  pending(): Promise<void> | undefined {
    return this.#bad.pending();
  }

  #parse(lines: string[], out: T[]): void {
    for (const raw of lines) {
      const line = ++this.#linesParsed;
      // Trimming also drops the byte-order marks in the middle of files that were joined.
      const json = raw.charCodeAt(0) === OPEN_BRACE ? raw : raw.trim();
      if (json === "") continue;
      try {
        out.push(JSON.parse(json));
      } catch (cause) {
        const message = `Line ${line} is not valid JSON (${(cause as Error).message}). ${advice(json, line)}`;
        this.#bad.report(new HeadraceError("ERR_PARSE", message, { line, raw, cause }));
      }
    }
  }
}

function advice(json: string, line: number): string {
  return line === 1 && /^[[{]\s*\{?\s*$|^\[.*,\s*$/.test(json)
    ? "The input looks like one JSON document over many lines: read that with json()."
    : "Put one whole value on each line, or pass onError to skip such lines.";
}
