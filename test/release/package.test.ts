// Pins the package of release 0.1.0: its name, its command and its npm scripts.
import manifest from "../../package.json";

test.each([
  "start",
  "stop",
  "test",
  "fit",
  "site",
  "build",
  "lint",
  "typecheck",
  "check:manifest",
  "check:install",
  "icons",
  "sample",
  "bench",
  "accuracy",
  "picture",
])("npm run %s exists", (name) => {
  expect(manifest.scripts[name]).toEqual(expect.any(String));
});

test("fit-table can be run, imported and required", () => {
  const entry = { import: expect.anything(), require: expect.anything() };
  expect(manifest).toMatchObject({
    name: "fit-table",
    bin: { "fit-table": expect.any(String) },
    exports: { ".": entry },
  });
});
