const LONGEST = 60;

/** Text from the input as it goes into a message: quoted, on one line and short. */
export function excerpt(text: string): string {
  return JSON.stringify(text.length > LONGEST ? `${text.slice(0, LONGEST)}…` : text);
}
