import { CLI } from "../messages/en/cli";

/** Says in plain words why the system refused to read or write a file. */
export function systemReason(error: unknown): string {
  const { code, message } = error as { code?: string; message: string };
  const reason: unknown = CLI[`system/${code}` as keyof typeof CLI];
  return typeof reason === "string" ? reason : message;
}
