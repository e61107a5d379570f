import { basename, dirname } from "node:path";
import { startNginx } from "../../tests/support/nginx.ts";
import { bytesFile, sha256 } from "../harness/inputs.ts";
import { defineRow } from "../harness/row.ts";

export default defineRow({
  work: "Download 1 GiB from nginx on loopback",
  async setup(context) {
    const path = await bytesFile(context.scale);
    const { url } = await startNginx(context, { root: dirname(path) });
    return { url: `${url}/${basename(path)}` };
  },
  async headrace({ url }, dir) {
    const { download } = await import("@headrace/node");
    return () => download(url, `${dir}/out`);
  },
  peers: {
    got: {
      floor: 1,
      async prepare({ url }, dir) {
        const { default: got } = await import("got");
        const { createWriteStream } = await import("node:fs");
        const { pipeline } = await import("node:stream/promises");
        const highWaterMark = 2 ** 20;
        return () => pipeline(got.stream(url), createWriteStream(`${dir}/out`, { highWaterMark }));
      },
    },
    curl: { aim: 1, command: ({ url }, dir) => ["curl", "-fsS", "-o", `${dir}/out`, url] },
  },
  outcome: ({ dir }) => sha256(`${dir}/out`),
});
