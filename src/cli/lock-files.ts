// Word and LibreOffice leave a small hidden file beside a document for as long as they have it open.
import { existsSync, realpathSync } from "node:fs";
import { basename, dirname, join } from "node:path";

export const WORD_LOCK_PREFIX = "~$";

/** Word puts `~$` before a short name, and in place of the first one or two characters of a longer one. */
function wordLocks(folder: string, name: string): string[] {
  const isAnotherFile = (cut: number): boolean => cut > 0 && existsSync(join(folder, name.slice(cut)));
  const cuts = name.lastIndexOf(".") >= 8 ? [0, 2] : [0, 1, 2].filter((cut) => !isAnotherFile(cut));
  return cuts.map((cut) => WORD_LOCK_PREFIX + name.slice(cut));
}

/** The program that seems to have a document open, and the lock file that says so. */
export function findLock(document: string): { program: string; path: string } | undefined {
  // The program may have opened the document through a symbolic link, or by its real name.
  return [document, realpathSync(document)]
    .flatMap((path) => {
      const [folder, name] = [dirname(path), basename(path)];
      return [
        ...wordLocks(folder, name).map((lock) => ({ program: "Word", path: join(folder, lock) })),
        { program: "LibreOffice", path: join(folder, `.~lock.${name}#`) },
      ];
    })
    .find(({ path }) => existsSync(path));
}
