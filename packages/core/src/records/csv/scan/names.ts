// Makes distinct keys of the names in a header, which may repeat or be blank.

/**
 * Turns `name`, `name`, `name` into `name`, `name_1`, `name_2`, passing over names that the header
 * has. Blank ones stay.
 */
export function numberRepeats(names: readonly string[]): string[] {
  const taken = new Set(names);
  const counts = new Map<string, number>();
  return names.map((name) => {
    let count = counts.get(name);
    if (count === undefined || name === "") {
      counts.set(name, 0);
      return name;
    }
    do count++;
    while (taken.has(`${name}_${count}`));
    counts.set(name, count);
    taken.add(`${name}_${count}`);
    return `${name}_${count}`;
  });
}

/**
 * The key for values under no name: `column_3`, or `column_3_1` if another column has that name.
 */
export function positionalName(index: number, taken: ReadonlySet<string>): string {
  const name = `column_${index + 1}`;
  let key = name;
  for (let count = 1; taken.has(key); count++) key = `${name}_${count}`;
  return key;
}

/** A distinct name for every field of a header, the blank ones too. */
export function completeNames(fields: readonly string[]): string[] {
  const names = numberRepeats(fields.map((name) => name.trim()));
  const taken = new Set(names);
  return names.map((name, index) => name || positionalName(index, taken));
}
