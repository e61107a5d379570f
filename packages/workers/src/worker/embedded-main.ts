// The program of a thread that runs without piscina. See pool/threads/embedded-runner.ts.
import { parentPort } from "node:worker_threads";
import { tasks } from "./main.ts";
import { type Envelope, unwrap, wrap } from "./tasks/envelope.ts";
import { perform, type Reply, type Request } from "./tasks/perform.ts";

export type Question = { task: number; request: Request };
export type Answer = { task: number; reply: Reply };

parentPort!.on("message", async (question: Envelope<Question>) => {
  const { task, request } = unwrap(question);
  parentPort!.postMessage(wrap<Answer>({ task, reply: await perform(tasks, request) }));
});
