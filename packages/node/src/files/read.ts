import type { AbortOptions, Flow } from "@headrace/core";
import { check, flowOf } from "@headrace/core/internal";
import { checkPath, type PathLike } from "../io/paths/path.ts";
import { fileFeed } from "../io/read/read-loop.ts";

/** Options of `read`. */
export interface ReadOptions extends AbortOptions {
  /** The first byte to read. Default 0. */
  start?: number | undefined;
  /** The byte to stop before, as in `slice`. Default: the end of the file. */
  end?: number | undefined;
  /** The most bytes in one chunk. Default 64 KiB, or 1 MiB if the chunks never reach your code. */
  chunkSize?: number | undefined;
}

// Node refuses to read 2 GiB at once.
const MAX_CHUNK_SIZE = 2 ** 30;

/**
 * The bytes of a file. It is opened at the first pull and closed before the flow ends, however that
 * happens. What is added after opening is not read; a file that shrinks is `ERR_SOURCE_CHANGED`.
 *
 * @example
 * ```ts
 * import { read, write } from "@headrace/node";
 *
 * await write("greeting.txt", "Hello, world");
 * console.log(await read("greeting.txt", { start: 7 }).text()); // => world
 * ```
 */
export function read(path: PathLike, options: ReadOptions = {}): Flow<Uint8Array> {
  const file = checkPath("path", path);
  const signal = check.signal(options);
  check.supported("read", options, ["signal", "start", "end", "encoding"]);
  refuseEncoding(options);
  const { start = 0, end = Infinity, chunkSize } = options;
  check.limit("end", end, check.integer("start", start));
  if (chunkSize !== undefined) check.integer("chunkSize", chunkSize, 1);
  const size = chunkSize && Math.min(chunkSize, MAX_CHUNK_SIZE);
  return flowOf(fileFeed(file, { start, end, chunkSize: size, signal }));
}

/**
 * Refuses the `encoding` option of `node:fs`. UTF-8 passes, since `text()` and `lines()` assume it.
 */
function refuseEncoding({ encoding }: ReadOptions & { encoding?: unknown }): void {
  if (encoding === undefined || encoding === null || /^utf-?8$/i.test(String(encoding))) return;
  throw new TypeError(
    "encoding is not an option of read, which gives bytes. Pass it to what decodes them, such as lines() or parseCsv().",
  );
}
