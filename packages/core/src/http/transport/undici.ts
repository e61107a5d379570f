// Node's `fetch` is the library undici, which sends requests through a "dispatcher" and hears of
// the response through a "handler". This file hides the difference between its two handler
// interfaces.
import type { HeaderLookup } from "../headers.ts";
import { undiciVersion } from "../runtime.ts";

export interface Dispatcher {
  dispatch(options: object, handler: Handler): boolean;
  isMockActive?: unknown;
}

/** The handler interface up to undici 7. */
interface HandlerV1 {
  onHeaders(status: number, raw: unknown[], resume: () => void, text: string): boolean;
  onData(chunk: Uint8Array): boolean;
  onComplete(trailers: unknown): void;
  onError(error: unknown): void;
}

type Fields = Record<string, string | string[] | undefined>;
type Controller = Record<"pause" | "resume", () => void>;

/** The handler interface from undici 8 on. */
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

/**
 * Called with the headers of the final response, which is the first that is not a 1xx. If it
 * returns no listener, the body goes to the wrapped handler as usual.
 */
type Listen = (header: HeaderLookup, resume: () => void) => BodyListener | undefined;

/** The dispatcher that Node's `fetch` uses. There is none until undici has been loaded. */
export function globalDispatcher(): Dispatcher | undefined {
  const version = (undiciVersion()?.major ?? 0) >= 8 ? 2 : 1;
  return Reflect.get(globalThis, Symbol.for(`undici.globalDispatcher.${version}`));
}

/**
 * Whether the dispatcher can be reached. Under Jest it cannot: undici keeps it on the real global
 * object, and the program sees only that of its sandbox.
 */
export function hasGlobalDispatcher(): boolean {
  // The first use of this class makes Node load undici.
  void Response.prototype;
  return globalDispatcher() !== undefined;
}

/**
 * Wraps `handler`, so that the bytes of the body go to the listener that `listen` returns.
 * `handler` still gets all other events.
 */
export function tapHandler(handler: Handler, listen: Listen): Handler {
  // The handlers of `fetch` keep their state in `this`, so the wrapper has to inherit from them.
  const own = "onResponseStart" in handler ? tapV2(handler, listen) : tapV1(handler, listen);
  return Object.assign(Object.create(handler), own);
}

function tapV1(handler: HandlerV1, listen: Listen): HandlerV1 {
  let listener: BodyListener | undefined;
  return {
    onHeaders(status, raw, resume, text) {
      // After a 101, Node 20 would wait for ever for a final response.
      if (status === 101) throw new Error("the server switched protocols");
      if (status >= 200) listener = listen(lookUpInList(raw), resume);
      // If the listener takes the body, `fetch` gets a `resume` that does nothing, so that it
      // cannot undo the listener's pauses.
      return handler.onHeaders.call(this, status, raw, listener ? () => {} : resume, text);
    },
    onData(chunk) {
      return listener ? listener.data(chunk) : handler.onData.call(this, chunk);
    },
    onComplete(trailers) {
      listener?.end();
      handler.onComplete.call(this, trailers);
    },
    onError(error) {
      listener?.fail(error);
      handler.onError.call(this, error);
    },
  };
}

function tapV2(handler: HandlerV2, listen: Listen): HandlerV2 {
  let listener: BodyListener | undefined;
  return {
    onResponseStart(controller, status, fields, text) {
      const header: HeaderLookup = (name) => fields[name]?.toString() ?? null;
      if (status >= 200) listener = listen(header, () => controller.resume());
      handler.onResponseStart.call(this, controller, status, fields, text);
    },
    onResponseData(controller, chunk) {
      if (!listener) handler.onResponseData.call(this, controller, chunk);
      else if (!listener.data(chunk)) controller.pause();
    },
    onResponseEnd(controller, trailers) {
      listener?.end();
      handler.onResponseEnd.call(this, controller, trailers);
    },
    onResponseError(controller, error) {
      listener?.fail(error);
      handler.onResponseError.call(this, controller, error);
    },
  };
}

/** Looks up headers in `raw`, which is `[name, value, name, value, ...]` as Buffers or strings. */
function lookUpInList(raw: unknown[]): HeaderLookup {
  return (name) => {
    const values = raw.filter(
      (_, at) => at % 2 === 1 && String(raw[at - 1]).toLowerCase() === name,
    );
    return values.length > 0 ? values.join(", ") : null;
  };
}
