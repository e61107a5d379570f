/**
 * Recovers the output that `node:zlib` drops when it meets damage in deflate data, which is all
 * that its last call had decoded. Without this, how much comes before the error would depend on
 * where the input's chunks ended. `@headrace/node` uses it for gzip and ZIP.
 *
 * While all is well, this only keeps a copy of the latest input and output, and notes checkpoints:
 * how much output the input so far has given. After a failure it decodes the kept input again with
 * {@link Inflater}, which stops exactly at the damage.
 *
 * The kept input usually begins in the middle of a deflate block, and decoding can begin only at a
 * block's start. So `resync` searches for one, and tests each guess against the checkpoints. The
 * search can fail, as when a block is longer than the kept input. Then nothing is recovered, and
 * the caller still reports the damage.
 */
export declare class DamageRecovery {
    #private;
    /** The most input that the decoder may be given between two checkpoints. */
    readonly maxWrite: number;
    constructor(maxWrite: number);
    addInput(bytes: Uint8Array): void;
    addOutput(bytes: Uint8Array): void;
    /** Notes a checkpoint. Call it when all the output of the input so far has been added. */
    checkpoint(): void;
    /**
     * Call this after the decoder has failed. Yields the output between the last byte that the
     * decoder gave and the damage, or none if the search for a block's start fails.
     */
    lostOutput(): AsyncGenerator<Uint8Array[], void>;
}
