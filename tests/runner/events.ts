import { appendFileSync, readFileSync } from "node:fs";
import process from "node:process";
import { inspect } from "node:util";

export interface Result {
  title: string;
  outcome: "passed" | "failed" | "skipped";
  detail?: string;
}

/** What a test process tells the runner. `done` says that every test of the file has run. */
export type TestEvent =
  { type: "start"; title: string; timeout: number } | ({ type: "end" } & Result) | { type: "done" };

const eventsPath = process.env.HEADRACE_TEST_EVENTS;

/** Writes synchronously to a file, so that the event arrives even if the process then spins. */
export function report(event: TestEvent): void {
  if (!eventsPath) throw new Error("Run test files with `pnpm test FILTER`.");
  appendFileSync(eventsPath, `${JSON.stringify(event)}\n`);
}

export function readEvents(path: string): TestEvent[] {
  const wholeLines = readFileSync(path, "utf8").split("\n").slice(0, -1);
  return wholeLines.map((line) => JSON.parse(line));
}

/** An error as text, with its fields and cause. */
export function describeError(error: unknown): string {
  if (!(error instanceof Error)) return `Thrown: ${inspect(error)}`;
  const text = inspect(error);
  // The stack has the message as it was when the error was made, and `rejects` adds to it later.
  const isComplete = text.includes(error.message.split("\n").at(-1)!.trim());
  return isComplete ? text : `${error.message}\n${text}`;
}
