// `npm run picture` draws the README's picture: the sample's first table before and after a fit, by LibreOffice.
// It needs pdftoppm and ImageMagick too.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fitDocx } from "../src";
import { ROOT } from "../test/support/needs";
import { onRealPage } from "./docx/isolate";
import { withJudge, type Judge } from "./libreoffice/judge";

const TARGET = join(ROOT, "docs/images/before-after.png");
const DOTS_PER_INCH = 64;
const BACKDROP = "#e8eaed";

/** ImageMagick's arguments for the table's pages in a row, under a label. */
async function panel(judge: Judge, docx: Uint8Array, label: string, folder: string): Promise<string[]> {
  const input = await judge.convert(onRealPage(docx, 0), "docx", "pdf");
  execFileSync("pdftoppm", ["-png", "-r", `${DOTS_PER_INCH}`, "-", join(folder, label)], { input });
  const pages = readdirSync(folder).filter((file) => file.startsWith(label));
  const title = `${label}: ${pages.length} ${pages.length === 1 ? "page" : "pages"}`;
  return [
    ...["(", ...pages.sort().map((file) => join(folder, file))],
    ...["-bordercolor", "#9aa0a6", "-border", "1", "-bordercolor", BACKDROP, "-border", "6", "+append"],
    ...["-background", BACKDROP, "-splice", "0x40", "-border", "14x10"],
    ...["-font", "Liberation-Sans-Bold", "-pointsize", "28", "-fill", "#202124", "-annotate", "+20+42", title, ")"],
  ];
}

void withJudge(async (judge) => {
  const folder = mkdtempSync(join(tmpdir(), "fit-table-picture-"));
  try {
    const sample = readFileSync(join(ROOT, "assets/sample.docx"));
    const before = await panel(judge, sample, "Before", folder);
    const after = await panel(judge, (await fitDocx(sample)).bytes, "After", folder);
    mkdirSync(dirname(TARGET), { recursive: true });
    execFileSync("convert", [...before, ...after, "+append", "+dither", "-colors", "32", "-strip", `PNG8:${TARGET}`]);
  } finally {
    rmSync(folder, { recursive: true });
  }
});
