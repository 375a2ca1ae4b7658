import { CLI } from "../../src/messages/en/cli";
import { ENGLISH } from "../../src/messages/en/index";
import { SOLVER } from "../../src/messages/en/solver";
import { loadLanguage, TRANSLATIONS } from "../../src/messages/languages";
import { message } from "../../src/messages/message";
import { IN_ENGLISH, speaker } from "../../src/messages/say";

const CODES = Object.keys(ENGLISH).filter((code) => !(code in CLI || code in SOLVER));

const quoted = (text) => message("verbatim", { text });
const LISTS = ["columns", "rows", "tables", "table", "numbers", "names", "characters"];
const MESSAGES = ["result", "error", "reason", "problem", "cause", "text", "height"];

/** One name can be a number in one message and a list or a message in another, so English says which it takes. */
function candidates(name) {
  if (name === "style") return ["bold"];
  if (name === "script") return ["Thai"];
  if (name === "sizes") return [[{ from: 220, to: 170 }]];
  if (["causes", "levers", "kinds"].includes(name))
    return [
      [quoted("Q1"), quoted("Q2")],
      ["Q1", "Q2"],
    ];
  const number = 700 + 20 * [...name].reduce((total, letter) => total + letter.charCodeAt(0), 0);
  if (["first", "last"].includes(name)) return [number, { width: number, height: number + 999 }];
  return [
    ...(MESSAGES.includes(name) ? [quoted(`Q${name}`)] : []),
    ...(LISTS.includes(name) ? [[31, 47]] : []),
    number,
    `Q${name}`,
  ];
}

const BROKEN = /undefined|NaN|\[object|#/;

/** Parameters with which English makes a sound sentence of `code`. */
function sampleFor(code) {
  const names = new Set();
  const samples = () =>
    [...names].reduce(
      (all, name) => all.flatMap((each) => candidates(name).map((value) => ({ ...each, [name]: value }))),
      [{}],
    );
  const isSound = (params) => {
    try {
      const spy = new Proxy(params, { get: (_, name) => (names.add(name), params[name]) });
      const text = speaker("cm")({ code, params: spy });
      return typeof text === "string" && !BROKEN.test(text);
    } catch {
      return false;
    }
  };
  for (let known = -1; known < names.size;) {
    known = names.size;
    const found = samples().find(isSound);
    if (found && known === names.size) return found;
  }
  throw new Error(`No sample parameters suit "${code}".`);
}

const SAMPLES = CODES.map((code) => ({ code, params: sampleFor(code) }));

test("there are four translations", () => expect(Object.keys(TRANSLATIONS)).toEqual(["de", "es", "fr", "ja"]));

describe.each(Object.keys(TRANSLATIONS))("%s", (tag) => {
  test("has every message of the pane and the ribbon, and no other", async () => {
    const { entries } = await loadLanguage(tag);
    expect(Object.keys(entries).sort()).toEqual([...CODES].sort());
  });

  test("words each of them soundly, with every figure and quotation that English has", async () => {
    const { entries } = await loadLanguage(tag);
    const [english, translated] = [speaker("cm"), speaker("cm", { locale: IN_ENGLISH.locale, entries })];
    const faults = SAMPLES.filter((sample) => {
      const text = translated(sample);
      // English gives some lengths in inches too.
      const facts =
        english(sample)
          .replace(/ \([\d.]+ in\)/g, "")
          .match(/Q\w+|\d[\d,.]+\d/g) ?? [];
      const isFixed = (fact) => ["1.5", "55.8"].includes(fact);
      return BROKEN.test(text) || facts.some((fact) => !isFixed(fact) && !text.includes(fact));
    });
    expect(faults.map((sample) => translated(sample))).toEqual([]);
  });

  test("leaves no sentence in English", async () => {
    const [english, translated] = [speaker("cm"), speaker("cm", await loadLanguage(tag))];
    const same = SAMPLES.map((sample) => translated(sample)).filter((text, index) => text === english(SAMPLES[index]));
    expect(same.filter((text) => /[a-z]{2} [a-z]{2}/.test(text))).toEqual([]);
  });
});

test("a region keeps its own numbers, and an unknown language gets English", async () => {
  const shorter = message("result/shorter", { by: 1814 });
  const worded = await Promise.all(
    ["de-DE", "de_CH", "pt-BR"].map(async (tag) => speaker("cm", await loadLanguage(tag))(shorter)),
  );
  expect(worded).toEqual(["3,2 cm kürzer", "3.2 cm kürzer", "3.2 cm shorter"]);
});
