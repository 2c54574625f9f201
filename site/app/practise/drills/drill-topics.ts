/** What can be drilled, gathered from the topics. */

import type { DrillTopic, Level, SetDrill } from "../../../core/practice/drill-topic.ts";
import { say } from "../../messages.ts";
import { topicPractice } from "../topic-practice.ts";

export const levelWords: Record<Level, string> = {
  easy: say("drill.level.easy"),
  medium: say("drill.level.medium"),
  hard: say("drill.level.hard"),
};

export const drillTopics: ReadonlyMap<string, DrillTopic> = new Map(
  topicPractice.flatMap(({ drills = {} }) => Object.entries(drills)),
);

export const setDrills: ReadonlyMap<string, SetDrill> = new Map(
  topicPractice.flatMap((topic) => Object.entries(topic.setDrills ?? {})),
);

const ids = [...drillTopics.keys()];
export const defaultDrillTopic: string = ids.find((id) => drillTopics.get(id)?.isDefault) ?? ids[0] ?? "";

export const lessonAddressOf = (drill: string): string =>
  `#/learn/${(drillTopics.get(drill) ?? setDrills.get(drill))?.lesson}`;
