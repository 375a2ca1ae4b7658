// Puts a new body in a package and leaves out what that body doesn't use, which LibreOffice is slow to load.
// It also lets an unused style named "BodyText" overwrite "Body Text", and so change a table's font.
import { relationshipsName, zip, type Package } from "./package";
import { attribute, children, is, markup, type Element } from "./xml";

const ALWAYS = ["styles", "numbering", "settings", "theme", "fontTable", "footnotes", "endnotes"];

/** What an element's value, or id, refers to. */
const REFERS_TO: Record<string, string> = {
  pStyle: "style",
  rStyle: "style",
  tblStyle: "style",
  basedOn: "style",
  link: "style",
  numStyleLink: "style",
  styleLink: "style",
  numId: "num",
  abstractNumId: "abstractNum",
  footnoteReference: "footnote",
  endnoteReference: "endnote",
};
const REFERENCE = new RegExp(`<\\w+:(${Object.keys(REFERS_TO).join("|")})\\s[^>]*?:(?:val|id)="([^"]*)"`, "g");
const DEFINITIONS = ["styles", "numbering", "footnotes", "endnotes"];
const ID = { style: "styleId", num: "numId", abstractNum: "abstractNumId", footnote: "id", endnote: "id" };

/** The markup of the parts that define styles, lists and notes, with only those that `users` lead to. */
function usedDefinitions(source: Package, users: string[]): Record<string, string> {
  const names = DEFINITIONS.flatMap((kind) => source.related(kind) ?? []);
  const definitions = new Map<string, { element: Element; text: string }[]>();
  const unused = new Set<Element>();
  const pending = [...users];
  for (const part of names.map((name) => source.part(name))) {
    for (const [kind, id] of Object.entries(ID)) {
      for (const element of children(part.root, kind)) {
        const text = markup(part, element);
        const isDefault = ["1", "true", "on"].includes(attribute(element, "default") ?? "");
        const isSeparator = kind.endsWith("note") && (attribute(element, "type") ?? "normal") !== "normal";
        if (isDefault || isSeparator) pending.push(text);
        else {
          const key = `${kind} ${attribute(element, id)}`;
          definitions.set(key, [...(definitions.get(key) ?? []), { element, text }]);
          unused.add(element);
        }
      }
    }
  }
  for (const text of pending) {
    for (const [, name, id] of text.matchAll(REFERENCE)) {
      for (const used of definitions.get(`${REFERS_TO[name]} ${id}`) ?? []) {
        if (unused.delete(used.element)) pending.push(used.text);
      }
    }
  }
  return Object.fromEntries(
    names.map((name) => {
      const part = source.part(name);
      const keep = (element: Element): string | undefined => {
        if (element === part.root) return undefined;
        return unused.has(element) || is(element, "latentStyles") ? "" : markup(part, element);
      };
      return [name, markup(part, part.root, keep)];
    }),
  );
}

/** LibreOffice finds a note by its position, so the notes that are left get consecutive ids. */
function renumberNotes(texts: Record<string, string>, mainName: string, kind: string, partName?: string): void {
  if (!partName) return;
  const ids = new Map<string, number>();
  let first: number | undefined;
  const definition = new RegExp(`(<\\w+:${kind}\\s(?![^>]*:type="(?!normal))[^>]*?:id=")([^"]*)`, "g");
  texts[partName] = texts[partName].replace(definition, (_, start, id) => {
    first ??=
      Math.max(
        0,
        ...[...texts[partName].matchAll(/:type="\w*(?:eparator|Notice)"[^>]*:id="(\d+)"/g)].map((m) => +m[1]),
      ) + 1;
    ids.set(id, first + ids.size);
    return start + ids.get(id);
  });
  const reference = new RegExp(`(<\\w+:${kind}Reference\\s[^>]*?:id=")([^"]*)`, "g");
  texts[mainName] = texts[mainName].replace(reference, (_, start, id) => start + (ids.get(id) ?? id));
}

export function repack(source: Package, body: string): Uint8Array {
  const { main, mainName } = source;
  const links = source.relationships(mainName);
  const kept = links.filter(({ id, kind }) => ALWAYS.includes(kind) || body.includes(`"${id}"`));
  const edges = kept.filter(({ kind }) => kind === "header" || kind === "footer");
  const texts = usedDefinitions(source, [body, ...edges.map(({ target }) => source.part(target!).text)]);
  const { name } = source.body;
  texts[mainName] = markup(main, main.root, (element) => {
    if (element === main.root) return undefined;
    return element === source.body ? `<${name}>${body}</${name}>` : "";
  });
  renumberNotes(texts, mainName, "footnote", source.related("footnotes"));
  renumberNotes(texts, mainName, "endnote", source.related("endnotes"));

  const keepLinks = (owner: string, keep: Element[]): void => {
    if (!(relationshipsName(owner) in source.files)) return;
    const part = source.part(relationshipsName(owner));
    texts[relationshipsName(owner)] = markup(part, part.root, (element) =>
      element === part.root || keep.includes(element) ? undefined : "",
    );
  };
  keepLinks(
    "",
    source.relationships("").flatMap((link) => (link.target === mainName ? link.element : [])),
  );
  keepLinks(
    mainName,
    kept.map((link) => link.element),
  );

  // Embedded fonts would stay loaded, and change the verdict on later files.
  const fontTable = source.related("fontTable");
  if (fontTable) {
    const part = source.part(fontTable);
    texts[fontTable] = markup(part, part.root, (element) => (/:embed[A-Z]/.test(element.name) ? "" : undefined));
  }

  const names = new Set(["[Content_Types].xml", ...kept.flatMap((link) => link.target ?? [])]);
  for (const owner of names) {
    if (owner === fontTable) continue;
    if (relationshipsName(owner) in source.files) names.add(relationshipsName(owner));
    for (const { target } of source.relationships(owner)) if (target) names.add(target);
  }
  const files = [...names].filter((entry) => entry in source.files).map((entry) => [entry, source.files[entry]]);
  return zip({ ...Object.fromEntries(files), ...texts });
}
