import { after } from "../../async/promises.ts";
import { describe } from "../../checks/check.ts";
import { Feed } from "../../flow/engine/feed.ts";
import { transform } from "../../flow/engine/transform.ts";
import { defineStage, type Stage } from "../../flow/stage.ts";
import { Stringifier } from "../../json/stringifier.ts";

/** What sets NDJSON and a JSON array apart. */
export interface JsonLayout {
  indent?: string;
  /** The output for one item, from its JSON. */
  wrap(json: string, index: number): string;
  /** The output after the last item. */
  close?(count: number): string;
  /** How an error names an item. */
  nameOf(index: number): string;
}

// Items are stringified in groups, which is faster. A group should make about this many characters.
// The number of its items is estimated from the previous group, so large items go one at a time.
const GROUP_LENGTH = 64 * 1024;
const MAX_GROUP_SIZE = 512;

/** The stage behind both JSON formatters. It outputs one string for each item. */
export function stringifyStage(layout: JsonLayout, options: object): Stage<unknown, string> {
  const stringifier = new Stringifier(layout.indent);
  let count = 0;
  let groupSize = 1;

  function push(group: unknown[], out: string[]): void {
    const texts = stringifier.tryStringifyAll(group);
    let length = 0;
    for (let index = 0; index < group.length; index++) {
      const json = texts ? texts[index] : stringifier.stringify(group[index]);
      if (json === undefined) {
        throw new TypeError(
          `${layout.nameOf(count)} is ${describe(group[index])}, which has no JSON. Filter it out, or use null.`,
        );
      }
      length += json.length;
      out.push(layout.wrap(json, count++));
    }
    const fitting = Math.ceil((GROUP_LENGTH * group.length) / length);
    groupSize = Math.min(fitting, 2 * groupSize, MAX_GROUP_SIZE);
  }

  function end(out: string[]): void {
    if (layout.close) out.push(layout.close(count));
  }

  return defineStage((input) => {
    // Each batch of the input becomes a single item, so that `push` gets a whole group at once.
    const pull = (want: number) =>
      after(input.pull(want, Math.min(want, groupSize)), (group) => group && [group]);
    return transform(new Feed<unknown[]>({ pull }, [input]), { push, end });
  }, options);
}
