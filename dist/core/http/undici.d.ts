// @ts-types="./headers.d.ts"
import type { HeaderLookup } from "./headers.js";
export interface Dispatcher {
    dispatch(options: object, handler: Handler): boolean;
    isMockActive?: unknown;
}
/** Up to undici 7. */
interface HandlerV1 {
    onHeaders(status: number, raw: unknown[], resume: () => void, text: string): boolean;
    onData(chunk: Uint8Array): boolean;
    onComplete(trailers: unknown): void;
    onError(error: unknown): void;
}
type Fields = Record<string, string | string[] | undefined>;
type Controller = Record<"pause" | "resume", () => void>;
/** From undici 8. */
interface HandlerV2 {
    onResponseStart(controller: Controller, status: number, fields: Fields, text: string): void;
    onResponseData(controller: Controller, chunk: Uint8Array): void;
    onResponseEnd(controller: Controller, trailers: unknown): void;
    onResponseError(controller: Controller, error: unknown): void;
}
export type Handler = HandlerV1 | HandlerV2;
export interface BodyListener {
    /** Returns false to pause the response. */
    data(chunk: Uint8Array): boolean;
    end(): void;
    fail(error: unknown): void;
}
/** Called with the final response's headers. Without a listener, the body goes to the handler. */
type Listen = (header: HeaderLookup, resume: () => void) => BodyListener | undefined;
/** The dispatcher that Node's `fetch` uses. There is none until undici has been loaded. */
export declare function globalDispatcher(): Dispatcher | undefined;
/** A handler that tells `handler` of everything but the bytes of the body. */
export declare function tapHandler(handler: Handler, listen: Listen): Handler;
export {};
