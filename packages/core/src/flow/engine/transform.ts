import { TimeSlice } from "../../async/time-slice.ts";
import { type Chunk, checkChunk, cutPoint } from "../../encoding/chunk.ts";
import { Cursor } from "./cursor.ts";
import { Feed } from "./feed.ts";
import { MAX_BATCH_ITEMS, MAX_BATCH_WEIGHT, type Pulled, weigh } from "./producer.ts";

/**
 * A synchronous parser or formatter that knows nothing of streams. What it puts in `out` before it
 * throws is delivered before the error. It must copy any input bytes that it keeps, and must never
 * reuse a buffer that it has put in `out`.
 */
export interface SyncTransform<I, O> {
  push(item: I, out: O[]): void;
  end?(out: O[]): void;
  /**
   * Returns a promise while an async callback of the user's, such as `onError`, is running. No more
   * input is pushed until the promise has settled.
   */
  pending?(): Promise<void> | undefined;
}

/** Pushes each item of `input` into `machine`, and gives what the machine puts out. */
export function transform<I, O>(input: Feed<I>, machine: SyncTransform<I, O>): Feed<O> {
  const cursor = new Cursor(input);
  const timeSlice = new TimeSlice();
  let ended = false;

  function run(want: number, out: O[]): Pulled<O> {
    const maxItems = Math.min(want, MAX_BATCH_ITEMS);
    let weight = 0;
    while (!feed.stopped) {
      const before = out.length;
      machine.push(cursor.next(), out);
      if (machine.pending?.()) break;
      // Only the first output of each push is weighed.
      if (out.length > before) weight += weigh(out[before]);
      if (!cursor.ready || out.length >= maxItems || weight >= MAX_BATCH_WEIGHT || timeSlice.due())
        break;
    }
    return out;
  }

  function end(out: O[]): Pulled<O> {
    ended = true;
    if (!feed.stopped) machine.end?.(out);
    return out;
  }

  function pull(want: number, out: O[]): Pulled<O> {
    const pending = machine.pending?.();
    if (pending) return pending.then(() => out);
    if (ended) return null;
    return cursor.advance(
      want,
      () => run(want, out),
      () => end(out),
    );
  }

  const release = () => Promise.allSettled([machine.pending?.()]);
  const feed: Feed<O> = new Feed<O>({ owned: true, pull, release }, [input]);
  return feed;
}

const MAX_PIECE_LENGTH = 64 * 1024;

/** Checks that items are chunks and cuts up big ones, so that no `push` blocks the event loop. */
export function boundedChunks(input: Feed<unknown>): Feed<Chunk> {
  const cursor = new Cursor(input);
  // The big chunk that is being cut up.
  let chunk: Chunk = "";
  // How much of that chunk has gone out.
  let at = 0;

  function gather(out: Chunk[]): Chunk[] {
    while (cursor.ready) {
      const next = checkChunk(cursor.next());
      if (next.length > MAX_PIECE_LENGTH) {
        chunk = next;
        at = 0;
        break;
      }
      out.push(next);
    }
    return out;
  }

  function pull(want: number, out: Chunk[]) {
    if (at === chunk.length) return cursor.advance(want, () => gather(out));
    const start = at;
    at = cutPoint(chunk, start + MAX_PIECE_LENGTH);
    return [typeof chunk === "string" ? chunk.slice(start, at) : chunk.subarray(start, at)];
  }

  return new Feed({ forwards: true, pull }, [input]);
}
