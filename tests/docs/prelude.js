// Runs before each block: keeps it on loopback, and has every runtime print alike.
import http from "node:http";
import net from "node:net";
import { formatWithOptions } from "node:util";

const loopback = "127.0.0.1";
const oneLine = { breakLength: Infinity, compact: true, depth: null };
const { log } = console;
console.log = (...values) => log("%s", formatWithOptions(oneLine, ...values));

const { fetch } = globalThis;
globalThis.fetch = async (target, ...rest) => {
  const { hostname } = new URL(target.url ?? target);
  if (hostname && hostname !== loopback) throw new Error(`A block may not reach ${hostname}.`);
  return await fetch(target, ...rest);
};

// Bun's HTTP server has a `listen` of its own.
for (const { prototype } of [http.Server, net.Server]) {
  const { listen } = prototype;
  prototype.listen = function (address, ...rest) {
    const options = typeof address === "object" ? address : { port: address };
    const callbacks = rest.filter((value) => typeof value === "function");
    return listen.call(this, { ...options, host: loopback }, ...callbacks);
  };
}
