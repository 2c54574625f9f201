import { csvText } from "../grading/csv.ts";
import { type Item, plainText, problemLines, type Text, type WrittenDocument } from "./document.ts";

/** A spreadsheet takes -M for a formula, but not −M. */
function cellText(text: Text): string {
  return plainText(text).replace(/^-(?=.*M$)/, "−");
}

function itemRows(item: Item): string[][] {
  switch (item.kind) {
    case "heading":
    case "text":
      return [[plainText(item.text)]];
    case "list":
      return item.items.map((text) => [plainText(text)]);
    case "problem":
      return problemLines(item.problem).map(({ keyword, line, row }) => [keyword, plainText(line), row ?? ""]);
    case "tables":
      return item.tables.flatMap(({ caption, look, rows }, at) => [
        ...(at > 0 ? [[]] : []),
        ...(caption.length > 0 ? [[plainText(caption)]] : []),
        ...rows.map((row) => (look === "equations" ? [plainText(row.flat())] : row.map(cellText))),
      ]);
    default:
      return [];
  }
}

/** Each entry of a table has a cell of its own, and an empty row stands between the parts. */
export function csvOf(items: WrittenDocument): string {
  return csvText(items.flatMap((item, at) => [...(at > 0 ? [[]] : []), ...itemRows(item)]));
}
