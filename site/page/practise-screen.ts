import { html, nothing, type TemplateResult } from "lit";
import type { Method } from "../../wasm/index.ts";
import { methodWords } from "../views/words.ts";
import type { App, Screen } from "./app.ts";
import { type BuiltIn, exercises } from "./exercises.ts";
import { savedWork, workKey } from "./work.ts";

const introductions: Record<Method, string> = {
  simplex: "Start feasible, and improve the objective at every pivot.",
  "dual-simplex": "Start with no negative cost, and pivot towards feasibility.",
  standard: "Any problem: get a basis, get feasible, then improve.",
  free: "A pivoting calculator, with Q.",
};

export function practiseScreen(app: App): Screen {
  const card = (exercise: BuiltIn): TemplateResult => {
    const work = savedWork(
      app.store,
      workKey(app.engine.read(exercise).problem, { ...exercise, rule: app.settings.rule }),
    );
    const status = work?.finished ? "✓ finished" : work?.moves.length ? "begun" : "";
    return html`<li><a href="#/practise/${exercise.id}"><b>${exercise.title}</b>
      ${status ? html`<span class="status">${status}</span>` : nothing}<span>${exercise.statement}</span></a></li>`;
  };
  const group = ([method, introduction]: [string, string]): TemplateResult => html`<section class="group">
    <h2>${methodWords[method as Method]}</h2><p>${introduction}</p>
    <ul class="exercises">${exercises.filter((exercise) => exercise.method === method).map(card)}</ul></section>`;
  return { title: "Practise", render: () => html`${Object.entries(introductions).map(group)}` };
}
