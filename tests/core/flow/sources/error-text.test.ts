import { from } from "@headrace/core";
import { assert, rejects, test } from "../../../support/index.ts";

test("a Response that is not ok has the start of its body in the error", async () => {
  const response = new Response("no such order", { status: 404 });
  await rejects(from(response).text(), { code: "ERR_HTTP_STATUS", body: "no such order" });
});

test("the body of a Response that is not ok is not waited for, and is cancelled", async () => {
  let cancelled = false;
  const stalled = new ReadableStream({
    start: (controller) => controller.enqueue(new TextEncoder().encode("no such")),
    cancel() {
      cancelled = true;
    },
  });
  await rejects(from(new Response(stalled, { status: 500 })).text(), { body: "no such" });
  assert.ok(cancelled);
});
