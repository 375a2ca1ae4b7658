// `npm run fit -- FILE.docx`: the command, straight from its source.
// npm runs scripts in the project's folder, but file names are meant from where it was called.
process.chdir(process.env.INIT_CWD ?? ".");
void import("../src/cli/main");
