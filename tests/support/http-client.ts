import { Buffer } from "node:buffer";
import { once } from "node:events";
import { connect, type Socket } from "node:net";
import { startProcess } from "./script.ts";
import type { TestContext } from "./test.ts";

/** A bare connection to a test's own server, for what `fetch` will not do. */
export async function rawClient(
  t: Pick<TestContext, "defer">,
  port: number,
): Promise<{ socket: Socket; received(): string; closed: Promise<void> }> {
  const socket = connect(port, "127.0.0.1");
  t.defer(() => socket.destroy());
  const chunks: Buffer[] = [];
  socket.on("data", (chunk) => chunks.push(chunk)).on("error", () => {});
  const closed = new Promise<void>((resolve) => socket.once("close", () => resolve()));
  await once(socket, "connect");
  return { socket, received: () => Buffer.concat(chunks).toString("latin1"), closed };
}

export function requestHead(line: string, headers: Record<string, string | number> = {}): string {
  const fields = Object.entries({ host: "localhost", ...headers });
  return `${line} HTTP/1.1\r\n${fields.map(([name, value]) => `${name}: ${value}\r\n`).join("")}\r\n`;
}

/** Runs curl in the test's folder, and returns what it printed. */
export async function curl(t: TestContext, ...args: string[]): Promise<string> {
  const command = [t.needs("curl"), "-q", "-sS", "--noproxy", "*", ...args];
  const { code, stdout, stderr } = await startProcess(t, command, { cwd: t.dir }).exited;
  if (code !== 0) throw new Error(`curl exited with ${code}: ${stderr}`);
  return stdout;
}
