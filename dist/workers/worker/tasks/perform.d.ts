// @ts-types="./pack-error.d.ts"
import { type PackedError } from "./pack-error.js";
export type Request = {
    name: string;
    input: unknown;
};
export type Reply = {
    output: unknown;
} | {
    error: PackedError;
};
/** Never rejects, so a runner's rejection always means that the thread itself has failed. */
export declare function perform(tasks: Record<string, (input: never) => unknown>, { name, input }: Request): Promise<Reply>;
