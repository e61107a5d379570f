import { execFileSync } from "node:child_process";
import { createCipheriv, createHash } from "node:crypto";
import { writeFileSync } from "node:fs";
import { createPool } from "@headrace/workers";
import type { TestContext } from "../support/index.ts";
import { startProcess } from "../support/script.ts";

export const MIB = 2 ** 20;

/** Bytes that do not compress. A shorter run is the start of a longer one. */
export function noise(size: number): Uint8Array {
  const keystream = createCipheriv("aes-128-ctr", new Uint8Array(16), new Uint8Array(16));
  return new Uint8Array(keystream.update(new Uint8Array(size)));
}

export function* chunksOf(bytes: Uint8Array, size: number): Generator<Uint8Array> {
  for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
}

export function sha256(data: string | Uint8Array): string {
  return createHash("sha256").update(data).digest("hex");
}

/** A pool that is closed when the test ends. */
export function ownPool(t: TestContext, threads: number) {
  const pool = createPool({ threads });
  t.defer(() => pool.close());
  return pool;
}

/** The path of a named pipe through which another process sends `content`. */
export function fifoOf(t: TestContext, content: string | Uint8Array): string {
  execFileSync(t.needs("mkfifo"), [t.path("pipe")]);
  writeFileSync(t.path("sent"), content);
  startProcess(t, ["sh", "-c", "exec cat sent > pipe"], { cwd: t.dir });
  return t.path("pipe");
}

export const tasks = new URL("./tasks.js", import.meta.url);

/** Numbers that the test and the threads share. */
export function sharedFlags(): Int32Array {
  return new Int32Array(new SharedArrayBuffer(8));
}

export function range(length: number): number[] {
  return Array.from({ length }, (_, index) => index);
}
