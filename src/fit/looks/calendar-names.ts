// The names of the weekdays and the months in 37 languages, each series in order and in lower case. They are from the
// Unicode CLDR, as `Intl.DateTimeFormat` gives them. Asking `Intl` for so many would take longer than a whole fit.
import SERIES from "./calendar-names.json";

let series: string[][] | undefined;

/** A heading such as "Mon.", "Mon 3 May" or "Monday morning" starts with a name, or with the start of one. */
function startsWithName(heading: string, name: string): boolean {
  const word = /[\p{L}\p{M}]+/u.exec(heading)?.[0] ?? "";
  // "Priority" is not Lithuanian "pr", but scripts without capitals have no spaces to go by.
  const isWhole = heading.startsWith(name) && !/^\p{Ll}/u.test(heading.slice(name.length));
  return isWhole || (word.length > 1 && name.startsWith(word));
}

/** Whether two headings name one day or month and the next. */
export function areCalendarNeighbours(headings: [string, string]): boolean {
  const [a, b] = headings.map((heading) => heading.slice(0, 30).toLowerCase());
  if (!a || !b) return false;
  series ??= SERIES.map((names) => names.split(","));
  return series.some((names) =>
    names.some((name, index) => startsWithName(a, name) && startsWithName(b, names[(index + 1) % names.length])),
  );
}
