import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { homedir, tmpdir } from "node:os";
import { join } from "node:path";
import { withAddIn } from "./sample/with-add-in";

const WORD_KEY = "Software\\Microsoft\\Windows\\CurrentVersion\\App Paths\\Winword.exe";

export function hasDesktopWord(): boolean {
  if (process.platform === "darwin") {
    return ["/", homedir()].some((folder) => existsSync(join(folder, "Applications/Microsoft Word.app")));
  }
  if (process.platform !== "win32") return false;
  return ["HKLM", "HKCU"].some((hive) => spawnSync("reg", ["query", `${hive}\\${WORD_KEY}`]).status === 0);
}

/** Registers the manifest with desktop Word, and opens a copy of the sample with the add-in in it. */
export async function sideload(manifest: string, sample: string): Promise<void> {
  const { AppType, startDebugging } = await import("office-addin-debugging");
  const { OfficeAddinManifest, OfficeApp } = await import("office-addin-manifest");
  const { id = "", version = "" } = await OfficeAddinManifest.readManifestFile(manifest);
  const document = join(mkdtempSync(join(tmpdir(), "fit-table-")), "sample.docx");
  writeFileSync(document, withAddIn(readFileSync(sample), { id, version }));
  await startDebugging(manifest, { appType: AppType.Desktop, app: OfficeApp.Word, document, enableDebugging: false });
}
