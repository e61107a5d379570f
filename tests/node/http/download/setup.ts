import { readdirSync, readFileSync } from "node:fs";
import { fetchStream as coreFetchStream } from "@headrace/core";
import { download, fetchStream } from "@headrace/node";
import { assert, openDescriptors, rejects } from "../../../support/index.ts";
import { inTurn, noise, sha256 } from "../../../support/origin.ts";

export const content = noise(1000);
export const big = noise(4 * 2 ** 20);
export const integrityOf = (bytes) => `sha256:${sha256(bytes)}`;
export const listing = (t) => readdirSync(t.dir).sort();

/** Downloads to `out` in the test's folder. */
export const get = (t, { url }, options = {}) =>
  download(url, t.path("out"), { retryDelay: 1, ...options });

/** Asserts that the folder holds this file and nothing else, and that nothing in it is open. */
export function assertSaved(t, expected = content) {
  assert.equal(sha256(readFileSync(t.path("out"))), sha256(expected));
  assert.deepEqual(listing(t), ["out"]);
  assert.equal(openDescriptors(t.dir), 0);
}

/** Leaves the part file of a call that failed after `dropAfter` bytes, and resets the server. */
export async function leavePart(t, origin, options = {}, dropAfter = 400) {
  origin.misbehave = inTurn({ dropAfter });
  await rejects(get(t, origin, { ...options, retries: 0 }), "ERR_INCOMPLETE");
  assert.deepEqual(listing(t), ["out.part", "out.part.json"]);
  origin.misbehave = () => undefined;
  origin.requests.length = 0;
}

const streamed =
  (open) =>
  async (_t, { url }, options = {}) =>
    Buffer.concat(await open(url, { retryDelay: 1, ...options }).toArray());

/** Every call that makes a request, as a function that resolves with the body. */
export const calls = {
  "core's fetchStream": streamed(coreFetchStream),
  "node's fetchStream": streamed(fetchStream),
  download: async (t, origin, options = {}) => readFileSync((await get(t, origin, options)).path),
};
