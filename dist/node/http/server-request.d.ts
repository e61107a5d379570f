import type { IncomingMessage } from "node:http";
/** A request as a server hands it over: a web `Request`, or Node's, as under Express. */
export type ServerRequest = Request | IncomingMessage;
/** The method and headers of a request, whichever kind it is. */
export interface RequestHead {
    method: string;
    /** `name` is in lower case. */
    header(name: string): string | undefined;
}
export declare function headOf(request: ServerRequest): RequestHead;
