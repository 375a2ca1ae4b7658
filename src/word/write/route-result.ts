import type { WriteResult } from "../../document/table-document";
import type { Message } from "../../messages/message";
import type { LocatedTable } from "../read/find";

export type RouteResult =
  | { status: "applied"; found: LocatedTable; replaced: boolean; warnings: Message[] }
  | Exclude<WriteResult, { status: "applied" }>;

export function causeOf(error: unknown): string {
  const { message } = (error ?? {}) as { message?: string };
  return (message ?? String(error)).replace(/\.?\s*$/, ".");
}

export function isDenied(error: unknown): boolean {
  return (error as { code?: string } | undefined)?.code === "AccessDenied";
}

export const PROTECTED: RouteResult = {
  status: "refused",
  reason: "The document, or this part of it, is protected or read-only, so Word allows no change to the table.",
};

export const RESTATED =
  "The table looks as it did, but the widths and formatting that were set back are now stated directly; Undo removes that too.";

export function refused(cause: string): RouteResult {
  return {
    status: "refused",
    reason: `${cause} You can type the widths into Table Properties, or fit the saved file.`,
  };
}

export function damaged(cause: string): RouteResult {
  const remedy = "Press Undo until the table is as it was; if that fails, go back to an earlier version of the file.";
  return { status: "damaged", reason: `${cause} ${remedy}` };
}
