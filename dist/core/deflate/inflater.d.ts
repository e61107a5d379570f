/** How far back a match may reach. */
export declare const WINDOW: number;
/** Why `run` has returned. */
export type Pause = "needs input" | "has output" | "ended" | "damaged";
/**
 * A decoder of deflate data (RFC 1951) that stops at the very symbol where its input ends or is
 * damaged, with all the output before that. It is slower than zlib, and is for where zlib is not
 * to be had, or has dropped output.
 */
export declare class Inflater {
    #private;
    /** How many bits of the input have been decoded, since the last `write` or `seek`. */
    get position(): number;
    /** How many bytes of the input are left over, once the data has ended. */
    get unusedBytes(): number;
    /** Adds input, which is not used once `run` has asked for more. */
    write(bytes: Uint8Array): void;
    /** Starts again with a block at bit `position` of `bytes`, after a window of unknown content. */
    seek(bytes: Uint8Array, position: number): void;
    /** Says what the output so far has ended with. */
    setWindow(bytes: Uint8Array): void;
    /** Decodes as far as it can. {@link take} has to follow. */
    run(): Pause;
    /** The new output, as a view that is valid until the next `run`. */
    take(): Uint8Array;
}
