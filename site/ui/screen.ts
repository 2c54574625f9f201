import type { TemplateResult } from "lit";

/** One screen of the site. */
export interface Screen {
  title: string;
  /** For a frame in another page: it has nothing around it. */
  bare?: true;
  /** It is about a tableau whose layout the student may choose. */
  hasTableau?: boolean;
  render(): TemplateResult;
}
