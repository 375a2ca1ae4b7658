// What a survey comes to, against the targets for good looks.
import { fitDocx } from "../../src";
import type { Figure } from "../figure";
import { areSame, hadToNarrow, heightRatio, type Survey } from "./survey";

export function none(name: string, faults: string[], text = "none"): Figure {
  return { name, value: `${faults.length}`, target: { text, met: faults.length === 0 }, notes: faults };
}

export function looksFigures(surveys: Survey[]): Figure[] {
  const tables = surveys.flatMap((each) => each.tables);
  const ratio = heightRatio(tables);
  const wrapped = tables.flatMap((table) => table.newlyWrapped.map((text) => ({ table, text })));
  const values = wrapped.filter(({ text }) => text.length <= 20 && /\d/.test(text));
  const short = wrapped.filter(({ text }) => text.length <= 25).length;
  const sets = surveys.flatMap((each) => each.sets.map((members) => members.map((index) => each.tables[index])));
  const broken = sets.filter((members) => members.some(({ after }) => !areSame(after.grid, members[0].after.grid)));
  const units = surveys.flatMap((each) =>
    each.tables.flatMap(({ report }, index) => {
      const members = (report.status !== "skipped" && report.set) || [index + 1];
      return members[0] === index + 1 ? [members.map((table) => each.tables[table - 1])] : [];
    }),
  );
  const taller = units.filter((members) => heightRatio(members) > 1);
  const named = (members: Survey["tables"]): string =>
    `${members.map(({ name }) => name).join(", ")}: ${heightRatio(members).toFixed(3)}`;
  return [
    {
      name: `Height of all ${tables.length} tables in ${surveys.length} documents, over the authors'`,
      value: ratio.toFixed(3),
      target: { text: "at most 0.935", met: ratio <= 0.935 },
    },
    none(
      "Texts of up to 20 characters with a digit that newly wrap",
      values.filter(({ table }) => !hadToNarrow(table)).map(({ table, text }) => `${table.name}: ${text}`),
    ),
    {
      name: "The same, in tables that had to narrow",
      value: `${values.filter(({ table }) => hadToNarrow(table)).length}`,
    },
    {
      name: "Texts of up to 25 characters that newly wrap",
      value: `${short}`,
      target: { text: "at most 120", met: short <= 120 },
    },
    none(`Sets of matching tables broken, of ${sets.length}`, broken.map(named)),
    none("Tables or sets made taller", taller.filter((members) => !members.some(hadToNarrow)).map(named)),
    {
      name: "The same, of those at the paper's edge",
      value: `${taller.filter((members) => members.some(hadToNarrow)).length}`,
      notes: taller.filter((members) => members.some(hadToNarrow)).map(named),
    },
  ];
}

export async function secondFitFigure(surveys: Survey[]): Promise<Figure> {
  const changed: string[] = [];
  for (const { name, fitted } of surveys) {
    const { tables } = await fitDocx(fitted);
    changed.push(...tables.filter(({ status }) => status === "fitted").map(({ table }) => `${name}#${table - 1}`));
  }
  return none("Tables that a second fit changes", changed);
}
