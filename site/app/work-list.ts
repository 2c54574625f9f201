/** The way back to every run that is saved in this browser. */

import { html, nothing, type TemplateResult } from "lit";
import { InputError } from "../../wasm/index.ts";
import { kindOf, taskKinds } from "../core/tasks.ts";
import { isRunRecord, type RunRecord } from "../element/saving/record.ts";
import type { App, Screen } from "./app.ts";
import { statusWords } from "./cards.ts";
import { say } from "./messages.ts";
import { tutorScreen } from "./tutor-screen.ts";
import { linkKey, statusIn } from "./work.ts";

type Listed = [key: string, record: RunRecord];

/** The latest first. A page that was handed out has work of its own, which is found by opening that page. */
function savedRuns({ store }: App, prefix = "work:"): Listed[] {
  const keys = store.keys().filter((key) => key.startsWith(prefix) && !key.startsWith("work:page:"));
  const runs = keys.map((key): Listed => [key, store.peek<RunRecord>(key, isRunRecord) ?? {}]);
  return runs.filter(([, run]) => statusIn(run) !== "new").sort(([, a], [, b]) => (b.time ?? 0) - (a.time ?? 0));
}

export function titleIn({ title, exercise }: RunRecord): string {
  const problem = String(exercise?.problem ?? "")
    .trim()
    .replace(/\s*\n\s*/g, "; ");
  const start = problem.length > 80 ? `${problem.slice(0, 80)}…` : problem;
  return String(title ?? exercise?.title ?? (start || say("work.untitled-assignment")));
}

/** Under another rule, or in a build that lacks its task, the address that the run was made at would open other work. */
function addressOf({ settings }: App, [key, { address, exercise }]: Listed): string | null {
  const isSame = !exercise || (kindOf(exercise) && (exercise.rule ?? settings.rule) === settings.rule);
  if (String(address).startsWith("#/") && isSame) return address as string;
  return exercise ? `#/work/${key.replace("work:", "")}` : null;
}

function listView(app: App, runs: Listed[]): TemplateResult {
  const item = (run: Listed): TemplateResult => {
    const [, record] = run;
    const address = addressOf(app, run);
    const about = [
      taskKinds.get(record.exercise?.task ?? "")?.label,
      statusWords[statusIn(record)],
      record.time && new Date(record.time).toLocaleDateString("en-GB", { dateStyle: "medium" }),
      !address && say("work.open-its-link"),
    ];
    return html`<li>${address ? html`<a href=${address}>${titleIn(record)}</a>` : titleIn(record)}
      <span class="help">· ${about.filter(Boolean).join(" · ")}</span></li>`;
  };
  const [latest, rest] = [runs.slice(0, 8), runs.slice(8)];
  return html`<ul class="runs">${latest.map(item)}</ul>${
    rest.length > 0
      ? html`<details><summary>${say("work.more", { count: rest.length })}</summary><ul class="runs">${rest.map(item)}</ul></details>`
      : nothing
  }`;
}

export function savedRunsView(app: App): TemplateResult {
  const runs = savedRuns(app);
  return runs.length > 0 ? listView(app, runs) : html`<p>${say("work.none")}</p>`;
}

export function assignmentsView(app: App): unknown {
  const runs = savedRuns(app, linkKey(""));
  return runs.length > 0
    ? html`<section class="panel drills"><h2>${say("work.assignments")}</h2>${listView(app, runs)}</section>`
    : nothing;
}

/** #/work/ID opens the record with that id. */
export function savedRunScreen(app: App, [id = ""]: string[]): Screen {
  const key = `work:${id}`;
  const exercise = app.store.read<RunRecord>(key, isRunRecord)?.exercise;
  if (!exercise) {
    const message = say("work.not-here");
    throw new InputError({ code: "no-such-work", message });
  }
  return tutorScreen(app, exercise, { label: say("work.all"), address: "#/progress" }, { key });
}
