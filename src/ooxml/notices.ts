import { message, type Message } from "../messages/message";
import type { Parts } from "./package/parts";
import { truth } from "./values";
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
  const imported = parts.body.count("altChunk");
  if (imported) notices.push(message("imported-content", { count: imported }));
  if (parts.signed) notices.push(message("signed"));
  const protection = protectionOf(parts.ofType("settings")[0]);
  return protection ? [...notices, protection] : notices;
}

/** Neither kind locks the file itself, so each is only its owner's wish (§17.15.1.29, §17.15.1.93). */
function protectionOf(settings: XmlElement | undefined): Message | undefined {
  const { edit = "none", enforcement, formatting } = settings?.child("documentProtection")?.attributes() ?? {};
  if (truth(enforcement) && edit === "trackedChanges") return message("protected/tracking");
  if (truth(enforcement) && (edit !== "none" || truth(formatting))) return message("protected/editing");
  const { recommended, ...others } = settings?.child("writeProtection")?.attributes() ?? {};
  return truth(recommended) || others.hash || others.hashValue ? message("protected/writing") : undefined;
}

/** A text box is written twice, the second time for older readers. */
function isFallback(element: XmlElement | undefined): boolean {
  return element !== undefined && (element.name === "mc:Fallback" || isFallback(element.parent));
}
