// pnpm build
import { compilePackages } from "./compile.ts";
import { root } from "./runtimes.ts";

compilePackages(root);
