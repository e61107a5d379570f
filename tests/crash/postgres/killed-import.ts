import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { startPostgres } from "../../support/postgres.ts";
import { bundle } from "../bundle.ts";

interface Import {
  dir: string;
  defer(cleanUp: () => unknown): void;
  /** A multiple of 1,000. */
  rows: number;
  kills: number;
  /** The command lines of the runtimes that take turns at the job. */
  commands: string[][];
}

/**
 * Imports a CSV file into a private PostgreSQL, and kills the importer at even distances. Throws
 * unless the table then equals the file. Returns the batch at which each run began.
 */
export async function killedImport({ dir, defer, rows, kills, commands }: Import) {
  const { psql, env } = await startPostgres({ defer });
  const query = (sql) => execFileSync(psql, ["-XAtc", sql], { env, encoding: "utf8" }).trim();
  const body = Array.from({ length: rows }, (_, id) => `${id},Zürich ${(id * 7919) % 1000}\n`).join(
    "",
  );
  writeFileSync(join(dir, "orders.csv"), `id,town\n${body}`);
  query("create table orders (id integer primary key, town text not null)");
  const script = bundle("tests/crash/postgres/importer.ts", dir, ["--external:pg-native"]);
  const connection = {
    host: env.PGHOST,
    port: +env.PGPORT,
    user: env.PGUSER,
    database: env.PGDATABASE,
  };

  const starts: number[] = [];
  let batchesSent = 0;
  for (let run = 0; run <= kills; run++) {
    const [program, ...args] = [
      ...commands[run % commands.length],
      script,
      JSON.stringify(connection),
    ];
    const child = spawn(program, args, { cwd: dir, stdio: ["ignore", "pipe", "inherit"] });
    const killAt = ((rows / 1000) * (run + 1)) / (kills + 1);
    createInterface(child.stdout).on("line", (index) => {
      starts[run] ??= Number(index);
      batchesSent++;
      if (Number(index) >= killAt) child.kill("SIGKILL");
    });
    assert.deepEqual(await once(child, "close"), run < kills ? [null, "SIGKILL"] : [0, null]);
  }

  const table = query(
    "select count(*), md5(string_agg(id || ',' || town || E'\\n', '' order by id)) from orders",
  );
  assert.equal(table, `${rows}|${createHash("md5").update(body).digest("hex")}`);
  assert.ok(!existsSync(join(dir, "import.checkpoint")));
  return { starts, batchesSent };
}
