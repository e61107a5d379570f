import { createReadStream } from "node:fs";
import { textFile } from "../harness/inputs.ts";
import { defineRow } from "../harness/row.ts";

type IterableFile = { pull(options: { autoClose: boolean }): AsyncIterable<Uint8Array[]> };

const keep = (line: string) => line.includes("ERROR");
const measure = (line: string) => line.length;

export default defineRow({
  work: "Filter, map and count 3 M lines",
  setup: async ({ scale }) => ({ path: await textFile(scale) }),

  async headrace({ path }) {
    const { lines } = await import("@headrace/core");
    const { read } = await import("@headrace/node");
    return () =>
      tally((add) => read(path).pipeThrough(lines()).filter(keep).map(measure).forEach(add));
  },

  peers: {
    readline: {
      runtimes: ["node"],
      aim: 3,
      async prepare({ path }) {
        const { createInterface } = await import("node:readline");
        return () =>
          tally(async (add) => {
            const input = createReadStream(path);
            for await (const line of createInterface({ input, crlfDelay: Infinity })) {
              if (keep(line)) add(measure(line));
            }
          });
      },
    },
    // Faster than the loop, but it cannot wait for an asynchronous handler.
    "readline events": {
      floor: 1.5,
      async prepare({ path }) {
        const { createInterface } = await import("node:readline");
        const { once } = await import("node:events");
        return () =>
          tally((add) => {
            const reader = createInterface({ input: createReadStream(path), crlfDelay: Infinity });
            reader.on("line", (line) => keep(line) && add(measure(line)));
            return once(reader, "close");
          });
      },
    },
    split2: {
      async prepare({ path }) {
        const { default: split } = await import("split2");
        const { finished } = await import("node:stream/promises");
        return () =>
          tally((add) => {
            const lines = createReadStream(path).pipe(split());
            return finished(lines.on("data", (line: string) => keep(line) && add(measure(line))));
          });
      },
    },
    // It has no stage for lines, so this is a loop by hand that knows only LF and has no limit.
    "node:stream/iter": {
      runtimes: ["node26"],
      flags: ["--experimental-stream-iter"],
      aim: 1,
      async prepare({ path }) {
        const { open } = await import("node:fs/promises");
        const { StringDecoder } = await import("node:string_decoder");
        return () =>
          tally(async (add) => {
            const file = (await open(path)) as unknown as IterableFile;
            const decoder = new StringDecoder();
            let rest = "";
            for await (const batch of file.pull({ autoClose: true })) {
              for (const bytes of batch) {
                const lines = (rest + decoder.write(bytes)).split("\n");
                rest = lines.pop()!;
                for (const line of lines) if (keep(line)) add(measure(line));
              }
            }
          });
      },
    },
    "web streams": {
      runtimes: ["node"],
      maxRuns: 1,
      async prepare({ path }) {
        const { Readable } = await import("node:stream");
        return () =>
          tally((add) =>
            Readable.toWeb(createReadStream(path))
              .pipeThrough(new TextDecoderStream())
              .pipeThrough(splitLines())
              .pipeThrough(
                new TransformStream({
                  transform: (line, out) => void (keep(line) && out.enqueue(line)),
                }),
              )
              .pipeThrough(
                new TransformStream({ transform: (line, out) => out.enqueue(measure(line)) }),
              )
              .pipeTo(new WritableStream({ write: add })),
          );
      },
    },
  },
});

async function tally(run: (add: (length: number) => void) => Promise<unknown>) {
  const total = { lines: 0, characters: 0 };
  await run((length) => {
    total.lines++;
    total.characters += length;
  });
  return total;
}

function splitLines(): TransformStream<string, string> {
  let rest = "";
  return new TransformStream({
    transform(text, out) {
      const lines = (rest + text).split("\n");
      rest = lines.pop()!;
      for (const line of lines) out.enqueue(line);
    },
    flush(out) {
      if (rest) out.enqueue(rest);
    },
  });
}
