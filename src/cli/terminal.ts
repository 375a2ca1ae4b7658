// All output passes through here, so that no text from a document or a file name can steer the terminal.

export interface Stream {
  write(text: string): unknown;
  isTTY?: boolean;
  columns?: number;
}

export interface Streams {
  stdout: Stream;
  stderr: Stream;
}

/** Control characters, line and paragraph separators, and the marks that reorder text. */
const UNSAFE = /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu;
const CLEAR_LINE = "\r\x1b[K";

/** Shows what is unsafe as JSON would: `\u001b`. */
function printable(line: string): string {
  return line.replace(UNSAFE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

export function printLines(stream: Stream, lines: readonly string[]): void {
  stream.write(lines.map((line) => `${printable(line)}\n`).join(""));
}

/** JSON.stringify leaves some unsafe characters as they are. Escaping them does not change what is parsed. */
export function printJson(stream: Stream, value: unknown): void {
  printLines(stream, JSON.stringify(value, null, 2).split("\n"));
}

/** Rewrites one line in place, on a terminal only. Empty text clears it. */
export function showProgress(stream: Stream, text: string): void {
  if (!stream.isTTY || process.env.TERM === "dumb") return;
  // A line that wrapped could not be cleared, and a character outside ASCII may take two columns.
  let room = (stream.columns || 80) - 1;
  const fitting = [...printable(text)].filter((character) => (room -= character > "~" ? 2 : 1) >= 0);
  stream.write(CLEAR_LINE + fitting.join(""));
}
