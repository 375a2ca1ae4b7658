// Validates a manifest against Microsoft's schemas of 2020. They predate <Runtimes> and <ExtendedOverrides>, so those
// two are checked here against Microsoft's manifest reference, and are then hidden from the validator.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { XmlElement } from "@rgrove/parse-xml";
import { validateXML } from "xmllint-wasm";
import { parentName, readElements } from "./elements";

const MAIN_SCHEMA = "OfficeAppManifestV1_1.xsd";

function children(node: XmlElement["parent"]): XmlElement[] {
  return node?.children.filter((child) => child instanceof XmlElement) ?? [];
}

/** Such as "Runtime(lifetime resid)". */
function outline(element: XmlElement): string {
  const inside = children(element).map(outline).join("");
  return `${element.name}(${Object.keys(element.attributes).sort().join(" ")})${inside && `[${inside}]`}`;
}

const NEWER_ELEMENTS: Record<string, { rule: string; holds(element: XmlElement): boolean }> = {
  Runtimes: {
    rule: 'come first in <Host>, and hold one <Runtime> with a resid and lifetime="long"',
    holds: (element) =>
      parentName(element) === "Host" &&
      "xsi:type" in (element.parent as XmlElement).attributes &&
      children(element.parent)[0] === element &&
      outline(element) === "Runtimes()[Runtime(lifetime resid)]" &&
      children(element)[0].attributes.lifetime === "long",
  },
  ExtendedOverrides: {
    rule: "come straight after <VersionOverrides>, and have only a Url",
    holds: (element) => {
      const siblings = children(element.parent);
      return (
        siblings[siblings.indexOf(element) - 1]?.name === "VersionOverrides" &&
        outline(element) === "ExtendedOverrides(Url)"
      );
    },
  },
};

export async function schemaProblems(manifest: string, schemaFolder: string): Promise<string[]> {
  const problems: string[] = [];
  let older = manifest;
  for (const element of readElements(manifest)) {
    const { name, start, end } = element;
    if (!Object.hasOwn(NEWER_ELEMENTS, name)) continue;
    if (!NEWER_ELEMENTS[name].holds(element)) problems.push(`<${name}> must ${NEWER_ELEMENTS[name].rule}.`);
    // Blanked, not cut, so that the validator's line numbers hold.
    older = older.slice(0, start) + older.slice(start, end).replace(/./g, " ") + older.slice(end);
  }
  const file = (fileName: string) => ({ fileName, contents: readFileSync(join(schemaFolder, fileName), "utf8") });
  const { valid, errors } = await validateXML({
    xml: { fileName: "manifest.xml", contents: older },
    schema: file(MAIN_SCHEMA),
    preload: readdirSync(schemaFolder)
      .filter((name) => name !== MAIN_SCHEMA)
      .map(file),
  });
  return valid ? problems : [...problems, ...errors.map((error) => error.rawMessage)];
}
