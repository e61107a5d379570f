const MAX_LENGTH = 60;

/** Quotes and shortens text from the input, so that it fits on one line of an error message. */
export function excerpt(text: string): string {
  return JSON.stringify(text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}…` : text);
}
