// @ts-types="../protocol/messages.d.ts"
import { type TaskRequest, type Wrapped } from "../protocol/messages.js";
// @ts-types="./builtin/hash-large-file.d.ts"
import { closeFiles } from "./builtin/hash-large-file.js";
// @ts-types="./user/call-export.d.ts"
import { callExport } from "./user/call-export.js";
/** All that the main thread can ask of a worker, by name. */
export declare const tasks: {
    hashBlock: typeof import("./builtin/hash-stream.d.ts").hashBlock;
    dropHash: typeof import("./builtin/hash-stream.d.ts").dropHash;
    hashSlice: typeof import("./builtin/hash-large-file.d.ts").hashSlice;
    closeFile: typeof import("./builtin/hash-large-file.d.ts").closeFile;
    hashSmallFile: typeof import("./builtin/hash-small-files.d.ts").hashSmallFile;
    hashEntries: typeof import("./builtin/hash-small-files.d.ts").hashEntries;
    deflateBlock: typeof import("./builtin/deflate.d.ts").deflateBlock;
    closeFiles: typeof closeFiles;
    callExport: typeof callExport;
};
export type TaskName = keyof typeof tasks;
export type Input<N extends TaskName> = Parameters<(typeof tasks)[N]>[0];
export type Output<N extends TaskName> = Awaited<ReturnType<(typeof tasks)[N]>>;
/** The function that piscina calls for each task. */
export default function (request: Wrapped<TaskRequest>): Promise<Wrapped<import("../protocol/messages.d.ts").TaskResponse>>;
