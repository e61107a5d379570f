// The long jobs that the victims run. Each is run over and over, and its `round` decides how.
import { setTimeout } from "node:timers/promises";
import { forEachResumable, writeParts, writeResumable } from "@headrace/node";

export const ITEMS = 240;
/** Rounds that are this far apart do the same work. */
export const VARIANTS = 6;
export const CHECKPOINT = "forEachResumable/job.checkpoint";
export const OUTPUT = "writeResumable/result";

const concurrencyOf = (round: number) => (round % 4 < 2 ? 1 : 4);
/** These rounds commit with a hard link, and the others with a rename. */
export const needsFreeName = (round: number) => round % 2 === 1;

function* rows(round: number) {
  const variant = round % VARIANTS;
  for (let id = 0; id < ITEMS; id++) yield { id, variant, note: 'é,"'.repeat((id * 37) % 300) };
}

/** Some items take a while, so that calls overtake each other and checkpoints fall in between. */
const slowly = (id: number) => (id % 12 === 0 ? setTimeout(1 + (id % 5) / 2) : undefined);

export const work = {
  forEachResumable(dir: string, round: number, effect: (index: number) => void) {
    const options = { id: `${round}`, concurrency: concurrencyOf(round) };
    async function fn({ id }, index: number) {
      await slowly(id);
      if (id !== index) throw new Error(`Item ${id} got the index ${index}`);
      if (id % 50 === 7) throw new RangeError("Set me aside");
      effect(index);
    }
    function onError(error: unknown, _item: unknown, index: number) {
      if (!(error instanceof RangeError)) throw error;
      return setTimeout(1).then(() => effect(index));
    }
    const checkpoint = `${dir}/${CHECKPOINT}`;
    return forEachResumable(rows(round), fn, { ...options, checkpoint, onError });
  },

  writeResumable(dir: string, round: number) {
    const format = ([{ csv: { bom: true } }, "ndjson", undefined] as const)[round % 3];
    async function fn({ id, variant, note }) {
      await slowly(id);
      if (id % 50 === 0) return undefined;
      // The keys change their order, so a run that forgot the first run's columns would show.
      const row = id === 1 ? { id, variant, note } : { note, variant, id };
      return format ? row : `${id} ${variant} ${note}\n`;
    }
    return writeResumable(`${dir}/${OUTPUT}`, rows(round), fn, {
      id: `${round}`,
      concurrency: concurrencyOf(round),
      exists: needsFreeName(round) ? "fail" : "replace",
      format,
      hash: "sha256",
    });
  },

  writeParts(dir: string, round: number) {
    return writeParts(`${dir}/writeParts/{key}-{part}`, rows(round), {
      key: ({ id }) => id % 2,
      maxItems: ITEMS / 4,
      format: round % 2 ? "ndjson" : "csv",
    });
  },
};
