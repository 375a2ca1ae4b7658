import { paragraph, run } from "../../support/docx";
import { cellBlocks, related, style } from "../read";

const scheme =
  '<a:dk1><a:sysClr val="windowText" lastClr="101010"/></a:dk1><a:accent1><a:srgbClr val="4080C0"/></a:accent1>';
const theme = `<a:theme xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main"><a:themeElements><a:clrScheme>${scheme}</a:clrScheme></a:themeElements></a:theme>`;
const files = related({ theme: ["theme", theme] });
const formatOf = (rPr, options = {}) =>
  cellBlocks(paragraph(run("a", rPr)), { files, ...options })[0].inlines[0].format;

test.each([
  ['w:val="FF0000"', "#ff0000"],
  ['w:val="auto"', undefined],
  ['w:val="red;background:url(x)"', undefined],
  ['w:val="000000" w:themeColor="accent1"', "#4080c0"],
  ['w:val="000000" w:themeColor="text1"', "#101010"],
  ['w:val="000000" w:themeColor="accent1" w:themeShade="80"', "#204060"],
  ['w:val="000000" w:themeColor="accent1" w:themeTint="00"', "#ffffff"],
  ['w:val="123456" w:themeColor="accent6"', "#123456"],
])("the colour %s is %s", (attributes, color) => expect(formatOf(`<w:color ${attributes}/>`).color).toBe(color));

test("a run can take away its style's colour and underline", () => {
  const styles = style("character", "Link", '<w:rPr><w:color w:val="0000FF"/><w:u w:val="single"/></w:rPr>');
  const link = '<w:rStyle w:val="Link"/>';
  expect(formatOf(link, { styles })).toMatchObject({ color: "#0000ff", underline: true });
  const plain = formatOf(`${link}<w:color w:val="auto"/><w:u w:val="none"/>`, { styles });
  expect([plain.color, plain.underline]).toEqual([undefined, undefined]);
});

test("a highlight lies over the run's shading", () => {
  const shading = '<w:shd w:val="clear" w:fill="EEEEEE"/>';
  expect(formatOf(shading).highlight).toBe("#eeeeee");
  expect(formatOf(`<w:highlight w:val="yellow"/>${shading}`).highlight).toBe("#ffff00");
});

test.each([
  ['w:val="clear" w:fill="auto"', undefined],
  ['w:val="nil" w:fill="FF0000"', undefined],
  ['w:val="pct20" w:color="auto" w:fill="auto"', "#cccccc"],
  ['w:val="solid" w:color="00FF00" w:fill="FF0000"', "#00ff00"],
  ['w:val="clear" w:themeFill="accent1"', "#4080c0"],
])("a paragraph with the shading %s is %s", (attributes, color) => {
  expect(cellBlocks(paragraph("", `<w:shd ${attributes}/>`), { files })[0].format.shading).toBe(color);
});
