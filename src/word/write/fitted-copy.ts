// The last resort on the desktop: the document's file is fitted as any file is, and opened as a new document.
import { message } from "../../messages/message";
import { MessageError } from "../../messages/say";
import type { FileEdit } from "../export/protocol";
import type { Reader } from "../read/reader";

/** The most that Word for iPad hands over at a time, and what the others allow. */
const SLICE = { iPad: 2 ** 16, usual: 2 ** 22 };

export async function openFittedCopy({ context, parse }: Reader, edits: FileEdit[]): Promise<void> {
  const base64 = await parse("file", { bytes: await fileBytes(), edits });
  context.application.createDocument(base64).open();
  await context.sync();
}

/** The document as it is now, saved or not. */
async function fileBytes(): Promise<Uint8Array> {
  const sliceSize = String(Office.context.platform) === "iOS" ? SLICE.iPad : SLICE.usual;
  const file = await called<Office.File>((done) =>
    Office.context.document.getFileAsync(Office.FileType.Compressed, { sliceSize }, done),
  );
  try {
    const bytes = new Uint8Array(file.size);
    for (let index = 0; index < file.sliceCount; index++)
      bytes.set((await called<Office.Slice>((done) => file.getSliceAsync(index, done))).data, index * sliceSize);
    return bytes;
  } finally {
    // Office keeps at most two files open.
    file.closeAsync();
  }
}

function called<Value>(call: (done: (result: Office.AsyncResult<Value>) => void) => void): Promise<Value> {
  return new Promise((resolve, reject) =>
    call(({ value, error }) =>
      error ? reject(new MessageError(message("copy-failed", { cause: error.message }))) : resolve(value),
    ),
  );
}
