/** A score as the student and the gradebook both show it. Only a full score is 100%. */
export function percent(score: number): string {
  return `${Math.min(Math.round(score * 100 + 1e-9), score < 1 ? 99 : 100)}%`;
}
