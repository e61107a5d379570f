import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { assertAborts } from "../../../support/contract/checks.ts";
import { assert, gate, rejects, runScript, test } from "../../../support/index.ts";
import { startNginx } from "../../../support/nginx.ts";
import { noise, sha256 } from "../../../support/origin.ts";
import { assertSaved, big, get, integrityOf, listing } from "./setup.ts";

function site(t) {
  const root = mkdtempSync(join(tmpdir(), "site-"));
  t.defer(() => rmSync(root, { recursive: true }));
  publish(root, big, 1000);
  return root;
}

function publish(root, bytes, modified) {
  writeFileSync(join(root, "file"), bytes);
  utimesSync(join(root, "file"), modified, modified);
}

async function start(t, directives = "") {
  const root = site(t);
  const { url } = await startNginx(t, { root, directives });
  return { root, url: `${url}/file` };
}

async function abortEarly(t, server, options = {}) {
  const started = gate();
  const slow = { ...options, bytesPerSecond: 100_000, onProgress: started.open };
  const call = (signal) => get(t, server, { ...slow, signal });
  await assertAborts(call, () => started);
}

const setups = {
  "as it comes": "",
  "without ETags": "etag off;",
  "without ranges": "max_ranges 0;",
  "that compresses on request": "gzip on; gzip_types *;",
};
for (const [name, directives] of Object.entries(setups)) {
  test(`downloads, resumes and notices a change, with nginx ${name}`, async (t) => {
    const server = await start(t, directives);
    const once = { retries: 0, durable: false };
    for (const connections of [1, 4]) {
      await get(t, server, { ...once, connections, integrity: integrityOf(big) });
      assertSaved(t, big);
    }

    await abortEarly(t, server);
    const { resumedBytes } = await get(t, server, { ...once, connections: 3 });
    assert.equal(resumedBytes > 0, name !== "without ranges");
    assertSaved(t, big);

    await abortEarly(t, server, { connections: 2 });
    const next = noise(big.length, 1);
    publish(server.root, next, 2000);
    assert.equal((await get(t, server, once)).resumedBytes, 0);
    assertSaved(t, next);
  });
}

test("follows nginx's redirect, and handles its 404 and its empty file", async (t) => {
  const { root, url } = await start(t, "location = /file.latest { return 302 /file; }");
  await rejects(get(t, { url: `${url}.missing` }), "ERR_HTTP_STATUS", { status: 404 });
  assert.deepEqual(listing(t), []);
  assert.equal((await get(t, { url: `${url}.latest` }, { connections: 4 })).url, url);
  assertSaved(t, big);
  publish(root, "", 2000);
  await get(t, { url }, { connections: 4 });
  assertSaved(t, new Uint8Array());
});

// It runs openssl twice, starts a second runtime and moves 40 MiB, which is slow on a busy machine.
test(
  "downloads over HTTPS from a server that is trusted, and no other",
  async (t) => {
    const root = site(t);
    const huge = noise(40 * 2 ** 20);
    publish(root, huge, 1000);
    const [ca, caKey, cert, key] = ["ca", "ca-key", "cert", "key"].map((name) => join(root, name));
    const openssl = t.needs("openssl");
    const usual = "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 1".split(" ");
    const make = (...args) => execFileSync(openssl, [...usual, ...args], { stdio: "pipe" });
    make("-subj", "/CN=Test authority", "-out", ca, "-keyout", caKey);
    make(
      ...["-subj", "/CN=127.0.0.1", "-out", cert, "-keyout", key, "-CA", ca, "-CAkey", caKey],
      ...["-addext", "subjectAltName=IP:127.0.0.1", "-addext", "basicConstraints=CA:FALSE"],
    );
    const url = `${(await startNginx(t, { root, tls: { cert, key } })).url}/file`;

    const onRetry = () => assert.fail("No retry gets past a bad certificate");
    await rejects(get(t, { url }, { onRetry }), "ERR_NETWORK", /add its certificate/);
    const script = `import { download } from "@headrace/node"; await download("${url}", "out", { connections: 2, durable: false });`;
    const env = { NODE_EXTRA_CA_CERTS: ca, DENO_CERT: ca };
    const { code, stderr } = await runScript(t, script, { env });
    assert.equal(code, 0, stderr);
    assert.equal(sha256(readFileSync(t.path("out"))), sha256(huge));
  },
  { timeout: 90_000 },
);
