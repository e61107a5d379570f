import process from "node:process";
import type { Progress } from "@headrace/core";
import { check } from "@headrace/core/internal";
import { envIfAllowed } from "../system/runtime.ts";

const LINE_INTERVAL_MILLISECONDS = 1000;
const MAX_BAR_WIDTH = 24;
const CLEAR_TO_END = "\x1b[K";

/**
 * Makes an `onProgress` callback that draws a bar on stderr. If stderr is no terminal, it prints a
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
  // A label is often a file name, whose control characters must not reach the terminal.
  const title = check.string("label", label).replace(/[\p{Cc}\p{Bidi_Control}]/gu, " ");
  let printedAt = -Infinity;
  return (progress) => {
    const { stderr } = process;
    if (stderr.isTTY && envIfAllowed("TERM") !== "dumb") {
      // The last column stays empty, since some terminals wrap as soon as it is filled.
      const line = fitLine(title, progress, (stderr.columns || 80) - 1);
      stderr.write(`\r${line}${CLEAR_TO_END}${progress.done ? "\n" : ""}`);
    } else if (progress.done || performance.now() - printedAt >= LINE_INTERVAL_MILLISECONDS) {
      printedAt = performance.now();
      stderr.write(`${joinParts(title, formatStats(progress))}\n`);
    }
  };
}

/**
 * Fits the line to the terminal, since one that wraps cannot be redrawn. The bar shrinks first, and
 * then the title.
 */
function fitLine(title: string, progress: Progress, columns: number): string {
  const text = formatStats(progress);
  // `joinParts` puts two spaces between parts: one gap without the bar, and two gaps with it.
  const shown = truncate(title, columns - text.length - 2);
  const width = Math.min(columns - widthOf(shown) - text.length - 4, MAX_BAR_WIDTH);
  if (progress.fraction === undefined || width < 5) return joinParts(shown, text.slice(0, columns));
  const filled = Math.floor(progress.fraction * width);
  return joinParts(shown, "█".repeat(filled) + "░".repeat(width - filled), text);
}

function truncate(title: string, columns: number): string {
  const characters = [...title].slice(0, Math.max(columns, 0));
  while (characters.length > 0 && widthOf(characters.join("")) > columns) characters.pop();
  return characters.join("");
}

/**
 * The columns that `text` takes. Double-width characters start at U+1100, so to be safe every
 * character from there on counts as two.
 */
function widthOf(text: string): number {
  return text.replace(/[^\0-\u10ff]/gu, "  ").length;
}

function formatStats(progress: Progress): string {
  const { bytes, total, fraction, bytesPerSecond, etaSeconds, done } = progress;
  const ofTotal = total === undefined || done ? "" : ` of ${formatBytes(total)}`;
  return joinParts(
    fraction === undefined ? "" : `${Math.floor(fraction * 100)}%`,
    formatBytes(bytes) + ofTotal,
    `${formatBytes(bytesPerSecond)}/s`,
    done ? "done" : etaSeconds === undefined ? "" : `${formatDuration(etaSeconds)} left`,
  );
}

function formatBytes(bytes: number): string {
  const units = ["B", "kB", "MB", "GB", "TB"];
  let value = bytes;
  // From 999.95 up, one decimal would print as "1000.0".
  for (; value >= 999.95 && units.length > 1; units.shift()) value /= 1000;
  return `${units[0] === "B" ? Math.floor(value) : value.toFixed(1)} ${units[0]}`;
}

/** Formats seconds as `m:ss`, or from one hour on as `h:mm:ss`. */
function formatDuration(exactSeconds: number): string {
  const seconds = Math.ceil(exactSeconds);
  const minutes = Math.floor(seconds / 60);
  const twoDigits = (count: number) => String(count % 60).padStart(2, "0");
  const start = minutes < 60 ? minutes : `${Math.floor(minutes / 60)}:${twoDigits(minutes)}`;
  return `${start}:${twoDigits(seconds)}`;
}

function joinParts(...parts: string[]): string {
  return parts.filter((part) => part !== "").join("  ");
}
