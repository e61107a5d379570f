import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:https";
import process from "node:process";
import { fileResponse, send } from "@headrace/node";
import { assert, runScript, runtime, serve, test } from "../../support/index.ts";
import { noise, sha256 } from "../../support/origin.ts";
import { recipe } from "../../support/recipe.ts";
import { startRelay } from "../../support/relay.ts";

const content = noise(3_000_000);
const WITH_AGENT = recipe("docs/downloads.md", "new ProxyAgent()").split("await download")[0];
const WITHOUT_AGENT = 'import { download } from "@headrace/node";';

/** A certificate that each runtime trusts for loopback, given its path as an authority. */
function trustedCertificate(t) {
  const make = "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 1".split(" ");
  // Where a URL has an IP address, proxy-agent 8 checks the certificate against "localhost".
  const names = ["-subj", "/CN=127.0.0.1", "-addext", "subjectAltName=IP:127.0.0.1,DNS:localhost"];
  const files = ["-addext", "basicConstraints=CA:FALSE", "-out", "cert", "-keyout", "key"];
  execFileSync(t.needs("openssl"), [...make, ...names, ...files], { cwd: t.dir, stdio: "pipe" });
  return { cert: readFileSync(t.path("cert")), key: readFileSync(t.path("key")) };
}

/** An HTTP and an HTTPS server of `content`, each with a proxy that asks for a password. */
async function startSites(t) {
  writeFileSync(t.path("file"), content);
  const handler = (request, response) => send(response, fileResponse(request, t.path("file")));
  const secure = createServer(trustedCertificate(t), handler);
  t.defer(() => secure.close().closeAllConnections());
  await once(secure.listen(0, "127.0.0.1"), "listening");
  const urls = [(await serve(t, handler)).url, `https://127.0.0.1:${secure.address().port}`];
  const refuse = (head) =>
    head.includes(`Basic ${btoa("name:secret")}`) ? undefined : "407 Proxy Authentication Required";
  return Promise.all(urls.map(async (url) => ({ url, proxy: await startRelay(t, url, refuse) })));
}

/** Downloads from both sites in a process that has the proxy variables, and checks the content. */
async function downloadBoth(t, sites, setUp, more) {
  const [http, https] = sites.map(({ proxy }) => proxy.url.replace("//", "//name:secret@"));
  const variables = { HTTP_PROXY: http, HTTPS_PROXY: https, NO_PROXY: "", ...more };
  const env = {
    ...variables,
    // The lower-case names win, and whoever runs the tests may have set them.
    ...Object.fromEntries(Object.entries(variables).map(([name, to]) => [name.toLowerCase(), to])),
    NODE_EXTRA_CA_CERTS: t.path("cert"),
    DENO_CERT: t.path("cert"),
    // Deno would send this request of its own to the proxy.
    DENO_NO_UPDATE_CHECK: "1",
  };
  const script = `${setUp}
    for (const url of ${JSON.stringify(sites.map(({ url }) => `${url}/file`))}) {
      const { hash } = await download(url, "copy", { connections: 2, hash: "sha256" });
      console.log(hash);
    }`;
  const { stdout, stderr } = await runScript(t, script, { env });
  assert.equal(stdout, `${sha256(content)}\n`.repeat(2), stderr);
}

const ways = {
  "the runtime's own support": [WITHOUT_AGENT, { NODE_USE_ENV_PROXY: "1" }],
  "proxy-agent": [WITH_AGENT, { NODE_USE_ENV_PROXY: "" }],
};
const readsVariables = runtime !== "node" || Number.parseInt(process.versions.node, 10) >= 24;
if (!readsVariables) delete ways["the runtime's own support"];

for (const [name, [setUp, env]] of Object.entries(ways)) {
  test(`with ${name}, a download goes through the proxy, which may cut it`, async (t) => {
    const sites = await startSites(t);
    for (const { proxy } of sites) proxy.cutAfter = 500_000;
    await downloadBoth(t, sites, setUp, env);
    const [plain, secure] = sites;
    assert.equal(
      plain.proxy.requests[0].replace(/^CONNECT |^GET http:\/\/|\/file$/g, ""),
      new URL(plain.url).host,
    );
    assert.equal(secure.proxy.requests[0], `CONNECT ${new URL(secure.url).host}`);
    for (const { proxy } of sites)
      assert.ok(proxy.cutAfter === Infinity && proxy.requests.length > 1);
  });

  test(`with ${name}, a host in NO_PROXY is reached directly`, async (t) => {
    const sites = await startSites(t);
    await downloadBoth(t, sites, setUp, { ...env, NO_PROXY: "127.0.0.1" });
    assert.deepEqual(
      sites.flatMap(({ proxy }) => proxy.requests),
      [],
    );
  });
}
