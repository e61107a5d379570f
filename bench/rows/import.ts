import { defineRow } from "../harness/row.ts";

export default defineRow({
  work: "Import core, node and workers in a fresh process",
  setup: () => null,

  async headrace() {
    return async () => {
      const { from } = await import("@headrace/core");
      const { write } = await import("@headrace/node");
      const { createPool } = await import("@headrace/workers");
      return areFunctions(from, write, createPool);
    };
  },

  peers: {
    got: {
      floor: 2.5,
      aim: 5,
      prepare: async () => async () => areFunctions((await import("got")).default),
    },
  },
});

function areFunctions(...values: unknown[]): boolean {
  return values.every((value) => typeof value === "function");
}
