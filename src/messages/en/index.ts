// The catalogue: every sentence that people read, by code. Each file beside this one holds those of one subject.
import { ADVICE } from "./advice";
import { CHECK } from "./check";
import { CLI } from "./cli";
import { FIT } from "./fit";
import { FONTS } from "./fonts";
import { GENERAL } from "./general";
import { GOAL } from "./goal";
import { OPTIONS } from "./options";
import { PANE } from "./pane";
import { PANE_DOCUMENT } from "./pane-document";
import { PANE_FILES } from "./pane-files";
import { PANE_OPTIONS } from "./pane-options";
import { READING } from "./reading";
import { RIBBON } from "./ribbon";
import { SOLVER } from "./solver";
import { START } from "./start";
import { TEXT } from "./text";
import { WORD } from "./word";

export const ENGLISH = {
  ...ADVICE,
  ...CHECK,
  ...CLI,
  ...FIT,
  ...FONTS,
  ...GENERAL,
  ...GOAL,
  ...OPTIONS,
  ...PANE,
  ...PANE_DOCUMENT,
  ...PANE_FILES,
  ...PANE_OPTIONS,
  ...READING,
  ...RIBBON,
  ...SOLVER,
  ...START,
  ...TEXT,
  ...WORD,
};
