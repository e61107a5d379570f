import type { Chunk, Stage } from "@headrace/core";
import { blocksOf, check, defineStage } from "@headrace/core/internal";
import { joinDuplex } from "../streams/duplex.ts";
import { zlib } from "../system/builtins.ts";

/** Options of `gzip`. */
export interface GzipOptions {
  /** From 0 (stored as it is) and 1 (fastest) to 9 (smallest). Default 6. */
  level?: number | undefined;
}

// Every call into zlib is a trip to the thread pool, so blocks are large. They are also all one
// size, because the bytes that zlib gives depend on how its input was cut.
const BLOCK = 256 * 1024;

/**
 * Compresses text or bytes to the gzip format, off the main thread.
 *
 * @example
 * ```ts
 * import { gzip, read, write } from "@headrace/node";
 *
 * await write("access.log.gz", read("access.log").pipeThrough(gzip()));
 * ```
 */
export function gzip(options: GzipOptions = {}): Stage<Chunk, Uint8Array> {
  const { level = 6 } = check.options(options);
  check.supported("gzip", options, ["signal"]);
  if (check.integer("level", level) > 9) {
    throw new RangeError(`level must be from 0 to 9, but it is ${level}.`);
  }
  return defineStage((input) => {
    const through = joinDuplex<Uint8Array>(zlib().createGzip({ level, chunkSize: BLOCK }));
    return through(blocksOf(input, BLOCK));
  }, options);
}
