import type { Validators } from "../../../core/internal/protocols.js";
// @ts-types="../../io/digest.d.ts"
import type { Integrity } from "../../io/digest.js";
// @ts-types="../../io/paths/target.d.ts"
import type { Target } from "../../io/paths/target.js";
// @ts-types="../../io/write-options.d.ts"
import type { WriteSettings, Written } from "../../io/write-options.js";
// @ts-types="./range-set.d.ts"
import { type ByteRange } from "./range-set.js";
/** What is being assembled, which decides whether the bytes of an earlier run can be used. */
export interface Content {
    /** Identifies the content. Bytes that an earlier run left under another id are not used. */
    id: string;
    /**
     * The size of the whole file. Bytes that were left for another size are not used. If it is not
     * given, as in a download, the size that was stored is accepted.
     */
    size?: number | undefined;
    /** Whether to use what an earlier opener left, and to keep a state for a later one. */
    resume: boolean;
    /** Picks `PATH.part1`, `PATH.part2` and so on, for downloads to one path that run at once. */
    partNumber?: number | undefined;
}
/**
 * A file that is put together from pieces, behind both `openPartial` and `download`. It tracks
 * which ranges are written, hashes them, and has {@link PartStore} keep them on disk for a later
 * run.
 *
 * Its calls take effect one at a time, in the order they were made. Always end with {@link close}
 * or {@link discard}, even after a commit, since they release the lock.
 */
export declare class PartialAssembler {
    #private;
    /** The size of the whole file. A download sets it once it is known. */
    size: number | undefined;
    /** For a download: the `ETag` and so on of the remote version that the bytes belong to. */
    validators: Validators;
    static open(target: Target, settings: WriteSettings, content: Content): Promise<PartialAssembler>;
    private constructor();
    get path(): string;
    /** How many of the file's bytes are written so far. */
    get bytes(): number;
    /** While the size is unknown, the last gap ends at `Infinity`. */
    missing(): ByteRange[];
    /** Resolves with the number of bytes that were not there before. */
    write(position: number, bytes: Uint8Array): Promise<number>;
    save(): Promise<void>;
    /** Starts again with an empty part file, and forgets the size and the validators. */
    clear(): Promise<void>;
    /**
     * Checks that the file is complete, and gives it its final name. If this fails, the part file is
     * kept. `integrity` overrides the one in the settings.
     */
    commit(signal: AbortSignal, integrity?: Integrity): Promise<Written>;
    /**
     * Saves the state for a later run, and releases the lock. If nothing was written, or another
     * program has changed the part file, it cleans up as {@link discard} does.
     */
    close(): Promise<void>;
    discard(): Promise<void>;
}
