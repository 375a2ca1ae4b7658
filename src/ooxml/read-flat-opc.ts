import { flatContainer } from "./package/flat-container";
import { Parts } from "./package/parts";
import { readSettings } from "./settings";
import { readWordFile, type WordFile } from "./word-file";

export interface FlatOpcFile extends WordFile {
  readonly xml: string;
}

/** All parts but the document are optional. Throws `DocumentError`, as may the first use of a table past a limit. */
export function readFlatOpc(xml: string): FlatOpcFile {
  const parts = new Parts(flatContainer(xml));
  const settings = readSettings(parts.ofType("settings")[0]);
  // This comes from a document that is open in Word, which has taken the styles from its template already.
  settings.layout.flags = settings.layout.flags.filter((flag) => flag !== "linkStyles");
  return Object.assign(readWordFile(parts, settings), { xml });
}
