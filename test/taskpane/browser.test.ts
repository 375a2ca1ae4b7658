// The built site in Chromium. The suites are gathered in one file so that they share one build and one browser.
import { describeWith } from "../support/needs";
import { access } from "./browser/access";
import { files } from "./browser/files";
import { fitting } from "./browser/fitting";
import { options } from "./browser/options";
import { privacy } from "./browser/privacy";
import { Site } from "./browser/site";

describeWith(["Chromium"], "the built site", () => {
  const site = new Site();
  beforeAll(() => site.start());
  afterEach(() => site.closePages());
  afterAll(() => site.stop());

  describe("fitting", () => fitting(site));
  describe("options and advice", () => options(site));
  describe("the page for files", () => files(site));
  describe("privacy", () => privacy(site));
  describe("access", () => access(site));
});
