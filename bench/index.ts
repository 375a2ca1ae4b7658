// `npm run bench` runs every section, and `npm run bench -- NAME…` the named ones. A missed target fails the run.
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { cpus, totalmem } from "node:os";
import { basename, join } from "node:path";
import { missing } from "../test/support/needs";
import type { Figure, Section } from "./figure";

/** Each file of sections/ exports `run`, and what it `needs` of the machine. */
const SECTIONS = readdirSync(join(__dirname, "sections")).map((file) => basename(file, ".ts"));

function machine(): string {
  const office = spawnSync("soffice", ["--version"], { encoding: "utf8" }).stdout?.match(/LibreOffice \S+/)?.[0];
  const hardware = `${cpus().length} × ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GiB`;
  return [hardware, `${process.platform} ${process.arch}`, `Node ${process.version}`, office ?? []].flat().join("; ");
}

function print({ name, value, target, notes = [] }: Figure): void {
  const verdict = !target ? "" : target.met ? "met" : "MISSED";
  console.log(`  ${verdict.padEnd(7)}${name}: ${value}${target ? `  (target: ${target.text})` : ""}`);
  for (const note of notes) console.log(`           ${note}`);
}

/** Whether the section ran, and met all its targets. */
async function report(name: string): Promise<boolean> {
  console.log(`\n${name}`);
  const { needs, run }: { needs: string[]; run: Section } = await import(`./sections/${name}`);
  const lacking = missing(...needs);
  if (lacking.length > 0) {
    console.log(`  NOT RUN: it needs ${lacking.join(" and ")}.`);
    return false;
  }
  const figures = await run();
  figures.forEach(print);
  return figures.every(({ target }) => target?.met ?? true);
}

async function main(asked: string[]): Promise<number> {
  const unknown = asked.find((name) => !SECTIONS.includes(name));
  if (unknown) {
    console.error(`There is no section "${unknown}". The sections are ${SECTIONS.join(", ")}.`);
    return 2;
  }
  console.log(machine());
  const failed: string[] = [];
  for (const name of asked.length > 0 ? asked : SECTIONS) if (!(await report(name))) failed.push(name);
  console.log(failed.length > 0 ? `\nNot met: ${failed.join(", ")}.` : "\nAll targets met.");
  return failed.length > 0 ? 1 : 0;
}

void main(process.argv.slice(2)).then((status) => (process.exitCode = status));
