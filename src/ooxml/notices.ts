import type { Warning } from "../table/warning";
import type { Parts } from "./package/parts";
import type { XmlElement } from "./xml/element";

/** What the user should know about the document as a whole: above all, the tables that are not in the body's flow. */
export function documentNotices(parts: Parts): Warning[] {
  const places: [code: string, where: string, roots: XmlElement[]][] = [
    ["table-in-header", "headers and footers", [...parts.ofType("header"), ...parts.ofType("footer")]],
    ["table-in-note", "footnotes and endnotes", [...parts.ofType("footnotes"), ...parts.ofType("endnotes")]],
    ["table-in-text-box", "text boxes", parts.body.descendants("txbxContent").filter((box) => !isFallback(box))],
  ];
  const notices = places.flatMap(([code, where, roots]): Warning[] => {
    const count = roots.flatMap((root) => root.descendants("tbl")).filter((table) => !isFallback(table)).length;
    const tables = count === 1 ? "1 table" : `${count} tables`;
    return count ? [{ code, message: `${tables} in ${where} ${count === 1 ? "is" : "are"} left alone.` }] : [];
  });
  if (parts.signed) {
    notices.push({ code: "signed", message: "The document is digitally signed, and any change voids the signature." });
  }
  return notices;
}

/** A text box is written twice, the second time for older readers. */
function isFallback(element: XmlElement | undefined): boolean {
  return element !== undefined && (element.name === "mc:Fallback" || isFallback(element.parent));
}
