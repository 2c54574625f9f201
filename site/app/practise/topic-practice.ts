import gathered from "#gathered/practice";
import type { TopicPractice } from "../../core/practice/topic-practice.ts";

/** Each topic's drills and skills, in the order of the course. */
export const topicPractice: TopicPractice[] = [...(gathered as TopicPractice[])].sort((a, b) => a.rank - b.rank);
