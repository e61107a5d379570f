/** Lets so many pieces of work run at once, and the others follow in call order. */
export declare class Gate {
    #private;
    constructor(width: number);
    pass<R>(signal: AbortSignal | undefined, work: () => Promise<R>): Promise<R>;
}
