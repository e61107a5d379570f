import process from "node:process";
import { json } from "node:stream/consumers";
import { gate, serve, type TestContext } from "../support/index.ts";
import { startProcess } from "../support/script.ts";

const page = `<!doctype html><script type="module">
  const result = await import("/module.js").then(({ result }) => result, (error) => error.stack);
  await fetch("/result", { method: "POST", body: JSON.stringify(result) });
</script>`;

const flags = [
  "--headless",
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
  // Chromium refuses to start as root with its sandbox on.
  ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
];

/** Loads a module in headless Chromium, and gives its export `result`, or the stack of its error. */
export async function evaluateInChromium(t: TestContext, code: string): Promise<unknown> {
  const chromium = t.needs("chromium");
  const result = gate<unknown>();
  const { url } = await serve(t, (request, response) => {
    if (request.url === "/result") return json(request).then(result.open, result.fail);
    const [type, body] = request.url === "/module.js" ? ["javascript", code] : ["html", page];
    return response.writeHead(200, { "content-type": `text/${type}; charset=utf-8` }).end(body);
  });
  const { child, exited } = startProcess(
    t,
    [chromium, ...flags, `--user-data-dir=${t.dir}`, url],
    {},
  );
  // Asked politely, it ends its own child processes before the profile is removed.
  t.defer(() => child.kill() && exited);
  const crashed = exited.then(({ stderr }) => `Chromium ended without a result:\n${stderr}`);
  return await Promise.race([result, crashed]);
}
