// @ts-types="../errors.d.ts"
import { HeadraceError } from "../errors.js";
/** The error for a response that is not ok. */
export declare function statusError(status: number, url: string, body?: string): HeadraceError;
/** A URL that is safe to show or store. Query strings carry signatures and tokens, so they go too. */
export declare function redactUrl(url: string | URL): string;
