import type { IncomingMessage } from "node:http";
import { send } from "@headrace/node";
import { getRequestListener } from "@hono/node-server";
import express from "express";
import Fastify from "fastify";
import { Hono } from "hono";
import Koa from "koa";
import { runtime } from "./runtime.ts";
import { serve } from "./serve.ts";
import type { TestContext } from "./test.ts";

type Handler = (request: Request | IncomingMessage, path: string) => Promise<Response>;
type Start = (t: TestContext, handler: Handler) => Promise<{ url: string; port: number }>;

/** Every kind of server that this runtime has, each on loopback until the test ends. */
export const frameworks: Record<string, Start> = {
  "node:http": (t, handler) =>
    serve(t, (request, response) => {
      send(response, handler(request, request.url!)).catch(() => response.destroy());
    }),

  Express(t, handler) {
    const app = express().set("env", "test");
    app.use(async (request, response) => send(response, await handler(request, request.path)));
    return serve(t, app);
  },

  async Fastify(t, handler) {
    const app = Fastify();
    app.addContentTypeParser("multipart/form-data", (_request, _body, done) => done(null));
    app.all("*", (request) => handler(request.raw, request.url));
    await app.ready();
    return serve(t, app.routing);
  },

  Koa(t, handler) {
    const app = new Koa();
    app.silent = true;
    app.use(async (ctx) => {
      ctx.body = await handler(ctx.req, ctx.path);
    });
    return serve(t, app.callback());
  },

  Hono(t, handler) {
    const app = new Hono().all("*", ({ req }) => handler(req.raw, new URL(req.url).pathname));
    if (runtime !== "node") return serveNatively(t, app.fetch);
    return serve(t, getRequestListener(app.fetch));
  },

  ...(runtime !== "node" && {
    [runtime === "deno" ? "Deno.serve" : "Bun.serve"]: (t: TestContext, handler: Handler) =>
      serveNatively(t, (request) => handler(request, new URL(request.url).pathname)),
  }),
};

async function serveNatively(t: TestContext, fetch: (request: Request) => unknown) {
  const address = { hostname: "127.0.0.1", port: 0 };
  let port: number;
  if (runtime === "deno") {
    const controller = new AbortController();
    const server = Deno.serve({ ...address, signal: controller.signal, onListen() {} }, fetch);
    t.defer(() => {
      controller.abort();
      return server.finished;
    });
    port = server.addr.port;
  } else {
    const server = Bun.serve({ ...address, fetch });
    t.defer(() => server.stop(true));
    port = server.port;
  }
  return { url: `http://127.0.0.1:${port}`, port };
}
