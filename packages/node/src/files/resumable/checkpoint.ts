// The stored format of a job's checkpoint, as docs/checkpoint-format.md describes it. Every later
// release must open what this one writes: add optional fields freely, and raise the version for any
// other change.
import { readFile, stat } from "node:fs/promises";
import { HeadraceError } from "@headrace/core";
import { tolerate, withPath } from "../../system/system-error.ts";
import { formatRecord, isCount, isOptionalText, parseRecord } from "../partial/stored-record.ts";

const VERSION = 1;
// A larger file is no checkpoint. It is likely the job's input, named by mistake, and is not read.
const MAX_SIZE = 256 * 1024 * 1024;

/** What a job is about. A checkpoint serves only the job that has the same. */
export interface JobIdentity {
  /** The digest of the `id` option. */
  id: string | undefined;
  inputs: InputVersion[];
  /** For `writeResumable`: how results become bytes. */
  format: string | undefined;
  /** The length of the first item, if that is an array. */
  batchSize?: number | undefined;
}

export interface InputVersion {
  /** The path from the checkpoint's folder, so that the two can be moved together. */
  path: string;
  size: number;
  /** In whole milliseconds since 1970. */
  modified: number;
}

export interface Checkpoint extends JobIdentity {
  /** How many items, from the first on, are done. */
  items: number;
  /** For `writeResumable`: what those items have put in the part file. */
  output?: OutputState | undefined;
}

export interface OutputState {
  bytes: number;
  crc32: number;
  /** The CSV columns, which rows of later runs must keep to. */
  columns?: readonly string[] | undefined;
  /** Set when the source has ended, so that only the commit is left. */
  complete?: boolean | undefined;
}

export function formatCheckpoint(checkpoint: Checkpoint): string {
  const { id, inputs, format, batchSize, items, output } = checkpoint;
  return formatRecord(VERSION, { id, inputs, format, batchSize, items, output });
}

/** Returns nothing if there is no file. A damaged one is an error. `name` is for the errors. */
export async function readCheckpoint(path: string, name: string): Promise<Checkpoint | undefined> {
  try {
    const stats = await stat(path).catch(tolerate("ENOENT"));
    if (!stats) return undefined;
    const text = stats.isFile() && stats.size <= MAX_SIZE ? await readFile(path, "utf8") : "";
    const fields = parseRecord(VERSION, text, name);
    if (isCheckpoint(fields)) return fields;
  } catch (error) {
    throw withPath(error, name);
  }
  const message = `${name} is damaged, or is not a job's checkpoint, so it is not known which items are done. If it was this job's checkpoint, delete it to start again from the first item.`;
  throw new HeadraceError("ERR_PARSE", message, { path: name });
}

/** The error for a checkpoint that does not fit what this run has found. `name` is its path. */
export function cannotResume(name: string, reason: string): HeadraceError {
  const message = `The job cannot go on from its checkpoint: ${reason}. To start again from the first item, delete ${name}.`;
  return new HeadraceError("ERR_SOURCE_CHANGED", message, { path: name });
}

function isCheckpoint(value: unknown): value is Checkpoint {
  const { id, inputs, format, batchSize = 0, items, output } = Object(value);
  return (
    isOptionalText(id) &&
    Array.isArray(inputs) &&
    inputs.every(isInputVersion) &&
    isCount(batchSize) &&
    isCount(items) &&
    (format === undefined ? output === undefined : typeof format === "string" && isOutput(output))
  );
}

function isInputVersion(value: unknown): boolean {
  const { path, size, modified } = Object(value);
  return typeof path === "string" && isCount(size) && Number.isInteger(modified);
}

function isOutput(value: unknown): boolean {
  const { bytes, crc32, columns = [], complete = false } = Object(value);
  return (
    isCount(bytes) &&
    isCount(crc32) &&
    Array.isArray(columns) &&
    columns.every((name) => typeof name === "string") &&
    typeof complete === "boolean"
  );
}
