/** Arithmetic on a line's characters, whose cost grows in step with `rounds`. */
export default function churn(line: string, rounds: number): number {
  let state = line.length;
  for (let round = 0; round < rounds; round++) {
    state = Math.imul(state ^ line.charCodeAt(round & 15), 0x01000193);
    state ^= state >>> 15;
  }
  return state & 0xffff;
}

/** The same for an item and a result that are objects, which cost more to clone. */
export function churnRecord<R extends { line: string }>(record: R, rounds: number) {
  return { ...record, score: churn(record.line, rounds) };
}
