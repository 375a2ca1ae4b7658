import { strFromU8, unzipSync } from "fflate";
import { docx } from "../support/docx";
import { folderWith, oneLine, WORDY, wordyTable } from "./harness";

const ORIGIN = "http://schemas.openxmlformats.org/package/2006/relationships/digital-signature/origin";
const SIGNED = Buffer.from(
  docx(wordyTable(), {
    files: {
      "_rels/.rels": strFromU8(unzipSync(WORDY)["_rels/.rels"]).replace(
        "</Rel",
        `<Relationship Id="signature" Type="${ORIGIN}" Target="_xmlsignatures/origin.sigs"/></Rel`,
      ),
      "_xmlsignatures/origin.sigs": "",
    },
  }),
);

describe.each([
  ["is signed", "a.docx", SIGNED, undefined, "signed"],
  ["Word has open", "report.docx", WORDY, "~$report.docx", "Word seems"],
  ["Word has open, with a name of seven letters", "minutes.docx", WORDY, "~$inutes.docx", "Word seems"],
  ["Word has open, with a long name", "annual report.docx", WORDY, "~$nual report.docx", "Word seems"],
  ["LibreOffice has open", "a.docx", WORDY, ".~lock.a.docx#", "LibreOffice seems"],
])("a file that %s", (_, name, bytes, lock, words) => {
  const folder = () => folderWith({ [name]: bytes, ...(lock && { [lock]: "" }) });

  test.each([[["--in-place"]], [["-o", `./${name}`]]])("is not replaced by %j", async (args) => {
    const { fit, read } = folder();
    expect(await fit(`./${name}`, ...args)).toEqual({ status: 1, stdout: "", stderr: oneLine(`${words}.*--force`) });
    expect(read(name)).toEqual(bytes);
  });

  test("is replaced with --force", async () => {
    const { fit, read } = folder();
    expect((await fit(`./${name}`, "--in-place", "--force")).status).toBe(0);
    expect(read(name)).not.toEqual(bytes);
  });

  test("can still be fitted into a copy", async () => {
    const { fit, list } = folder();
    expect((await fit(`./${name}`)).status).toBe(0);
    expect(list()).toContain(name.replace(".docx", ".fitted.docx"));
  });
});

test("another document's lock file is not taken for this one's", async () => {
  const { fit } = folderWith({ "report.docx": WORDY, "port.docx": WORDY, "~$port.docx": "" });
  expect((await fit("./report.docx", "--in-place")).status).toBe(0);
});
