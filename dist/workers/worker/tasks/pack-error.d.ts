/** A thrown value in a form that survives cloning, which drops an error's name and fields. */
export type PackedError = {
    value: unknown;
} | {
    /** The nearest built-in class. */
    kind: string;
    name: string;
    message: string;
    stack: string | undefined;
    fields: [string, unknown][];
    cause: PackedError | undefined;
    errors: PackedError[] | undefined;
};
export declare const ERROR_CLASSES: EvalErrorConstructor[];
export declare function packError(thrown: unknown, depth?: number): PackedError;
export declare function canClone(value: unknown): boolean;
