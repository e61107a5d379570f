// `Descriptor` is the open file that the read and write loops work on. The functions here let those
// loops use a descriptor that the process already has, in place of opening a path.
//
// That is needed for paths such as `/dev/stdout` and `/dev/fd/3`. Opening one on Linux opens the
// file behind the descriptor anew. This fails for a socket (which is what Node gives a child as a
// pipe) and for another user's pipe. If stdout is redirected to a log, it starts the log over from
// its first byte.
import { fstatSync, read, type Stats, write } from "node:fs";
import process from "node:process";
import { unlessAborted } from "@headrace/core/internal";
import { isSameFile } from "../paths/path.ts";

/** What the read loop and the write loop need of an open file. A `FileHandle` is one. */
export interface Descriptor {
  readonly fd: number;
  read(...args: IoArguments): Promise<{ bytesRead: number }>;
  write(...args: IoArguments): Promise<{ bytesWritten: number }>;
  writev?(chunks: Uint8Array[], position: number): Promise<{ bytesWritten: number }>;
  stat(): Promise<Stats>;
  close(): Promise<void>;
}

type IoArguments = [buffer: Uint8Array, offset: number, length: number, position: number | null];

const STANDARD_STREAMS = { "/dev/stdin": 0, "/dev/stdout": 1, "/dev/stderr": 2 } as Record<
  string,
  number
>;

/**
 * The descriptor of this process that `path` stands for. A name such as `/dev/fd/3` says which. For
 * any other name, it is the first of `candidates` that has the file of `stats` open, if any.
 */
export function ownDescriptor(
  path: string,
  stats: Stats,
  candidates: number[],
): number | undefined {
  const named =
    STANDARD_STREAMS[path] ?? Number(/^\/(?:dev|proc\/self)\/fd\/(\d+)$/.exec(path)?.[1]);
  return Number.isInteger(named) ? named : candidates.find((fd) => isOpenAs(fd, stats));
}

function isOpenAs(fd: number, stats: Stats): boolean {
  try {
    return isSameFile(fstatSync(fd), stats);
  } catch {
    return false;
  }
}

/**
 * Wraps a descriptor that we must not close. A read or write on it may block, so an abort rejects
 * at once and does not wait for that call to return.
 */
export function borrowDescriptor(fd: number, signal: AbortSignal | undefined): Descriptor {
  // Reading `process.stdout` makes the runtime create that stream, which puts a pipe in
  // non-blocking mode.
  const stream = (["stdin", "stdout", "stderr"] as const)[fd];
  if (stream) void process[stream];
  const transfer = (call: typeof read | typeof write, args: IoArguments) =>
    unlessAborted(
      new Promise<number>((resolve, reject) => {
        (call as typeof read)(fd, ...args, (error, count) =>
          error ? reject(error) : resolve(count),
        );
      }),
      signal,
    );
  return {
    fd,
    read: async (...args) => ({ bytesRead: await transfer(read, args) }),
    write: async (...args) => ({ bytesWritten: await transfer(write, args) }),
    stat: async () => fstatSync(fd),
    close: async () => {},
  };
}
