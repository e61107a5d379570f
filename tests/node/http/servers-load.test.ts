import { once } from "node:events";
import * as fs from "node:fs";
import { connect } from "node:net";
import { requestHead } from "../../support/http-client.ts";
import { assert, runtime, startScript, test, until } from "../../support/index.ts";

const CLIENTS = 200;
const SIZE = 8 * 2 ** 20;
const support = new URL("../../support/frameworks.ts", import.meta.url);

// In a process of its own, so that its memory and descriptors are the server's alone.
const SERVER = `
  import process from "node:process";
  import { fileResponse } from "@headrace/node";
  import { frameworks } from "${support}";
  const start = frameworks[process.argv[2]];
  const { port } = await start({ defer() {} }, (request) => fileResponse(request, "file"));
  console.log(port);
  process.stdin.on("end", () => process.exit()).resume();
`;

/** What a process holds open, but for the Unix sockets that a runtime makes for itself at any time. */
function descriptorsOf(pid) {
  const targets = fs.readdirSync(`/proc/${pid}/fd`).flatMap((descriptor) => {
    try {
      return fs.readlinkSync(`/proc/${pid}/fd/${descriptor}`);
    } catch {
      // Closed since it was listed.
      return [];
    }
  });
  const rows = fs.readFileSync("/proc/net/unix", "utf8").split("\n");
  const unix = new Set(rows.map((row) => `socket:[${row.split(/ +/)[6]}]`));
  return targets.filter((target) => !unix.has(target));
}

const native = { node: [], deno: ["Deno.serve"], bun: ["Bun.serve"] }[runtime];

for (const name of ["node:http", ...native]) {
  test(
    `${name} holds ${CLIENTS} clients, half of whom leave, in bounded memory`,
    async (t) => {
      fs.writeFileSync(t.path("file"), "");
      fs.truncateSync(t.path("file"), SIZE);
      const { child, printed } = startScript(t, SERVER, { args: [name] });
      const port = Number(/\d{4,}/.exec(await printed(/\d{4,}.*\n/))[0]);
      const descriptors = () => descriptorsOf(child.pid).length;
      const peak = () =>
        Number(/VmHWM:\s*(\d+)/.exec(fs.readFileSync(`/proc/${child.pid}/status`, "utf8"))[1]) /
        1024;

      async function begin() {
        const socket = connect(port, "127.0.0.1");
        t.defer(() => socket.destroy());
        socket.write(requestHead("GET /", { connection: "close" }));
        await once(socket, "readable");
        return socket;
      }
      async function finish(socket) {
        let bytes = 0;
        for await (const chunk of socket) bytes += chunk.length;
        assert.ok(bytes > SIZE && bytes < SIZE * 1.01, `A client got ${bytes} bytes`);
      }

      await finish(await begin());
      const before = { descriptors: descriptors(), peak: peak() };
      const sockets = await Promise.all(Array.from({ length: CLIENTS }, begin));
      assert.ok(descriptors() > CLIENTS * 1.5);
      await Promise.all(
        sockets.map((socket, index) => (index % 2 ? socket.destroy() : finish(socket))),
      );
      await until(() => descriptors() <= before.descriptors);
      await until(() => !descriptorsOf(child.pid).includes(t.path("file")));
      const growth = peak() - before.peak;
      assert.ok(growth < 400, `Memory grew by ${growth} MiB, for 1,600 MiB asked for`);
    },
    { timeout: 90_000 },
  );
}
