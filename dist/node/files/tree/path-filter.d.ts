/**
 * Which entries of a folder a call works on. Patterns match the path below it, written with `/`.
 */
export interface GlobOptions {
    /**
     * Keeps only entries that match one of these: `*.txt` in the folder itself, `**` for any depth.
     * Hidden files match too. A pattern that starts with `!` acts as `ignore`. Default: everything.
     */
    glob?: string | readonly string[] | undefined;
    /**
     * Leaves out entries that match one of these. A folder that does is never opened. Default: none.
     */
    ignore?: string | readonly string[] | undefined;
}
/** Decides from `glob` and `ignore` which entries count, and which folders are worth opening. */
export declare class PathFilter {
    #private;
    constructor({ glob, ignore }: GlobOptions);
    /**
     * Builds the matchers, and must be awaited before any other method is called. It is async because
     * picomatch is loaded only when there are patterns.
     */
    compile(): Promise<void>;
    ignores(relativePath: string, isFolder: boolean): boolean;
    wants(relativePath: string, isFolder: boolean): boolean;
    /** Whether anything inside a folder could be wanted. */
    reaches(relativePath: string): boolean;
}
