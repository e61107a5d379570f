import { basename, dirname } from "node:path";
import { startNginx } from "../../tests/support/nginx.ts";
import { bytesFile, sha256 } from "../harness/inputs.ts";
import { defineRow } from "../harness/row.ts";

export default defineRow({
  work: "Download 189 MB over 4 connections of 40 MB/s each",
  async setup(context) {
    const path = await bytesFile((context.scale * 180) / 1024);
    const options = { root: dirname(path), directives: "limit_rate 40000000;" };
    const { url } = await startNginx(context, options);
    return { url: `${url}/${basename(path)}` };
  },
  async headrace({ url }, dir) {
    const { download } = await import("@headrace/node");
    return () => download(url, `${dir}/out`, { connections: 4 });
  },
  peers: {
    aria2c: {
      floor: 1,
      aim: 1.2,
      command: ({ url }, dir) => [
        "aria2c",
        "--quiet",
        "--no-conf",
        "--split=4",
        "--max-connection-per-server=4",
        "--min-split-size=1M",
        "--file-allocation=none",
        `--dir=${dir}`,
        "--out=out",
        url,
      ],
    },
  },
  outcome: ({ dir }) => sha256(`${dir}/out`),
});
