import { csvOf } from "./csv.ts";
import { latexOf } from "./latex.ts";
import { markdownOf } from "./markdown.ts";

export const documentFormats = {
  latex: { label: "LaTeX", ending: "tex", type: "application/x-tex", write: latexOf },
  markdown: { label: "Markdown", ending: "md", type: "text/markdown", write: markdownOf },
  csv: { label: "CSV", ending: "csv", type: "text/csv", write: csvOf },
};

export type DocumentFormat = keyof typeof documentFormats;
