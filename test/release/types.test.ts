// Pins the exported types of release 0.1.0, by compiling consumer.ts against the source.
import { join } from "node:path";
import ts from "typescript";
import { ROOT } from "../support/needs";

test("a program written against the release still compiles", () => {
  const { config } = ts.readConfigFile(join(ROOT, "tsconfig.json"), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson({ ...config.compilerOptions, types: ["node"] }, ROOT);
  const path = join(__dirname, "consumer.ts");
  const program = ts.createProgram([path], options);
  const consumer = program.getSourceFile(path);
  const problems = [...program.getSyntacticDiagnostics(consumer), ...program.getSemanticDiagnostics(consumer)];
  expect(ts.formatDiagnostics(problems, ts.createCompilerHost(options))).toBe("");
});
