import { type Feed } from "../../../core/internal/index.js";
export interface ReadAhead {
    /** Replaces the input. It gives all of the input's bytes, and then the same end or error. */
    feed: Feed<unknown>;
    /** Whether all the bytes are in memory, and the source is closed. */
    whole: boolean;
}
/**
 * Reads the start of a source before the file that it will be written to is opened.
 *
 * It waits for the source's first byte, so that no file is opened for a source that fails or stalls
 * before that. It then takes up to `limit` bytes (and at most `MAX_READ_AHEAD`) for as long as they
 * come quickly, which for most sources is all that they have. The caller must close `input` if this
 * rejects.
 */
export declare function readAhead(input: Feed<unknown>, limit?: number): Promise<ReadAhead>;
