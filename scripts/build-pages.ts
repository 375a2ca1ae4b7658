import { promisify } from "node:util";
import webpack from "webpack";
import configure from "../webpack.config.js";

/** Replaces the contents of `folder` with a production build of the site. */
export async function buildPages(folder: string): Promise<void> {
  const config = await configure({}, { mode: "production" });
  const build = promisify<webpack.Configuration, webpack.Stats | undefined>(webpack);
  const stats = await build({ ...config, output: { ...config.output, path: folder } });
  if (stats?.hasErrors()) throw new Error(stats.toString("errors-only"));
}
