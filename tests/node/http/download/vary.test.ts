import { readFileSync } from "node:fs";
import { assert, lacks, test } from "../../../support/index.ts";
import { LONG_AGO, noise, startOrigin } from "../../../support/origin.ts";
import { rejects } from "../../../support/rejects.ts";
import { assertSaved, get } from "./setup.ts";

/** Serves another file of the same size and date for each value of `header`. */
async function startVarying(t, header, vary) {
  const origin = await startOrigin(t, { etag: null, lastModified: LONG_AGO });
  origin.misbehave = ({ headers }, index) => {
    origin.content = fileFor(headers[header]);
    return { headers: { vary }, dropAfter: index === 0 ? 400 : undefined };
  };
  return origin;
}

const fileFor = (value = "") => noise(1000, value.charCodeAt(0) || 0);

async function resume(t, origin, first, second) {
  await rejects(get(t, origin, { headers: first, retries: 0 }), "ERR_INCOMPLETE");
  return (await get(t, origin, { headers: second, retries: 0 })).resumedBytes;
}

for (const [header, vary, first] of [
  ["accept-language", "Accept-Encoding, Accept-Language", "de"],
  ["accept-language", "Accept-Language", undefined],
  ["x-tenant", "X-Tenant", "de"],
  ["cookie", "*", "de"],
]) {
  test(`starts again when ${header} goes from ${first} to en under Vary: ${vary}`, async (t) => {
    const origin = await startVarying(t, header, vary);
    assert.equal(await resume(t, origin, first ? { [header]: first } : {}, { [header]: "en" }), 0);
    assertSaved(t, fileFor("en"));
  });
}

test("starts again when it is a redirect that varies", async (t) => {
  const files = await startVarying(t, "accept-language", null);
  const headers = { location: files.url, vary: "Accept-Language" };
  const origin = await startOrigin(t, { misbehave: () => ({ status: 302, headers }) });
  assert.equal(
    await resume(t, origin, { "accept-language": "de" }, { "accept-language": "en" }),
    0,
  );
  assertSaved(t, fileFor("en"));
});

test("resumes when only headers that Vary does not name have changed", async (t) => {
  const origin = await startVarying(t, "origin", "Origin, Accept-Encoding");
  assert.equal(await resume(t, origin, { authorization: "old" }, { authorization: "new" }), 400);
  assertSaved(t, fileFor());
});

test("resumes when a header that Vary names is what it was, and stores no value of it", async (t) => {
  const origin = await startVarying(t, "cookie", "Cookie");
  const headers = { cookie: "hunter2" };
  await rejects(get(t, origin, { headers, retries: 0 }), "ERR_INCOMPLETE");
  lacks(readFileSync(t.path("out.part.json"), "utf8"), "hunter2");
  assert.equal((await get(t, origin, { headers })).resumedBytes, 400);
  assertSaved(t, fileFor("hunter2"));
});

test("starts again when a header that Vary names is no longer sent", async (t) => {
  const origin = await startVarying(t, "x-tenant", "X-Tenant");
  assert.equal(await resume(t, origin, { "x-tenant": "de" }, {}), 0);
  assertSaved(t, fileFor());
});
