// `npm start`: serves the add-in and sideloads it into Word, or without Word serves the page for .docx files.
import { once } from "node:events";
import { createServer, type AddressInfo } from "node:net";
import { join } from "node:path";
import { Command } from "commander";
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
  const compiler = webpack({ ...config, stats: "errors-warnings", infrastructureLogging: { level: "warn" } });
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
    await sideload(join(ROOT, "manifest.xml"));
    console.log('\nIn Word, click in a table and choose "Fit table" on the Home tab.');
    console.log(`There are tables to try in ${join(ROOT, "assets/sample.docx")}`);
    console.log("To take the add-in out of Word again, run: npm stop");
  } catch (error) {
    console.error(`\n${(error as Error).message}\ndocs/deploying.md says how to sideload by hand.`);
  }
}

async function main(): Promise<void> {
  const { page, https } = new Command("npm start --")
    .option("--page", "serve only the page for .docx files, even if Word is installed")
    .option("--https", "serve the add-in without opening Word, to sideload it by hand")
    .parse()
    .opts();
  const automatic = !page && !https;
  const inWord = automatic && hasDesktopWord();
  if (automatic && !inWord) console.log("Word was not found here, so Fit Table starts as a page for .docx files.");
  const address = await serve(inWord || Boolean(https));
  if (inWord) await openInWord();
  console.log(`\nThe page for .docx files is at ${address}\nPress Ctrl+C to stop serving.`);
}

main().catch((error: Error) => {
  console.error(error.message);
  process.exit(1);
});
