import { describe } from "@headrace/core/internal";
import type { Container, JsonSource } from "./parser.ts";
import { printJson } from "./printer.ts";

/**
 * The value that `updateJson` saves, given what its callback returned. In
 * `(config) => config.ports.push(80)` the arrow returns a number by accident, and saving that would
 * wipe the file. So where the file holds an object or array, a result is refused if it is a
 * primitive, a part of the old value, or a list that looks like the result of `splice` or `map`.
 *
 * `source` is the parsed file, whose value the callback may have changed in place. `text` is the
 * file's original text, which shows whether it did.
 */
export function valueToSave(result: unknown, source: JsonSource, text: string): unknown {
  const { root } = source;
  if (result === undefined || result === root.value) return root.value;
  if (!("members" in root)) return result;
  const isAccidental =
    !isObject(result) ||
    source.containers.has(result) ||
    contains(root.value, result, new Set()) ||
    (Array.isArray(result) &&
      isAccidentalList(result, root, () => printJson(root.value, source) !== text));
  if (!isAccidental) return result;
  throw new TypeError(
    `The callback returned ${describe(result)}, which looks like the result of its last expression and would replace the whole file. ` +
      "To change the value in place, put braces around the body. To replace it, return a new object or array, or use write().",
  );
}

function contains(parent: unknown, part: object, seen: Set<object>): boolean {
  if (!isObject(parent) || seen.has(parent)) return false;
  seen.add(parent);
  return Object.values(parent).some((child) => child === part || contains(child, part, seen));
}

/**
 * Whether a list looks like the result of `splice`, or of a `map` that changed the items in place.
 */
function isAccidentalList(result: unknown[], root: Container, isChanged: () => boolean): boolean {
  if (result.includes(undefined)) return true;
  if (!Array.isArray(root.value)) return isChanged();
  // These are the items that the file had, and that the callback has removed from the array.
  const gone = new Set<unknown>(root.members.map(({ node }) => node.value));
  for (const item of root.value) gone.delete(item);
  const looksSpliced = result.every((item) => gone.has(item));
  const looksMapped = root.value.some(isObject) && !result.some(isObject);
  return (looksSpliced || looksMapped) && isChanged();
}

function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}
