import { run } from "../../support/docx";
import { after, line, lines, pagesOf, rows } from "./documents";

describe("floats", () => {
  /** 1,000 twips tall. */
  const shape = (wrap, style) =>
    '<w:r><w:pict><v:shape xmlns:v="urn:schemas-microsoft-com:vml" xmlns:w10="urn:schemas-microsoft-com:office:word" ' +
    `style="position:absolute;height:50pt;${style}"><w10:wrap type="${wrap}"/></v:shape></w:pict></w:r>`;
  const floating = (position) => ({ tblPr: `<w:tblpPr ${position}/><w:tblLayout w:type="fixed"/>` });

  test.each([
    ["behind the text takes no room", line(shape("none", "width:50pt")), [1, 1]],
    ["with text above and below takes its height", line(shape("topAndBottom", "width:50pt")), [1, 6]],
    ["lets text stand beside it", line(shape("square", "width:50pt")), [1, 1]],
    ["makes the text beside it narrower", line(shape("square", "width:200pt") + run("mmmmm ".repeat(4))), [1, 5]],
    ["that has no room takes its paragraph to the next page", lines(7) + line(shape("square", "width:50pt")), [2, 1]],
    [
      "on the page pushes aside the text before its anchor",
      lines(2) + line(shape("topAndBottom", "width:50pt;mso-position-vertical-relative:margin")),
      [1, 8],
    ],
  ])("a shape %s", async (_, body, place) => {
    expect(await after(body)).toEqual(place);
  });

  test("a gap that lies under a paragraph's indent is no room for it", async () => {
    const body = line(shape("square", "width:240pt;margin-left:70pt")) + lines(1, '<w:ind w:left="1300"/>');
    expect(await after(body)).toEqual([1, 6]);
  });

  test("the blank below a spaced-out line may reach into a shape", async () => {
    const spaced = line(shape("topAndBottom", "width:50pt;margin-top:15pt"), '<w:spacing w:line="480"/>');
    expect(await after(spaced)).toEqual([1, 6.5]);
  });

  test.each([
    ["wrapTight", [1, 1]],
    ["wrapSquare", [1, 6]],
  ])("text comes up to a picture's outline, or only to its box: %s", async (wrap, place) => {
    const outline = '<wp:start x="0" y="0"/><wp:lineTo x="10800" y="0"/><wp:lineTo x="0" y="21600"/>';
    const picture =
      '<w:r><w:drawing><wp:anchor xmlns:wp="http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing">' +
      `<wp:extent cx="${6000 * 635}" cy="${1000 * 635}"/><wp:${wrap}><wp:wrapPolygon>${outline}</wp:wrapPolygon></wp:${wrap}></wp:anchor></w:drawing></w:r>`;
    expect(await after(line(picture))).toEqual(place);
  });

  test("a paragraph may leave the frame of its style", async () => {
    const styles =
      '<w:style w:type="paragraph" w:styleId="F"><w:pPr><w:framePr w:w="1000" w:wrap="around"/></w:pPr></w:style>';
    expect(await after(lines(3, '<w:pStyle w:val="F"/>') + line(), { styles })).toEqual([1, 1]);
    expect(await after(lines(3, '<w:pStyle w:val="F"/><w:framePr w:wrap="auto"/>') + line(), { styles })).toEqual([
      1, 4,
    ]);
  });

  test("a body of nothing but a frame has a page", async () => {
    expect(await pagesOf(lines(3, '<w:framePr w:w="1000"/>'))).toMatchObject({ pages: 1, pageHeight: 2000 });
  });

  test("a frame is as tall as its paragraphs", async () => {
    expect(await after(lines(3, '<w:framePr w:w="1000" w:wrap="notBeside" w:vAnchor="text"/>') + line())).toEqual([
      1, 4,
    ]);
    expect(await after(lines(3, '<w:framePr w:w="1000" w:wrap="around" w:vAnchor="text"/>') + line())).toEqual([1, 1]);
  });

  test("text stands beside a floating table", async () => {
    const pages = await pagesOf(line() + rows(5, floating('w:vertAnchor="text" w:tblpY="100"')) + lines(9));
    expect(pages).toMatchObject({ pages: 1, places: [{ top: 1300, bottom: 2300 }] });
  });

  test("a floating table that is too tall runs on, and leaves the count unsure", async () => {
    const { places, sure } = await pagesOf(rows(12, floating('w:vertAnchor="page" w:tblpY="1400"')) + line());
    expect(places[0]).toMatchObject({ top: 1400, lastPage: 2, bottom: 1800 });
    expect([sure, (await pagesOf(lines(2) + rows(12) + line())).sure]).toEqual([false, true]);
  });
});
