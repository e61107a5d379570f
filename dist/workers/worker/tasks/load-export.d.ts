/** Where a caller's function is. */
export interface Export {
    url: string;
    name: string;
}
export type Task = (item: unknown, context: unknown) => unknown;
export declare function loadExport(target: Export): Promise<Task>;
export declare function nameOf({ url, name }: Export): string;
