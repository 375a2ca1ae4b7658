import { supports } from "../host";
import { optional } from "../read/queries";

/**
 * Takes back one step where the host lets an add-in do so, and returns whether it did. Call it only when a write of
 * ours is known to have changed the document: otherwise the step would be the user's. How many steps a batch makes
 * is unknown, so it is never repeated.
 */
export async function undoOnce(context: Word.RequestContext): Promise<boolean> {
  if (!supports("WordApiDesktop", "1.4")) return false;
  const undone = await optional(async () => {
    const result = context.document.undo(1);
    await context.sync();
    return result.value;
  });
  return undone ?? false;
}
