import { fetchStream } from "@headrace/core";
import { assert, serve, test, throws } from "../../support/index.ts";
import { fetchStreamSuite } from "./fetch-stream-suite.ts";

fetchStreamSuite(fetchStream);

test("the body options of other clients are refused, and send no empty request", async (t) => {
  const { url } = await serve(t, (_request, response) => response.end("answer"));
  throws(() => fetchStream(url, { method: "POST", json: { a: 1 } }), TypeError, /JSON.stringify/);
  throws(() => fetchStream(url, { method: "PUT", form: { a: 1 } }), TypeError, /URLSearchParams/);
  assert.equal(await fetchStream(url, { json: true }).text(), "answer");
});
