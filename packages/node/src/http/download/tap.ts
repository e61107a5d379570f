import { Buffer } from "node:buffer";
import type { Agent } from "node:http";
import type { Socket } from "node:net";

const SMALL = 64 * 1024;
const BLOCK = 512 * 1024;

const taps = new WeakMap<object, Tap>();

/**
 * Stands between a socket and Node's HTTP parser. Node allocates twice for every 64 KiB that it
 * reads, which costs more than all the rest of a fast download. A body that needs no parsing can be
 * diverted here, and is then read into a few blocks that are used again and again.
 */
export class Tap {
  /** Is offered each read, and returns whether it took it. Once it has, it must take all. */
  divert: ((bytes: Uint8Array) => boolean) | undefined;
  #block: Uint8Array = Buffer.allocUnsafeSlow(SMALL);
  #used = 0;
  #full: Uint8Array[] = [];
  #lent: Uint8Array[] = [];
  readonly #free: Uint8Array[] = [];

  /** Gives a tap to each socket that `agent` opens. */
  static install(agent: Agent): Agent {
    const connect = agent.createConnection.bind(agent);
    agent.createConnection = (options, callback) => {
      const tap = new Tap();
      const onread = {
        buffer: () => tap.#room(),
        callback: (length: number, room: Uint8Array) => tap.#take(room.subarray(0, length), socket),
      };
      const socket = connect(Object.assign({ onread }, options), callback) as Socket;
      taps.set(socket, tap);
      return socket;
    };
    return agent;
  }

  static of(socket: Socket): Tap | undefined {
    return taps.get(socket);
  }

  /** Call as the bytes taken so far are handed on. Those handed on before may now be written over. */
  recycle(): void {
    this.#free.push(...this.#lent.filter((block) => block.length === BLOCK));
    this.#lent = this.#full;
    this.#full = [];
  }

  /** Returns whether to read on. */
  #take(bytes: Uint8Array, socket: Socket): boolean {
    if (!this.divert?.(bytes)) return socket.push(Buffer.from(bytes));
    this.#used += bytes.length;
    return true;
  }

  #room(): Uint8Array {
    if (this.#block.length - this.#used < SMALL) {
      this.#full.push(this.#block);
      this.#block = this.#free.pop() ?? Buffer.allocUnsafeSlow(BLOCK);
      this.#used = 0;
    }
    return this.#block.subarray(this.#used);
  }
}
