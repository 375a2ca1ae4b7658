import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";

/** A slider that is being moved, or a run of quick tables, should not be read out at every step. */
const QUIET_MS = 350;

/** Tells screen readers of a result. */
export function Announcer({ news }: { news: string }): VNode {
  const [told, setTold] = useState("");
  useEffect(() => {
    const quiet = setTimeout(setTold, QUIET_MS, news);
    return () => clearTimeout(quiet);
  }, [news]);
  return (
    <p class="for-screen-readers" role="status">
      {told}
    </p>
  );
}
