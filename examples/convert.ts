import {
  type Flow,
  fetchStream,
  formatNdjson,
  lines,
  parseCsv,
  parseJsonArray,
  progress,
  type RetryEvent,
} from "@headrace/core";
import { decompress, progressBar, read, spool, write } from "@headrace/node";
import { pool } from "@headrace/workers";

interface Options {
  match?: RegExp | undefined;
  integrity?: string | undefined;
  encoding?: string | undefined;
  path?: string | undefined;
  signal: AbortSignal;
}

/** Copies the lines that match. On the way to `.ndjson`, a CSV row or JSON element becomes a line. */
export async function convert(source: string, destination: string, options: Options) {
  const { match, integrity, encoding, path, signal } = options;
  const isUrl = /^https?:\/\//i.test(source);
  const name = (isUrl ? new URL(source).pathname : source).toLowerCase();
  const count = { lines: 0, bytesRead: 0 };

  let bytes: Flow<Uint8Array> = isUrl ? fetchStream(source, { onRetry: tell }) : read(source);
  // Nothing is made from a source before it is known to be the right one.
  await using verified =
    integrity === undefined
      ? undefined
      : await spool(bytes, { integrity, pool, signal, onProgress: progressBar("Verifying") });
  const bar = progressBar("Converting");
  bytes = (verified?.read() ?? bytes).pipeThrough(
    progress((report) => {
      count.bytesRead = report.bytes;
      bar(report);
    }),
  );
  // Brotli is the one format that its first bytes do not show.
  bytes = bytes.pipeThrough(decompress({ format: name.endsWith(".br") ? "brotli" : undefined }));

  const type = /\.(csv|json)(\.gz|\.zst|\.br)?$/.exec(name)?.[1];
  const all =
    type && /\.ndjson$/i.test(destination)
      ? bytes
          .pipeThrough<unknown>(
            type === "csv" ? parseCsv({ encoding }) : parseJsonArray({ encoding, path }),
          )
          .pipeThrough(formatNdjson())
          .pipeThrough(lines({ keepEnds: true }))
      : bytes.pipeThrough(lines({ keepEnds: true, encoding }));
  const kept = all
    .filter((line) => !match || match.test(withoutEnding(line)))
    .map((line) => {
      count.lines++;
      return line.endsWith("\n") || line.endsWith("\r") ? line : `${line}\n`;
    });

  const written = await write(destination, kept, { hash: "sha256", pool, signal });
  return { ...written, ...count };
}

function withoutEnding(line: string): string {
  if (line.endsWith("\r\n")) return line.slice(0, -2);
  return line.endsWith("\n") || line.endsWith("\r") ? line.slice(0, -1) : line;
}

/** The error itself is not shown: its advice is for a request that has been given up. */
function tell({ error, bytes }: RetryEvent): void {
  const what = error.status ? `The server answered ${error.status}` : "The connection dropped";
  console.error(`\n${what}. Resuming from byte ${bytes}.`);
}
