// pnpm start [source] [destination] [--match REGEX] [--integrity DIGEST] [--encoding NAME] [--path KEYS]
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import process from "node:process";
import { parseArgs } from "node:util";
import { convert } from "./convert.ts";
import { killAndResume } from "./long-job/demo.ts";
import { serveSample } from "./sample.ts";

const USAGE =
  "[source] [destination] [--match REGEX] [--integrity DIGEST] [--encoding NAME] [--path KEYS]";

async function main(scratch: string, signal: AbortSignal): Promise<void> {
  const text = { type: "string" } as const;
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      match: text,
      integrity: text,
      encoding: text,
      path: text,
      help: { type: "boolean" },
    },
  });
  if (values.help) return console.log(`Usage: pnpm start ${USAGE}`);
  if (positionals.length > 2) throw new Error(`Too many arguments. Expected ${USAGE}`);
  const match = values.match === undefined ? undefined : new RegExp(values.match);

  const [source, destination = join(scratch, source ? "result" : "orders.ndjson")] = positionals;
  const sample = source === undefined ? await serveSample(scratch) : undefined;
  const integrity = values.integrity ?? sample?.integrity;
  const options = { match, integrity, encoding: values.encoding, path: values.path, signal };
  const started = performance.now();
  const result = await convert(source ?? sample!.url, destination, options).finally(sample?.close);
  const seconds = (performance.now() - started) / 1000;

  console.log(`File         ${positionals[1] ?? "a temp file, now removed"}
Lines        ${result.lines}
Bytes        ${result.bytes}
SHA-256      ${result.hash}
Speed        ${(result.bytesRead / 1e6 / seconds).toFixed(1)} MB/s of input, over ${seconds.toFixed(2)} s
Peak memory  ${Math.round((process.resourceUsage().maxRSS * 1024) / 1e6)} MB`);
  if (sample) await killAndResume(destination, signal);
}

// A package manager starts its scripts in the project's folder, not in the user's.
if (process.env.npm_lifecycle_event === "start") process.chdir(process.env.INIT_CWD ?? ".");

const interrupted = new AbortController();
process.once("SIGINT", () => interrupted.abort(new Error("Interrupted. Nothing was written.")));

const scratch = await mkdtemp(join(tmpdir(), "headrace-"));
try {
  await main(scratch, interrupted.signal);
} catch (error) {
  // On a terminal, the message takes the place of an unfinished progress bar.
  if (process.stderr.isTTY) process.stderr.write("\r\x1b[K");
  console.error((error as Error).message.replaceAll("\n", " "));
  process.exitCode = 1;
} finally {
  await rm(scratch, { recursive: true });
}
