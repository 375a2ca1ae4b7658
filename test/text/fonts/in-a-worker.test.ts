import { join } from "node:path";
import { buildSync } from "esbuild";
import { chromium } from "playwright-core";
import { CHROMIUM, describeWith, ROOT } from "../../support/needs";
import { webFont } from "./font-bytes";

describeWith(["Chromium", "LibreOffice"], "in a browser's worker", () => {
  let browser;
  beforeAll(async () => (browser = await chromium.launch({ executablePath: CHROMIUM })));
  afterAll(() => browser.close());

  /** What a worker posts back, under a policy that forbids `eval` and the network. */
  async function answer(contents, data?) {
    const stdin = { contents, resolveDir: join(ROOT, "src/text/fonts") };
    const [{ text }] = buildSync({ stdin, bundle: true, write: false }).outputFiles;
    const page = await browser.newPage();
    await page.setContent(`<meta http-equiv="Content-Security-Policy" content="default-src 'none'; worker-src blob:">`);
    return page.evaluate(
      ([script, data]) =>
        new Promise((resolve, reject) => {
          const worker = new Worker(URL.createObjectURL(new Blob([script])));
          worker.onmessage = (event) => resolve(event.data);
          worker.onerror = (event) => reject(new Error(event.message));
          worker.postMessage(data);
        }),
      [text, data],
    );
  }

  test("the canvas probe measures a font that is installed, and gives nothing for one that is not", async () => {
    const answers = await answer(`
      import { canvasProbe } from "./canvas-probe";
      postMessage(["Liberation Mono", "No Such Font", 'Odd", serif, "Name\\\\'].map((family) => {
        const font = canvasProbe()(family, false, false);
        return font ? [font.advance("i"), font.ascent + font.descent] : "absent";
      }));`);
    expect(answers).toEqual([[expect.closeTo(0.6, 2), expect.closeTo(1.133, 2)], "absent", "absent"]);
  });

  test("a compressed font file is measured", async () => {
    const script = `
      import { loadFonts } from "./library";
      const fonts = { ascii: "Gelasio", hAnsi: "Gelasio", eastAsia: "Gelasio", complex: "Gelasio" };
      const content = [{ kind: "paragraph", mark: { fonts }, inlines: [] }];
      onmessage = ({ data }) => loadFonts(content, { files: [{ name: "", bytes: Uint8Array.from(data) }] })
        .then((fonts) => {
          const face = fonts.face("Gelasio", false, false);
          return [fonts.warnings, face.glyph(0x54).advance, face.ascent + face.descent];
        })
        .then(postMessage, (error) => postMessage(String(error)));`;
    const bytes = [...webFont("latin-400-normal.woff2")];
    expect(await answer(script, bytes)).toEqual([[], expect.closeTo(0.619, 2), expect.closeTo(1.27, 2)]);
  });
});
