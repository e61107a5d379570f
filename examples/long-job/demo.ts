import { fork } from "node:child_process";
import { once } from "node:events";
import { extname } from "node:path";
import { fileURLToPath } from "node:url";
import { formatCsv } from "@headrace/core";
import { write } from "@headrace/node";
import { addCustomers, ORDERS, readOrders, withCustomer } from "./job.ts";

/** Starts a job in another process, kills that half way, and finishes the job in this one. */
export async function killAndResume(input: string, signal: AbortSignal): Promise<void> {
  console.log(`\nNext, a slow call for each of ${ORDERS} orders. Its process will be killed once.`);
  const firstRun = new URL(`first-run${extname(import.meta.url)}`, import.meta.url);
  const child = fork(fileURLToPath(firstRun), [input]);
  let reached = 0;
  child.on("message", (items: number) => {
    reached = items;
    if (items >= ORDERS / 2 || signal.aborted) child.kill("SIGKILL");
  });
  const [, killedBy] = await once(child, "exit");
  signal.throwIfAborted();
  if (killedBy !== "SIGKILL") throw new Error("The job ended before it could be killed.");
  console.log(`Killed       as planned, with kill -9, after ${reached} orders`);

  const { items, resumedItems, hash } = await addCustomers(input, () => signal.throwIfAborted());
  console.log(`Went on      from its checkpoint at ${resumedItems}, and finished all ${items}`);

  const csv = readOrders(input).map(withCustomer).pipeThrough(formatCsv());
  const undisturbed = await write(`${input}.expected.csv`, csv, { hash: "sha256", signal });
  if (hash !== undisturbed.hash) throw new Error("The result differs from an undisturbed run's.");
  console.log("Result       the same as an undisturbed run's, byte for byte");
}
