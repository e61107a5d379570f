import { Clock } from "../../async/clock.ts";
import { type Chunk, checkChunk, cutPoint } from "../../encoding/chunk.ts";
import { Cursor } from "./cursor.ts";
import { Feed } from "./feed.ts";
import { FULL, MOST_ITEMS, type Pulled, weigh } from "./producer.ts";

/**
 * A synchronous state machine that knows nothing of streams. What it puts in `out` before it
 * throws is delivered first. It copies any bytes that it keeps, and its own bytes are fresh.
 */
export interface Machine<I, O> {
  push(item: I, out: O[]): void;
  end?(out: O[]): void;
  /** A caller's callback that is still running. It is awaited before more input, and on close. */
  pending?(): Promise<void> | undefined;
}

/** Runs a feed through a machine. */
export function transform<I, O>(input: Feed<I>, machine: Machine<I, O>): Feed<O> {
  const cursor = new Cursor(input);
  const clock = new Clock();
  let ended = false;

  function run(want: number, out: O[]): Pulled<O> {
    const most = Math.min(want, MOST_ITEMS);
    let weight = 0;
    while (!feed.stopped) {
      const before = out.length;
      machine.push(cursor.next(), out);
      if (machine.pending?.()) break;
      if (out.length > before) weight += weigh(out[before]);
      if (!cursor.ready || out.length >= most || weight >= FULL || clock.due()) break;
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

const PIECE = 64 * 1024;

/** Checks that items are chunks and cuts up big ones, so that no machine runs long on one push. */
export function pieces(input: Feed<unknown>): Feed<Chunk> {
  const cursor = new Cursor(input);
  let chunk: Chunk = "";
  let at = 0;

  function gather(out: Chunk[]): Chunk[] {
    while (cursor.ready) {
      const next = checkChunk(cursor.next());
      if (next.length > PIECE) {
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
    at = cutPoint(chunk, start + PIECE);
    return [typeof chunk === "string" ? chunk.slice(start, at) : chunk.subarray(start, at)];
  }

  return new Feed({ forwards: true, pull }, [input]);
}
