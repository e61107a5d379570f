import process from "node:process";
import fc from "fast-check";

// A fixed seed keeps the suite steady. Set SEED and RUNS to search further.
fc.configureGlobal({
  seed: Number(process.env.SEED ?? 1),
  numRuns: Number(process.env.RUNS ?? 100),
  includeErrorInReport: true,
});

export { fc };

/** Checks `holds` against generated values. It fails by throwing or by returning `false`. */
export function property<Values extends [unknown, ...unknown[]]>(
  arbitraries: { [K in keyof Values]: fc.Arbitrary<Values[K]> },
  holds: (...values: Values) => unknown,
  parameters?: fc.Parameters<Values>,
): Promise<void> {
  const check = async (...values: Values) => (await holds(...values)) !== false;
  return fc.assert(fc.asyncProperty<Values>(...arbitraries, check), parameters);
}
