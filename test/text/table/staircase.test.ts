import fc from "fast-check";
import { flowHeight } from "../../../src/text/table/block-flow";
import { cell, lines, measureCell, paragraph, text } from "../build";
import { randomParagraphs } from "../random";

describe("a cell's shapes", () => {
  test("are the narrowest widths for each height, margins included", () => {
    expect(measureCell(cell("aaa bb c", { margins: { left: 10, top: 5 } })).shapes(310, 5000)).toEqual([
      [310, 605],
      [410, 405],
      [810, 205],
    ]);
  });

  test("stay within the widths asked for", () => {
    expect(measureCell("aaa bb c").shapes(450, 799)).toEqual([[450, 400]]);
  });

  test("leave out widths at which a wider cell is taller", () => {
    // The two large words share a line until the first moves up.
    const mixed = measureCell(paragraph(["aaaaa ", ...text("b c", { size: 40 })]));
    expect([600, 800, 1200].map((width) => mixed.heightAt(width))).toEqual([600, 800, 400]);
    expect(mixed.shapes(600, 2000)).toEqual([
      [600, 600],
      [1200, 400],
    ]);
  });

  test("are just the new lows that trying every width finds", () => {
    const agrees = (paragraphs, from) => {
      const measured = measureCell(paragraphs, { settings: { characterSpacingControl: "compressPunctuation" } });
      const lows = [];
      let remembered = true;
      for (let width = from; width <= from + 1200; width++) {
        const height = flowHeight(measured.flow, width);
        remembered &&= measured.heightAt(width) === height;
        if (!lows.length || height < lows.at(-1)[1]) lows.push([width, height]);
      }
      expect(remembered).toBe(true);
      expect(measured.shapes(from, from + 1200)).toEqual(lows);
    };
    fc.assert(fc.property(randomParagraphs, fc.nat(1500), agrees), { seed: 3, numRuns: 80 });
  });

  test("don't depend on what was asked for before, nor on what was done with the answer", () => {
    const agrees = (paragraphs, ranges) => {
      const used = measureCell(paragraphs);
      for (const [from, length] of ranges) {
        const shapes = used.shapes(from, from + length);
        expect(shapes).toEqual(measureCell(paragraphs).shapes(from, from + length));
        for (const shape of shapes) shape.fill(0);
      }
    };
    const ranges = fc.array(fc.tuple(fc.nat(2000), fc.nat(1000)), { minLength: 2, maxLength: 6 });
    fc.assert(fc.property(randomParagraphs, ranges, agrees), { seed: 3, numRuns: 200 });
  });
});

test("lines hold all of a cell's text, in order, at any width", () => {
  const kept = (paragraphs, width) => {
    const plain = { tab: "\t", break: "\n", picture: "" };
    const whole = paragraphs.flatMap(({ inlines }) => inlines.map((inline) => inline.text ?? plain[inline.kind]));
    expect(lines(paragraphs, width).join("")).toBe(whole.join(""));
  };
  fc.assert(fc.property(randomParagraphs, fc.nat(2500), kept), { seed: 3, numRuns: 150 });
});
