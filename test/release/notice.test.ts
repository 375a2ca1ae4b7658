// Pins the one parameter that a page of release 0.1.0 takes: the message in the fragment of notice.html.
test("notice.html shows its fragment as text", async () => {
  const element = {};
  Object.assign(globalThis, {
    location: new URL("https://localhost/notice.html#Click%20in%20a%20table."),
    document: { getElementById: () => element },
  });
  await import("../../src/commands/notice");
  expect(element.textContent).toBe("Click in a table.");
});
