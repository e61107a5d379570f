import { type Flow, fetchStream, formatNdjson, lines, parseCsv, progress } from "@headrace/core";
import { gunzip, progressBar, read, spool, write } from "@headrace/node";
import { pool } from "@headrace/workers";

interface Options {
  match?: RegExp | undefined;
  integrity?: string | undefined;
  encoding?: string | undefined;
  signal: AbortSignal;
}

/** Copies the lines that match. From `.csv` to `.ndjson`, each row first becomes a line of JSON. */
export async function convert(source: string, destination: string, options: Options) {
  const { match, integrity, encoding, signal } = options;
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
  if (name.endsWith(".gz")) bytes = bytes.pipeThrough(gunzip());

  const all =
    /\.csv(\.gz)?$/.test(name) && /\.ndjson$/i.test(destination)
      ? bytes
          .pipeThrough(parseCsv({ encoding }))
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

function tell({ error, bytes }: { error: Error; bytes: number }): void {
  console.error(`\n${error.message}\nResuming from byte ${bytes}.`);
}
