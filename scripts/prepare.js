// npm runs `prepare` to build a package that it installs from git. pnpm runs it after every
// install in the workspace, where the source is used as it is, and builds through `prepack`.
import process from "node:process";

if (!process.env.npm_config_user_agent?.startsWith("pnpm/")) {
  await import("./register.js");
  await import("./build.ts");
}
