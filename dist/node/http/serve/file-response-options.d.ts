import type { AbortOptions } from "../../../core/index.js";
// @ts-types="../../io/paths/path.d.ts"
import { type PathLike } from "../../io/paths/path.js";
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
export declare function checkFileResponseOptions(options: FileResponseOptions): ServeSettings;
