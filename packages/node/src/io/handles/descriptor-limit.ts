import { Semaphore } from "@headrace/core/internal";

/**
 * Limits how many short file operations hold a descriptor at once, so that a thousand calls of
 * `write` do not end in `EMFILE`. Sixteen are enough to keep the runtime's file threads busy. Work
 * that holds a permit must not wait on the user's code, which may itself be waiting for a permit.
 */
export const descriptorLimit: Semaphore = /* @__PURE__ */ new Semaphore(16);
