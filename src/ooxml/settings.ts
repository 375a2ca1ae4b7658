import type { LayoutSettings } from "../table/table";
import { distance, integer, isOn, truth } from "./values";
import type { XmlElement } from "./xml/element";

export interface Settings {
  layout: LayoutSettings;
  trackRevisions: boolean;
  protected: boolean;
}

const COMPRESSIONS = ["compressPunctuation", "compressPunctuationAndJapaneseKana"] as const;

export function readSettings(root: XmlElement | undefined): Settings {
  const flags = new Set<string>();
  // Word lays out a document that states no mode as Word 2007 did.
  let compatibilityMode = 12;
  for (const element of root?.children().flatMap((each) => (each.name === "compat" ? each.children() : each)) ?? []) {
    const { name, val, ...others } = element.attributes();
    const on = val === undefined || /^(1|true|on)$/.test(val);
    if (element.name !== "compatSetting") {
      const isSwitch = !element.name.includes(":") && !Object.keys(others).length && !element.children().length;
      if (on && isSwitch) flags.add(element.name);
    } else if (name === "compatibilityMode") compatibilityMode = integer(val) ?? compatibilityMode;
    else if (name && on) flags.add(name);
  }
  const protection = root?.child("documentProtection")?.attributes();
  const enforced = truth(protection?.enforcement) ? protection?.edit : undefined;
  const compression = root?.value("characterSpacingControl");
  return {
    layout: {
      compatibilityMode,
      defaultTabStop: distance(root?.value("defaultTabStop")) || 720,
      flags: [...flags],
      characterSpacingControl: COMPRESSIONS.find((known) => known === compression) ?? "doNotCompress",
    },
    trackRevisions: isOn(root?.child("trackRevisions")) || enforced === "trackedChanges",
    protected: enforced !== undefined && enforced !== "none",
  };
}
