// The import of docs/long-jobs.md, with the real client. It prints each batch's index when it is sent.
import { writeSync } from "node:fs";
import { parseCsv } from "@headrace/core";
import { forEachResumable, read } from "@headrace/node";
import pg from "pg";

const database = new pg.Pool(JSON.parse(globalThis.process.argv.at(-1)!));
const batches = read("orders.csv").pipeThrough(parseCsv()).batch(1000);

await forEachResumable(
  batches,
  (orders, index) => {
    writeSync(1, `${index}\n`);
    return database.query(
      `insert into orders select * from json_populate_recordset(null::orders, $1)
       on conflict (id) do nothing`,
      [JSON.stringify(orders)],
    );
  },
  { checkpoint: "import.checkpoint", inputs: ["orders.csv"], concurrency: 4 },
);
await database.end();
