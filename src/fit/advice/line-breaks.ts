// Text copied from a PDF or an e-mail has a hard break where each of its lines used to end, so no width can shorten it.
// Such breaks fall in mid-sentence, unlike those of an address or a list. This joins the lines again, to see what that
// would save; breaks are text, so it is never written.
import { inlineText, type Inline, type Paragraph } from "../../table/paragraph";
import type { Block, Cell, Table } from "../../table/table";

/** Fewer in a whole table may be meant. */
const FEWEST_BREAKS = 3;

/** Two words, or a phrase in a script that has no spaces. */
const PROSE = /\S\s+\S|[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]{8}/u;
const ENDS_SENTENCE = /[.:;!?。：；！？][\p{Pe}\p{Pf}"']*$/u;
/** A letter that is not a capital, unless it labels an item, as in "b)". */
const GOES_ON = /^(?!\p{L}{1,3}[.)]\s)[\p{Ll}\p{Lo}]/u;

function isMidSentence(line: string, next: string): boolean {
  return PROSE.test(line) && !ENDS_SENTENCE.test(line.trimEnd()) && GOES_ON.test(next.trimStart());
}

function linesOf({ inlines }: Paragraph): string[] {
  return inlines.map(inlineText).join("").split("\n");
}

function withoutBreaks(paragraph: Paragraph): Paragraph {
  const space = (inline: Inline): Inline =>
    inline.kind === "break" ? { kind: "text", text: " ", format: inline.format } : inline;
  return { ...paragraph, inlines: paragraph.inlines.map(space) };
}

/** The cell's blocks with its lines joined, and how many breaks that took out. */
function joined({ blocks }: Cell): { blocks: Block[]; breaks: number } {
  const result: Block[] = [];
  let breaks = 0;
  // The copy of a paragraph that later ones are joined to.
  let growing: Paragraph | undefined;
  for (let block of blocks) {
    if (block.kind === "paragraph" && block.inlines.some(({ kind }) => kind === "break")) {
      const lines = linesOf(block);
      const stray = lines.filter((line, at) => at > 0 && isMidSentence(lines[at - 1], line)).length;
      // Some lines of broken prose happen to end with a sentence, or before a name.
      if (2 * stray >= lines.length - 1) [block, breaks] = [withoutBreaks(block), breaks + lines.length - 1];
    }
    const last = result.at(-1);
    if (last?.kind === "paragraph" && block.kind === "paragraph" && runsOn(last, block)) {
      if (!growing || last !== growing) result[result.length - 1] = growing = { ...last, inlines: [...last.inlines] };
      growing.inlines.push({ kind: "text", text: " ", format: last.mark });
      for (const inline of block.inlines) growing.inlines.push(inline);
      breaks++;
    } else result.push(block);
  }
  return { blocks: result, breaks };
}

function runsOn(paragraph: Paragraph, next: Paragraph): boolean {
  if (next.label || next.format.styleId !== paragraph.format.styleId) return false;
  const [end, start] = [paragraph.inlines.slice(-4), next.inlines.slice(0, 4)];
  return isMidSentence(end.map(inlineText).join(""), start.map(inlineText).join(""));
}

/** The table with its broken lines joined, and the number of breaks taken out; undefined if it has none to speak of. */
export function joinBrokenLines(table: Table): { table: Table; count: number } | undefined {
  let breaks = 0;
  const rows = table.rows.map((row) => {
    const cells = row.cells.map((cell) => {
      const own = row.absent || cell.covered ? undefined : joined(cell);
      breaks += own?.breaks ?? 0;
      return own?.breaks ? { ...cell, blocks: own.blocks } : cell;
    });
    return { ...row, cells };
  });
  return breaks >= FEWEST_BREAKS ? { table: { ...table, rows, withMarkup: undefined }, count: breaks } : undefined;
}
