// The probes, in order. A later one may rely on what an earlier one has found.
import { probeExports } from "./exports";
import { probeBatches, probeMembers, probeUndo } from "./host";
import { probeInsertion, probeReplacing } from "./insertion";
import { probeFormatting, probeTables } from "./objects";
import { probeWidths } from "./widths";

export const PROBES = {
  batches: probeBatches,
  members: probeMembers,
  exports: probeExports,
  tables: probeTables,
  widths: probeWidths,
  formatting: probeFormatting,
  insertion: probeInsertion,
  replacing: probeReplacing,
  undo: probeUndo,
};
