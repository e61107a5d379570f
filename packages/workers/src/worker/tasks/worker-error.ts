/** Arrives as a `HeadraceError`. The class itself would cost every thread the whole core package. */
export function workerError(message: string, cause?: unknown): Error {
  const error = new Error(message, cause === undefined ? undefined : { cause });
  return Object.assign(error, { name: "HeadraceError", code: "ERR_WORKER" });
}
