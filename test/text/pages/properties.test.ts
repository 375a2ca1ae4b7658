// Seeded bodies that mix everything that bears on pages, with Word's marks strewn about at random.
import { measureTable } from "../../../src/text/table/measure-table";
import { run, table } from "../../support/docx";
import { prose, seeded } from "../../support/prose";
import { BREAK, build, line, lines, MARK, open, PAGE, section, spacing } from "./documents";

const SEEDS = process.env.FIT_TABLE_FULL_SWEEP ? 600 : 12;

function randomDocument(seed) {
  const random = seeded(seed);
  const upTo = (most) => 1 + Math.floor(random() * most);
  const maybe = (share, xml) => (random() < share ? xml : "");
  const pick = (...choices) => choices[upTo(choices.length) - 1];
  const shape = () =>
    '<w:r><w:pict><v:shape xmlns:v="urn:schemas-microsoft-com:vml" xmlns:w10="urn:schemas-microsoft-com:office:word" ' +
    `style="position:absolute;width:${upTo(400)}pt;height:${upTo(150)}pt;margin-top:${upTo(200) - 50}pt;` +
    `mso-position-vertical-relative:${pick("text", "page")}"><w10:wrap type="${pick("square", "topAndBottom")}"/></v:shape></w:pict></w:r>`;
  const text = (words, inCell = false) =>
    line(
      maybe(0.08, MARK) +
        maybe(0.9, run(`${prose(upTo(words), random)} `)) +
        maybe(0.04, MARK + run("on")) +
        maybe(0.04, '<w:r><w:footnoteReference w:id="1"/></w:r>') +
        (inCell ? "" : maybe(0.05, shape()) + maybe(0.04, pick(BREAK, '<w:r><w:br w:type="column"/></w:r>'))),
      maybe(0.15, "<w:keepNext/>") +
        maybe(0.05, "<w:keepLines/>") +
        maybe(0.02, "<w:pageBreakBefore/>") +
        maybe(0.03, '<w:framePr w:w="2000" w:wrap="around"/>') +
        spacing(`w:before="${pick(0, 0, 120, 3000)}"`, pick(200, 200, 200, 330)),
    );
  const randomTable = () => {
    const rows = Array.from({ length: upTo(8) }, (_, row) => ({
      trPr:
        maybe(0.15, "<w:cantSplit/>") +
        maybe(0.1, `<w:trHeight w:val="${upTo(3000)}" w:hRule="${pick("exact", "atLeast")}"/>`) +
        maybe(row === 0 ? 0.4 : 0, "<w:tblHeader/>"),
      cells: [0, 1].map(() => ({
        xml: text(20, true) + maybe(0.1, table([1000], [[{ xml: text(9, true) }]]) + line("")),
        vMerge: pick(undefined, undefined, "restart", "continue"),
      })),
    }));
    const floating = maybe(0.15, `<w:tblpPr w:vertAnchor="${pick("text", "page")}" w:tblpY="${upTo(4000)}"/>`);
    return table([1500, 1500], rows, { tblPr: `${floating}<w:tblLayout w:type="fixed"/>` });
  };
  const sectionKind = () =>
    `<w:type w:val="${pick("nextPage", "continuous", "oddPage")}"/>${maybe(0.4, '<w:cols w:num="2"/>')}`;
  const blocks = Array.from({ length: 25 }, () =>
    random() < 0.2 ? randomTable() + text(5) : text(40) + maybe(0.08, section(sectionKind())),
  );
  const parts = { footnotes: `<w:footnote w:id="1">${lines(pick(1, 2, 30))}</w:footnote>` };
  return build(blocks.join(""), { section: PAGE + sectionKind(), parts });
}

const outline = ({ pages, places, lastPageHeight }) => ({ pages, places, lastPageHeight });

test(`on ${SEEDS} random bodies, places are sound, and a written file has the pages that were predicted`, async () => {
  for (let seed = 1; seed <= SEEDS; seed++) {
    const { file, fonts, layout } = await open(randomDocument(seed));
    const before = outline(layout.pagesWith());
    const changed = file.tables.map((_, index) => index).filter((index) => (index + seed) % 2 === 0);
    const widths = [1000, 2000];
    const changes = new Map(
      changed.map((at) => [at, { measured: measureTable(file.tables[at].table, fonts), widths }]),
    );
    const predicted = outline(layout.pagesWith(changes));
    const written = await open(file.toDocx(changed.map((index) => ({ path: [index], change: { widths } }))));

    expect({ seed, ...outline(written.layout.pagesWith()) }).toEqual({ seed, ...predicted });
    // The prediction knows of corrections that the written file has lost, so it may be the less sure.
    const lostCertainty = layout.pagesWith(changes).sure && !written.layout.pagesWith().sure;
    expect({ seed, lostCertainty }).toEqual({ seed, lostCertainty: false });
    expect(outline(layout.pagesWith())).toEqual(before);
    for (const { pages, places } of [before, predicted, layout.pagesWith(changes, { cautious: true })]) {
      let page = 1;
      for (const { firstPage, top, lastPage, bottom, breaks } of places) {
        const inOrder = page <= firstPage && firstPage <= lastPage && lastPage <= pages;
        const deeper = breaks.every((depth, at) => depth >= (breaks[at - 1] ?? 0));
        const sound = inOrder && deeper && breaks.length === lastPage - firstPage && Number.isFinite(top + bottom);
        expect({ seed, sound }).toEqual({ seed, sound: true });
        page = lastPage;
      }
    }
  }
}, 600_000);
