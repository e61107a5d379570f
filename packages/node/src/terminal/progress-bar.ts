import process from "node:process";
import type { Progress } from "@headrace/core";
import { check } from "@headrace/core/internal";
import { envIfAllowed } from "../system/runtime.ts";

const LINE_INTERVAL = 1000;
const WIDEST_BAR = 24;
const CLEAR_TO_END = "\x1b[K";

/**
 * Makes an `onProgress` callback that draws a bar on stderr. Where that is no terminal, it prints a
 * plain line at most once a second, and one at the end.
 *
 * @example
 * ```ts
 * import { progressBar, write } from "@headrace/node";
 *
 * await write("zeros.bin", new Uint8Array(1_000_000), { onProgress: progressBar("Saving") });
 * ```
 */
export function progressBar(label = ""): (progress: Progress) => void {
  // A label is often a file name, which must not be able to steer the terminal.
  const title = check.string("label", label).replace(/[\p{Cc}\p{Bidi_Control}]/gu, " ");
  let printedAt = -Infinity;
  return (progress) => {
    const { stderr } = process;
    if (stderr.isTTY && envIfAllowed("TERM") !== "dumb") {
      const line = fitted(title, progress, (stderr.columns || 80) - 1);
      stderr.write(`\r${line}${CLEAR_TO_END}${progress.done ? "\n" : ""}`);
    } else if (progress.done || performance.now() - printedAt >= LINE_INTERVAL) {
      printedAt = performance.now();
      stderr.write(`${joined(title, figures(progress))}\n`);
    }
  };
}

/** A line that wraps could not be drawn over. The bar gives way first, and then the title. */
function fitted(title: string, progress: Progress, columns: number): string {
  const text = figures(progress);
  const shown = shortened(title, columns - text.length - 2);
  const width = Math.min(columns - widthOf(shown) - text.length - 4, WIDEST_BAR);
  if (progress.fraction === undefined || width < 5) return joined(shown, text.slice(0, columns));
  const filled = Math.floor(progress.fraction * width);
  return joined(shown, "█".repeat(filled) + "░".repeat(width - filled), text);
}

function shortened(title: string, columns: number): string {
  const characters = [...title].slice(0, Math.max(columns, 0));
  while (characters.length > 0 && widthOf(characters.join("")) > columns) characters.pop();
  return characters.join("");
}

/** Errs on the wide side: all that may take two columns counts as two. */
function widthOf(text: string): number {
  return text.replace(/[^\0-\u10ff]/gu, "  ").length;
}

function figures({ bytes, total, fraction, bytesPerSecond, etaSeconds, done }: Progress): string {
  return joined(
    fraction === undefined ? "" : `${Math.floor(fraction * 100)}%`,
    total === undefined || done ? size(bytes) : `${size(bytes)} of ${size(total)}`,
    `${size(bytesPerSecond)}/s`,
    done ? "done" : etaSeconds === undefined ? "" : `${clock(etaSeconds)} left`,
  );
}

function size(bytes: number): string {
  const units = ["B", "kB", "MB", "GB", "TB"];
  let value = bytes;
  while (value >= 999.95 && units.length > 1) {
    value /= 1000;
    units.shift();
  }
  return `${units[0] === "B" ? Math.floor(value) : value.toFixed(1)} ${units[0]}`;
}

function clock(exact: number): string {
  const seconds = Math.ceil(exact);
  const minutes = Math.floor(seconds / 60);
  const twoDigits = (count: number) => String(count % 60).padStart(2, "0");
  const start = minutes < 60 ? minutes : `${Math.floor(minutes / 60)}:${twoDigits(minutes)}`;
  return `${start}:${twoDigits(seconds)}`;
}

function joined(...parts: string[]): string {
  return parts.filter((part) => part !== "").join("  ");
}
