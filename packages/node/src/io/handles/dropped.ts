// A flow can be dropped half read, as after `peek` or a reader's first `read()`, and so can a
// writer. If the garbage collector found the file open, Node 26 and Bun 1.5 would end the
// process. So this closes it first.
import { ignore } from "@headrace/core/internal";

interface Closable {
  close(): Promise<void>;
}

const registry = /* @__PURE__ */ new FinalizationRegistry((file: Closable) => {
  file.close().catch(ignore);
});

/** Closes `file` if `owner` is collected before `closeOwned`. The file must not refer to the owner. */
export function closeIfDropped(owner: object, file: Closable): void {
  registry.register(owner, file, file);
}

/** Undoes `closeIfDropped`, for a file that other code closes. */
export function disown(file: Closable): void {
  registry.unregister(file);
}

export function closeOwned(file: Closable): Promise<void> {
  disown(file);
  return file.close();
}
