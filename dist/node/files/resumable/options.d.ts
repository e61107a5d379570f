import type { ForEachOptions } from "../../../core/index.js";
// @ts-types="../../io/paths/path.d.ts"
import { type PathLike } from "../../io/paths/path.js";
/** How far a resumable job has come. The callback that receives it is not awaited. */
export interface JobProgress {
    /** The items that are done, in this run and in earlier ones. */
    items: number;
    /** How many of those were done by earlier runs. */
    resumedItems: number;
    /** The speed over the last few seconds; in the last report, over this whole run. */
    itemsPerSecond: number;
    /** True exactly once, in the last report of a job that succeeded. */
    done: boolean;
}
/** A resumable job that has finished. */
export interface JobResult {
    /** How many items the source had, with those that gave no result or went to `onError`. */
    items: number;
    /** How many of those were done by earlier runs, and so were passed over in this one. */
    resumedItems: number;
}
/** Options of the resumable jobs. One of `inputs` and `id` is required. */
export interface ResumeOptions<T = unknown> extends ForEachOptions<T> {
    /**
     * The files that the source reads. If their names, sizes or modification times are not those in
     * the checkpoint, the job fails with `ERR_SOURCE_CHANGED`.
     */
    inputs?: readonly PathLike[] | undefined;
    /**
     * Says what the job is about where files cannot, as a query or an ETag does. If it is not the one
     * in the checkpoint, the job fails with `ERR_SOURCE_CHANGED`.
     */
    id?: string | undefined;
    /** Hears of the items that are done, at most every 100 ms and once more at the end. */
    onProgress?: ((progress: JobProgress) => void) | undefined;
}
/** `ResumeOptions`, checked and with their defaults. */
export interface ResumeSettings<T> {
    inputs: string[];
    id: string | undefined;
    concurrency: number;
    onError: ResumeOptions<T>["onError"];
    onProgress: ResumeOptions<T>["onProgress"];
    signal: AbortSignal | undefined;
}
export declare function checkResumeOptions<T>(call: string, options: ResumeOptions<T>): ResumeSettings<T>;
