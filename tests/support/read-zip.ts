import { openZip } from "@headrace/node/zip";
import { noise, saveZip } from "./build-zip.ts";

export async function opened(t, source, options?) {
  const zip = await openZip(Array.isArray(source) ? saveZip(t, source) : source, options);
  t.defer(() => zip.close());
  return zip;
}

export const entriesOf = async (t, source, options?) =>
  (await opened(t, source, options)).entries().toArray();
export const namesOf = async (t, source, options?) =>
  (await entriesOf(t, source, options)).map(({ name }) => name);

export async function contents(t, source, options?) {
  const entries = await entriesOf(t, source, options);
  return Object.fromEntries(
    await Promise.all(entries.map(async (entry) => [entry.name, await entry.read().text()])),
  );
}

export const LONG = noise(300_000).toString("hex");
export const MIXED = [
  { name: "a.txt", data: "deflated é" },
  { name: "b.txt", data: "stored", method: 0 },
  { name: "empty", data: "" },
  { name: "long/deflated", data: LONG },
  { name: "long/stored", data: LONG, method: 0 },
  { name: "long/repeated", data: "x".repeat(600_000) },
];
export const MIXED_CONTENTS = Object.fromEntries(MIXED.map(({ name, data }) => [name, data]));
