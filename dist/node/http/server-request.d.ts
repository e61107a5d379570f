import type { IncomingMessage } from "node:http";
/** A request as a server hands it over: a web `Request`, or Node's, as under Express. */
export type ServerRequest = Request | IncomingMessage;
/** What comes before a request's body, whichever kind of request it is. */
export interface RequestHead {
    method: string;
    /** `name` is in lower case. */
    header(name: string): string | undefined;
}
export declare function headOf(request: ServerRequest): RequestHead;
