/** An author's Markdown with $TeX$, as tokens. No HTML is ever parsed, so markup in it stays text. */

import { getDefaults, Lexer, type Token } from "marked";

export interface Formula {
  type: "formula";
  raw: string;
  tex: string;
  display: boolean;
}

/** Longer text is shown as it is, for some Markdown takes quadratic time. */
const mostCharacters = 20_000;

// As in Pandoc, "$5 and $6" is not a formula: there is no space inside either $, and no digit after the second.
// Nor does one begin with a number and a word.
const inlineFormula = /^\$(?![\s$]|[\d.,]+\s+[a-z]{2,}\s)((?:\\[\s\S]|[^\\$])+?)(?<!\s)\$(?!\d)|^\\\(([\s\S]+?)\\\)/;
const displayFormula = /^\$\$([\s\S]+?)\$\$|^\\\[([\s\S]+?)\\\]/;

function formulaAt(source: string): Formula | undefined {
  const display = displayFormula.exec(source);
  const found = display ?? inlineFormula.exec(source);
  return found ? { type: "formula", raw: found[0], tex: found[1] ?? found[2] ?? "", display: !!display } : undefined;
}

/** Taken before the other blocks, so that a line of a formula that begins with + or - is not a list. */
function formulaBlockAt(source: string): Formula | undefined {
  return displayFormula.test(source) ? formulaAt(source) : undefined;
}

function tokensOf(text: string): Token[] {
  const startOf = (pattern: RegExp) => (source: string) => pattern.exec(source)?.index;
  const lexer = new Lexer({
    ...getDefaults(),
    extensions: {
      renderers: {},
      childTokens: {},
      block: [formulaBlockAt],
      startBlock: [startOf(/(?<=\n)\$\$\s*\n[^$]+\$\$/)],
      inline: [formulaAt],
      startInline: [startOf(/\$/)],
    },
  });
  // The lexer keeps its tokenizer in its options. Without these two, "x <a and b> y" is read like any other text.
  Object.assign(lexer.options.tokenizer ?? {}, { html: () => undefined, tag: () => undefined });
  return lexer.lex(text);
}

/** What `convert` makes of the text's tokens. Null if the text is to be shown as it is. */
export function fromMarkdown<Result>(text: string, convert: (tokens: Token[]) => Result): Result | null {
  try {
    return text.length <= mostCharacters ? convert(tokensOf(text)) : null;
  } catch {
    // Quotes or lists nested thousands deep overflow the stack.
    return null;
  }
}

const entities: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', nbsp: "\u00a0", le: "≤", ge: "≥" };

export function withoutEntities(text: string): string {
  return text.replace(/&(amp|lt|gt|quot|nbsp|le|ge);/g, (_, name: string) => entities[name] ?? "");
}
