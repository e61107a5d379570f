import type { RequestListener } from "node:http";
import { basename, dirname } from "node:path";
import { bytesFile } from "../harness/inputs.ts";
import { serveToCurl } from "../harness/loopback.ts";
import { defineRow } from "../harness/row.ts";

// curl only counts the bytes. Saving or hashing them would make it the slower end.
function fetching(path: string, listener: RequestListener) {
  const args = ["--output", "/dev/null", "--write-out", "%{http_code} %{size_download}"];
  return serveToCurl(listener, `/${basename(path)}`, args);
}

function sendPackage(options: { highWaterMark?: number }) {
  return async ({ path }: { path: string }) => {
    const { default: send } = await import("send");
    return fetching(path, (request, response) => {
      send(request, request.url, { root: dirname(path), ...options }).pipe(response);
    });
  };
}

export default defineRow({
  work: "Serve 1 GiB to curl on loopback",
  async setup({ scale, needs }) {
    needs("curl");
    return { path: await bytesFile(scale) };
  },

  async headrace({ path }) {
    const { fileResponse, send } = await import("@headrace/node");
    // The first call loads the table of media types and Node's `Response`. Only `import` times loading.
    await fileResponse(new Request("http://localhost", { method: "HEAD" }), path);
    return fetching(path, (request, response) =>
      send(response, fileResponse(request, request.url!, { root: dirname(path) })),
    );
  },

  // send hands its options on to `createReadStream`.
  peers: {
    send: { floor: 1, aim: 1.5, runtimes: ["node"], prepare: sendPackage({}) },
    "send, 1 MiB reads": { floor: 1, prepare: sendPackage({ highWaterMark: 2 ** 20 }) },
  },
});
