import { CallSignal } from "../../async/call-signal.ts";
import { Notifier } from "../../async/notifier.ts";
import { TimeSlice } from "../../async/time-slice.ts";
import { is } from "../../checks/kinds.ts";
import { copyItem } from "../../encoding/copy.ts";
import { Cursor } from "../engine/cursor.ts";
import { Feed } from "../engine/feed.ts";
import type { Producer, Pulled } from "../engine/producer.ts";
import type { Callback, MapMode } from "./map.ts";

interface Settings {
  mode: MapMode;
  concurrency: number;
  ordered: boolean;
}

/** `map` or `filter` with several calls at once. Calls start only while the consumer is pulling. */
export function mapConcurrently<T, R>(
  input: Feed<T>,
  fn: Callback<T, unknown>,
  settings: Settings,
): Feed<R> {
  return new Feed(new ConcurrentMap<T, R>(input, fn, settings), [input]);
}

/** One call of the callback, as a node of the queue of results. */
interface Call {
  state: "running" | "kept" | "dropped" | "failed";
  /** The item, until the result of `map` replaces it. */
  value: unknown;
  next: Call | undefined;
}

/**
 * One of the `concurrency` places in which a call runs. All calls in a slot share its two promise
 * handlers, so no closures are made for each call.
 */
interface Slot {
  readonly callSignal: CallSignal;
  call: Call | undefined;
  resolved(value: unknown): void;
  rejected(error: unknown): void;
}

class ConcurrentMap<T, R> implements Producer<R> {
  readonly owned = true;
  readonly #input: Feed<T>;
  readonly #fn: Callback<T, unknown>;
  readonly #filters: boolean;
  readonly #concurrency: number;
  readonly #ordered: boolean;
  readonly #cursor: Cursor<T>;
  readonly #timeSlice = new TimeSlice();
  readonly #notifier = new Notifier();
  readonly #slots: Slot[] = [];
  readonly #freeSlots: Slot[] = [];
  // A linked list of calls, in the order in which their results go out. A call joins the list when
  // it starts, or with `ordered: false` when it finishes.
  #head: Call | undefined;
  #tail: Call | undefined;
  #index = 0;
  #running = 0;
  /** How many calls are running, or have finished and wait for their result to go out. */
  #undelivered = 0;
  /** The most items that the consumer will take, while its pull is under way, and otherwise 0. */
  #want = 0;
  #reading = false;
  #inputEnded = false;
  /** Set when a call fails or the feed is stopped. No call starts after that. */
  #halted = false;
  #failure: { error: unknown } | undefined;

  constructor(input: Feed<T>, fn: Callback<T, unknown>, { mode, concurrency, ordered }: Settings) {
    this.#input = input;
    this.#fn = fn;
    this.#filters = mode === "filter";
    this.#concurrency = concurrency;
    this.#ordered = ordered;
    this.#cursor = new Cursor(input);
  }

  pull(want: number, out: R[]): Pulled<R> {
    this.#want = want;
    this.#startCalls();
    const canStartMore = this.#hasRoom() && !this.#reading && !this.#inputEnded;
    this.#want = 0;
    if (this.#collect(out)) return out;
    if (this.#inputEnded && this.#undelivered === 0) {
      if (this.#failure) throw this.#failure.error;
      return null;
    }
    // The time slice ended before all calls were started. An empty batch makes the feed pull again.
    if (canStartMore) return out;
    this.#want = want;
    return this.#notifier.wait(out);
  }

  interrupt(reason: unknown): void {
    this.#halt(reason);
    this.#notifier.notify();
  }

  async release(): Promise<void> {
    while (this.#running > 0) await this.#notifier.wait(undefined);
  }

  #hasRoom(): boolean {
    // Twice the limit lets the other slots work past a slow item, and bounds what waits behind it.
    const window = Math.min(this.#want, 2 * this.#concurrency);
    return this.#running < this.#concurrency && this.#undelivered < window && !this.#halted;
  }

  #startCalls(): void {
    while (this.#hasRoom() && (this.#cursor.ready || this.#read())) {
      this.#start(this.#input.keepItem(this.#cursor.next()));
      if (this.#timeSlice.due()) break;
    }
  }

  /** Pulls the input. Returns false if that takes a wait, during which results still go out. */
  #read(): boolean {
    if (this.#reading || this.#inputEnded) return false;
    const pulled = this.#input.pull(this.#want - this.#undelivered);
    // A feed reports its end and its errors only through a promise.
    if (is.promise(pulled)) {
      this.#reading = true;
      pulled.then(this.#arrived, this.#inputFailed);
    } else {
      this.#cursor.load(pulled);
    }
    return !this.#reading;
  }

  readonly #arrived = (batch: T[] | null): void => {
    this.#reading = false;
    this.#inputEnded = batch === null;
    this.#cursor.load(batch);
    this.#startCalls();
    if (!this.#reading) this.#notifier.notify();
  };

  // The calls under way are for items from before the input's error, so they are not aborted.
  readonly #inputFailed = (error: unknown): void => {
    this.#failure ??= { error };
    this.#arrived(null);
  };

  #start(item: T): void {
    const slot = this.#freeSlots.pop() ?? this.#addSlot();
    const call: Call = { state: "running", value: item, next: undefined };
    slot.call = call;
    this.#running++;
    this.#undelivered++;
    if (this.#ordered) this.#enqueue(call);
    try {
      const result = this.#fn(item, this.#index++, slot.callSignal.signal);
      if (is.thenable(result)) Promise.resolve(result).then(slot.resolved, slot.rejected);
      else this.#succeed(slot, result);
    } catch (error) {
      this.#fail(slot, error);
    }
  }

  #addSlot(): Slot {
    const slot: Slot = {
      callSignal: new CallSignal(this.#fn),
      call: undefined,
      resolved: (value) => {
        slot.callSignal.renew();
        this.#succeed(slot, value);
      },
      rejected: (error) => this.#fail(slot, error),
    };
    this.#slots.push(slot);
    return slot;
  }

  #succeed(slot: Slot, result: unknown): void {
    const call = this.#finish(slot);
    call.state = this.#filters && !result ? "dropped" : "kept";
    // The callback may refill a buffer that it returned while the result waits for its turn. An
    // item that it returns unchanged was already made safe to keep.
    if (this.#filters || result === call.value) return;
    call.value = typeof result === "object" ? copyItem(result) : result;
  }

  #fail(slot: Slot, error: unknown): void {
    this.#finish(slot).state = "failed";
    // Only the first failure is reported. Later ones are likely caused by the abort that follows it.
    if (this.#halted) return;
    this.#failure = { error };
    this.#halt(error);
    // The error goes out only after the results before it. The input is closed now, so that no new
    // work starts upstream in the meantime.
    void this.#input.abort(error);
  }

  #finish(slot: Slot): Call {
    const call = slot.call!;
    slot.call = undefined;
    this.#freeSlots.push(slot);
    this.#running--;
    if (!this.#ordered) this.#enqueue(call);
    this.#notifier.notify();
    return call;
  }

  #halt(reason: unknown): void {
    this.#halted = true;
    for (const slot of this.#slots) if (slot.call) slot.callSignal.abort(reason);
  }

  #enqueue(call: Call): void {
    if (this.#head) this.#tail!.next = call;
    else this.#head = call;
    this.#tail = call;
  }

  /** Moves finished calls' results to `out`, and tells whether any call left the queue. */
  #collect(out: R[]): boolean {
    const before = this.#undelivered;
    for (let call = this.#head; call && call.state !== "running"; call = this.#head) {
      if (call.state === "failed") throw this.#failure?.error;
      if (call.state === "kept") out.push(call.value as R);
      this.#head = call.next;
      this.#undelivered--;
    }
    return this.#undelivered < before;
  }
}
