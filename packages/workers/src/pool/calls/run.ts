import type { Crew } from "../threads/crew.ts";
import { unpackError } from "../threads/unpack-error.ts";
import { type CallSettings, copyForThread } from "./call-options.ts";
import { Caller } from "./caller.ts";

export async function runOnce(crew: Crew, settings: CallSettings, input: unknown) {
  const caller = new Caller(crew, settings, { repeats: false });
  const work = [copyForThread("input", input)];
  const { results, error } = await caller.call(
    { work, limit: 1, milliseconds: 0 },
    settings.signal,
  );
  if (error) throw unpackError(error);
  return results[0];
}
