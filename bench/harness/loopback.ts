// What the `serve` and `upload` rows share: a server in the contender's process, and curl as its client.
import { execFile } from "node:child_process";
import { once } from "node:events";
import type { RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import process from "node:process";
import { promisify } from "node:util";

/**
 * Starts a server on a free loopback port, which ends with the process. The function that this
 * returns makes one request with curl, and gives what curl prints.
 */
export async function serveToCurl(
  listener: RequestListener,
  path: string,
  args: string[],
): Promise<() => Promise<string>> {
  const server = process.getBuiltinModule("node:http").createServer(listener);
  await once(server.listen(0, "127.0.0.1"), "listening");
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}${path}`;
  const all = ["--disable", "--noproxy", "*", "--fail", "--silent", "--show-error", ...args, url];
  return async () => (await promisify(execFile)("curl", all)).stdout;
}
