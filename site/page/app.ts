import type { TemplateResult } from "lit";
import type { Engine, Exercise, Rule } from "../../wasm/index.ts";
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
}

/** What all screens share. */
export class App {
  readonly engine: Engine;
  readonly redraw: () => void;
  readonly store: Store = new Store((message) => this.notify({ message }));
  notice: Notice | null = null;
  settings: Settings;
  #followers: ((key: string) => void)[] = [];

  constructor(engine: Engine, redraw: () => void) {
    this.engine = engine;
    this.redraw = redraw;
    const isSound = ({ theme = "system", rule = "dantzig" }: Partial<Settings>): boolean =>
      Object.hasOwn(themeWords, theme) && Object.hasOwn(ruleWords, rule);
    this.settings = { theme: "system", rule: "dantzig", last: "", ...this.store.read<Settings>("settings", isSound) };
    this.store.watch((key) => {
      for (const follower of this.#followers) follower(key);
    });
  }

  /**
   * While this screen lasts, calls back with the key of each record that another tab saves. The screen must
   * catch up, or its next save would wipe that out.
   */
  follow(changed: (key: string) => void): void {
    this.#followers.push(changed);
  }

  leaveScreen(): void {
    this.#followers = [];
    this.notify(null);
  }

  /** A pivoting exercise that names no rule takes the student's. */
  withRule(exercise: Exercise): Exercise {
    return (exercise.task ?? "pivot") === "pivot" ? { rule: this.settings.rule, ...exercise } : exercise;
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
