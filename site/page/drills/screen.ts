import { html, nothing, type TemplateResult } from "lit";
import { button } from "../../views/controls.ts";
import type { App, Screen } from "../app.ts";
import { choice } from "../fields.ts";
import { SavedExercise } from "../saved-exercise.ts";
import { weakSpots } from "../skills/skills.ts";
import { savedTries } from "../skills/tries.ts";
import { lessonOf, weakSpotsView } from "../skills/views.ts";
import { addressFor, addressOf, drillAt, drillExercise } from "./drill.ts";
import { drillTopics, levelWords } from "./topics.ts";

export function drillScreen(app: App, parts: string[]): Screen {
  const drill = drillAt(parts, savedTries(app.store));
  const exercise = app.withRule(drillExercise(app.engine, drill));
  const address = addressOf(drill);
  // A reload or the back button then finds this drill, and not a new one.
  history.replaceState(null, "", address);
  app.change({ topic: drill.topic, level: drill.level, drill: address });
  const saved = new SavedExercise(app, exercise);
  const onward = html`<a href=${lessonOf(drill.topic)}>The lesson</a><a href=${addressFor(drill.topic, drill.level)}>Next drill</a>`;
  const render = (): TemplateResult => {
    const tries = savedTries(app.store);
    const weakest = weakSpots(tries)[0];
    const elsewhere = saved.finished && weakest && weakest.drill !== drill.topic;
    return html`${saved.render(onward)}${
      saved.finished ? weakSpotsView(tries, 1, elsewhere ? drill.level : undefined) : nothing
    }`;
  };
  return { title: exercise.title ?? "Drill", hasTableau: saved.hasTableau, render };
}

const topicWords = Object.fromEntries([...drillTopics].map(([id, { title }]) => [id, title]));

/** The way into the drills. */
export function drillsView(app: App): TemplateResult {
  const { topic, level, drill } = app.settings;
  const start = (): void => {
    location.hash = addressFor(topic, level);
  };
  return html`<section class="panel drills"><h2>Drills</h2>
    <p class="help">A new problem every time, aimed at what you get wrong.</p>
    <div class="actions">
      ${choice("Topic", topicWords, topic, (chosen) => app.change({ topic: chosen }))}
      ${choice("Difficulty", levelWords, level, (chosen) => app.change({ level: chosen }))}
      ${button("Start a drill", start, { primary: true })}
      <span class="onward actions">${drill ? html`<a href=${drill}>Your last drill</a>` : nothing}<a href="#/progress">Your progress</a></span>
    </div>${weakSpotsView(savedTries(app.store), 1, level)}</section>`;
}
