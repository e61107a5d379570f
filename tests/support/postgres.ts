import { spawn } from "node:child_process";
import { once } from "node:events";
import { chownSync, existsSync, mkdtempSync, readdirSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import process from "node:process";
import { findTool, MissingProgram } from "../../scripts/find-tool.ts";

interface Context {
  defer(cleanUp: () => unknown): void;
}

export interface Postgres {
  /** The path of `psql`. */
  psql: string;
  /** The variables that point `psql`, or any other client, to the server and its empty database. */
  env: Record<string, string>;
}

/** PostgreSQL refuses to run as root, so root runs it as this user. */
const NOBODY = 65_534;
/** Debian keeps the server's programs off the PATH, in a folder for each version. */
const DEBIAN_VERSIONS = "/usr/lib/postgresql";
/** With no TCP, the port only names the socket's file. */
const PORT = "5432";

// The shell stops the server when its input closes, so the server never outlives us, however we end.
const SUPERVISE = `
  "$1/initdb" -D data -U postgres -A trust -E UTF8 --no-locale --no-sync >&2 || exit
  exec 3<&0
  "$1/postgres" -D data -k "$2" -p ${PORT} -c listen_addresses= -F & pid=$!
  (read _ <&3; kill -QUIT $pid) >&- 2>&- &
  wait $pid`;

/** Starts PostgreSQL on a Unix socket in a private folder, with no TCP, until the test ends. */
export async function startPostgres(t: Context): Promise<Postgres> {
  const programs = findPrograms();
  const home = mkdtempSync(join(tmpdir(), "postgres-"));
  t.defer(() => rmSync(home, { recursive: true, force: true }));
  const isRoot = process.getuid?.() === 0;
  if (isRoot) chownSync(home, NOBODY, NOBODY);
  const child = spawn("sh", ["-c", SUPERVISE, "sh", programs, home], {
    cwd: home,
    env: { PATH: process.env.PATH, LC_ALL: "C" },
    stdio: ["pipe", "ignore", "pipe"],
    ...(isRoot && { uid: NOBODY, gid: NOBODY }),
  });
  const exited = once(child, "close");
  t.defer(() => {
    child.stdin.destroy();
    return exited;
  });
  await new Promise<void>((resolve, reject) => {
    let log = "";
    child.stderr.on("data", (text) => {
      log += text;
      if (log.includes("ready to accept connections")) resolve();
    });
    exited.then(() => reject(new Error(`PostgreSQL did not start:\n${log}`)), reject);
  });
  const env = {
    PGHOST: home,
    // In the caller's environment, PGHOSTADDR or PGSERVICE would otherwise lead to another server.
    PGHOSTADDR: "",
    PGSERVICEFILE: join(home, "no-services"),
    PGPORT: PORT,
    PGUSER: "postgres",
    PGDATABASE: "postgres",
    PGCLIENTENCODING: "UTF8",
  };
  return { psql: join(programs, "psql"), env };
}

/** The folder that has the server and its client. */
function findPrograms(): string {
  const versions = existsSync(DEBIAN_VERSIONS) ? readdirSync(DEBIAN_VERSIONS) : [];
  const folders = versions.sort((a, b) => +b - +a).map((one) => join(DEBIAN_VERSIONS, one, "bin"));
  const initdb = findTool("initdb");
  if (initdb) folders.push(dirname(realpathSync(initdb)));
  const found = folders.find((folder) =>
    ["initdb", "postgres", "psql"].every((name) => existsSync(join(folder, name))),
  );
  if (!found) throw new MissingProgram("PostgreSQL is not installed");
  return found;
}
