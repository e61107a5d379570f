import { createReadStream } from "node:fs";
import { csvFile } from "../harness/inputs.ts";
import { defineRow } from "../harness/row.ts";

type Row = Record<string, string>;

export default defineRow({
  work: "Parse 3 M rows of CSV into objects",
  setup: async ({ scale }) => ({ path: await csvFile(scale) }),

  async headrace({ path }) {
    const { parseCsv } = await import("@headrace/core");
    const { read } = await import("@headrace/node");
    return () => tally((add) => read(path).pipeThrough(parseCsv()).forEach(add));
  },

  peers: {
    "csv-parse": {
      runtimes: ["node"],
      floor: 5,
      maxRuns: 1,
      async prepare({ path }) {
        const { parse } = await import("csv-parse");
        const { finished } = await import("node:stream/promises");
        return () =>
          tally((add) =>
            finished(
              createReadStream(path)
                .pipe(parse({ columns: true }))
                .on("data", add),
            ),
          );
      },
    },
    papaparse: {
      runtimes: ["node"],
      floor: 1.5,
      async prepare({ path }) {
        const { default: papa } = await import("papaparse");
        // Its `chunk` callback is much faster than its Node stream, which hands over single rows.
        return () =>
          tally(
            (add) =>
              new Promise((complete, error) => {
                const chunk = ({ data }: { data: Row[] }) => data.forEach(add);
                papa.parse<Row>(createReadStream(path, "utf8"), {
                  header: true,
                  chunk,
                  complete,
                  error,
                });
              }),
          );
      },
    },
    udsv: {
      floor: 1,
      aim: 1.5,
      async prepare({ path }) {
        const { inferSchema, initParser } = await import("udsv");
        return () =>
          tally(async (add) => {
            const decoder = new TextDecoder();
            let parser: ReturnType<typeof initParser> | undefined;
            for await (const bytes of createReadStream(path)) {
              const text = decoder.decode(bytes, { stream: true });
              parser ??= initParser(inferSchema(text, { encl: '"', esc: '"' }));
              parser.chunk<Row>(text, parser.stringObjs, add);
            }
            parser?.end();
          });
      },
    },
  },
});

async function tally(run: (add: (row: Row) => void) => Promise<unknown>) {
  const total = { rows: 0, characters: 0 };
  await run(({ id, name, city, amount, date, note }) => {
    total.rows++;
    total.characters += id!.length + name!.length + city!.length;
    total.characters += amount!.length + date!.length + note!.length;
  });
  return total;
}
