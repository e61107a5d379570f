import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import process from "node:process";

interface Context {
  defer(cleanUp: () => unknown): void;
  needs(tool: string): string;
}

interface NginxOptions {
  /** The folder to serve. */
  root: string;
  /** More directives for the `server` block. */
  directives?: string;
  /** The paths of a certificate and its key, to serve HTTPS. */
  tls?: { cert: string; key: string };
}

// The shell stops nginx when its input closes, so nginx never outlives us, however we end. It uses
// SIGKILL because nginx only sets a flag on SIGTERM, and sleeps on if that comes just before it
// waits for events. Without a master process there are no workers to leave behind.
const SUPERVISE = 'exec 3<&0; "$@" & pid=$!; (read _ <&3; kill -KILL $pid) >&- 2>&- & wait $pid';

/** Starts nginx on a free loopback port, until the test or benchmark row ends. */
export async function startNginx(t: Context, options: NginxOptions): Promise<{ url: string }> {
  const binary = t.needs("nginx");
  const home = mkdtempSync(join(tmpdir(), "nginx-"));
  t.defer(() => rmSync(home, { recursive: true, force: true }));
  for (let tries = 1; ; tries++) {
    const port = await freePort();
    const url = `http${options.tls ? "s" : ""}://127.0.0.1:${port}`;
    writeFileSync(join(home, "nginx.conf"), configuration(port, options));
    const args = ["-c", SUPERVISE, "sh", binary, "-p", home, "-e", "stderr", "-c", "nginx.conf"];
    const child = spawn("sh", args, { stdio: ["pipe", "ignore", "pipe"] });
    let complaints = "";
    child.stderr.on("data", (text) => {
      complaints += text;
    });
    const exited = once(child, "close");
    t.defer(() => {
      child.stdin.destroy();
      return exited;
    });
    while (child.exitCode === null && child.signalCode === null) {
      // nginx writes this file once it listens.
      if (existsSync(join(home, "nginx.pid"))) return { url };
      await new Promise((resolve) => setTimeout(resolve, 10));
    }
    // Someone else may take the port between our look and nginx's start.
    if (tries === 3) throw new Error(`nginx did not start:\n${complaints}`);
  }
}

function configuration(port: number, { root, directives = "", tls }: NginxOptions): string {
  const temporary = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"];
  return `
    ${process.getuid?.() === 0 ? "user root;" : ""}
    daemon off;
    master_process off;
    pid nginx.pid;
    events {}
    http {
      ${temporary.map((name) => `${name}_temp_path ${name};`).join("\n")}
      access_log off;
      sendfile on;
      default_type application/octet-stream;
      server {
        listen 127.0.0.1:${port} ${tls ? "ssl" : ""};
        ${tls ? `ssl_certificate "${tls.cert}"; ssl_certificate_key "${tls.key}";` : ""}
        root "${root}";
        ${directives}
      }
    }`;
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await new Promise((resolve) => server.close(resolve));
  return port;
}
