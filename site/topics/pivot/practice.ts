import type { TopicPractice } from "../../core/practice/topic-practice.ts";
import { say } from "./messages.ts";
import { drills } from "./practice/drills.ts";
import { skills } from "./practice/skills.ts";

export default {
  rank: 40,
  drills,
  skillGroup: { id: "pivoting", title: say("group.pivoting") },
  skills,
} satisfies TopicPractice;
