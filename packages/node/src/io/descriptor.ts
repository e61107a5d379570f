// `/dev/stdout` and `/dev/fd/3` stand for descriptors that the process has already. Linux opens the
// file behind them anew, which fails for a socket (what Node gives a child as a pipe) and for
// another user's pipe, and which starts a redirected log over from its first byte.
import { fstatSync, read, type Stats, write } from "node:fs";
import process from "node:process";
import { unlessAborted } from "@headrace/core/internal";
import { isSameFile } from "./path.ts";

/** What the read loop and the write loop need of an open file. A `FileHandle` is one. */
export interface Descriptor {
  readonly fd: number;
  read(...range: Transfer): Promise<{ bytesRead: number }>;
  write(...range: Transfer): Promise<{ bytesWritten: number }>;
  stat(): Promise<Stats>;
  close(): Promise<void>;
}

type Transfer = [buffer: Uint8Array, offset: number, length: number, position: number | null];

const STANDARD = { "/dev/stdin": 0, "/dev/stdout": 1, "/dev/stderr": 2 } as Record<string, number>;

/** The descriptor of this process that `path` stands for, by its name or else among `likely`. */
export function ownDescriptor(path: string, stats: Stats, likely: number[]): number | undefined {
  const named = STANDARD[path] ?? Number(/^\/(?:dev|proc\/self)\/fd\/(\d+)$/.exec(path)?.[1]);
  return Number.isInteger(named) ? named : likely.find((fd) => isOpenAs(fd, stats));
}

function isOpenAs(fd: number, stats: Stats): boolean {
  try {
    return isSameFile(fstatSync(fd), stats);
  } catch {
    return false;
  }
}

/** Uses a descriptor that stays open. It may be a blocking one, so an abort does not wait for it. */
export function borrowDescriptor(fd: number, signal: AbortSignal | undefined): Descriptor {
  // Once the runtime has made its stream, a standard pipe no longer blocks and can be polled.
  const stream = (["stdin", "stdout", "stderr"] as const)[fd];
  if (stream) void process[stream];
  const transfer = (call: typeof read | typeof write, range: Transfer) =>
    unlessAborted(
      new Promise<number>((resolve, reject) => {
        (call as typeof read)(fd, ...range, (error, count) =>
          error ? reject(error) : resolve(count),
        );
      }),
      signal,
    );
  return {
    fd,
    read: async (...range) => ({ bytesRead: await transfer(read, range) }),
    write: async (...range) => ({ bytesWritten: await transfer(write, range) }),
    stat: async () => fstatSync(fd),
    close: async () => {},
  };
}
