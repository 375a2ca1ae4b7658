// Has LibreOffice count the pages of whole documents, before and after a fit.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { sum } from "../../src/units";
import type { Figure } from "../figure";
import { withJudge } from "../libreoffice/judge";
import { none } from "./figures";
import type { Survey } from "./survey";

const CACHE = process.env.FIT_TABLE_LAYOUT_CACHE;

/** Undefined if LibreOffice can't open it. Each document gets a LibreOffice of its own, since some bring it down. */
async function pagesOf(bytes: Uint8Array): Promise<number | undefined> {
  const file = CACHE && join(CACHE, `${createHash("sha256").update(bytes).digest("hex")}.pages`);
  if (file && existsSync(file)) return Number(readFileSync(file, "utf8"));
  const pages = (await withJudge((judge) => judge.open(bytes)).catch(() => undefined))?.pages;
  if (file && pages) {
    mkdirSync(CACHE, { recursive: true });
    writeFileSync(file, `${pages}`);
  }
  return pages;
}

export async function pageFigures(surveys: Pick<Survey, "name" | "bytes" | "fitted">[]): Promise<Figure[]> {
  const counts: { name: string; before: number; after: number }[] = [];
  const [unopened, broken]: string[][] = [[], []];
  for (const { name, bytes, fitted } of surveys) {
    const before = await pagesOf(bytes);
    const after = before === undefined || Buffer.compare(bytes, fitted) === 0 ? before : await pagesOf(fitted);
    if (before === undefined) unopened.push(`Left out, since LibreOffice can't open the original: ${name}`);
    else if (after === undefined) broken.push(name);
    else counts.push({ name, before, after });
  }
  const longer = counts.filter(({ before, after }) => after > before);
  return [
    none(
      "Documents that LibreOffice draws on more pages",
      longer.map(({ name, before, after }) => `${name}: ${before} → ${after}`),
    ),
    none("Documents that it opens only before a fit", broken),
    {
      name: `Pages of ${counts.length} documents, as it draws them`,
      value: `${sum(counts.map(({ before }) => before))} → ${sum(counts.map(({ after }) => after))}`,
      notes: unopened,
    },
  ];
}
