// Matches the names in the `columns` option with the names in a file's header.

/** A column of the `columns` option. One without `convert` keeps its text. */
export type Column = {
  name: string;
  convert: ((cell: string) => unknown) | undefined;
  optional: boolean;
};

/** Whether a row has the name of every column, and so can be the header. */
export function hasColumns(columns: Column[], names: readonly string[]): boolean {
  return findColumns(columns, names).every((found) => found.length > 0);
}

/**
 * For each column, its positions in `names`. An exact match wins over other spellings, as `id` does
 * over `ID`.
 */
export function findColumns(columns: { name: string }[], names: readonly string[]): number[][] {
  const exact = positionsBy(names, (name) => name.trim());
  const loose = positionsBy(names, looseName);
  return columns.map(({ name }) => exact.get(name) ?? loose.get(looseName(name)) ?? []);
}

function positionsBy(names: readonly string[], toKey: (name: string) => string) {
  const positions = new Map<string, number[]>();
  for (const [index, name] of names.entries()) {
    const key = toKey(name);
    if (!positions.get(key)?.push(index)) positions.set(key, [index]);
  }
  return positions;
}

/** One spelling for `First Name`, `first_name` and `firstName`. */
function looseName(name: string): string {
  // Going through upper case makes "ß" equal "SS". U+0307 is the dot that a Turkish "İ" leaves
  // behind.
  const folded = name.normalize("NFKC").toUpperCase().toLowerCase().replaceAll("\u0307", "");
  return folded.replace(/[\s_\u200b-]/g, "") || name.trim();
}
