// The names of the weekdays and the months in 37 languages, each series in order and in lower case. They are from the
// Unicode CLDR, as `Intl.DateTimeFormat` gives them. Asking `Intl` for so many would take longer than a whole fit.
import SERIES from "./calendar-names.json";

let series: string[][] | undefined;

/** Gives a test of whether a heading such as "Mon.", "Mon 3 May" or "Monday morning" starts with a name, or with its start. */
function nameTest(whole: string): (name: string) => boolean {
  const heading = whole.slice(0, 30).toLowerCase();
  const word = /[\p{L}\p{M}]+/u.exec(heading)?.[0] ?? "";
  // "Priority" is not Lithuanian "pr", but scripts without capitals have no spaces to go by.
  const isWhole = (name: string): boolean => heading.startsWith(name) && !/^\p{Ll}/u.test(heading.slice(name.length));
  return (name) => isWhole(name) || (word.length > 1 && name.startsWith(word));
}

/** Whether two headings name one day or month and the next. */
export function areCalendarNeighbours(headings: [string, string]): boolean {
  if (headings.includes("")) return false;
  const [first, second] = headings.map(nameTest);
  series ??= SERIES.map((names) => names.split(","));
  return series.some((names) => names.some((name, index) => first(name) && second(names[(index + 1) % names.length])));
}
