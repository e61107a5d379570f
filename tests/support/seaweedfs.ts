import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { type AddressInfo, createServer, type Socket } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import process from "node:process";
import { until } from "./gate.ts";

/** The one account that the server knows. */
export const credentials = { accessKeyId: "headrace", secretAccessKey: "only-for-tests" };

const SERVICES = ["master", "volume", "filer", "s3"];

const FLAGS = [
  "-dir=.",
  "-ip=127.0.0.1",
  "-ip.bind=127.0.0.1",
  "-master.telemetry=false",
  // With no peers there is no election, so the server starts sooner.
  "-master.peers=none",
  "-master.volumeSizeLimitMB=128",
  "-volume.minFreeSpace=100MiB",
  "-filer.localSocket=filer.sock",
  "-s3",
  "-s3.config=s3.json",
  "-s3.localSocket=s3.sock",
  "-s3.port.iceberg=0",
];

// The shell stops the server when its input closes, so the server never outlives us, however we end.
// It then removes the server's files.
const SUPERVISE = `
  exec 3<&0
  "$@" 2>log & pid=$!
  (read _ <&3; kill -KILL $pid) >&- 2>&- &
  wait $pid 2>&-
  tail -n 5 log >&2
  rm -rf "$TMPDIR" $SOCKETS`;

/**
 * Starts SeaweedFS, whose program is `weed`, on free loopback ports, and gives its S3 endpoint.
 * It runs until this process ends, and does not keep the process alive.
 */
export async function startSeaweedFs(weed: string): Promise<string> {
  for (let tries = 1; ; tries++) {
    try {
      return await start(weed);
    } catch (error) {
      // Someone else may take a port between our look and the server's start.
      if (tries === 3) throw error;
    }
  }
}

async function start(weed: string): Promise<string> {
  const home = mkdtempSync(join(tmpdir(), "seaweedfs-"));
  const keys = { accessKey: credentials.accessKeyId, secretKey: credentials.secretAccessKey };
  const identities = [{ name: "tests", credentials: [keys], actions: ["Admin"] }];
  writeFileSync(join(home, "s3.json"), JSON.stringify({ identities }));

  const ports = await freePorts(2 * SERVICES.length);
  const services = SERVICES.map((name) => ({ name, http: ports.pop(), grpc: ports.pop() }));
  const portFlags = services.flatMap(({ name, http, grpc }) => [
    `-${name}.port=${http}`,
    `-${name}.port.grpc=${grpc}`,
  ]);
  // SeaweedFS 4.18 makes these sockets too, and has no option that moves them.
  const sockets = services.map(({ name, grpc }) => `/tmp/seaweedfs-${name}-grpc-${grpc}.sock`);
  const child = spawn("sh", ["-c", SUPERVISE, "sh", weed, "server", ...FLAGS, ...portFlags], {
    cwd: home,
    env: { PATH: process.env.PATH, HOME: home, TMPDIR: home, SOCKETS: sockets.join(" ") },
    stdio: ["pipe", "ignore", "pipe"],
    // The runner kills a test's process group, which would stop the shell before it has tidied up.
    detached: true,
  });
  let complaints = "";
  child.stderr.on("data", (text) => {
    complaints += text;
  });
  let hasEnded = false;
  child.on("close", () => {
    hasEnded = true;
  });
  try {
    await until(() => hasEnded || isReady(join(home, "log")));
    if (hasEnded) throw new Error(`SeaweedFS did not start:\n${complaints}`);
  } catch (error) {
    child.stdin.destroy();
    throw error;
  }
  child.unref();
  for (const pipe of [child.stdin, child.stderr]) (pipe as Socket).unref?.();
  return `http://127.0.0.1:${services.at(-1)!.http}`;
}

function isReady(log: string): boolean {
  const text = existsSync(log) ? readFileSync(log, "utf8") : "";
  return text.includes("added volume server") && text.includes("Start Seaweed S3 API Server");
}

/** All are held open together, so that no two are the same. */
async function freePorts(count: number): Promise<number[]> {
  const servers = Array.from({ length: count }, () => createServer().listen(0, "127.0.0.1"));
  await Promise.all(servers.map((server) => once(server, "listening")));
  const ports = servers.map((server) => (server.address() as AddressInfo).port);
  await Promise.all(servers.map((server) => once(server.close(), "close")));
  return ports;
}
