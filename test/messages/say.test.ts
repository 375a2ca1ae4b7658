import { readdirSync } from "node:fs";
import { join } from "node:path";
import { ENGLISH } from "../../src/messages/en/index";
import { distinct, message, publicCode } from "../../src/messages/message";
import { usualUnit } from "../../src/messages/region";
import { MessageError, messageOf, say, speaker } from "../../src/messages/say";
import { ROOT } from "../support/needs";

test("no two files of the catalogue use one code, and the index has them all", async () => {
  const folder = join(ROOT, "src/messages/en");
  const files = readdirSync(folder).filter((name) => !["index.ts", "nouns.ts"].includes(name));
  const subjects = await Promise.all(files.map((name) => import(join(folder, name))));
  const codes = subjects.flatMap((subject) => Object.values(subject).flatMap(Object.keys));
  expect(codes.sort()).toEqual(Object.keys(ENGLISH).sort());
});

test("lengths are rounded for reading, but never to nothing", () => {
  const { format } = say;
  expect([format.length(1814), format.length(1440, "in"), format.length(20)]).toEqual(["3.2 cm", "1 in", "0.04 cm"]);
});

test("a message is worded in the speaker's unit, with its language's plurals, lists and numbers", () => {
  const height = message("result/shorter", { by: 2160 });
  expect(speaker("in")("result/with-pages", { height, before: 2, after: 1 })).toBe("1.5 in shorter, 2 pages → 1");
  const { format } = speaker("cm", { locale: "de", entries: {} });
  expect([
    format.length(1814),
    format.list([1, 2, 3]),
    format.plural(1, { one: "# Seite", other: "# Seiten" }),
  ]).toEqual(["3,2 cm", "1, 2 und 3", "1 Seite"]);
});

test("programs see a code up to its slash", () => {
  expect(publicCode(message("taller/area", { share: 0.1 }))).toBe("taller");
});

test("messages differ by their parameters too", () => {
  const [one, two] = [1, 2].map((column) => message("long-words", { columns: [column] }));
  expect(distinct([one, two, { ...one }])).toEqual([one, two]);
});

test("an error keeps its message for other languages", () => {
  const error = new MessageError(message("option/budget"));
  expect([error.message, messageOf(error).code]).toEqual([ENGLISH["option/budget"], "option/budget"]);
  expect(say(messageOf(new Error("boom")))).toBe("Something went wrong: boom");
});

test.each([
  ["en-US", "in"],
  ["es_PR.UTF-8", "in"],
  ["en_LR", "in"],
  ["my-Mymr-MM", "in"],
  ["en-GB", "cm"],
  ["de-DE-preeuro", "cm"],
  ["", "cm"],
])("the usual unit in %j is %s", (locale, unit) => expect(usualUnit(locale)).toBe(unit));
