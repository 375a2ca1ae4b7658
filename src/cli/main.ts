#!/usr/bin/env node
import { systemReason } from "../library/system-reason";
import { say } from "../messages/say";
import { EXIT } from "./errors";
import { run } from "./run";
import { printLines } from "./terminal";

// A reader that has gone, as in `fit-table *.docx | head`, stops the report but not the work.
process.stderr.on("error", () => {});
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code === "EPIPE" || process.exitCode === EXIT.file) return;
  printLines(process.stderr, [`fit-table: ${say("cannot-write/report", { cause: systemReason(error) })}`]);
  process.exitCode = EXIT.file;
});

void run(process.argv.slice(2), process).then((status) => (process.exitCode ??= status));
