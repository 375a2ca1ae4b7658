// The options that are remembered, and hold for every table.
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { UNITS } from "../../document/settings";
import { isWidthName } from "../../fit/options";
import { WIDTH_NAMES, type WidthName } from "../../fit/plan";
import type { Message } from "../../messages/message";
import { messageOf, type Say } from "../../messages/say";
import { LEVERS } from "../../table/change";
import { parseFontSize, type GoalHost } from "../model/choices";
import { useSay, useSession } from "./context";
import { Check, Group, Select, TextField, toggled } from "./controls";

const widthOptions = (say: Say): [WidthName, string][] => WIDTH_NAMES.map((name) => [name, say(`pane/width-${name}`)]);

/** Stands for a width that is to be typed, while nothing is. */
const TYPED = " ";

interface WidthProps {
  width: string;
  error?: Message;
  onChange(width: string): void;
}

/** A total width that holds in place of the saved one: by name, or typed. */
export function WidthFields({ width, error, onChange }: WidthProps): VNode {
  const say = useSay();
  const typed = !isWidthName(width);
  return (
    <>
      <Select
        label={say("pane/table-width")}
        value={typed ? TYPED : width}
        options={[...widthOptions(say), [TYPED, say("pane/width-typed")]]}
        onChange={onChange}
      />
      {typed && (
        <TextField
          isLength
          label={say("pane/length-or-percent")}
          value={width.trimStart()}
          error={error}
          onChange={(text) => onChange(text || TYPED)}
        />
      )}
    </>
  );
}

export function SavedOptions({ unavailable = {} }: Partial<Pick<GoalHost, "unavailable">>): VNode {
  const say = useSay();
  const session = useSession();
  const { settings, source } = session.workspace;
  const [wrongSize, setWrongSize] = useState<{ text: string; error: Message }>();

  function setMinFont(text: string): void {
    try {
      session.save({ minFont: parseFontSize(text) });
      setWrongSize(undefined);
    } catch (error) {
      setWrongSize({ text, error: messageOf(error) });
    }
  }

  return (
    <>
      <Group title={say("pane/levers")}>
        {LEVERS.map((lever) => (
          <Check
            key={lever}
            label={say(lever === "move" && source.kind === "word" ? "pane/lever-break" : `pane/lever-${lever}`)}
            hint={unavailable[lever] && say("pane/unavailable", { reason: unavailable[lever] })}
            disabled={Boolean(unavailable[lever])}
            checked={!unavailable[lever] && settings.levers.includes(lever)}
            onChange={(on) => session.save({ levers: toggled(settings.levers, lever, on) })}
          />
        ))}
        <TextField
          label={say("pane/min-font")}
          value={wrongSize?.text ?? `${say.format.number(settings.minFont)} pt`}
          error={wrongSize?.error}
          disabled={!settings.levers.includes("font")}
          onChange={setMinFont}
        />
      </Group>
      <Group title={say("pane/defaults")}>
        <Select
          label={say("pane/default-width")}
          value={settings.width}
          options={widthOptions(say)}
          onChange={(width) => session.save({ width })}
        />
        <Select
          label={say("pane/units")}
          value={settings.unit}
          options={UNITS.map((unit) => [unit, say(`pane/unit-${unit}`)])}
          onChange={(unit) => session.save({ unit })}
        />
        <Check
          label={say("pane/always-shortest")}
          checked={settings.shortest}
          onChange={(shortest) => session.save({ shortest })}
        />
        <Check
          label={say("pane/always-estimate")}
          hint={say("pane/always-estimate-hint")}
          checked={settings.method === "area"}
          onChange={(on) => session.save({ method: on ? "area" : "exact" })}
        />
      </Group>
    </>
  );
}
