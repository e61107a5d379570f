import { Feed } from "../../../../core/internal/index.js";
export interface FormLimits {
    maxFileBytes: number;
    maxFiles: number;
    maxFields: number;
    maxFieldBytes: number;
}
/** A file in a form, as its client describes it. */
export interface FilePart {
    field: string;
    filename: string;
    type: string;
    content: Feed<Uint8Array>;
}
/**
 * Parses a `multipart/form-data` body for `receive`, and enforces its limits. Fields are collected
 * in memory. Files are streamed, so the request is read no faster than they are saved.
 */
export declare class Form {
    #private;
    /** The fields read so far. */
    readonly fields: URLSearchParams;
    constructor(contentType: string, body: Feed<Uint8Array>, limits: FormLimits);
    /** The files in their order. Each must be read to its end before the next is asked for. */
    files(): AsyncGenerator<FilePart>;
}
