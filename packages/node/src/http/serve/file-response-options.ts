import type { AbortOptions } from "@headrace/core";
import { check } from "@headrace/core/internal";
import { checkPath, type PathLike } from "../../io/paths/path.ts";

/** Options of `fileResponse`. Its `signal` stops the call, and later the body. */
export interface FileResponseOptions extends AbortOptions {
  /**
   * Only files inside this folder are served. With it, a string `path` is a URL or a URL's path,
   * taken from this folder: its query is dropped and its escapes are decoded. Default: none, and
   * `path` is trusted.
   */
  root?: PathLike | undefined;
  /**
   * Whether names under `root` that begin with a dot, such as `.env`, are served. Default false,
   * but `.well-known` always is.
   */
  dotfiles?: boolean | undefined;
  /** Has the browser save the file under this name, and not show it. Default: none. */
  downloadName?: string | undefined;
  /**
   * More headers for the response. They replace the default ones, except for `Content-Length` and
   * `Content-Range`. Default: none.
   */
  headers?: ConstructorParameters<typeof Headers>[0] | undefined;
  /** The speed cap of this one response. Default: none. */
  bytesPerSecond?: number | undefined;
}

export interface ServeSettings {
  root: string | undefined;
  dotfiles: boolean;
  downloadName: string | undefined;
  headers: Headers;
  bytesPerSecond: number;
  signal: AbortSignal | undefined;
}

export function checkFileResponseOptions(options: FileResponseOptions): ServeSettings {
  const signal = check.signal(options);
  check.supported("fileResponse", options, ["signal", "bytesPerSecond"]);
  const { root, dotfiles = false, downloadName, headers, bytesPerSecond = Infinity } = options;
  return {
    root: root === undefined ? undefined : checkPath("root", root),
    dotfiles: check.boolean("dotfiles", dotfiles),
    downloadName:
      downloadName === undefined ? undefined : check.string("downloadName", downloadName),
    headers: checkHeaders(headers),
    bytesPerSecond: check.positive("bytesPerSecond", bytesPerSecond),
    signal,
  };
}

function checkHeaders(headers: FileResponseOptions["headers"]): Headers {
  try {
    return new Headers(headers);
  } catch (cause) {
    throw new TypeError("headers must hold valid HTTP header names and values.", { cause });
  }
}
