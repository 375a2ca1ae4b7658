// The only way that anything gets onto the page. Strings become text nodes, so document text can never be markup.

export type Child = Node | string | false | undefined;
type Attributes = Record<string, string | number | boolean | undefined>;

/** A part of the page that can bring itself up to date. */
export interface View {
  element: HTMLElement;
  render(): void;
}

export function h<K extends keyof HTMLElementTagNameMap>(
  tag: K,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[K] {
  return fill(setAttributes(document.createElement(tag), attributes), ...children);
}

export function svg<K extends keyof SVGElementTagNameMap>(
  tag: K,
  attributes: Attributes = {},
  ...children: Child[]
): SVGElementTagNameMap[K] {
  return fill(setAttributes(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes), ...children);
}

/** `false` and `undefined` remove an attribute. */
export function setAttributes<E extends Element>(element: E, attributes: Attributes): E {
  for (const [name, value] of Object.entries(attributes)) {
    if (value === false || value === undefined) element.removeAttribute(name);
    else element.setAttribute(name, String(value));
  }
  return element;
}

export function fill<E extends Element>(element: E, ...children: Child[]): E {
  element.replaceChildren(...children.filter((child) => child !== false && child !== undefined));
  return element;
}

/** Returns a function that refills `element` only when its inputs differ from last time, which keeps focus in place. */
export function refiller(element: Element): (inputs: unknown[], build: () => Child[]) => void {
  let last: unknown[] | undefined;
  return (inputs, build) => {
    if (last?.length === inputs.length && inputs.every((input, index) => input === last![index])) return;
    last = inputs;
    fill(element, ...build());
  };
}

let ids = 0;

export function newId(): string {
  return `id${++ids}`;
}
