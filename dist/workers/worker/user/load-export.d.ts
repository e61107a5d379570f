/** Where a user's function is: the URL of its module, and the name of its export. */
export interface Export {
    url: string;
    name: string;
}
export type UserFunction = (item: unknown, context: unknown) => unknown;
/** Imports the user's module, once for each thread, and finds the function in it. */
export declare function loadExport(target: Export): Promise<UserFunction>;
export declare function nameOf({ url, name }: Export): string;
