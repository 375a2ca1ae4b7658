import fc from "fast-check";
import { cheapestCut } from "../../../src/text/table/cuts";
import { cell, measureCell, paragraph, picture, table } from "../build";
import { randomParagraphs } from "../random";

/** The paragraphs with some characters deleted from the end of one. */
function deleting(paragraphs, index, count) {
  const characters = paragraphs[index].inlines.flatMap((inline) =>
    inline.kind === "text" ? Array.from(inline.text, (text) => ({ ...inline, text })) : [inline],
  );
  return paragraphs.with(index, { ...paragraphs[index], inlines: characters.slice(0, characters.length - count) });
}

describe("the cheapest cut", () => {
  test("takes only as much as the last word needs to move up", () => {
    expect(cheapestCut(measureCell("aaaa bbbbb"), 800)).toEqual({ paragraph: 0, characters: 2, height: 200 });
  });

  test("is in the paragraph that needs the fewest, counted without nested tables", () => {
    const blocks = ["aaaaaa bbbbb", table([100], [["x"]]), "aaaaaa bb"];
    expect(cheapestCut(measureCell(blocks), 800)).toEqual({ paragraph: 1, characters: 1, height: 800 });
  });

  test("takes the break before a last line too", () => {
    expect(cheapestCut(measureCell("a\nbb"), 800)).toMatchObject({ characters: 3 });
  });

  test("does not exist for single lines, pictures or vertical text", () => {
    expect(cheapestCut(measureCell(["aaa", "bbb"]), 800)).toBeUndefined();
    expect(cheapestCut(measureCell(paragraph(["aaaaaa ", picture(500, 100)])), 800)).toBeUndefined();
    expect(cheapestCut(measureCell(cell("aaaa bbbbb", { vertical: true })), 800)).toBeUndefined();
  });

  test("gives the height that it promises when the characters are really deleted, and one fewer saves nothing", () => {
    let cuts = 0;
    const holds = (paragraphs, width) => {
      const before = measureCell(paragraphs);
      const cut = cheapestCut(before, width);
      if (!cut) return;
      cuts++;
      const after = (count) => measureCell(deleting(paragraphs, cut.paragraph, count)).heightAt(width);
      expect(after(cut.characters)).toBe(cut.height);
      expect(cut.height).toBeLessThan(before.heightAt(width));
      expect(after(cut.characters - 1)).toBeGreaterThanOrEqual(before.heightAt(width));
    };
    fc.assert(fc.property(randomParagraphs, fc.integer({ min: 600, max: 3000 }), holds), { seed: 6, numRuns: 200 });
    expect(cuts).toBeGreaterThan(100);
  });
});
