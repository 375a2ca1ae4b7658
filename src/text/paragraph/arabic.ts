// Arabic letters change shape, and width, with their neighbours. Fonts list each shape as a presentation form.
import { hasNoWidth } from "./characters";

const TATWEEL = 0x640;
const LAM = 0x644;
const [FINAL, INITIAL, MEDIAL] = [1, 2, 3];

let formsByText: Map<string, number[]> | undefined;

/** The isolated and final forms of a letter or of lam with alef, then its initial and medial forms if it joins onward. */
function formsOf(text: string): number[] | undefined {
  if (!formsByText) {
    formsByText = new Map();
    for (const [first, last] of [
      [0xfe80, 0xfefc],
      [0xfb50, 0xfbb1],
      [0xfbfc, 0xfbff],
    ]) {
      for (let form = first; form <= last; form++) {
        const letters = String.fromCharCode(form).normalize("NFKC");
        formsByText.set(letters, [...(formsByText.get(letters) ?? []), form]);
      }
    }
  }
  return formsByText.get(text);
}

export function isArabic(code: number): boolean {
  return code >= 0x621 && code <= 0x6d3;
}

/** The nearest character before or after `index` that is not a vowel mark. */
function neighbour(text: string, index: number, step: 1 | -1): number {
  let i = index + step;
  while (isArabic(text.charCodeAt(i)) && hasNoWidth(text.charCodeAt(i))) i += step;
  return i;
}

/** The form in which the letter at `index` is drawn, or nothing for an alef that is drawn with the lam before it. */
export function joinedForm(text: string, index: number): number | undefined {
  const code = text.charCodeAt(index);
  let forms = formsOf(text[index]);
  if (!forms) return code;
  const [before, after] = [neighbour(text, index, -1), neighbour(text, index, 1)];
  const count = (i: number): number => (text.charCodeAt(i) === TATWEEL ? 4 : (formsOf(text[i])?.length ?? 0));
  if (text.charCodeAt(before) === LAM && formsOf(text[before] + text[index])) return undefined;
  if (code === LAM && after < text.length) forms = formsOf(text[index] + text[after]) ?? forms;
  const joinsBack = forms.length > 1 && count(before) === 4;
  const joinsOn = forms.length === 4 && count(after) > 1;
  return forms[joinsOn ? (joinsBack ? MEDIAL : INITIAL) : joinsBack ? FINAL : 0];
}
