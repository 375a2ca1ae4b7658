// `npm run fit -- FILE.docx`: the command, straight from its source.
import { describeCommand } from "../src/cli/arguments";
import { EXIT } from "../src/cli/errors";

/**
 * PowerShell drops a bare `--`, and npm then takes the flags after it for its own settings, which it passes on in the
 * environment. Going on without them could write a file in what was meant as a dry run.
 */
function flagsThatNpmTook(): string[] {
  const flags = describeCommand().options.flatMap(({ long }) => long ?? []);
  return flags.filter((flag) => `npm_config_${flag.replace(/^--(no-)?/, "").replaceAll("-", "_")}` in process.env);
}

const taken = flagsThatNpmTook();
if (taken.length > 0) {
  console.error(`npm took ${taken.join(", ")} for itself. Put the dashes in quotes: npm run -s fit "--" FILE.docx …`);
  process.exit(EXIT.usage);
}
// npm runs scripts in the project's folder, but file names are meant from where it was called.
process.chdir(process.env.INIT_CWD ?? ".");
void import("../src/cli/main");
