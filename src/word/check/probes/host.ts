// Which Word this is, which of its members fail, and how it treats a batch.
import { canOpenCopy, supports } from "../../host";
import type { Traits } from "../../traits";
import type { Report } from "../report";
import { INSERTERS, type Scratch } from "../scratch";
import { LABEL, packageOf, paragraph, plain, run } from "../specimens";

const PLATFORMS: Record<string, Traits["platform"] | undefined> = { PC: "Win32", Mac: "Mac", iOS: "iOS" };
const SETS = ["WordApi", "WordApiDesktop", "WordApiOnline", "SharedRuntime", "DialogApi", "CompressedFile"];
/** Every set's versions run from 1.1, and none is near this. */
const VERSIONS = Array.from({ length: 30 }, (_, index) => `1.${index + 1}`);

export function describeHost(report: Report): void {
  const { platform, diagnostics } = Office.context;
  report.version = /^[\d.]+/.exec(diagnostics?.version ?? "")?.[0];
  report.observe("platform", PLATFORMS[String(platform ?? diagnostics?.platform)] ?? "Web");
  const highest = SETS.map((set) => [set, VERSIONS.filter((version) => supports(set, version)).at(-1)]);
  report.observe("sets", Object.fromEntries(highest.filter(([, version]) => version)));
}

function twoWrites({ body }: Scratch): void {
  body.insertParagraph(LABEL, "Start");
  body.insertParagraph(LABEL, "Start");
}

export async function probeBatches(scratch: Scratch, report: Report): Promise<void> {
  const fails = (): Promise<boolean> => scratch.refuses(() => twoWrites(scratch));
  if (await fails()) report.observe("failsHalfway", (await fails()) ? "always" : "once");
  else report.observe("failsHalfway", undefined);
}

/** The members that the add-in has a way around. Any other that fails stops the step that needs it. */
export async function probeMembers(scratch: Scratch, report: Report): Promise<void> {
  const { body, context } = scratch;
  const attempt = async (member: string, call: () => unknown): Promise<boolean> => {
    const fails = await scratch.refuses(call);
    report.observeIn("failing", member, fails);
    return !fails;
  };
  await attempt("Body.GetOoxml", () => body.getOoxml());
  if (supports("WordApiDesktop", "1.2"))
    await attempt("Range.Pages", () => body.getRange("Whole").pages.load("items/index"));
  if (supports("WordApiDesktop", "1.3"))
    await attempt("Range.Sections", () => body.getRange("Whole").sections.getFirst().pageSetup.load("pageWidth"));
  if (supports("WordApiDesktop", "1.4")) {
    await attempt("Document.CompatibilityMode", () => context.document.load("compatibilityMode"));
    await attempt("Document.Repaginate", () => context.document.repaginate());
  }
  if (canOpenCopy()) report.observeIn("failing", "File", !(await handsOverFile()));

  const working: Scratch["inserter"][] = [];
  for (const member of Object.keys(INSERTERS) as Scratch["inserter"][]) {
    const insert = (): unknown => INSERTERS[member](body).insertOoxml(packageOf(paragraph(run(LABEL))), "End");
    if (await attempt(member, insert)) working.push(member);
  }
  scratch.inserter = working[0] ?? scratch.inserter;
}

/** A fitted copy is made from the file. None is opened here, since an add-in can't close it again. */
function handsOverFile(): Promise<boolean> {
  return new Promise((resolve) =>
    Office.context.document.getFileAsync(Office.FileType.Compressed, { sliceSize: 2 ** 16 }, ({ value, error }) =>
      error ? resolve(false) : value.closeAsync(() => resolve(true)),
    ),
  );
}

export async function probeUndo(scratch: Scratch, report: Report): Promise<void> {
  if (!supports("WordApiDesktop", "1.4")) return;
  const undo = (): Promise<boolean> => scratch.refuses(() => scratch.context.document.undo(1));
  if (!(await scratch.refuses(() => twoWrites(scratch)))) {
    const before = (await scratch.paragraphs()).length;
    if (await undo()) return report.observeIn("failing", "Document.Undo", true);
    const undone = before - (await scratch.paragraphs()).length;
    if (!undone) return;
    report.observe("undo", undone === 1 ? "call" : undefined);
  }
  await scratch.lay([plain()]);
  await undo();
  report.observeIn("insertFaults", "breaks Undo", (await scratch.tables()).length > 0);
}
