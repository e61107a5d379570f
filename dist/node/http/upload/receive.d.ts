// @ts-types="../../io/paths/path.d.ts"
import { type PathLike } from "../../io/paths/path.js";
// @ts-types="../../io/write-options.d.ts"
import type { Written } from "../../io/write-options.js";
// @ts-types="../server-request.d.ts"
import { type ServerRequest } from "../server-request.js";
// @ts-types="./receive-options.d.ts"
import { type ReceiveOptions } from "./receive-options.js";
/** A file that `receive` has saved, with what its client said of it. */
export interface ReceivedFile extends Written {
    /** The name of the form's field. */
    field: string;
    /** The client's name for the file, without its folders. */
    filename: string;
    /** The media type that the client gave. */
    type: string;
}
/** A form that has arrived whole. */
export interface Received {
    /** The fields that are not files, in their order. */
    fields: URLSearchParams;
    /** The files that were saved, in their order. */
    files: ReceivedFile[];
}
/**
 * Streams the files of a multipart form into `dir`, under safe names that replace nothing.
 *
 * No file takes its name before the whole form has arrived, and a request that fails leaves none.
 * An error that is the client's doing has the `status` to answer with, such as 413 for `ERR_LIMIT`,
 * and the connection is left open for that answer.
 *
 * @example
 * ```ts
 * import { receive } from "@headrace/node";
 *
 * const body = new FormData();
 * body.append("photo", new File(["meow"], "../cat.png"));
 * const request = new Request("https://example.com/photos", { method: "POST", body });
 *
 * const { files } = await receive(request, "uploads", { maxFileBytes: 20_000_000 });
 * console.log(files[0]?.path); // => uploads/cat.png
 * ```
 */
export declare function receive(request: ServerRequest, dir: PathLike, options?: ReceiveOptions): Promise<Received>;
