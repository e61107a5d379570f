import { type CommonOption, Feed } from "../../../core/internal/index.js";
// @ts-types="../../io/write-options.d.ts"
import { type WriteOptions, type Written } from "../../io/write-options.js";
/** Options of `update`, `updateLines` and `updateJson`. */
export interface UpdateOptions extends Omit<WriteOptions, "exists" | "atomic"> {
    /**
     * How long to wait behind another update, in milliseconds, before `ERR_LOCKED`. Writes that wait
     * behind this update give up once it has run for the same time, or for 5 seconds if that is longer.
     * Default: 30,000.
     */
    lockTimeout?: number | undefined;
}
export interface Edit {
    /** The public call, which errors name. */
    call: string;
    /** Its options besides those that all updates take. */
    ownOptions: CommonOption[];
    mayBeMissing?: boolean;
    /** The file's next version, to be streamed or whole. It is asked for under the lock. */
    next(exists: boolean): Feed<unknown> | Promise<Uint8Array>;
}
/** What all updates share: the turn, the lock, and a commit only if the file is still as it was. */
export declare function rewrite(path: string, options: UpdateOptions, edit: Edit): Promise<Written>;
