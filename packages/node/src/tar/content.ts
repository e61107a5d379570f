// The content of one tar entry, which can be read once, while the archive stands at that entry.
import { describe, Feed, type Producer, type Pulled } from "@headrace/core/internal";
import type { TarHeader } from "./header.ts";

/** What `EntryContent` needs from `TarReader`. */
export interface ContentSource {
  /**
   * The next bytes of the entry, `null` at its end, or `undefined` if `fill` must be called first.
   */
  nextPiece(): Uint8Array | null | undefined;
  /** Reads more of the archive. It resolves to an empty batch, which makes the feed pull again. */
  fill(): Promise<never[]>;
}

// A copy for the user's code is no larger than a chunk of `read`.
const MAX_COPY_SIZE = 64 * 1024;

/**
 * Produces one entry's bytes. The parser's pieces are valid only until it gets more input, so they
 * are copied unless the consumer has agreed to borrow them.
 */
export class EntryContent implements Producer<Uint8Array> {
  readonly feed: Feed<Uint8Array> = new Feed(this);
  readonly size: number;
  readonly #header: TarHeader;
  readonly #source: ContentSource;
  /** A symlink's content is in its header. */
  #target: Uint8Array | undefined;
  #ended = false;

  constructor(header: TarHeader, source: ContentSource) {
    this.size = header.size;
    this.#header = header;
    this.#source = source;
    if (header.target) this.#target = new TextEncoder().encode(header.target);
  }

  get owned(): boolean {
    return !this.feed.borrowed;
  }

  pull(): Pulled<Uint8Array> {
    const piece = this.#target ?? this.#source.nextPiece();
    this.#target = undefined;
    if (piece === undefined) return this.#source.fill();
    this.#ended = piece === null;
    return piece && (this.feed.borrowed ? [piece] : copiesOf(piece));
  }

  /** A pending read belongs to the archive, so closing one entry does not wait for it. */
  stalls(): boolean {
    return true;
  }

  /**
   * Called when the archive moves on or is closed. It fails the feed unless that has ended, since
   * the content would otherwise be cut short without an error.
   */
  expire(reason: unknown): void {
    if (!this.#ended) void this.feed.abort(reason ?? tooLate(this.#header));
  }
}

function copiesOf(piece: Uint8Array): Uint8Array[] {
  const copies: Uint8Array[] = [];
  for (let at = 0; at < piece.length; at += MAX_COPY_SIZE) {
    copies.push(new Uint8Array(piece.subarray(at, at + MAX_COPY_SIZE)));
  }
  return copies;
}

/** A feed that fails with `error` when it is first read. */
export function failing(error: Error): Feed<Uint8Array> {
  return new Feed({ pull: () => Promise.reject(error) });
}

export function tooLate({ name }: TarHeader): TypeError {
  return new TypeError(
    `The entry ${describe(name)} can no longer be read, since the archive has moved on or is ` +
      "closed. Await each read inside for await or forEach, without concurrency, take or first.",
  );
}

export function readTwice({ name }: TarHeader): TypeError {
  return new TypeError(
    `The entry ${describe(name)} can be read only once. Keep its content with bytes() or spool().`,
  );
}

export function noContent({ name, target }: TarHeader): TypeError {
  return new TypeError(
    `The entry ${describe(name)} is a hard link. Its content came earlier, as ${describe(target)}.`,
  );
}
