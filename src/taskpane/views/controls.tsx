// Native controls, with the few habits that every view wants of them.
import type { ComponentChildren, VNode } from "preact";
import { useEffect, useId, useRef, useState } from "preact/hooks";
import type { Message } from "../../messages/message";
import { useSay } from "./context";
import { Icon, type IconName } from "./icon";

interface ButtonProps {
  onClick(): unknown;
  children?: ComponentChildren;
  kind?: "primary" | "link" | "quiet";
  /** It keeps the focus, which a button that is really disabled would lose. */
  disabled?: boolean;
  expanded?: boolean;
  title?: string;
}

export function Button({ onClick, children, kind, disabled, expanded, title }: ButtonProps): VNode {
  return (
    <button
      type="button"
      class={kind}
      title={title}
      aria-disabled={disabled || undefined}
      aria-expanded={expanded}
      // The second click of a double click may land on another button that has taken this one's place.
      onClick={({ detail }) => disabled || (detail > 1 && kind !== "quiet") || onClick()}
    >
      {children}
    </button>
  );
}

export function IconButton(props: Omit<ButtonProps, "kind" | "title"> & { icon: IconName; label: string }): VNode {
  return (
    <Button {...props} kind="quiet" title={props.label}>
      <Icon name={props.icon} />
      <span class="for-screen-readers">{props.label}</span>
    </Button>
  );
}

interface CheckProps {
  checked: boolean;
  onChange(on: boolean): void;
  label: string;
  hint?: string;
  disabled?: boolean;
}

export function Check({ checked, onChange, label, hint, disabled }: CheckProps): VNode {
  const id = useId();
  return (
    <div>
      <label class="choice">
        <input
          type="checkbox"
          checked={checked}
          disabled={disabled}
          aria-describedby={hint && id}
          onChange={({ currentTarget }) => onChange(currentTarget.checked)}
        />
        <span>{label}</span>
      </label>
      {hint && (
        <p id={id} class="hint indented">
          {hint}
        </p>
      )}
    </div>
  );
}

interface PickProps<Value extends string> {
  label: string;
  value: Value;
  options: [value: Value, label: ComponentChildren][];
  onChange(value: Value): void;
}

/** Radio buttons that look like one switch. */
export function Switch<Value extends string>({ label, value, options, onChange }: PickProps<Value>): VNode {
  const name = useId();
  return (
    <div class="switch" role="radiogroup" aria-label={label}>
      {options.map(([option, text]) => (
        <label key={option}>
          <input type="radio" name={name} checked={option === value} onChange={() => onChange(option)} />
          <span>{text}</span>
        </label>
      ))}
    </div>
  );
}

export function Select<Value extends string>({ label, value, options, onChange }: PickProps<Value>): VNode {
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <select id={id} value={value} onChange={({ currentTarget }) => onChange(currentTarget.value as Value)}>
        {options.map(([option, text]) => (
          <option key={option} value={option}>
            {text}
          </option>
        ))}
      </select>
    </div>
  );
}

interface TextProps {
  label: string;
  value: string;
  onChange(text: string): void;
  error?: Message;
  /** A bare number gets the unit appended on leaving the field, so that changing units later can't alter it. */
  isLength?: boolean;
  placeholder?: string;
  disabled?: boolean;
  /** Has no label beside it, and leaves its error to be shown elsewhere. */
  bare?: boolean;
}

/** Half-typed text such as "2 c" is not an error yet. */
const TYPING_PAUSE_MS = 700;

export function TextField({ label, value, onChange, error, isLength, placeholder, disabled, bare }: TextProps): VNode {
  const say = useSay();
  const id = useId();
  const [draft, setDraft] = useState<string>();
  const pause = useRef<ReturnType<typeof setTimeout> | undefined>(undefined);
  useEffect(() => () => clearTimeout(pause.current), []);

  function commit(text: string): void {
    clearTimeout(pause.current);
    setDraft(undefined);
    if (text !== value) onChange(text);
  }

  const input = (
    <input
      id={id}
      type="text"
      autocomplete="off"
      spellcheck={false}
      class={bare ? "short" : undefined}
      inputMode={bare ? "numeric" : undefined}
      aria-label={bare ? label : undefined}
      aria-invalid={error ? true : undefined}
      aria-describedby={error && !bare ? `${id}-error` : undefined}
      placeholder={placeholder ?? (isLength ? say.format.unit : undefined)}
      disabled={disabled}
      value={draft ?? value}
      onInput={({ currentTarget: { value: text } }) => {
        setDraft(text);
        clearTimeout(pause.current);
        pause.current = setTimeout(commit, TYPING_PAUSE_MS, text);
      }}
      onChange={({ currentTarget: { value: text } }) =>
        commit(isLength && /^\s*[\d.,]*\d\s*$/.test(text) ? `${text.trim()} ${say.format.unit}` : text)
      }
    />
  );
  if (bare) return input;
  return (
    <div class="field">
      <label for={id}>{label}</label>
      {input}
      {error && (
        <p id={`${id}-error`} class="field-error">
          {say(error)}
        </p>
      )}
    </div>
  );
}

export function Group({ title, children }: { title: string; children: ComponentChildren }): VNode {
  return (
    <fieldset class="group">
      <legend>{title}</legend>
      {children}
    </fieldset>
  );
}

/** `list` with `item` in it or out of it. */
export function toggled<Item>(list: readonly Item[], item: Item, on: boolean): Item[] {
  return [...list.filter((other) => other !== item), ...(on ? [item] : [])];
}
