// @ts-types="../../flow/stage.d.ts"
import { type Stage } from "../../flow/stage.js";
// @ts-types="./preformat.d.ts"
import { type RowTemplate } from "./preformat.js";
/** Turns items into the records of one format. */
export interface Formatter<I> {
    /** Adds a string to `out` for each item. Those added before an error are delivered. */
    format(items: readonly I[], out: string[]): void;
    /** A shortcut past `format` that fills `bytes`, unless there is none for the options in use. */
    shortcut(bytes: Uint8Array): PutRecord<I> | undefined;
    /** Lets the parser before it format rows: see `preformat.ts`. `skip` is told how many it did. */
    templateOf?(keys: readonly string[]): RowTemplate | undefined;
    skip?(count: number): void;
    end(out: string[]): void;
}
/**
 * Puts the UTF-8 of a usual item's record at `at`, and returns the position after it. For any other
 * item, or if the record does not fit, it returns `REFUSED`. The item then goes to `format`, so a
 * getter of it may be called twice.
 */
export type PutRecord<I> = (item: I, at: number) => number;
/**
 * The stage behind `formatCsv` and the JSON formatters. It outputs one string for each item, unless
 * its consumer has called `preferBytes`.
 */
export declare function formatStage<I>(formatter: Formatter<I>, options: object): Stage<I, string>;
