/** A run of pivots: each tableau with Q, the reason for the pivot, and its row operations. */

import type { Block, Exact, Feedback, Iteration, Setup, State } from "../../../wasm/index.ts";
import { answerItems, blockItems, listItems, valuesText } from "../../core/documents/blocks.ts";
import { boardTables } from "../../core/documents/board.ts";
import { abreast, heading, type Item, paragraph, separated, type Text } from "../../core/documents/document.ts";
import type { Position, Transcript } from "../../core/documents/transcript.ts";
import { layoutWords, methodWords, ruleWords, stageWords } from "../../core/option-words.ts";

/** Some tasks have the dual's tableau beside the primal's, or blocks that say how the start came about. */
type Shown = State & { dual?: State; blocks?: Block[] };
type PivotRun = Transcript<Setup, Shown>;

/** The positions that show one tableau, for a declaration or half a pivot changes none of its numbers. */
function byTableau(positions: Position<Shown>[]): Position<Shown>[][] {
  const numbers = ({ state }: Position<Shown>): string => JSON.stringify([state.tableau, state.costM, state.costW]);
  const groups: Position<Shown>[][] = [];
  for (const [at, position] of positions.entries()) {
    const before = positions[at - 1];
    if (!before || before.working || numbers(before) !== numbers(position)) groups.push([]);
    groups.at(-1)?.push(position);
  }
  return groups;
}

function iterationItem({ basis, b, y, r, enter, a, t }: Iteration): Item {
  const byBasis = (values: Exact[]): Text =>
    valuesText(Object.fromEntries(basis.map((name, at) => [name, values[at] ?? ""])));
  const vector = (values: Exact[]): Text => [
    "(",
    ...separated(
      values.map((number) => [{ number }]),
      ", ",
    ),
    ")",
  ];
  const items: Text[] = [
    ["Basic solution: ", ...byBasis(b)],
    ["Multipliers: ", ...vector(y)],
    ["Reduced costs: ", ...valuesText(r)],
  ];
  if (enter !== null && a) items.push(["Column of ", { name: enter }, ": ", ...vector(a)]);
  if (t !== null) items.push(["Step: ", { name: "t" }, " = ", { number: t }]);
  return { kind: "list", items };
}

function titleOf({ stage, phase, pivots }: State, isFirst: boolean): string {
  if (stage === "set-up") return isFirst ? "The first tableau" : stageWords[stage];
  const place = pivots === 0 ? "The start" : `After pivot ${pivots}`;
  return phase ? `${place}, Phase ${phase}` : place;
}

/** The revised method asks for one quantity at a time. Its iteration sums them up. */
function isTold({ stepKind = "" }: Feedback, { method }: State): boolean {
  return (
    method !== "revised" ||
    !["basis", "values", "multipliers", "costs", "entering", "column", "leaving"].includes(stepKind)
  );
}

function tableauItems(group: Position<Shown>[], isFirst: boolean): Item[] {
  const { state, working } = group.at(-1) as Position<Shown>;
  const { dual } = state;
  const title = heading(2, titleOf(state, isFirst));
  // The tableau holds every number that the revised method is still asking for.
  if (state.insteadOfBoard && !group.at(-1)?.said) return [title, ...state.insteadOfBoard.flatMap(blockItems)];
  const said = group.flatMap(({ said }) => (said && (said.iteration || isTold(said, state)) ? said : []));
  // Q begins at the start of the run.
  const board = state.stage === "set-up" ? { ...state, q: null } : state;
  return [
    title,
    {
      kind: "tables",
      tables: boardTables(board, { numbered: true, pivot: working?.pivot ?? state.chosen, ratios: working?.ratios }),
    },
    ...(dual ? [abreast(boardTables({ ...dual, q: null }, { caption: ["The dual"] }))] : []),
    ...said.flatMap(({ iteration }) => (iteration ? iterationItem(iteration) : [])),
    ...said.map(({ parts }) => paragraph(...parts)),
    ...listItems(working?.operations ?? []),
  ];
}

export function pivotGiven({ setup, positions: [{ state }], exercise }: PivotRun): Item[] {
  const { method, rule, problem } = setup;
  const ways = [
    exercise.task === "primal-dual" ? "Primal and dual" : methodWords[method],
    ruleWords[rule],
    `${layoutWords[state.view.layout]} layout`,
  ];
  if (exercise.basis) ways.push(`starting basis ${exercise.basis.join(", ")}`);
  const way = paragraph({ style: "em", text: [ways.join(" · ")] });
  if (problem.format !== "tableau") return [way, { kind: "problem", problem }];
  return [way, { kind: "tables", tables: boardTables({ ...state, q: null }) }];
}

export function pivotSteps({ setup, positions }: PivotRun): Item[] {
  const answer = positions.at(-1)?.state.answer;
  return [
    ...(positions[0].state.blocks?.flatMap(blockItems) ?? listItems(setup.standardForm)),
    ...byTableau(positions).flatMap((group, at) => tableauItems(group, at === 0)),
    ...(answer ? [heading(2, "The answer"), ...answerItems(answer)] : []),
  ];
}
