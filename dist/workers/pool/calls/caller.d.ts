import { type Feed } from "../../../core/internal/index.js";
// @ts-types="../../worker/tasks/call-export.d.ts"
import type { Call, Called } from "../../worker/tasks/call-export.js";
// @ts-types="../threads/crew.d.ts"
import type { Crew } from "../threads/crew.js";
// @ts-types="./call-options.d.ts"
import type { CallSettings } from "./call-options.js";
type Order = Pick<Call, "work" | "limit" | "milliseconds">;
/** Has a caller's function called on whichever thread is free. */
export declare class Caller {
    #private;
    readonly crew: Crew;
    readonly settings: CallSettings;
    constructor(crew: Crew, settings: CallSettings, { repeats }: {
        repeats: boolean;
    });
    /** The same results, from a feed whose end frees the threads' copies of the context. */
    untilEndOf<T>(results: Feed<T>): Feed<T>;
    /** After `stop`, rejects with its reason as soon as the function has returned or been ended. */
    call(order: Order, stop: AbortSignal | undefined): Promise<Called>;
}
export {};
