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
export class Disclosure {
  isOpen = false;
  readonly #redraw: () => void;

  constructor(redraw: () => void) {
    this.#redraw = redraw;
  }

  render(summary: unknown, body: () => unknown): TemplateResult {
    const toggled = ({ target }: Event): void => {
      this.isOpen = (target as HTMLDetailsElement).open;
      this.#redraw();
    };
    return html`<details .open=${this.isOpen} @toggle=${toggled}><summary>${summary}</summary>${this.isOpen ? body() : nothing}</details>`;
  }
}
