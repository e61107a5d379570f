// Lets Node run the workspace's TypeScript. `--import tsx` would not do: on Node 20 it leaves
// worker threads out, and the pool's workers load TypeScript too.
import { register } from "tsx/esm/api";

register();
