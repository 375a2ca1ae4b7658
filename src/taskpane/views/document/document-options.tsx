import type { VNode } from "preact";
import { CLEAN_KINDS } from "../../../table/change";
import { useSay, useSession } from "../context";
import { Check, Group, toggled } from "../controls";
import { SavedOptions, WidthFields } from "../saved-options";

export function DocumentOptions(): VNode {
  const say = useSay();
  const { document, workspace } = useSession();
  const { width, match, clean } = document.choices;
  return (
    <>
      <Group title={say("pane/ticked-tables")}>
        <WidthFields
          width={width ?? workspace.settings.width}
          error={document.fields.errors.get("width")}
          onChange={(width) => document.choose({ width })}
        />
        <Check label={say("pane/match")} checked={match} onChange={(match) => document.choose({ match })} />
      </Group>
      <Group title={say("pane/clean")}>
        {CLEAN_KINDS.map((kind) => (
          <Check
            key={kind}
            label={say(`pane/mess-${kind}`)}
            checked={clean.includes(kind)}
            onChange={(on) => document.choose({ clean: toggled(clean, kind, on) })}
          />
        ))}
      </Group>
      <SavedOptions unavailable={workspace.goalHost(workspace.whole.value?.snapshots ?? []).unavailable} />
    </>
  );
}
