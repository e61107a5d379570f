import { type Flow, formatNdjson, from, lines, parseCsv } from "@headrace/core";

type Same<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

const orders = () =>
  from("id,name\n1,Zoë\n2,Ana\n").pipeThrough(parseCsv({ columns: { id: Number, name: String } }));
const ids = orders().map(async (order) => order.id * 2, { concurrency: 2 });
export const idsAreTyped: Same<typeof ids, Flow<number>> = true;

const doubled: number[] = [];
for await (const id of ids) doubled.push(id);

// A flow is a standard stream, and a stage a standard pair, to whichever types are in force.
const standard: ReadableStream<string> = new Response("a\r\nb").body!.pipeThrough(lines());
const body = new Response(from(new TextEncoder().encode("bytes")));

export const result = {
  doubled,
  lines: await from(standard).toArray(),
  body: await body.text(),
  ndjson: await orders().take(1).pipeThrough(formatNdjson()).toResponse().text(),
  foreign: await from(new Blob(["é"]))
    .pipeThrough(new TextDecoderStream())
    .text(),
};
