import { html, nothing, type TemplateResult } from "lit";
import type { ExerciseGroup, SetExercise } from "../../core/set-exercise.ts";
import type { App, Screen } from "../app.ts";
import { exerciseCard } from "../cards.ts";
import { say } from "../messages.ts";
import { type WorkStatus, workKey, workStatus } from "../work.ts";
import { assignmentsView } from "../work-list.ts";
import { drillsView } from "./drills/screen.ts";
import { exercises, groups } from "./set-exercises.ts";

export function practiseScreen(app: App): Screen {
  const keys = new Map(exercises.map((each) => [each, workKey(app.engine, app.withRule(each))]));
  const statusOf = (exercise: SetExercise): WorkStatus => workStatus(app.store, keys.get(exercise) ?? "");
  const card = (exercise: SetExercise): TemplateResult =>
    exerciseCard(exercise, `#/practise/${exercise.id}`, statusOf(exercise));
  const group = (
    { title, introduction, exercises }: ExerciseGroup,
    at: number,
  ): TemplateResult => html`<section class="group">
    <h2 id="group-${at}" tabindex="-1">${title}</h2><p>${introduction}</p><ul class="cards">${exercises.map(card)}</ul></section>`;
  const jump = ({ title, exercises }: ExerciseGroup, at: number): TemplateResult => {
    const finished = exercises.filter((each) => statusOf(each) === "finished").length;
    const go = (): void => {
      const heading = document.getElementById(`group-${at}`);
      heading?.scrollIntoView();
      heading?.focus();
    };
    return html`<button type="button" @click=${go}>${title}${finished > 0 ? html` <small>${say("status.share", { finished, count: exercises.length })}</small>` : nothing}</button>`;
  };
  return {
    title: say("practise.title"),
    render:
      () => html`${assignmentsView(app)}${drillsView(app)}<nav class="group" aria-labelledby="topics"><h2 id="topics">${say("practise.by-topic")}</h2>
      <div class="actions">${groups.map(jump)}</div></nav>${groups.map(group)}`,
  };
}
