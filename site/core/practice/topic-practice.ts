import type { DrillTopic, SetDrill } from "./drill-topic.ts";
import type { Skill } from "./skill.ts";

/** What a topic's practice.ts exports. */
export interface TopicPractice {
  /** The drills and skills of a topic with a lower rank come first. */
  rank: number;
  /** These two are by the name in a drill's address. */
  drills?: Record<string, DrillTopic>;
  setDrills?: Record<string, SetDrill>;
  /** The heading in the table of skills. Topics that give the same id stand together, under the first one's title. */
  skillGroup: { id: string; title: string };
  /** A mistake counts against the first skill that claims it. */
  skills: Skill[];
}
