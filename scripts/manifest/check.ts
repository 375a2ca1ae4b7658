// `npm run check:manifest`: checks manifest.xml against a fresh build of the site, with no network.
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { OfficeAddinManifest } from "office-addin-manifest";
import { ROOT, SHARED } from "../../test/support/needs";
import { buildPages } from "../build-pages";
import { LOCAL_ADDRESS } from "./address";
import { referenceProblems } from "./references";
import { schemaProblems } from "./schema";

const MANIFEST = join(ROOT, "manifest.xml");
const SCHEMAS = join(SHARED, "manifest-xsd");

async function findProblems(folder: string): Promise<string[]> {
  const manifest = readFileSync(MANIFEST, "utf8");
  await buildPages(folder);
  const problems = referenceProblems(manifest, { folder, address: LOCAL_ADDRESS });

  const { id, version, hosts } = await OfficeAddinManifest.readManifestFile(MANIFEST);
  if (!id || !version || !hosts?.includes("Document")) problems.push("The sideloading tools can't read it as Word's.");

  if (existsSync(SCHEMAS)) problems.push(...(await schemaProblems(manifest, SCHEMAS)));
  else console.warn(`SKIPPED the schema check: there are no schemas in ${SCHEMAS}`);
  return problems;
}

async function main(): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), "fit-table-site-"));
  const problems = await findProblems(folder).catch((error: Error) => [error.message]);
  rmSync(folder, { recursive: true });
  for (const problem of problems) console.error(`manifest.xml: ${problem}`);
  if (problems.length > 0) process.exitCode = 1;
  else console.log("manifest.xml: no problems found.");
}

void main();
