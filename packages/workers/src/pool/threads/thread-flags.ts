import process from "node:process";

const LOADER_FLAG = /^(--import|--require|-r|--(experimental-)?loader|--conditions|-C)(=|$)/;

/** Threads inherit Node's flags, but cannot start with `--input-type`, as `node -e` may have it. */
export function threadFlags(): string[] | undefined {
  const flags = process.execArgv;
  if (!flags.some((flag) => flag.startsWith("--input-type"))) return undefined;
  // A list of our own may not hold V8's flags, so it keeps just those that shape how modules load.
  return flags.flatMap((flag, index) => {
    if (!LOADER_FLAG.test(flag)) return [];
    return flag.includes("=") ? [flag] : flags.slice(index, index + 2);
  });
}
