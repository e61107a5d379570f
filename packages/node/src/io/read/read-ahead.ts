import { clearInterval, setInterval } from "node:timers";
import {
  type Chunk,
  checkChunk,
  deferred,
  type Feed,
  ignore,
  is,
  type Pulled,
  relay,
} from "@headrace/core/internal";

// A source up to this size is read whole. Its write then never waits on the source, so it may take
// a permit from `descriptorLimit`.
const MAX_READ_AHEAD = 256 * 1024;
// After the first byte, the rest of the source gets this many timer ticks to arrive. Ticks are
// counted, and not time, so that a busy event loop is not taken for a slow source.
const MAX_TICKS = 8;
const TICK_MS = 3;
const TOO_SLOW = Symbol("too slow");

export interface ReadAhead {
  /** Replaces the input. It gives all of the input's bytes, and then the same end or error. */
  feed: Feed<unknown>;
  /** Whether all the bytes are in memory, and the source is closed. */
  whole: boolean;
}

/**
 * Reads the start of a source before the file that it will be written to is opened.
 *
 * It waits for the source's first byte, so that no file is opened for a source that fails or stalls
 * before that. It then takes up to `limit` bytes (and at most `MAX_READ_AHEAD`) for as long as they
 * come quickly, which for most sources is all that they have. The caller must close `input` if this
 * rejects.
 */
export async function readAhead(input: Feed<unknown>, limit = MAX_READ_AHEAD): Promise<ReadAhead> {
  const chunks: Chunk[] = [];
  const tooSlow = deferred<typeof TOO_SLOW>();
  let timer: NodeJS.Timeout | undefined;
  let next: Pulled<unknown> | undefined;
  let whole = false;
  try {
    for (let size = 0, ticks = 0; ; ) {
      next = input.pull();
      if (size > 0)
        timer ??= setInterval(() => ++ticks >= MAX_TICKS && tooSlow.resolve(TOO_SLOW), TICK_MS);
      const batch = await (timer && is.promise(next)
        ? Promise.race([next, tooSlow.promise])
        : next);
      whole = batch === null;
      if (batch === null || batch === TOO_SLOW) break;
      if (size === 0 && !batch.some((item) => checkChunk(item).length > 0)) continue;
      // A batch with an invalid item, or one that goes over the limit, stays in `next` for the
      // writer.
      if (!batch.every(isChunk)) break;
      size = batch.reduce((sum: number, chunk) => sum + chunk.length, size);
      if (Math.max(size, input.size ?? 0) > Math.min(limit, MAX_READ_AHEAD)) break;
      for (const chunk of batch) if (chunk.length > 0) chunks.push(input.keep(chunk) as Chunk);
    }
  } catch (error) {
    // If bytes came before the error, they must be delivered first. `next` holds the rejected pull,
    // so the returned feed fails after them.
    if (chunks.length === 0) throw error;
  } finally {
    clearInterval(timer);
  }
  if (is.promise(next)) next.catch(ignore);
  // The new feed gives the gathered chunks, then the result of the last pull, then the rest.
  const ahead: Pulled<unknown>[] = [chunks, next ?? null];
  const pull = (want: number) => (ahead.length > 0 ? ahead.shift()! : input.pull(want));
  return { feed: relay(input, { pull }), whole };
}

function isChunk(item: unknown): item is Chunk {
  return typeof item === "string" || is.bytes(item);
}
