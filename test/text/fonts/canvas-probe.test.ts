import { join } from "node:path";
import { buildSync } from "esbuild";
import { chromium } from "playwright-core";
import { CHROMIUM, describeWith, ROOT } from "../../support/needs";

describeWith(["Chromium", "LibreOffice"], "the canvas probe, in a worker", () => {
  test("measures a font that is installed, and gives nothing for one that is not", async () => {
    const contents = `
      import { canvasProbe } from "./canvas-probe";
      postMessage(["Liberation Mono", "No Such Font", 'Odd", serif, "Name\\\\'].map((family) => {
        const font = canvasProbe()(family, false, false);
        return font ? [font.advance("i"), font.ascent + font.descent] : "absent";
      }));`;
    const { outputFiles } = buildSync({
      stdin: { contents, resolveDir: join(ROOT, "src/text/fonts") },
      bundle: true,
      write: false,
    });
    const browser = await chromium.launch({ executablePath: CHROMIUM });
    try {
      const page = await browser.newPage();
      const answers = await page.evaluate(
        (script) =>
          new Promise(
            (resolve) => (new Worker(URL.createObjectURL(new Blob([script]))).onmessage = ({ data }) => resolve(data)),
          ),
        outputFiles[0].text,
      );
      expect(answers).toEqual([[expect.closeTo(0.6, 2), expect.closeTo(1.133, 2)], "absent", "absent"]);
    } finally {
      await browser.close();
    }
  });
});
