// The entry point of a thread that runs without piscina. See pool/threads/embedded-runner.ts.
import { parentPort } from "node:worker_threads";
import { type Numbered, type TaskRequest, unwrap, wrap } from "../protocol/messages.ts";
import { tasks } from "./main.ts";
import { runTask } from "./run-task.ts";

parentPort!.on("message", async (message) => {
  const { id, body } = unwrap<Numbered<TaskRequest>>(message);
  parentPort!.postMessage(wrap({ id, body: await runTask(tasks, body) }));
});
