import { breakOpportunities } from "../../../src/text/paragraph/breaks";

/** Takes and returns text with a "|" at each place where a line may end. */
function marked(expected, { kinsoku = true, wordWrap = true } = {}, strict = false) {
  const text = expected.replaceAll("|", "");
  const breaks = breakOpportunities(text, { kinsokuAt: () => kinsoku, wordWrap, strict });
  return breaks.map((end, i) => text.slice(breaks[i - 1] ?? 0, end)).join("|");
}

describe("break opportunities", () => {
  test.each([
    ["come after a run of spaces", "one  |two"],
    ["come after a space even before closing punctuation", "quoi |? |( |a |)"],
    ["come after hyphens, between digits too", "well-|known |2010-|11"],
    ["come after dashes and not before them", "a–|b—|c"],
    ["don't come after a slash or other punctuation", "and/or |https://a.example/b?c=d!e}f…g"],
    ["don't come at a non-breaking hyphen or space", "a\u2011b\u00a0c\u202fd"],
    ["come after a soft hyphen and a zero-width space", "a\u00ad|b\u200b|c"],
    ["come after an em space but not a thin one", "a\u2003|b\u2009c"],
    ["come at spaces in right-to-left text", "שלום |עולם |مرحبا |بك"],
    ["come between ideographs and kana, and where they meet Latin words", "日|本|の|Word|文|書"],
    ["don't let Japanese closing marks start a line, or opening ones end it", "は、|「日|本」|で|す。"],
    ["take quotation marks in Chinese as brackets", "不|为|“abc”|的"],
    ["take straight quotation marks as letters", '为|"abc"|的'],
    ["come between Chinese characters beyond the basic plane", "𠮷|野|家"],
    ["let small kana and the long-vowel mark start a line", "シ|ョ|ー"],
    ["keep currencies and units with their numbers", "約|￥５|と|５％|で|す"],
    ["keep flags and joined emoji whole", "🇯🇵|🇰🇷|👩\u200d💻|👍🏽|日"],
    ["don't come at a no-break space beside an ideograph", "结|合\u00a0WXML"],
    ["keep Korean words whole", "한국어 |문서"],
    ["come between Thai words", "ภาษา|ไทย"],
    ["keep Word's rule for the Latin parts of East Asian text", "日|a/b |c"],
  ])("%s", (_, expected) => expect(marked(expected)).toBe(expected));

  test("strict rules keep small kana from the start of a line", () => {
    expect(marked("ショー|ト", {}, true)).toBe("ショー|ト");
  });

  test("without kinsoku, punctuation breaks like any character", () => {
    expect(marked("「|日|」|。", { kinsoku: false })).toBe("「|日|」|。");
  });

  test("without wordWrap, Korean words break anywhere, and Latin ones do in Japanese text", () => {
    for (const text of ["한|국|ab", "日|本|a|b"]) expect(marked(text, { wordWrap: false })).toBe(text);
  });
});
