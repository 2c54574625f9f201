/** An author's Markdown, drawn from its tokens. No HTML is ever parsed, so markup in it stays text. */

import { html, nothing, type TemplateResult } from "lit";
import { getDefaults, Lexer, type MarkedToken, type Token, type Tokens } from "marked";
import { texView } from "./tex.ts";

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

export function tokensOf(text: string): Token[] {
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

const entities: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', nbsp: "\u00a0", le: "≤", ge: "≥" };

export function withoutEntities(text: string): string {
  return text.replace(/&(amp|lt|gt|quot|nbsp|le|ge);/g, (_, name: string) => entities[name] ?? "");
}

/** A link within the page, or to the web or a mailbox. Any other is shown as its words alone. */
function linkView(address: string, words: unknown): unknown {
  if (address.startsWith("#")) return html`<a href=${address}>${words}</a>`;
  if (!/^(https?:\/\/|mailto:)/i.test(address)) return words;
  return html`<a href=${address} target="_blank" rel="noopener noreferrer">${words}</a>`;
}

function tableView({ header, rows }: Tokens.Table): TemplateResult {
  const cell = ({ tokens, align, header }: Tokens.TableCell): TemplateResult =>
    header && tokens.length > 0
      ? html`<th class=${align ?? nothing}>${tokensView(tokens)}</th>`
      : html`<td class=${align ?? nothing}>${tokensView(tokens)}</td>`;
  const row = (cells: Tokens.TableCell[]): TemplateResult => html`<tr>${cells.map(cell)}</tr>`;
  return html`<div class="scrolls" tabindex="0"><table><thead>${row(header)}</thead><tbody>${rows.map(row)}</tbody></table></div>`;
}

function tokenView(token: MarkedToken | Formula): unknown {
  const inner = "tokens" in token && token.tokens ? tokensView(token.tokens) : null;
  switch (token.type) {
    case "formula":
      return texView(token.tex, token.display);
    case "paragraph":
      return html`<p>${inner}</p>`;
    case "heading":
      // The title above the text is an h2.
      return token.depth <= 2 ? html`<h3>${inner}</h3>` : html`<h4>${inner}</h4>`;
    case "list": {
      const items = token.items.map((item) => html`<li>${tokensView(item.tokens)}</li>`);
      return token.ordered ? html`<ol start=${token.start}>${items}</ol>` : html`<ul>${items}</ul>`;
    }
    case "blockquote":
      return html`<blockquote>${inner}</blockquote>`;
    case "table":
      return tableView(token);
    case "code":
      return html`<pre><code>${token.text}</code></pre>`;
    case "codespan":
      return html`<code>${token.text}</code>`;
    case "strong":
      return html`<strong>${inner}</strong>`;
    case "em":
      return html`<em>${inner}</em>`;
    case "del":
      return html`<del>${inner}</del>`;
    case "link":
      return linkView(token.href, inner);
    case "image":
      // Nothing is fetched, so a picture is a link to it.
      return linkView(token.href, token.text || token.href);
    case "br":
      return html`<br>`;
    case "hr":
      return html`<hr>`;
    case "space":
    case "def":
      return nothing;
    case "escape":
      return token.text;
    default:
      return inner ?? withoutEntities(token.raw);
  }
}

function tokensView(tokens: Token[]): unknown[] {
  return (tokens as (MarkedToken | Formula)[]).map(tokenView);
}

/** Markdown with $TeX$ and $$TeX$$. Its styles are in markdown.css. */
export function markdownView(text: string): TemplateResult {
  try {
    if (text.length <= mostCharacters) return html`<div class="markdown">${tokensView(tokensOf(text))}</div>`;
  } catch {
    // Quotes or lists nested thousands deep overflow the stack.
  }
  return html`<div class="markdown"><pre>${text}</pre></div>`;
}
