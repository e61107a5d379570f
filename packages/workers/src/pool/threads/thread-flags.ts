import process from "node:process";

const LOADER_FLAG = /^(--import|--require|-r|--(experimental-)?loader|--conditions|-C)(=|$)/;

/**
 * The `execArgv` for a new thread, or `undefined` to inherit Node's flags as usual. A thread cannot
 * start if it inherits `--input-type`, as under `node --input-type=module -e …`.
 */
export function threadFlags(): string[] | undefined {
  const flags = process.execArgv;
  if (!flags.some((flag) => flag.startsWith("--input-type"))) return undefined;
  // Node refuses V8's flags in an explicit list, so only those that affect module loading are kept.
  return flags.flatMap((flag, index) => {
    if (!LOADER_FLAG.test(flag)) return [];
    // The value of a flag without "=" is the next argument, as in `--import tsx`.
    return flag.includes("=") ? [flag] : flags.slice(index, index + 2);
  });
}
