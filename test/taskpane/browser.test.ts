// The built site in Chromium. The suites are gathered in one file so that they share one build and one browser.
import { describeWith } from "../support/needs";
import { access } from "./browser/access";
import { documentView } from "./browser/document-view";
import { files } from "./browser/files";
import { languages } from "./browser/languages";
import { preview } from "./browser/preview";
import { privacy } from "./browser/privacy";
import { Site } from "./browser/site";
import { starting } from "./browser/starting";
import { thisTable } from "./browser/this-table";

describeWith(["Chromium"], "the built site", () => {
  const site = new Site();
  beforeAll(() => site.start(), 300_000);
  afterEach(async () => expect(await site.closePages()).toEqual([]));
  afterAll(() => site.stop());

  describe("This table", () => thisTable(site));
  describe("the preview", () => preview(site));
  describe("Document", () => documentView(site));
  describe("the page for files", () => files(site));
  describe("starting", () => starting(site));
  describe("privacy", () => privacy(site));
  describe("access", () => access(site));
  describe("languages", () => languages(site));
});
