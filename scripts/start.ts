// `npm start`: serves the add-in and sideloads it into Word, or without Word serves the page for .docx files.
import { once } from "node:events";
import { createServer, type AddressInfo } from "node:net";
import { join } from "node:path";
import { Argument, Command } from "commander";
import webpack from "webpack";
import DevServer from "webpack-dev-server";
import configure from "../webpack.config.js";
import { hasDesktopWord, sideload } from "./sideload";

const ROOT = join(__dirname, "..");

/** Resolves to the site's address once it is built. Over HTTPS the port must be the manifest's; else any will do. */
async function serve(https: boolean): Promise<string> {
  const config = await configure({ https }, { mode: "development" });
  const { host, port: usualPort } = config.devServer;
  const port = await freePort(host, usualPort, https);
  console.log("Building the site...");
  const compiler = webpack({ ...config, stats: "errors-warnings", infrastructureLogging: { level: "warn" } });
  if (process.stderr.isTTY) new webpack.ProgressPlugin().apply(compiler);
  const built = new Promise<webpack.Stats>((resolve) => compiler.hooks.done.tap("start", resolve));
  await new DevServer({ ...config.devServer, port }, compiler).start();
  if ((await built).hasErrors()) throw new Error("The site could not be built. The errors are above.");
  return `${https ? "https" : "http"}://${host}:${port}/`;
}

async function freePort(host: string, port: number, required: boolean): Promise<number> {
  const probe = createServer().listen(port, host);
  try {
    await once(probe, "listening");
    return (probe.address() as AddressInfo).port;
  } catch (error) {
    if (port === 0) throw error;
    if (required) throw new Error(`The manifest needs port ${port}, but it is in use.`, { cause: error });
    return await freePort(host, 0, false);
  } finally {
    await new Promise((resolve) => probe.close(resolve));
  }
}

async function openInWord(): Promise<void> {
  try {
    await sideload(join(ROOT, "manifest.xml"), join(ROOT, "assets/sample.docx"));
    console.log('\nWord opens a copy of the sample document. Click in a table and choose "Fit table" on the Home tab.');
    console.log("To take the add-in out of Word again, run: npm stop");
  } catch (error) {
    console.error(`\n${(error as Error).message}\ndocs/deploying.md says how to sideload by hand.`);
  }
}

async function main(): Promise<void> {
  // PowerShell drops the `--` that npm needs before a flag, so each flag is a plain word too.
  const command = new Command("npm start")
    .addArgument(new Argument("[mode]", "the same as the flag of that name").choices(["page", "https"]))
    .option("--page", "serve only the page for .docx files, even if Word is installed")
    .option("--https", "serve the add-in without opening Word, to sideload it by hand")
    .parse();
  const [page, https] = ["page", "https"].map((mode) => command.args[0] === mode || Boolean(command.opts()[mode]));
  const automatic = !page && !https;
  const inWord = automatic && hasDesktopWord();
  if (automatic && !inWord) console.log("Word was not found here, so Fit Table starts as a page for .docx files.");
  const address = await serve(inWord || https);
  if (inWord) await openInWord();
  console.log(`\nThe page for .docx files is at ${address}\nPress Ctrl+C to stop serving.`);
}

main().catch((error: Error) => {
  console.error(error.message);
  process.exit(1);
});
