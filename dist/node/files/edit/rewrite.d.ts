import { type CommonOption, Feed } from "../../../core/internal/index.js";
// @ts-types="../../io/write-options.d.ts"
import { type WriteOptions, type Written } from "../../io/write-options.js";
/** Options of `update`, `updateLines` and `updateJson`. */
export interface UpdateOptions extends Omit<WriteOptions, "exists" | "atomic"> {
    /**
     * How long to wait behind another update, in milliseconds, before `ERR_LOCKED`. Writes that wait
     * behind this update give up once it has run for the same time, or for 5 seconds if that is
     * longer. Default: 30,000.
     */
    lockTimeout?: number | undefined;
}
/** What `update`, `updateLines` and `updateJson` each supply to {@link rewrite}. */
export interface UpdateKind {
    /** The name of the public function, for error messages. */
    call: string;
    /** The options that this function takes besides `SHARED_OPTIONS`. */
    ownOptions: CommonOption[];
    /** Whether a missing file is created. Otherwise it is `ENOENT`. */
    mayBeMissing?: boolean;
    /** Gives the file's new content, as a stream or all at once. It is called under the lock. */
    newContent(exists: boolean): Feed<unknown> | Promise<Uint8Array>;
}
/**
 * Runs an update: waits for this process's earlier writes to the path, takes the lock against other
 * processes, and replaces the file with its new content, unless it has changed in the meantime.
 */
export declare function rewrite(path: string, options: UpdateOptions, kind: UpdateKind): Promise<Written>;
