import type { RefObject } from "preact";
import { useEffect, useLayoutEffect, useReducer, useRef, useState } from "preact/hooks";

/** Draws the view again whenever the model says that it has changed. */
export function useChanges(model: { onChange(): void }): void {
  const [, redraw] = useReducer((count: number) => count + 1, 0);
  model.onChange = () => redraw(undefined);
}

/** The room inside an element, without its scroll bars. */
export function useSize(element: RefObject<HTMLElement | null>): { width: number; height: number } {
  const [size, setSize] = useState({ width: 0, height: 0 });
  useLayoutEffect(() => {
    const target = element.current!;
    const measure = (): void => setSize({ width: target.clientWidth, height: target.clientHeight });
    const observer = new ResizeObserver(measure);
    observer.observe(target);
    measure();
    return () => observer.disconnect();
  }, []);
  return size;
}

export function useMedia(query: string): boolean {
  const [matches, setMatches] = useState(() => matchMedia(query).matches);
  useEffect(() => {
    const list = matchMedia(query);
    list.onchange = () => setMatches(list.matches);
    return () => void (list.onchange = null);
  }, [query]);
  return matches;
}

/** When the control that has the focus goes from `container`, the focus moves to the first match of `selector`. */
export function useKeptFocus(container: RefObject<HTMLElement | null>, selector: string): void {
  const had = useRef<Element | null>(null);
  had.current = container.current?.contains(document.activeElement) ? document.activeElement : null;
  useLayoutEffect(() => {
    const lost = had.current && !had.current.isConnected && document.activeElement === document.body;
    if (lost) container.current?.querySelector<HTMLElement>(selector)?.focus();
  });
}
