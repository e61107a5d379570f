// @ts-types="../../io/write-options.d.ts"
import { type WriteOptions, type WriteSettings } from "../../io/write-options.js";
// @ts-types="./multipart/form.d.ts"
import type { FormLimits } from "./multipart/form.js";
// @ts-types="./upload-body.d.ts"
import type { BodyLimits } from "./upload-body.js";
/**
 * A file of a form, before any of it is saved. Its names and type come from the client, and may be
 * false.
 */
export interface Upload {
    /** The name of the form's field. */
    field: string;
    /** The client's name for the file, without its folders. */
    filename: string;
    /** That name, made into one that is an ordinary, visible file on every system. */
    safeName: string;
    /** The media type that the client gave. */
    type: string;
    /** The fields read so far, which include all that come before this file. */
    fields: URLSearchParams;
}
/** Options of `receive`. `mode`, `hash`, `integrity`, `pool` and `durable` apply to each file. */
export interface ReceiveOptions extends Omit<WriteOptions, "atomic" | "exists" | "maxBytes" | "onProgress"> {
    /** What to do where a name is taken. Default `"number"`: `a.jpg`, then `a_1.jpg`. */
    exists?: WriteOptions["exists"] | undefined;
    /**
     * Picks a file's path inside the folder, or skips the file with `null`. Default: its `safeName`.
     */
    name?: ((upload: Upload, signal: AbortSignal) => string | null | PromiseLike<string | null>) | undefined;
    /**
     * The most bytes in the whole request. Default: 16 GiB, or twice `maxFileBytes` if that is more.
     */
    maxBytes?: number | undefined;
    /** The most bytes in one file. Default 4 GiB. */
    maxFileBytes?: number | undefined;
    /** The most files, skipped ones included. Default 1,000. */
    maxFiles?: number | undefined;
    /** The most fields that are not files. Default 1,000. */
    maxFields?: number | undefined;
    /** The most bytes in those fields together, which are held in memory. Default 16 MiB. */
    maxFieldBytes?: number | undefined;
    /** How long the client may send nothing, in milliseconds. Default 30,000. */
    idleTimeout?: number | undefined;
    /** Gets how much of the request has been read, and `done` once all files are in place. */
    onProgress?: WriteOptions["onProgress"] | undefined;
}
export interface ReceiveSettings extends FormLimits, BodyLimits {
    name: NonNullable<ReceiveOptions["name"]>;
    onProgress: ReceiveOptions["onProgress"];
    signal: AbortSignal | undefined;
    /** The settings for writing each file. */
    write: WriteSettings;
}
export declare function checkReceiveOptions(options: ReceiveOptions): ReceiveSettings;
