import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { taskKinds } from "../tasks/index.ts";
import { markdownView } from "../views/markdown.ts";
import type { App, Screen } from "./app.ts";
import { drillsView } from "./drills/screen.ts";
import { type BuiltIn, exercises, type Group, groups } from "./exercises.ts";
import { type WorkStatus, workKey, workStatus } from "./work.ts";

const statusWords: Record<WorkStatus, string> = { new: "", begun: "begun", finished: "✓ finished" };

export function practiseScreen(app: App): Screen {
  const keys = new Map(exercises.map((each) => [each, workKey(app.engine, app.withRule(each))]));
  const card = (exercise: BuiltIn): TemplateResult => {
    const { id, title, statement, task = "pivot" } = exercise;
    const status = statusWords[workStatus(app.store, keys.get(exercise) ?? "")];
    return html`<li><a href="#/practise/${id}"><b>${title}</b> <span class="status">${status}</span></a>
      ${task === "pivot" ? nothing : html`<span class="kind">${taskKinds.get(task)?.label}</span>`}
      <div class="excerpt">${guard([statement], () => markdownView(statement))}</div></li>`;
  };
  const group = ({ title, introduction, exercises }: Group): TemplateResult => html`<section class="group">
    <h2>${title}</h2><p>${introduction}</p><ul class="cards">${exercises.map(card)}</ul></section>`;
  return { title: "Practise", render: () => html`${drillsView(app)}${groups.map(group)}` };
}
