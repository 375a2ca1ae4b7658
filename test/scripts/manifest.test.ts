import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { LOCAL_ADDRESS, relocate, siteAddress } from "../../scripts/manifest/address";
import { readElements } from "../../scripts/manifest/elements";
import { referenceProblems } from "../../scripts/manifest/references";
import { schemaProblems } from "../../scripts/manifest/schema";
import { describeWith, ROOT, SHARED } from "../support/needs";

const MANIFEST = readFileSync(join(ROOT, "manifest.xml"), "utf8");

// The real assets, with a few lines in place of the built pages. `npm run check:manifest` uses a real build.
const folder = mkdtempSync(join(tmpdir(), "fit-table-test-"));
const site = { folder, address: LOCAL_ADDRESS };
beforeAll(() => {
  cpSync(join(ROOT, "assets"), join(folder, "assets"), { recursive: true });
  cpSync(join(ROOT, "assets/shortcuts.json"), join(folder, "shortcuts.json"));
  writeFileSync(join(folder, "odd.json"), '{ "actions": [], "shortcuts": [{ "action": "fitTable" }] }');
  for (const page of ["taskpane.html", "help.html"]) writeFileSync(join(folder, page), "<!doctype html>");
  writeFileSync(join(folder, "taskpane.js"), '["fitTable", "showPane"]');
});
afterAll(() => rmSync(folder, { recursive: true }));

describe("the check of references", () => {
  test("passes the manifest", () => {
    expect(referenceProblems(MANIFEST, site)).toEqual([]);
  });

  test.each([
    ["a dangling id", 'resid="Fit.Tip"', 'resid="Fit.Top"', '"Fit.Top", which is not in <bt:LongStrings>'],
    ["an id of the wrong kind", '<Label resid="Fit.Label"', '<Label resid="Fit.Tip"', "not in <bt:ShortStrings>"],
    ["an id defined twice", ' id="Pane.Label"', ' id="Fit.Label"', "defined twice"],
    ["an unused resource", 'resid="Pane.Tip"', 'resid="Fit.Tip"', "never used"],
    ["a long id", /Fit\.Tip/g, "x".repeat(33), "longer than 32"],
    ["a runtime of its own", '<Runtime resid="Pane.Url"', '<Runtime resid="Help.Url"', "one resid"],
    ["a missing page", "taskpane.html", "pane.html", "pane.html is not in the build"],
    ["a missing shortcut file", "shortcuts.json", "keys.json", "keys.json is not in the build"],
    ["another host", "https://localhost:3000/help", "https://example.org/help", "not in the build"],
    ["an icon of the wrong size", "icon-80.png", "icon-64.png", "80 by 80"],
    ["an icon that is no PNG", "icon-64.png", "icon.svg", "not a PNG"],
    ["an unknown function", ">fitTable<", ">fitTables<", 'names the action "fitTables"'],
    ["a shortcut with no action", "shortcuts.json", "odd.json", "not among its file's actions"],
  ])("finds %s", (_, from, to, problem) => {
    expect(referenceProblems(MANIFEST.replace(from, to), site)).toContainEqual(expect.stringContaining(problem));
  });
});

test("the two ribbon buttons have different icons", () => {
  const [fit, pane] = [...MANIFEST.matchAll(/<Control .*?<\/Control>/gs)].map(([control]) => {
    const id = /size="32" resid="(.*?)"/.exec(control)[1];
    return readFileSync(join(ROOT, new RegExp(` id="${id}" .*?(assets/.*?)"`).exec(MANIFEST)[1]));
  });
  expect(fit.equals(pane)).toBe(false);
});

test("every text of the ribbon but the product's name is there in each language", () => {
  const texts = readElements(MANIFEST).filter(
    ({ name, attributes: { DefaultValue = "Fit Table" } }) =>
      /String$|^Description$/.test(name) && DefaultValue !== "Fit Table",
  );
  expect(texts).toHaveLength(7);
  for (const { children } of texts) {
    const languages = children.flatMap(({ attributes }) => (attributes?.Value ? attributes.Locale.slice(0, 2) : []));
    expect(new Set(languages)).toEqual(new Set(["de", "es", "fr", "ja"]));
  }
});

describeWith(["shared"], "the check against the schemas", () => {
  const check = (manifest) => schemaProblems(manifest, join(SHARED, "manifest-xsd"));

  test("passes the manifest", async () => {
    expect(await check(MANIFEST)).toEqual([]);
  });

  test.each([
    ["a bad id", /<Id>.*<\/Id>/, "<Id>1</Id>", "Id"],
    ["an unknown element in a button", "<Supertip>", "<Hint/><Supertip>", "Hint"],
    ["a short-lived runtime", 'lifetime="long"', 'lifetime="short"', "<Runtimes> must"],
    ["runtimes out of place", /(<Runtimes>.*<\/Runtimes>)(.*<\/DesktopFormFactor>)/s, "$2$1", "<Runtimes> must"],
    ["overrides out of place", /(<\/VersionOverrides>)\s*(<ExtendedOverrides.*)/, "$2$1", "<ExtendedOverrides> must"],
    ["overrides with no address", "<ExtendedOverrides Url", "<ExtendedOverrides Href", "<ExtendedOverrides> must"],
  ])("finds %s", async (_, from, to, problem) => {
    expect(await check(MANIFEST.replace(from, to))).toContainEqual(expect.stringContaining(problem));
  });
});

describe("a manifest for another address", () => {
  test.each([
    ["https://example.org", "https://example.org/"],
    ["HTTPS://Example.org:8443/add ins/fit//", "https://example.org:8443/add%20ins/fit/"],
    ["https://example.org/r&d/$&", "https://example.org/r&d/$&/"],
  ])("%s has every URL under %s", (typed, address) => {
    expect(siteAddress(typed)).toBe(address);
    expect(referenceProblems(relocate(MANIFEST, address), { folder, address })).toEqual([]);
  });

  test.each(["http://example.org", "example.org", "https://", "https://example.org/?a", "https://example.org/a.html"])(
    "%s is refused",
    (typed) => expect(() => siteAddress(typed)).toThrow(/address/),
  );
});
