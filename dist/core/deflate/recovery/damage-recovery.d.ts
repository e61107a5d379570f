/**
 * Recovers the output that `node:zlib` drops when it meets damage: all that its last call made.
 * Without this, how much comes before the error would depend on where the input's chunks ended.
 *
 * While all is well, this only keeps a copy of the latest input and output. After a failure it
 * decodes that input again with {@link Inflater}, which stops exactly at the damage.
 */
export declare class DamageRecovery {
    #private;
    /** `maxWrite` is the most input that the decoder is given between two checkpoints. */
    constructor(maxWrite: number);
    addInput(bytes: Uint8Array): void;
    addOutput(bytes: Uint8Array): void;
    /** To be called when all the output of the input so far has been added. */
    checkpoint(): void;
    /** After the decoder has failed: the output between the last that it gave and the damage. */
    lostOutput(): AsyncGenerator<Uint8Array[], void>;
}
