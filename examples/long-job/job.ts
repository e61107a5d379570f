import { setTimeout } from "node:timers/promises";
import { parseNdjson, retry } from "@headrace/core";
import { type JobProgress, read, writeResumable } from "@headrace/node";

export const ORDERS = 20_000;

export interface Order {
  id: string;
}

export const readOrders = (path: string) =>
  read(path).pipeThrough(parseNdjson<Order>()).take(ORDERS);

export const withCustomer = (order: Order) => ({ ...order, customer: Number(order.id) % 977 });

/** Stands for a service that takes a while to answer. */
const lookUpCustomer = (order: Order) => setTimeout(2, withCustomer(order));

/** The long job. After a kill, the same call goes on where it was. */
export function addCustomers(input: string, onProgress: (progress: JobProgress) => void) {
  return writeResumable(`${input}.csv`, readOrders(input), retry(lookUpCustomer), {
    inputs: [input],
    format: "csv",
    concurrency: 16,
    hash: "sha256",
    onProgress,
  });
}
