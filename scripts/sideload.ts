import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";

const WORD_KEY = "Software\\Microsoft\\Windows\\CurrentVersion\\App Paths\\Winword.exe";

export function hasDesktopWord(): boolean {
  if (process.platform === "darwin") {
    return ["/", homedir()].some((folder) => existsSync(join(folder, "Applications/Microsoft Word.app")));
  }
  if (process.platform !== "win32") return false;
  return ["HKLM", "HKCU"].some((hive) => spawnSync("reg", ["query", `${hive}\\${WORD_KEY}`]).status === 0);
}

/** Registers the manifest with desktop Word, and opens a new document with the add-in in it. */
export async function sideload(manifest: string): Promise<void> {
  const { AppType, startDebugging } = await import("office-addin-debugging");
  const { OfficeApp } = await import("office-addin-manifest");
  await startDebugging(manifest, { appType: AppType.Desktop, app: OfficeApp.Word, enableDebugging: false });
}
