// Word loads a newly sideloaded add-in only once something asks for it. A document can: it names the add-in in a web
// extension part, and asks for its task pane in another ([MS-OWEXML]).
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";

const MICROSOFT = "http://schemas.microsoft.com/office";
const FOLDER = "/word/webextensions";

function relationship(type: string, target: string): string {
  return `<Relationship Id="addIn" Type="${MICROSOFT}/2011/relationships/${type}" Target="${FOLDER}/${target}"/>`;
}

function contentType(type: string, part: string): string {
  return `<Override PartName="${FOLDER}/${part}" ContentType="application/vnd.ms-office.${type}+xml"/>`;
}

/** A copy of a document that opens with the pane of a sideloaded add-in. */
export function withAddIn(docx: Uint8Array, { id, version }: { id: string; version: string }): Uint8Array {
  const parts = unzipSync(docx);
  const append = (name: string, xml: string): void => {
    parts[name] = strToU8(strFromU8(parts[name]).replace(/<\/\w+>\s*$/, `${xml}$&`));
  };
  const add = (name: string, xml: string): void => void (parts[`${FOLDER.slice(1)}/${name}`] = strToU8(xml));

  append("_rels/.rels", relationship("webextensiontaskpanes", "taskpanes.xml"));
  append("[Content_Types].xml", contentType("webextensiontaskpanes", "taskpanes.xml"));
  append("[Content_Types].xml", contentType("webextension", "webextension.xml"));
  add(
    "taskpanes.xml",
    `<taskpanes xmlns="${MICROSOFT}/webextensions/taskpanes/2010/11">` +
      '<taskpane dockstate="right" visibility="1" width="350" row="1">' +
      '<webextensionref xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships" r:id="addIn"/>' +
      "</taskpane></taskpanes>",
  );
  add(
    "_rels/taskpanes.xml.rels",
    '<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">' +
      `${relationship("webextension", "webextension.xml")}</Relationships>`,
  );
  add(
    "webextension.xml",
    `<webextension xmlns="${MICROSOFT}/webextensions/webextension/2010/11" id="{${id}}">` +
      `<reference id="${id}" version="${version}" store="developer" storeType="Registry"/>` +
      "<alternateReferences/><properties/><bindings/></webextension>",
  );
  return zipSync(parts);
}
