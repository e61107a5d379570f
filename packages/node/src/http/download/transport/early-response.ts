import type { ClientRequest } from "node:http";
import type { Socket } from "node:net";

type Callback = (error?: NodeJS.ErrnoException | null) => void;

/**
 * Lets `request` read a response that the server sent before it hung up on the request's body, such
 * as a 413. Node destroys a socket as soon as a write fails, with that response still unread (seen
 * on 20.20, 24.16 and 26.10): https://github.com/nodejs/node/issues/54366. So the failed write is
 * left pending, and its error is reported once the socket has been read to its end.
 */
export function keepEarlyResponse(request: ClientRequest): void {
  request.once("socket", (socket: Socket) => {
    const { _write: write, _writev: writev } = socket;

    const deferHangUp =
      (done: Callback): Callback =>
      (error) => {
        if (error?.code !== "EPIPE" && error?.code !== "ECONNRESET") return done(error);
        // This listener has to run before Node's own, which would take a response of no declared
        // length for complete when the socket ends.
        socket.prependOnceListener("end", () => request.emit("error", error));
      };

    socket._write = (chunk, encoding, done) =>
      write.call(socket, chunk, encoding, deferHangUp(done));
    if (writev) socket._writev = (chunks, done) => writev.call(socket, chunks, deferHangUp(done));
    // Restore the socket's methods, because the agent may give the socket to another request.
    request.once("close", () => Object.assign(socket, { _write: write, _writev: writev }));
  });
}
