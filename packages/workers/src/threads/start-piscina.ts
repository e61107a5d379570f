import process from "node:process";
import type { Piscina } from "piscina";
import type { Envelope } from "../tasks/envelope.ts";
import type { Reply, Request } from "../worker.ts";
import type { Shape } from "./shape.ts";

export type Runner = Piscina<Envelope<Request>, Envelope<Reply>>;

/** Loads piscina, which importing this package must not pay for, and points it at our worker. */
export async function startPiscina({ threads, tasksEach, idleTimeout }: Shape): Promise<Runner> {
  const filename = workerFile();
  const { Piscina } = await import("piscina");
  return new Piscina({
    filename,
    minThreads: 0,
    maxThreads: threads,
    concurrentTasksPerWorker: tasksEach,
    idleTimeout,
    // The blocks of a hash must arrive in order.
    stricterFIFO: true,
    // A thread that blocks between tasks would freeze a module's timers and connections.
    atomics: "disabled",
    recordTiming: false,
    execArgv: threadFlags(),
  });
}

function workerFile(): string {
  const extension = /\/threads\/start-piscina\.([jt]s)($|\?)/.exec(import.meta.url)?.[1];
  // Seen from a bundle, the path could lead to a worker.js of the program's own.
  if (!extension) throw new Error("its file is not where it was installed");
  return new URL(`../worker.${extension}`, import.meta.url).href;
}

const LOADER_FLAG = /^(--import|--require|-r|--(experimental-)?loader|--conditions|-C)(=|$)/;

/** Threads inherit Node's flags, but cannot start with `--input-type`, as `node -e` may have it. */
function threadFlags(): string[] | undefined {
  const flags = process.execArgv;
  if (!flags.some((flag) => flag.startsWith("--input-type"))) return undefined;
  // A list of our own may not hold V8's flags, so it keeps just those that shape how modules load.
  return flags.flatMap((flag, index) => {
    if (!LOADER_FLAG.test(flag)) return [];
    return flag.includes("=") ? [flag] : flags.slice(index, index + 2);
  });
}
