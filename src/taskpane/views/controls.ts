import { fill, h, newId, setAttributes, svg, type Child } from "./dom";

/** A button that is `aria-disabled` keeps the focus, which a disabled one would lose, and ignores clicks. */
export function button(label: Child, onClick: () => unknown, kind = ""): HTMLButtonElement {
  const element = h("button", { type: "button", class: kind || undefined }, label);
  element.addEventListener("click", (event) => {
    // The second click of a double click may land on another button that has taken this one's place.
    if (element.getAttribute("aria-disabled") !== "true" && event.detail < 2) onClick();
  });
  return element;
}

export function setDisabled(element: HTMLButtonElement, disabled: boolean): void {
  setAttributes(element, { "aria-disabled": disabled });
}

export function toggle(type: "checkbox" | "radio", onChange: (on: boolean) => void, name?: string): HTMLInputElement {
  const input = h("input", { type, name });
  input.addEventListener("change", () => onChange(input.checked));
  return input;
}

export function labelled(input: HTMLInputElement, ...label: Child[]): HTMLLabelElement {
  return h("label", { class: "choice" }, input, h("span", {}, ...label));
}

export interface TextField {
  input: HTMLInputElement;
  /** Holds the error, wherever the field's owner puts it. */
  error: HTMLElement;
  show(text: string, error?: string): void;
}

/** Half-typed text such as "2 c" is not an error yet. */
const TYPING_PAUSE_MS = 700;

/** With `unit`, a bare number gets it appended on leaving the field, so that changing units later can't alter it. */
export function textField(label: string, onChange: (text: string) => void, unit?: () => string): TextField {
  const error = h("p", { id: newId(), class: "field-error", hidden: true });
  const input = h("input", {
    type: "text",
    autocomplete: "off",
    spellcheck: "false",
    "aria-label": label,
    "aria-describedby": error.id,
  });
  let pause: ReturnType<typeof setTimeout> | undefined;
  const commit = (): void => {
    clearTimeout(pause);
    pause = undefined;
    onChange(input.value);
  };
  input.addEventListener("input", () => {
    clearTimeout(pause);
    pause = setTimeout(commit, TYPING_PAUSE_MS);
  });
  input.addEventListener("change", () => {
    if (unit && /^\s*[\d.,]*\d\s*$/.test(input.value)) input.value = `${input.value.trim()} ${unit()}`;
    commit();
  });
  return {
    input,
    error,
    show(text, problem) {
      if (pause === undefined && input.value !== text) input.value = text;
      setAttributes(input, { "aria-invalid": Boolean(problem) });
      fill(error, problem).hidden = !problem;
    },
  };
}

export interface Section {
  element: HTMLDetailsElement;
  /** Shown beside the title, so that a closed section still tells what is set in it. */
  hint: HTMLElement;
}

export function section(title: string, ...content: Child[]): Section {
  const hint = h("span", { class: "hint" });
  const summary = h("summary", {}, icon("chevron"), h("h2", {}, title), hint);
  return { element: h("details", { class: "section" }, summary, h("div", { class: "stack" }, ...content)), hint };
}

export type Tone = "info" | "success" | "warning" | "error";

export function message(tone: Tone, ...content: Child[]): HTMLElement {
  return h("div", { class: `message ${tone}` }, icon(tone), h("div", { class: "stack tight" }, ...content));
}

export function bullets(items: readonly string[]): HTMLElement {
  return h("ul", { class: "bullets" }, ...items.map((item) => h("li", {}, item)));
}

const RING = "M8 1.5a6.5 6.5 0 1 0 0 13a6.5 6.5 0 1 0 0-13";
const ICONS = {
  chevron: "M6 3.5L10.5 8L6 12.5",
  info: `${RING}M8 7.5V11M8 5v.01`,
  success: `${RING}M5.2 8.2l2 2l3.6-4`,
  warning: "M8 2L14.5 13.5h-13zM8 6.5v3M8 11.5v.01",
  error: `${RING}M5.8 5.8l4.4 4.4m0-4.4l-4.4 4.4`,
};

export function icon(name: keyof typeof ICONS): SVGElement {
  return svg("svg", { class: "icon", viewBox: "0 0 16 16", "aria-hidden": true }, svg("path", { d: ICONS[name] }));
}
