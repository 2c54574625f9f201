import { html, nothing, type TemplateResult } from "lit";
import type { Exercise, Move } from "../../wasm/index.ts";
import { encodeLink, type SavedDrafts } from "../core/exercise-file/index.ts";
import { button } from "../ui/controls.ts";
import type { App } from "./app.ts";
import { say } from "./messages.ts";
import type { ShownRun } from "./take-away/panel.ts";

type Linkable = ShownRun & { solve?: boolean };

/** Throws InputError if it would be too long. */
export const linkTo = (exercise: Exercise, moves?: readonly Move[], drafts?: SavedDrafts): string =>
  `#/open/${encodeLink(exercise, moves, drafts)}`;

/** A button that gives the address of an exercise as it stands. The address is shown too: copying may be blocked. */
export class StateLink {
  readonly #app: App;
  readonly #state: () => Linkable;
  #address = "";

  constructor(app: App, state: () => Linkable) {
    this.#app = app;
    this.#state = state;
  }

  /** The state has moved on. */
  hide(): void {
    this.#address = "";
  }

  render(): TemplateResult {
    const select = ({ target }: Event): void => (target as HTMLInputElement).select();
    return html`${button(say("link.copy"), () => void this.#copy())}${
      this.#address
        ? html`<input class="address" readonly aria-label=${say("link.box")} .value=${this.#address} @focus=${select}>`
        : nothing
    }`;
  }

  async #copy(): Promise<void> {
    const { exercise, moves, drafts, solve } = this.#state();
    try {
      this.#address = new URL(linkTo(exercise, moves, drafts) + (solve ? "/solve" : ""), location.href).href;
    } catch (error) {
      return this.#app.report(error);
    }
    this.#app.redraw();
    try {
      await navigator.clipboard.writeText(this.#address);
      this.#app.notify({ message: say("link.copied") });
    } catch {
      this.#app.notify({ message: say("link.not-copied") });
    }
  }
}
