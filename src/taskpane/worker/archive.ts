import { zipSync } from "fflate";

/** One .zip file of several documents, which are compressed already. */
export function archive(files: [name: string, bytes: Uint8Array][]): Uint8Array {
  return zipSync(Object.fromEntries(files), { level: 0 });
}
