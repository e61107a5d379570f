// @ts-types="./feed.d.ts"
import type { Feed } from "./feed.js";
// @ts-types="./producer.d.ts"
import { type Pulled } from "./producer.js";
/** An operator's place in its input's latest batch, so that it can stop at any item. */
export declare class Cursor<T> {
    #private;
    constructor(input: Feed<T>);
    get ready(): boolean;
    next(): T;
    load(batch: T[] | null): void;
    /** Runs `work` as soon as an item is ready, or `atEnd` if none is left. */
    advance<O>(want: number, work: () => Pulled<O>, atEnd?: () => Pulled<O>): Pulled<O>;
}
