import type { Chunk, Stage } from "@headrace/core";
import {
  allBut,
  CompressedInput,
  checkLimit,
  checkOptions,
  defineStage,
  formatErrors,
  generate,
  readGzip,
  refuseOptions,
  toBytes,
} from "@headrace/core/internal";
import { zlibEngine } from "./inflate.ts";

/** Options of `gunzip`. */
export interface GunzipOptions {
  /** More output than this is `ERR_LIMIT`. Set it for data from strangers. Default: no limit. */
  maxBytes?: number | undefined;
}

const REFUSED = allBut("signal", "maxBytes");

/**
 * Decompresses gzip data. Joined members and zero padding pass. Data that is cut off is
 * `ERR_INCOMPLETE`, a wrong checksum is `ERR_INTEGRITY`, and anything else that is not gzip, also
 * after the last member, is `ERR_PARSE`.
 *
 * @example
 * ```ts
 * import { lines } from "@headrace/core";
 * import { gunzip, read } from "@headrace/node";
 *
 * const log = read("old.log.gz").pipeThrough(gunzip()).pipeThrough(lines());
 * console.log(await log.first()); // => INFO started
 * ```
 */
export function gunzip(options: GunzipOptions = {}): Stage<Chunk, Uint8Array> {
  const maxBytes = checkLimit("maxBytes", checkOptions(options).maxBytes ?? Infinity);
  refuseOptions("gunzip", options, REFUSED);
  return defineStage((input) => {
    const bytes = toBytes(input).borrow();
    const compressed = new CompressedInput(bytes, formatErrors("gzip"));
    return generate(() => readGzip(compressed, zlibEngine, maxBytes), { owned: true }, [bytes]);
  }, options);
}
