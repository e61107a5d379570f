import { joinBytes } from "../../encoding/chunk.ts";

/** A copy of the last bytes of a stream, in a ring buffer that grows only as far as it has to. */
export class RingBuffer {
  /** How many bytes have been added in all. */
  total = 0;
  readonly #capacity: number;
  #ring: Uint8Array = new Uint8Array(0);

  constructor(capacity: number) {
    this.#capacity = capacity;
  }

  /** The position in the stream of the first byte that is still here. */
  get start(): number {
    return Math.max(this.total - this.#capacity, 0);
  }

  add(bytes: Uint8Array): void {
    const capacity = this.#capacity;
    const kept = bytes.length > capacity ? bytes.subarray(-capacity) : bytes;
    this.total += bytes.length;
    this.#grow(this.total);
    const at = (this.total - kept.length) % capacity;
    this.#ring.set(kept.subarray(0, capacity - at), at);
    if (at + kept.length > capacity) this.#ring.set(kept.subarray(capacity - at));
  }

  /** Overwrites `other`, which must have the same capacity, with a copy of this buffer. */
  copyTo(other: RingBuffer): void {
    other.total = this.total;
    other.#grow(this.#ring.length);
    other.#ring.set(this.#ring);
  }

  /** The kept bytes, oldest first. The result may be a view that the next `add` overwrites. */
  bytes(): Uint8Array {
    if (this.start === 0) return this.#ring.subarray(0, this.total);
    const at = this.total % this.#capacity;
    return joinBytes([this.#ring.subarray(at), this.#ring.subarray(0, at)]);
  }

  #grow(needed: number): void {
    if (this.#ring.length >= Math.min(needed, this.#capacity)) return;
    const ring = new Uint8Array(Math.min(needed * 4, this.#capacity));
    ring.set(this.#ring);
    this.#ring = ring;
  }
}
