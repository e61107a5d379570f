/** The anchor that GitHub gives a heading, if no earlier heading of the page has the same. */
export function anchorOf(heading: string): string {
  return heading
    .replace(/\[([^\]]*)\]\([^)]*\)/g, "$1")
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, "")
    .replaceAll(" ", "-");
}

/** A table without the columns that are empty in every row, or nothing if there are no rows. */
export function table(rows: Record<string, string>[]): string {
  const columns = Object.keys(rows[0] ?? {}).filter((column) => rows.some((row) => row[column]));
  if (columns.length === 0) return "";
  const cell = (text = "") => text.replace(/\s*\n\s*/g, " ").replaceAll("|", "\\|");
  return [columns, columns.map(() => "---"), ...rows.map((row) => columns.map((key) => row[key]))]
    .map((cells) => `| ${cells.map((text) => cell(text)).join(" | ")} |`)
    .join("\n");
}

/** Joins the blocks that are not empty. */
export function paragraphs(...blocks: (string | string[])[]): string {
  return blocks.flat().filter(Boolean).join("\n\n");
}
