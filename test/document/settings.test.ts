import fc from "fast-check";
import { storedSettings } from "../../src/document/settings";
import { checkOptions } from "../../src/fit/options";

const DEFAULTS = {
  unit: "cm",
  width: "auto",
  shortest: false,
  method: "exact",
  colTol: 2,
  minFont: 8,
  levers: ["margins", "spacing", "move", "font"],
  introduced: false,
};

function storeOf(value?) {
  const store = { value, read: () => store.value, write: (_key, written) => (store.value = written) };
  return store;
}

describe("stored settings", () => {
  test("start from the defaults", () => {
    expect(storedSettings(storeOf(), "de-DE").read()).toEqual(DEFAULTS);
  });

  test.each([
    ["en-US", "in"],
    ["es-US", "in"],
    ["en-GB", "cm"],
    ["en", "cm"],
    ["", "cm"],
  ])("measure in the unit of the locale: %j uses %s", (locale, unit) => {
    expect(storedSettings(storeOf(), locale).read().unit).toBe(unit);
  });

  test("are remembered with a version, and only those that were changed", () => {
    const store = storeOf();
    storedSettings(store, "de").update({ colTol: 4.5 });
    expect(store.value).toEqual({ version: 2, colTol: 4.5 });
    expect(storedSettings(store, "de").read()).toEqual({ ...DEFAULTS, colTol: 4.5 });
  });

  test("take up what another window saved, and don't overwrite it", () => {
    const store = storeOf();
    const [one, other] = [storedSettings(store, "de"), storedSettings(store, "de")];
    one.read();
    other.update({ width: "keep" });
    one.update({ unit: "pt" });
    expect(one.read()).toMatchObject({ width: "keep", unit: "pt" });
  });

  test("keep the good fields of a record that has bad ones", () => {
    const store = storeOf({ unit: "furlong", width: "keep", colTol: "3", minFont: -1, levers: ["font", "magic"] });
    expect(storedSettings(store, "de").read()).toEqual({ ...DEFAULTS, width: "keep" });
  });

  test("of version 1 gain the lever that it lacked, and keep it when they are next saved", () => {
    const store = storeOf({ version: 1, levers: ["margins"] });
    const settings = storedSettings(store, "de");
    expect(settings.read().levers).toEqual(["margins", "move"]);
    settings.update({ colTol: 1 });
    expect(store.value).toEqual({ version: 2, levers: ["margins", "move"], colTol: 1 });
    settings.update({ levers: ["margins"] });
    expect(settings.read().levers).toEqual(["margins"]);
  });

  test("of version 1 take the new default width unless one was picked", () => {
    const widthOf = (record) => storedSettings(storeOf({ version: 1, ...record }), "de").read().width;
    expect([widthOf({ colTol: 3 }), widthOf({ width: "page" })]).toEqual(["auto", "page"]);
  });

  test("keep what a later version wrote", () => {
    const store = storeOf({ version: 7, colTol: 3, method: "quantum", hyphenate: { on: true } });
    const settings = storedSettings(store, "de");
    expect(settings.read()).toEqual({ ...DEFAULTS, colTol: 3 });
    settings.update({ colTol: 1 });
    expect(store.value).toEqual({ version: 7, colTol: 1, method: "quantum", hyphenate: { on: true } });
  });

  test("give usable options, and can be saved over, whatever is stored", () => {
    const fields = fc.dictionary(fc.constantFrom(...Object.keys(DEFAULTS), "version"), fc.anything());
    fc.assert(
      fc.property(fc.oneof(fc.anything(), fields), (junk) => {
        const settings = storedSettings(storeOf(junk), "de");
        const { width, method, colTol, minFont, levers } = settings.read();
        checkOptions({ width, method, colTol, goal: { pages: 1, minFont, levers } });
        settings.update({ colTol: 5 });
        expect(settings.read().colTol).toBe(5);
      }),
      { seed: 1 },
    );
  });
});
