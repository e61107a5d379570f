// What the tests of the resumable jobs share.
import { existsSync, readFileSync } from "node:fs";
import { forEachResumable, writeResumable } from "@headrace/node";

export const range = (count, first = 0) => Array.from({ length: count }, (_, i) => first + i);

export const failure = new Error("The service is down");

/** `fn`, except that it throws `failure` for the item at `index`. */
export const failingAt =
  (index, fn = (item) => `${item}\n`) =>
  (item, at) => {
    if (at === index) throw failure;
    return fn(item, at);
  };

/** The two calls behind one signature, with the name of their checkpoint in the test's folder. */
export const JOBS = {
  forEachResumable: {
    checkpoint: "job",
    run: (t, source, fn, options = {}) =>
      forEachResumable(source, fn, { id: "1", checkpoint: t.path("job"), ...options }),
  },
  writeResumable: {
    checkpoint: "out.part.checkpoint",
    run: (t, source, fn, options = {}) =>
      writeResumable(t.path("out"), source, fn, { id: "1", ...options }),
  },
};

/** How many items the checkpoint at `path` says are done. */
export const savedItems = (path) =>
  existsSync(path) ? JSON.parse(readFileSync(path, "utf8")).items : 0;
