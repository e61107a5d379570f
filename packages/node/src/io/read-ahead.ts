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

const SMALL = 256 * 1024;
// The wait is counted in ticks of a timer, so that a busy event loop is not taken for a slow source.
const TICKS = 8;
const TICK = 3;
const TOO_SLOW = Symbol("too slow");

export interface ReadAhead {
  /** The same bytes from the first, and then the same end or error. */
  feed: Feed<unknown>;
  /** All of them are in memory, and the source is closed. */
  whole: boolean;
}

/**
 * Waits for a source's first byte, so that no file is opened for one that fails or stalls before
 * that. It then takes up to `limit` bytes for as long as they come quickly, which for most sources
 * is all that they have. The caller closes the feed if this rejects.
 */
export async function readAhead(input: Feed<unknown>, limit = SMALL): Promise<ReadAhead> {
  const chunks: Chunk[] = [];
  const tooSlow = deferred<typeof TOO_SLOW>();
  let timer: NodeJS.Timeout | undefined;
  let next: Pulled<unknown> | undefined;
  let whole = false;
  try {
    for (let size = 0, ticks = 0; ; ) {
      next = input.pull();
      if (size > 0)
        timer ??= setInterval(() => ++ticks >= TICKS && tooSlow.resolve(TOO_SLOW), TICK);
      const batch = await (timer && is.promise(next)
        ? Promise.race([next, tooSlow.promise])
        : next);
      whole = batch === null;
      if (batch === null || batch === TOO_SLOW) break;
      if (size === 0 && !batch.some((item) => checkChunk(item).length > 0)) continue;
      if (!batch.every(isChunk)) break;
      size = batch.reduce((sum: number, chunk) => sum + chunk.length, size);
      if (Math.max(size, input.size ?? 0) > Math.min(limit, SMALL)) break;
      for (const chunk of batch) if (chunk.length > 0) chunks.push(input.keep(chunk) as Chunk);
    }
  } catch (error) {
    // After the first byte, the error waits in `next` behind the bytes that came before it.
    if (chunks.length === 0) throw error;
  } finally {
    clearInterval(timer);
  }
  if (is.promise(next)) next.catch(ignore);
  const ahead: Pulled<unknown>[] = [chunks, next ?? null];
  const pull = (want: number) => (ahead.length > 0 ? ahead.shift()! : input.pull(want));
  return { feed: relay(input, { pull }), whole };
}

function isChunk(item: unknown): item is Chunk {
  return typeof item === "string" || is.bytes(item);
}
