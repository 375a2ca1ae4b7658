import { message, type Message } from "../messages/message";
import type { Parts } from "./package/parts";
import type { XmlElement } from "./xml/element";

/** What the user should know about the document as a whole: above all, the tables that are not in the body's flow. */
export function documentNotices(parts: Parts): Message[] {
  const places = [
    ["table-in-header", [...parts.ofType("header"), ...parts.ofType("footer")]],
    ["table-in-note", [...parts.ofType("footnotes"), ...parts.ofType("endnotes")]],
    ["table-in-text-box", parts.body.descendants("txbxContent").filter((box) => !isFallback(box))],
  ] as const;
  const notices = places.flatMap(([code, roots]): Message[] => {
    const count = roots.flatMap((root) => root.descendants("tbl")).filter((table) => !isFallback(table)).length;
    return count ? [message(code, { count })] : [];
  });
  if (parts.signed) notices.push(message("signed"));
  return notices;
}

/** A text box is written twice, the second time for older readers. */
function isFallback(element: XmlElement | undefined): boolean {
  return element !== undefined && (element.name === "mc:Fallback" || isFallback(element.parent));
}
