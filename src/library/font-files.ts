// The fonts that a caller asks to measure with. A folder is read through Node's built-in modules, which are looked up
// and not imported, so that the library still bundles for a browser.
import { FitError } from "../fit/errors";
import { message } from "../messages/message";
import type { FontFile } from "../text/fonts/font-files";
import { systemReason } from "./system-reason";

export type Fonts = string | FontFile[];

const FONT_FILE = /\.(ttf|otf|ttc|otc|woff2?)$/i;

/** Those in subfolders too. */
async function readFolder(folder: string): Promise<FontFile[]> {
  const fs = globalThis.process?.getBuiltinModule?.("node:fs/promises");
  if (!fs) throw new FitError(message("library/no-folders"));
  const names = await fs.readdir(folder, { recursive: true }).catch((error: unknown) => {
    throw new FitError(message("library/font-folder", { path: folder, cause: systemReason(error) }));
  });
  const files: FontFile[] = [];
  for (const name of names.filter((each) => FONT_FILE.test(each)).sort()) {
    // A file that can't be read is passed on empty, and so gets the warning of any other bad font file.
    files.push({ name, bytes: await fs.readFile(`${folder}/${name}`).catch(() => new Uint8Array()) });
  }
  if (files.length === 0) throw new FitError(message("library/no-fonts", { path: folder }));
  return files;
}

export async function fontFiles(fonts: Fonts = []): Promise<FontFile[]> {
  if (typeof fonts === "string") return readFolder(fonts);
  if (Array.isArray(fonts) && fonts.every((file) => ArrayBuffer.isView(file?.bytes))) return fonts;
  throw new FitError(message("library/not-fonts"));
}
