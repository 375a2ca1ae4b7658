// `npm run site -- ADDRESS`: builds site/, to be served at that address, with a manifest that points there.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Command } from "commander";
import { buildPages } from "./build-pages";
import { relocate, siteAddress } from "./manifest/address";
import { referenceProblems } from "./manifest/references";

const ROOT = join(__dirname, "..");

async function buildSite(typed: string): Promise<void> {
  const site = { folder: join(ROOT, "site"), address: siteAddress(typed) };
  const manifest = relocate(readFileSync(join(ROOT, "manifest.xml"), "utf8"), site.address);
  await buildPages(site.folder);
  const problems = referenceProblems(manifest, site);
  if (problems.length > 0) throw new Error(problems.join("\n"));
  writeFileSync(join(site.folder, "manifest.xml"), manifest);
  console.log(`Built ${site.folder}\nServe its contents at ${site.address} and give Word its manifest.xml.`);
}

new Command("npm run site --")
  .argument("<address>", "where the site will be served, such as https://example.org/fit-table")
  .showHelpAfterError()
  .action(buildSite)
  .parseAsync()
  .catch((error: Error) => {
    console.error(error.message);
    process.exitCode = 1;
  });
