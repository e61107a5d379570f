// @ts-types="./tasks/call-export.d.ts"
import { callExport } from "./tasks/call-export.js";
// @ts-types="./tasks/envelope.d.ts"
import { type Envelope } from "./tasks/envelope.js";
// @ts-types="./tasks/hash-slice.d.ts"
import { dropFiles } from "./tasks/hash-slice.js";
// @ts-types="./tasks/perform.d.ts"
import { type Reply, type Request } from "./tasks/perform.js";
export declare const tasks: {
    hashBlock: typeof import("./tasks/hash.d.ts").hashBlock;
    dropHash: typeof import("./tasks/hash.d.ts").dropHash;
    hashSlice: typeof import("./tasks/hash-slice.d.ts").hashSlice;
    dropFile: typeof import("./tasks/hash-slice.d.ts").dropFile;
    hashSmallFile: typeof import("./tasks/hash.d.ts").hashSmallFile;
    hashEntries: typeof import("./tasks/hash.d.ts").hashEntries;
    deflateBlock: typeof import("./tasks/deflate.d.ts").deflateBlock;
    dropFiles: typeof dropFiles;
    callExport: typeof callExport;
};
export type TaskName = keyof typeof tasks;
export type Input<N extends TaskName> = Parameters<(typeof tasks)[N]>[0];
export type Output<N extends TaskName> = Awaited<ReturnType<(typeof tasks)[N]>>;
/** The function that piscina calls for each task. */
export default function (request: Envelope<Request>): Promise<Envelope<Reply>>;
