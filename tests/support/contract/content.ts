import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { tick } from "../gate.ts";

/** A list of items, or else text or bytes, whose chunk borders mean nothing. */
export type Content = unknown[] | string | Uint8Array;

export function assertContent(items: unknown, expected: unknown): void {
  if (typeof expected !== "string" && !(expected instanceof Uint8Array)) {
    assert.deepEqual(items, expected, "The items differ");
    return;
  }
  const actual = joined(items);
  const wanted = joined(expected);
  if (actual.equals(wanted)) return;
  const show = (bytes: Buffer) =>
    `${bytes.length} bytes, ${JSON.stringify(`${bytes}`.slice(0, 200))}`;
  assert.fail(`The content differs: got ${show(actual)}, expected ${show(wanted)}`);
}

function joined(content: unknown): Buffer {
  const chunks = (Array.isArray(content) ? content : [content]) as (string | Uint8Array)[];
  if (chunks.every((chunk) => typeof chunk === "string")) return Buffer.from(chunks.join(""));
  return Buffer.concat(chunks.map((chunk) => Buffer.from(chunk)));
}

/** The content as items. Text and bytes are cut into `count` chunks of bytes, or fewer. */
export function cut(content: Content, count = 3): unknown[] {
  if (Array.isArray(content)) return content;
  const bytes = joined(content);
  const size = Math.ceil(bytes.length / count);
  const chunks = [];
  for (let at = 0; at < bytes.length; at += size) {
    chunks.push(new Uint8Array(bytes.subarray(at, at + size)));
  }
  return chunks;
}

/** The content over and over. Chunks are 16 KiB or more, so that they soon fill any buffer. */
export function* repeated(content: Content): Generator<unknown> {
  if (Array.isArray(content)) for (;;) yield* content;
  const bytes = joined(content);
  const chunk = Buffer.alloc(bytes.length * Math.ceil(16384 / bytes.length), bytes);
  for (;;) yield new Uint8Array(chunk);
}

/** Ends after two seconds, so that a subject which starves the event loop fails and does not hang. */
export function* forAWhile(items: Iterable<unknown>): Generator<unknown> {
  const deadline = Date.now() + 2000;
  for (const item of items) {
    if (Date.now() > deadline) return;
    yield item;
  }
}

/** Hands out every byte chunk in the same memory, and spoils it when the next is asked for. */
export function* refilling(items: unknown[]): Generator<unknown> {
  const sizes = items.map((item) => (item instanceof Uint8Array ? item.length : 0));
  const memory = new Uint8Array(Math.max(0, ...sizes));
  for (const item of items) {
    if (!(item instanceof Uint8Array)) {
      yield item;
      continue;
    }
    memory.set(item);
    yield memory.subarray(0, item.length);
    assert.ok(Buffer.from(item).equals(memory.subarray(0, item.length)), "A chunk was changed");
    memory.fill(0x21);
  }
}

export function hasBytes(content: Content): boolean {
  return cut(content).some((item) => item instanceof Uint8Array);
}

/** Reads with a native reader, idling between the first items, and checks that none is reused. */
export async function readSlowly(stream: ReadableStream): Promise<unknown[]> {
  const reader = stream.getReader();
  const items = [];
  const copies = [];
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    items.push(next.value);
    copies.push(next.value instanceof Uint8Array && Buffer.from(next.value));
    if (items.length < 20) await tick();
  }
  for (const [index, copy] of copies.entries()) {
    assert.ok(!copy || copy.equals(items[index]), "A chunk was reused");
  }
  return items;
}

/** Reads a stream that must fail, and gives the items that came first and the failed promise. */
export async function readUntilError(stream: ReadableStream) {
  const items: unknown[] = [];
  const failure = (async () => {
    for await (const item of stream) items.push(item);
  })();
  await Promise.allSettled([failure]);
  return { items, failure };
}
