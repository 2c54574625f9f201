import type { TemplateResult } from "lit";
import type { Engine, Rule } from "../../wasm/index.ts";
import { ruleWords } from "../views/words.ts";
import { Store } from "./store.ts";

export const themeWords = { system: "As the system", light: "Light", dark: "Dark" } as const;

export interface Settings {
  theme: keyof typeof themeWords;
  rule: Rule;
  /** The exercise to open on the next visit. */
  last: string;
}

export interface Notice {
  message: string;
  action?: { label: string; act(): void };
}

/** One screen of the site. */
export interface Screen {
  title: string;
  render(): TemplateResult;
  /** Another tab has saved this record. The screen must catch up, or its next save would wipe that out. */
  changedElsewhere?(key: string): void;
}

/** What all screens share. */
export class App {
  readonly engine: Engine;
  readonly redraw: () => void;
  readonly store: Store = new Store((message) => this.notify({ message }));
  notice: Notice | null = null;
  settings: Settings;

  constructor(engine: Engine, redraw: () => void) {
    this.engine = engine;
    this.redraw = redraw;
    const isSound = ({ theme = "system", rule = "dantzig" }: Partial<Settings>): boolean =>
      Object.hasOwn(themeWords, theme) && Object.hasOwn(ruleWords, rule);
    this.settings = { theme: "system", rule: "dantzig", last: "", ...this.store.read<Settings>("settings", isSound) };
  }

  notify(notice: Notice | null): void {
    this.notice = notice;
    this.redraw();
  }

  change(settings: Partial<Settings>): void {
    this.settings = { ...this.settings, ...settings };
    this.store.write("settings", this.settings);
    this.redraw();
  }
}
