import { afterRealTime } from "../../async/timers.ts";
import type { Feed } from "../engine/feed.ts";

const MAX_BYTES = 16 * 1024;
const MAX_WAIT_MS = 1000;

/**
 * Reads the start of the body of an HTTP response that is not ok, for the error's `body`. It
 * returns the text that comes within the two limits above, even if the body then breaks off. It
 * closes the body and never fails, since the status is the error to report.
 */
export async function errorText(
  body: Feed<Uint8Array>,
  contentType: string | null,
): Promise<string> {
  const cancel = afterRealTime(MAX_WAIT_MS, () => void body.abort(undefined));
  const decoder = decoderFor(contentType);
  let text = "";
  try {
    for (let room = MAX_BYTES; room > 0; ) {
      const batch = await body.pull();
      if (!batch) break;
      for (const chunk of batch) {
        const part = chunk.subarray(0, room);
        room -= part.length;
        // `stream: true` leaves out a character that the byte limit cuts in two.
        text += decoder.decode(part, { stream: true });
      }
    }
  } catch {
    // What came before is still worth having.
  }
  cancel();
  await body.abort(undefined);
  return text;
}

/** A decoder for the charset in `contentType`, or for UTF-8 if that is missing or unknown. */
function decoderFor(contentType: string | null): TextDecoder {
  try {
    return new TextDecoder(/;\s*charset="?([\w-]+)/i.exec(contentType ?? "")?.[1]);
  } catch {
    return new TextDecoder();
  }
}
