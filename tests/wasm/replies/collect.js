/** Real replies of every kind, straight from the Embind exports. */

import { existsSync, readFileSync } from "node:fs";
import { load } from "js-yaml";
import { drillExercise } from "../../../site/app/practise/drills/drill.ts";
import { defaultTask } from "../../../site/core/tasks.ts";
import { pathOf } from "../../support/project.js";
import { rounds, seedOf, studentWith } from "../../support/random-student.js";
import { setExercisesOf } from "../../support/set-exercises.js";
import { exportsOf, topics } from "../../support/topics.js";

const json = JSON.stringify;

function samplesOf(name) {
  const path = pathOf(`tests/wasm/replies/samples/${name}.yaml`);
  return { exercises: [], queries: [], ...(existsSync(path) && load(readFileSync(path, "utf8"))) };
}

/** The engine lists what it offers only when it refuses something else. */
export function choicesIn(exports) {
  const offered = (reply) => /Choose (.*)\./.exec(JSON.parse(reply).error.message)[1].split(/, | or /);
  const session = new exports.Session();
  const valuesOf = (field) => offered(session.open(json({ problem: "max x", [field]: "?" })));
  const [tasks, layouts, methods] = ["task", "layout", "method"].map(valuesOf);
  session.delete();
  return { tasks, layouts, methods, queries: offered(exports.ask("?", "{}")) };
}

async function drillsOf(name, engine) {
  const { default: practice } = await exportsOf(`site/topics/${name}/practice.ts`);
  return Object.entries(practice?.drills ?? {}).flatMap(([topic, { levels }]) =>
    Object.entries(levels).flatMap(([level, recipes]) =>
      recipes.map((_, seed) => drillExercise(engine, { topic, level, seed })),
    ),
  );
}

const oneOfEach = (list, keyOf) => list.filter((each) => each === list.find((other) => keyOf(other) === keyOf(each)));

/**
 * Calls `take(kind, value, request)` with each reply. The wrapper `engine` only makes the drills.
 * What is done with a topic's exercises depends on no other topic's.
 */
export async function collectReplies(exports, engine, take) {
  const { layouts, methods, queries } = choicesIn(exports);
  const collector = new Collector(exports, take);
  const collect = (exercises, samples) => {
    const all = [...exercises, ...samples.exercises];
    for (const exercise of all) {
      collector.solve(exercise);
      for (let round = 0; round < rounds; round++) {
        const seed = seedOf(exercise) + round;
        collector.play({ layout: layouts[seed % layouts.length], ...exercise }, studentWith(seed));
      }
    }
    const varied = oneOfEach(all, ({ task, method }) => `${task} ${method}`);
    for (const exercise of varied) for (const layout of layouts) collector.play({ ...exercise, layout });
    for (const exercise of new Set([...varied, ...samples.exercises]))
      for (const query of queries) collector.ask(query, exercise);
    for (const exercise of oneOfEach(all, ({ task }) => task))
      for (const method of methods) collector.play({ ...exercise, method });
    for (const { query, ...request } of samples.queries) collector.ask(query, request);
  };
  collect([], samplesOf("core"));
  for (const { name } of topics) collect([...setExercisesOf(name), ...(await drillsOf(name, engine))], samplesOf(name));
  collector.readText("a\tb\n1\t2");
}

class Collector {
  #exports;
  #take;
  /** What was asked, to be shown with a reply that does not fit. */
  #request;

  constructor(exports, take) {
    this.#exports = exports;
    this.#take = take;
  }

  /** The reply's value, or undefined for an error. */
  #note(kind, reply) {
    const { value, error } = JSON.parse(reply);
    if (error?.code === "internal") throw new Error(`${error.message}\n${json(this.#request)}`);
    this.#take(error ? "error" : kind, error ?? value, this.#request);
    return value;
  }

  readText(text) {
    this.#request = text;
    this.#note("splitCells", this.#exports.splitCells(json(text)));
    this.#note("decode", this.#exports.decode(text).split("\n")[0]);
    this.#take("heapInUse", this.#exports.heapInUse());
  }

  ask(query, request) {
    this.#request = request;
    this.#note(`ask ${query}`, this.#exports.ask(query, json(request)));
  }

  solve(exercise) {
    this.#request = exercise;
    this.#note("read", this.#exports.read(json(exercise)));
    const solver = new this.#exports.Solver();
    let goesOn = this.#note("Solver.open", solver.open(json(exercise))) === null;
    while (goesOn) goesOn = this.#note("Solver.advance", solver.advance(0))?.answer === null;
    solver.delete();
  }

  /** The tutor makes every step. Before each, there is a hint, and the student, if any, makes a move. */
  play({ moves: opening = [], previews = [], ...exercise }, student) {
    const task = exercise.task ?? defaultTask;
    const session = new this.#exports.Session();
    const moves = [];
    const now = {};
    this.#request = { exercise, moves };

    const preview = (move) => this.#note(`Session.preview ${task}`, session.preview(json(move)));
    const look = () => {
      const before = now.progress?.steps;
      now.progress = this.#note("Session.progress", session.progress());
      if (now.progress.steps === before) return;
      now.state = this.#note(`Session.state ${task}`, session.state(now.progress.steps));
      this.#note(`Session.working ${task}`, session.working(now.progress.steps));
      this.#note("Session.question", session.question());
    };
    const make = (move) => {
      moves.push(move);
      const feedback = this.#note("Session.replay", session.replay(json(move), 2));
      if (!feedback) moves.pop();
      else if (feedback.verdict === "wrong") preview(move);
      // Traps are slow to find, and are the same sort of list at every step.
      else if (feedback.verdict && now.progress.steps === 0) this.#note("Session.traps", session.traps(0, json(move)));
      look();
    };

    if (this.#note(`Session.open ${task}`, session.open(json({ ...exercise, hints: true, solutions: true })))) {
      look();
      for (const request of [{ pivot: [1, 1] }, ...previews]) preview(request);
      for (const move of opening) make(move);
      // Free pivoting may never end.
      for (let turn = 0; turn < 60 && !now.progress.finished; turn++) {
        make({ hint: true });
        if (student) make(student(now));
        make({ auto: true });
      }
      if (opening.length > 0) this.ask("replay", { exercise, moves, rules: 2 });
    }
    session.delete();
  }
}
