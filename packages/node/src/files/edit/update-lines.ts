import type { DecodeOptions } from "@headrace/core";
import { batchesOf, check, type Feed, generate } from "@headrace/core/internal";
import { checkPath, type PathLike } from "../../io/paths/path.ts";
import type { Written } from "../../io/write-options.ts";
import { detectEncoding } from "./file-encoding.ts";
import { LineEditor, type LineUpdater } from "./line-editor.ts";
import { currentFeed } from "./preload.ts";
import { rewrite, type UpdateOptions } from "./rewrite.ts";

/** Options of {@link updateLines}. */
export interface UpdateLinesOptions extends UpdateOptions, DecodeOptions {
  /** The most characters in a line. A longer one is `ERR_LIMIT`. Default: 67,108,864 (64 Mi). */
  maxLength?: number | undefined;
}

/**
 * Changes or deletes lines of a file, streaming it. The encoding, the byte-order mark and each
 * line's ending are kept. It is locked and atomic, as `update` is.
 *
 * @example
 * ```ts
 * import { read, updateLines, write } from "@headrace/node";
 *
 * await write("tasks.txt", "done: sweep\ngrind");
 * await updateLines("tasks.txt", (line) => (line.startsWith("done") ? null : line));
 * console.log(await read("tasks.txt").text()); // => grind
 * ```
 */
export async function updateLines(
  path: PathLike,
  change: LineUpdater,
  options: UpdateLinesOptions = {},
): Promise<Written> {
  const file = checkPath("path", path);
  const editor = new LineEditor(file, check.function("change", change), check.options(options));

  function newContent(): Feed<Uint8Array> {
    const feed: Feed<Uint8Array> = generate(async function* (signal) {
      // With a fallback, the encoding may show only late in the file, so a first pass finds it.
      if (options.fallbackEncoding !== undefined) {
        editor.encoding = (await detectEncoding(feed.adopt(currentFeed(file)), options)).name;
      }
      const input = feed.adopt(currentFeed(file).borrow());
      for await (const chunks of batchesOf(input)) {
        for (const chunk of chunks) yield [await editor.push(chunk, signal)];
      }
      yield [await editor.push(undefined, signal)];
    });
    return feed;
  }

  return rewrite(file, options, {
    call: "updateLines",
    ownOptions: ["encoding", "fallbackEncoding", "maxLength"],
    newContent,
  });
}
