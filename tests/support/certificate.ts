import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import type { TestContext } from "./test.ts";

/** A self-signed certificate and its key, as the options of a TLS server. */
export function certificate(t: TestContext): { cert: string; key: string } {
  const [cert, key] = [t.path("cert.pem"), t.path("key.pem")];
  const make = "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 1".split(" ");
  const args = [...make, "-subj", "/CN=127.0.0.1", "-out", cert, "-keyout", key];
  execFileSync(t.needs("openssl"), args, { stdio: "pipe" });
  return { cert: readFileSync(cert, "utf8"), key: readFileSync(key, "utf8") };
}
