/** An author's Markdown, drawn from its tokens. */

import { html, nothing, type TemplateResult } from "lit";
import type { MarkedToken, Token, Tokens } from "marked";
import { type Formula, fromMarkdown, withoutEntities } from "../core/markdown-tokens.ts";
import { texView } from "./tex.ts";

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
  return html`<div class="markdown">${fromMarkdown(text, tokensView) ?? html`<pre>${text}</pre>`}</div>`;
}
