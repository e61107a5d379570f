import { deepStrictEqual } from "node:assert/strict";
import { from } from "@headrace/core";

export const utf8 = (text) => new TextEncoder().encode(text);

/** Bytes from a string of character codes below 256, such as `"caf\xe9"`. */
export const bytesOf = (text) =>
  Uint8Array.from(text, (character: string) => character.charCodeAt(0));

export function utf16(text, order = "le") {
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let at = 0; at < text.length; at++)
    view.setUint16(at * 2, text.charCodeAt(at), order === "le");
  return new Uint8Array(view.buffer);
}

/** Text or bytes in pieces of `size`. */
export function* inPieces(input, size) {
  for (let at = 0; at < input.length; at += size) yield input.slice(at, at + size);
}

/** Text or bytes cut at the given places, which may be any whole numbers. */
export function cutAt(input, places) {
  const sorted = places.map((place) => place % (input.length + 1)).sort((a, b) => a - b);
  return [0, ...sorted].map((start, index) => input.slice(start, sorted[index]));
}

/** The items that a stage gives for some chunks, and the error that follows them, if any. */
export async function outcome(chunks, stage) {
  const items = [];
  try {
    await from(chunks)
      .pipeThrough(stage)
      .forEach((item) => void items.push(item));
    return { items, error: undefined };
  } catch (error) {
    return { items, error };
  }
}

/**
 * Runs an input through a stage whole, in single units and cut in two at every place, and asserts
 * that all give one outcome, which it returns. `join` is for output whose chunks carry no meaning.
 */
export async function atEveryCut(input, makeStage, join = (items) => items) {
  const run = async (chunks) => {
    const { items, error } = await outcome(chunks, makeStage());
    return { items: join(items), error };
  };
  const comparable = ({ items, error }) => ({ items, message: error?.message, ...error });
  const whole = await run([input]);
  const ways = [[...inPieces(input, 1)]];
  for (let at = 0; at <= input.length; at++) ways.push(cutAt(input, [at]));
  for (const chunks of ways) deepStrictEqual(comparable(await run(chunks)), comparable(whole));
  return whole;
}

/** Asserts that every way to cut the input gives these items and no error. */
export async function gives(input, makeStage, expected, join?) {
  const { items, error } = await atEveryCut(input, makeStage, join);
  if (error) throw error;
  deepStrictEqual(items, expected);
}

/** Asserts that every way to cut the input gives these items, and rejects with the error after them. */
export async function failsAfter(input, makeStage, expected, join?) {
  const { items, error } = await atEveryCut(input, makeStage, join);
  deepStrictEqual(items, expected);
  if (error) throw error;
}

export const asText = (items) => items.join("");

/** Yields the chunks and then never answers. */
export async function* thenStall(...chunks) {
  yield* chunks;
  await new Promise(() => {});
}
