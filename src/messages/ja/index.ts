// Japanese. The translation is model-made.
import type { Translation } from "../translation";
import { FIT } from "./fit";
import { PANE } from "./pane";
import { READING } from "./reading";
import { WORD } from "./word";

export default { ...FIT, ...PANE, ...READING, ...WORD } satisfies Translation;
