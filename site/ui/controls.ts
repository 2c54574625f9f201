import { html, nothing, type TemplateResult } from "lit";

export interface ButtonState {
  disabled?: boolean;
  pressed?: boolean;
  primary?: boolean;
}

/** A disabled button stays focusable, so that the keyboard does not lose its place. */
export function button(
  label: string,
  act: () => void,
  { disabled, pressed, primary }: ButtonState = {},
): TemplateResult {
  return html`<button type="button" class=${primary ? "primary" : nothing} aria-disabled=${disabled ? "true" : nothing}
    aria-pressed=${pressed ?? nothing} @click=${disabled ? nothing : act}>${label}</button>`;
}

/** A part that is drawn only while it is open. */
export function disclosure(
  summary: unknown,
  open: boolean,
  setOpen: (open: boolean) => void,
  body: () => unknown,
): TemplateResult {
  const toggled = (event: Event): void => setOpen((event.target as HTMLDetailsElement).open);
  return html`<details .open=${open} @toggle=${toggled}><summary>${summary}</summary>${open ? body() : nothing}</details>`;
}
