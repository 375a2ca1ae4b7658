// What the schemas can't see: that ids, addresses and actions in a manifest lead somewhere.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { XmlElement } from "@rgrove/parse-xml";
import { parentName, readElements } from "./elements";

const LONGEST_ID = 32;

/** The group of resources into which each element's `resid` must point. */
const RESOURCE_GROUPS: Record<string, string> = {
  "bt:Image": "bt:Images",
  FunctionFile: "bt:Urls",
  LearnMoreUrl: "bt:Urls",
  Runtime: "bt:Urls",
  SourceLocation: "bt:Urls",
  Label: "bt:ShortStrings",
  Title: "bt:ShortStrings",
  Description: "bt:LongStrings",
};
const GROUPS = Object.values(RESOURCE_GROUPS);
const URL_ELEMENTS = ["IconUrl", "HighResolutionIconUrl", "SupportUrl", "SourceLocation", "bt:Image", "bt:Url"];
const ICON_SIZES: Record<string, string> = { IconUrl: "32", HighResolutionIconUrl: "64" };

/** A built site: where it is on disk, and where it will be served. */
export interface Site {
  folder: string;
  address: string;
}

function* resourceProblems(elements: XmlElement[]): Generator<string> {
  const resources = elements.filter((element) => GROUPS.includes(parentName(element) ?? ""));
  const users = elements.filter((element) => "resid" in element.attributes);
  const ids = resources.map((resource) => resource.attributes.id ?? "");
  for (const [index, id] of ids.entries()) {
    if (id.length > LONGEST_ID) yield `The resource id "${id}" is longer than ${LONGEST_ID} characters.`;
    if (ids.indexOf(id) < index) yield `The resource id "${id}" is defined twice.`;
    if (!users.some((user) => user.attributes.resid === id)) yield `The resource "${id}" is never used.`;
  }
  for (const { name, attributes } of users) {
    const resource = resources[ids.indexOf(attributes.resid)];
    if (!resource || parentName(resource) !== RESOURCE_GROUPS[name]) {
      yield `<${name}> refers to "${attributes.resid}", which is not in <${RESOURCE_GROUPS[name]}>.`;
    }
  }
  const pages = users.filter(({ name }) => ["Runtime", "FunctionFile", "SourceLocation"].includes(name));
  if (new Set(pages.map((page) => page.attributes.resid)).size > 1) {
    yield "The runtime, the function file and the pane must have one resid, or the shared runtime won't load.";
  }
}

function urlOf({ name, attributes }: XmlElement): string | undefined {
  return URL_ELEMENTS.includes(name) ? attributes.DefaultValue : attributes.Url;
}

function builtFile(url: string | undefined, { folder, address }: Site): string | undefined {
  const path = url?.startsWith(address) && url !== address ? join(folder, url.slice(address.length)) : undefined;
  return path && existsSync(path) ? path : undefined;
}

function* urlProblems(elements: XmlElement[], site: Site): Generator<string> {
  for (const url of elements.map(urlOf)) {
    if (url !== undefined && !builtFile(url, site)) yield `${url} is not in the build for ${site.address}`;
  }
}

function* iconProblems(elements: XmlElement[], site: Site): Generator<string> {
  for (const element of elements) {
    const { size = ICON_SIZES[element.name], resid } = element.attributes;
    const source = resid ? elements.find((other) => other.attributes.id === resid) : element;
    const path = size && source && builtFile(urlOf(source), site);
    if (!path) continue;
    // A PNG's width and height are its bytes 16 to 23.
    const png = readFileSync(path);
    const isPng = png.toString("latin1", 1, 4) === "PNG";
    if (!isPng || png.readUInt32BE(16) !== Number(size) || png.readUInt32BE(20) !== Number(size)) {
      yield `${urlOf(source)} is not a PNG of ${size} by ${size} pixels.`;
    }
  }
}

function* actionProblems(elements: XmlElement[], site: Site): Generator<string> {
  const actions = elements.filter(({ name }) => name === "FunctionName").map(({ text }) => text);
  const shortcutFile = builtFile(elements.find(({ name }) => name === "ExtendedOverrides")?.attributes.Url, site);
  if (shortcutFile) {
    const file: { actions: { id: string }[]; shortcuts: { action: string }[] } = JSON.parse(
      readFileSync(shortcutFile, "utf8"),
    );
    const declared = file.actions.map(({ id }) => id);
    for (const { action } of file.shortcuts) {
      if (!declared.includes(action)) yield `A shortcut runs "${action}", which is not among its file's actions.`;
    }
    actions.push(...declared);
  }
  const scripts = readdirSync(site.folder)
    .filter((name) => name.endsWith(".js"))
    .map((name) => readFileSync(join(site.folder, name), "utf8"));
  for (const action of new Set(actions)) {
    if (!scripts.some((script) => script.includes(`"${action}"`)))
      yield `No built script names the action "${action}".`;
  }
}

export function referenceProblems(manifest: string, site: Site): string[] {
  const elements = readElements(manifest);
  const checks = [resourceProblems, urlProblems, iconProblems, actionProblems];
  return [...new Set(checks.flatMap((check) => [...check(elements, site)]))];
}
