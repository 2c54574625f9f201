/** How numbers and names are set, on the page and in documents alike. */

export function withTrueMinus(text: string): string {
  return text.replace("-", "−");
}

/** x12 has the subscript 12, and the parts x+ and x- of a free variable have a raised sign. */
export function nameParts(text: string): { stem: string; subscript: string; raised: string } {
  const [, stem = text, subscript = "", raised = ""] = /^(\p{L}+)(?:_?(\d+))?([+-])?$/u.exec(text) ?? [];
  return { stem, subscript, raised: withTrueMinus(raised) };
}
