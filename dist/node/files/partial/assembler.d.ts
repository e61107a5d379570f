import type { Validators } from "../../../core/internal/protocols.js";
// @ts-types="../../io/digest.d.ts"
import type { Integrity } from "../../io/digest.js";
// @ts-types="../../io/paths/target.d.ts"
import { type Target } from "../../io/paths/target.js";
// @ts-types="../../io/write-options.d.ts"
import type { WriteSettings, Written } from "../../io/write-options.js";
// @ts-types="./range-set.d.ts"
import { type ByteRange } from "./range-set.js";
/** What is being assembled, which decides whether the bytes of an earlier run can be used. */
export interface Content {
    /** Bytes that were left under another id are not used. */
    id: string;
    /** Nor are bytes that were left for another size. Without a size, as in a download, any matches. */
    size?: number | undefined;
    /** Whether to use what an earlier opener left, and to keep a state for a later one. */
    resume: boolean;
    /** Picks `PATH.part1`, `PATH.part2` and so on, for downloads to one path that run at once. */
    partNumber?: number | undefined;
}
/**
 * A file that is put together from pieces, behind both `openPartial` and `download`. It tracks which
 * ranges are written, hashes them, and has {@link PartStore} keep them on disk for a later run.
 *
 * Its calls take effect one at a time, in the order they were made. Always end with {@link close} or
 * {@link discard}, even after a commit, since they release the lock.
 */
export declare class PartialAssembler {
    #private;
    size: number | undefined;
    /** For a download: the `ETag` and so on of the remote version that the bytes belong to. */
    validators: Validators;
    static open(target: Target, settings: WriteSettings, content: Content): Promise<PartialAssembler>;
    private constructor();
    get path(): string;
    /** How many bytes are there. */
    get bytes(): number;
    /** While the size is unknown, the last gap ends at `Infinity`. */
    missing(): ByteRange[];
    /** Resolves with the number of bytes that were not there before. */
    write(position: number, bytes: Uint8Array): Promise<number>;
    save(): Promise<void>;
    /** Forgets everything, the size included. */
    clear(): Promise<void>;
    /** If this fails, the bytes are still there. `integrity` takes the place of the settings' own. */
    commit(signal: AbortSignal, integrity?: Integrity): Promise<Written>;
    /** Keeps the bytes for later, if there are any. */
    close(): Promise<void>;
    discard(): Promise<void>;
}
