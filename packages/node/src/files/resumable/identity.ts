// Tells whether a checkpoint belongs to the job that found it. A checkpoint only counts items, so
// with another source it would make the job pass over items that were never done.
import { stat } from "node:fs/promises";
import { dirname, relative, sep } from "node:path";
import { describe } from "@headrace/core/internal";
import { realPathToBe } from "../../io/paths/path.ts";
import { storedId } from "../partial/stored-record.ts";
import { cannotResume, type InputVersion, type JobIdentity } from "./checkpoint.ts";

/** Looks up the job's inputs as they are now. `checkpoint` is where its checkpoint is, or will be. */
export async function identify(
  { id, inputs, format }: { id: string | undefined; inputs: string[]; format?: string },
  checkpoint: string,
): Promise<JobIdentity> {
  const versions: InputVersion[] = [];
  for (const input of inputs) versions.push(await versionOf(input, checkpoint));
  return { id: id === undefined ? undefined : storedId(id), inputs: versions, format };
}

async function versionOf(input: string, checkpoint: string): Promise<InputVersion> {
  const stats = await stat(input);
  if (!stats.isFile()) {
    throw new TypeError(
      `inputs must be files, but ${describe(input)} is ${stats.isDirectory() ? "a folder" : "a pipe or a device"}, whose size and time say nothing of its content. List the files, or pass id.`,
    );
  }
  const paths = await Promise.all([realPathToBe(dirname(checkpoint)), realPathToBe(input)]);
  const path = relative(...paths).replaceAll(sep, "/");
  // Finer times are dropped, since the runtimes round them differently.
  return { path, size: stats.size, modified: Math.floor(stats.mtimeMs) };
}

/** Throws unless `saved`, from the checkpoint `name`, is the same job as `current`. */
export function checkSameJob(saved: JobIdentity, current: JobIdentity, name: string): void {
  const reason = difference(saved, current);
  if (reason) throw cannotResume(name, reason);
}

function difference(saved: JobIdentity, current: JobIdentity): string | undefined {
  if (saved.format !== current.format) {
    if (saved.format === undefined) return "it was saved by forEachResumable";
    if (current.format === undefined) return "it was saved by writeResumable";
    return `it was saved for the format ${saved.format}, not ${current.format}`;
  }
  if (saved.id !== current.id) return "it was saved for another id";
  if (saved.inputs.length !== current.inputs.length) {
    return `the number of inputs was ${saved.inputs.length}, and is now ${current.inputs.length}`;
  }
  for (const [index, then] of saved.inputs.entries()) {
    const now = current.inputs[index]!;
    if (then.path !== now.path) return `it was saved for the input ${then.path}, not ${now.path}`;
    if (then.size !== now.size || then.modified !== now.modified) {
      return `the input ${now.path} had ${sizeAndTime(then)}, and now has ${sizeAndTime(now)}`;
    }
  }
  return undefined;
}

function sizeAndTime({ size, modified }: InputVersion): string {
  return `${size} bytes from ${new Date(modified).toISOString()}`;
}
