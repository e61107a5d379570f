import { createWriteStream } from "node:fs";
import type { RequestListener } from "node:http";
import { bytesFile, sha256 } from "../harness/inputs.ts";
import { serveToCurl } from "../harness/loopback.ts";
import { defineRow } from "../harness/row.ts";

function posting(path: string, listener: RequestListener) {
  return serveToCurl(listener, "/", [
    "--header",
    "Expect:",
    "--form",
    `file=@${path};filename=out`,
  ]);
}

// Nobody syncs. Each answers only when its file is closed.
export default defineRow({
  work: "Save a form with a 1 GiB file from curl on loopback",
  async setup({ scale, needs }) {
    needs("curl");
    return { path: await bytesFile(scale) };
  },
  outcome: ({ dir }) => sha256(`${dir}/out`),

  async headrace({ path }, dir) {
    const { receive } = await import("@headrace/node");
    return posting(path, async (request, response) => {
      await receive(request, dir, { maxFileBytes: 2 ** 40 });
      response.end();
    });
  },

  peers: {
    busboy: {
      floor: 1,
      aim: 1.5,
      async prepare({ path }, dir) {
        const { default: busboy } = await import("busboy");
        const highWaterMark = 2 ** 20;
        return posting(path, (request, response) => {
          const form = busboy({ headers: request.headers, highWaterMark, fileHwm: highWaterMark });
          form.on("file", (_field: string, file: NodeJS.ReadableStream) => {
            const out = createWriteStream(`${dir}/out`, { highWaterMark });
            file.pipe(out).on("close", () => response.end());
          });
          request.pipe(form);
        });
      },
    },
  },
});
