/** The section Learn: #/learn, #/learn/glossary, #/learn/LESSON, and #/learn/LESSON/N for an exercise. */

import { html, nothing, type TemplateResult } from "lit";
import gathered from "#gathered/lessons";
import { markdownView } from "../../ui/markdown.ts";
import type { App, Screen } from "../app.ts";
import { cardView, statusWords } from "../cards.ts";
import glossary from "./glossary.md";
import { type Lesson, lessonsIn } from "./lesson.ts";
import { addressOf, exerciseScreen, lessonScreen } from "./lesson-screens.ts";
import { progressIn } from "./progress.ts";

const files: Record<string, string> = {
  ...Object.fromEntries(Object.entries(gathered).map(([path, text]) => [path.split("/")[1], text])),
  "glossary.md": glossary,
};
let course: Lesson[] | undefined;

function contentsScreen(app: App, lessons: Lesson[]): Screen {
  const card = (lesson: Lesson): TemplateResult => {
    const { status, finished } = progressIn(app, lesson);
    const said = status === "begun" ? `${finished} of ${lesson.exercises.length}` : statusWords[status];
    return cardView({
      address: addressOf(lesson),
      title: `${lesson.number}. ${lesson.title}`,
      status: said,
      text: lesson.summary,
    });
  };
  const render = (): TemplateResult => {
    const open = lessons.filter((lesson) => progressIn(app, lesson).status !== "finished");
    const finished = lessons.length - open.length;
    const latest = lessons.findLast((lesson) => progressIn(app, lesson).status !== "new");
    const next = open.find(({ number }) => number >= (latest?.number ?? 0)) ?? open[0];
    return html`<section class="panel contents"><h2>Linear programming, from the beginning</h2>
      <p class="help">Each lesson has an idea, an example to step through, and exercises. School algebra is all that you need.</p>
      <div class="actions">${next ? html`<a href=${addressOf(next)}><b>${latest ? "Go on with" : "Start with"}: ${next.title}</b></a>` : nothing}
        <label><progress max=${lessons.length} value=${finished}></progress> ${finished} of ${lessons.length} lessons finished</label>
        <a class="onward" href="#/learn/glossary">Glossary</a></div></section>
      <div class="group"><ol class="cards">${lessons.map(card)}</ol></div>`;
  };
  return { title: "Learn", render };
}

function glossaryScreen(): Screen {
  const sections = (files["glossary.md"] ?? "")
    .split(/^(?=## )/m)
    .slice(1)
    .map(markdownView);
  const page = html`<nav class="crumbs" aria-label="Course"><a href="#/learn">All lessons</a></nav>
    <article class="panel lesson"><h2>Glossary</h2>${sections}</article>`;
  return { title: "Glossary", render: () => page };
}

export function learnScreen(app: App, [id, part, steps]: string[]): Screen {
  if (id === "glossary") return glossaryScreen();
  course ??= lessonsIn(files);
  const lesson = course.find((each) => each.id === id);
  if (!lesson) {
    if (id) app.notify({ message: `There is no lesson "${id.slice(0, 40)}". Here are the others.` });
    return contentsScreen(app, course);
  }
  const next = course[lesson.number];
  if (lesson.exercises[Number(part) - 1]) return exerciseScreen(app, lesson, next, Number(part));
  if (part && part !== "at") app.notify({ message: `This lesson has no exercise "${part.slice(0, 40)}".` });
  return lessonScreen(app, lesson, next, steps);
}
