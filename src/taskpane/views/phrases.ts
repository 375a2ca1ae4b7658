import { say, speaker } from "../../messages/say";
import type { Twips, Unit } from "../../units";

export const count = (amount: number, noun: string): string =>
  say.format.plural(amount, { one: `# ${noun}`, other: `# ${noun}s` });
export const list = (items: readonly (string | number)[]): string => say.format.list(items);
export const formatLength = (length: Twips, unit: Unit): string => speaker(unit).format.length(length);
