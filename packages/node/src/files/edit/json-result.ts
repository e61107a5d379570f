import { describe } from "@headrace/core/internal";
import { printJson } from "./json-printer.ts";
import type { Container, JsonSource } from "./json-source.ts";

/**
 * The value that a callback means to save. In `(config) => config.ports.push(80)` the arrow returns
 * what `push` does, and saving that would wipe the file, so such results are refused.
 */
export function meantValue(result: unknown, source: JsonSource, text: string): unknown {
  const { root } = source;
  if (result === undefined || result === root.value) return root.value;
  if (!("members" in root)) return result;
  const isStray =
    !isObject(result) ||
    source.containers.has(result) ||
    holds(root.value, result, new Set()) ||
    (Array.isArray(result) &&
      isStrayList(result, root, () => printJson(root.value, source) !== text));
  if (!isStray) return result;
  throw new TypeError(
    `The callback returned ${describe(result)}, which looks like the result of its last expression and would replace the whole file. ` +
      "To change the value in place, put braces around the body. To replace it, return a new object or array, or use write().",
  );
}

function holds(parent: unknown, part: object, seen: Set<object>): boolean {
  if (!isObject(parent) || seen.has(parent)) return false;
  seen.add(parent);
  return Object.values(parent).some((child) => child === part || holds(child, part, seen));
}

/** What `splice` gives, or a `map` or `Promise.all` whose callbacks did their work in place. */
function isStrayList(result: unknown[], root: Container, isChanged: () => boolean): boolean {
  if (result.includes(undefined)) return true;
  if (!Array.isArray(root.value)) return isChanged();
  const gone = new Set<unknown>(root.members.map(({ node }) => node.value));
  for (const item of root.value) gone.delete(item);
  const looksSpliced = result.every((item) => gone.has(item));
  const looksMapped = root.value.some(isObject) && !result.some(isObject);
  return (looksSpliced || looksMapped) && isChanged();
}

function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}
