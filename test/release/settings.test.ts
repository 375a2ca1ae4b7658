// Pins the settings that release 0.1.0 stored: a version 1 record must open whole, from where it was put.
import { storedSettings } from "../../src/document/settings";

const STORED =
  '{"unit":"mm","width":"keep","method":"area","colTol":3.5,"minFont":9.5,"levers":["margins","font"],"version":1}';
const open = (record) =>
  storedSettings({ read: (key) => (key === "settings" ? record : undefined), write() {} }, "en-US").read();

test("a record opens whole from the local storage item @fit-table/settings", async () => {
  // As in a browser, an item is also a property.
  const localStorage = Object.assign(
    Object.create({
      getItem(key) {
        return this[key] ?? null;
      },
      setItem(key, value) {
        this[key] = value;
      },
      removeItem(key) {
        delete this[key];
      },
    }),
    { "fit-table": "null", "@fit-table/settings": STORED },
  );
  Object.assign(globalThis, { window: globalThis, localStorage });
  const { readStored, writeStored } = await import("../../src/word/storage");
  const settings = storedSettings({ read: readStored, write: writeStored }, "en-US").read();
  expect(settings).toMatchObject({ unit: "mm", width: "keep", method: "area", colTol: 3.5, minFont: 9.5 });
  expect(settings.levers).toEqual(expect.arrayContaining(["margins", "font"]));
  expect(settings.levers).not.toContain("spacing");
});

test.each([
  ["unit", "cm"],
  ["unit", "in"],
  ["unit", "pt"],
  ["width", "page"],
  ["method", "exact"],
  ["colTol", 0],
  ["colTol", 10],
])("a stored %s of %s is kept", (name, value) => {
  expect(open({ ...JSON.parse(STORED), [name]: value })[name]).toBe(value);
});

test("levers that were switched off stay off", () => {
  const { levers } = open({ version: 1, levers: [] });
  expect(levers.filter((lever) => ["margins", "spacing", "font"].includes(lever))).toEqual([]);
});
