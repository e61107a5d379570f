/**
 * The options that ask for a protection, or that change what is read or written. A call that
 * passed over one of them would let its caller believe in something that is not there.
 */
const BINDING = [
  ["signal", "idleTimeout", "lockTimeout", "retries", "bytesPerSecond", "onProgress", "onError"],
  ["maxBytes", "maxLength", "hash", "integrity", "exists", "atomic", "durable", "mode"],
  ["start", "end", "glob", "ignore", "encoding", "fallbackEncoding", "method", "body"],
] as const;

type BindingOption = (typeof BINDING)[number][number];

/** The binding options other than those that a call honours, for {@link refuseOptions}. */
export function allBut(...honoured: BindingOption[]): string[] {
  return BINDING.flat().filter((name) => !honoured.includes(name));
}

/**
 * Refuses the options that `call` cannot honour. Any other key is left alone, since callers pass
 * objects that also hold settings of their own. On a hot path, make the list once.
 *
 * `refuseOptions("walk", options, allBut("signal", "glob", "ignore"))`
 */
export function refuseOptions(call: string, options: object, names: readonly string[]): void {
  const given = names.find((name) => (options as Record<string, unknown>)[name] !== undefined);
  if (given) throw new TypeError(`${given} is not an option of ${call}.`);
}
