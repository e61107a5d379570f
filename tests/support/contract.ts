// The rules that hold everywhere, as tests. Each source, stage and sink is run through them by one
// call from its own test file:
//
// 1. Finished means finished.     5. Abort is prompt.
// 2. Lazy and bounded.            6. Buffers have one owner.
// 3. Borders change no result.    7. A file appears whole or not at all.
// 4. Good items first.            8. No process-wide side effects.
//
// And a source that has been used is refused: it never reads as an empty or a shorter one.
import { type Checks, watchingProcess } from "./contract/checks.ts";
import { type SinkSubject, sinkChecks } from "./contract/sink.ts";
import { type SourceSubject, sourceChecks } from "./contract/source.ts";
import { type StageSubject, stageChecks } from "./contract/stage.ts";
import { test } from "./test.ts";

export { probe } from "./contract/probe.ts";

export function sourceContract(name: string, subject: SourceSubject): void {
  register(name, sourceChecks(subject));
}

/** For stages and for operators. */
export function stageContract(name: string, subject: StageSubject): void {
  register(name, stageChecks(subject));
}

export function sinkContract(name: string, subject: SinkSubject): void {
  register(name, sinkChecks(subject));
}

function register(name: string, checks: Checks): void {
  for (const [behaviour, check] of Object.entries(checks)) {
    if (check) test(`${name} ${behaviour}`, (t) => watchingProcess(() => check(t)));
  }
}
