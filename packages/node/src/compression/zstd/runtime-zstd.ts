// The zstd streams of `node:zlib`. Node has had them since 22.15, so Node 20's types lack them.
import process from "node:process";
import type { Transform } from "node:stream";
import type { Zlib } from "node:zlib";
import { HeadraceError } from "@headrace/core";
import { zlib } from "../../system/builtins.ts";

type CreateStream = (options: {
  chunkSize: number;
  params?: Record<number, number>;
}) => Transform & Zlib;

interface ZstdApi {
  createZstdCompress: CreateStream;
  createZstdDecompress: CreateStream;
  constants: { ZSTD_c_compressionLevel: number; ZSTD_c_checksumFlag: number };
}

export function hasZstd(): boolean {
  return "createZstdDecompress" in zlib();
}

/** `node:zlib`, typed with its zstd functions. They exist only if `hasZstd` returns true. */
export function zstd(): ZstdApi {
  return zlib() as unknown as ZstdApi;
}

/** The error for a runtime without zstd. `flag` makes the `zstd` program do the same job. */
export function zstdUnsupported(flag: "-c" | "-d"): HeadraceError {
  return new HeadraceError(
    "ERR_UNSUPPORTED",
    `This runtime (Node ${process.versions.node}) has no zstd. Use Node 22.15 or later, or pipe ` +
      `the data through command("zstd", ["${flag}"]).`,
  );
}
