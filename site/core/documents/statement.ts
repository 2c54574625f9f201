/** An author's Markdown as parts of a document, from the tokens that the page draws. */

import type { MarkedToken, Token } from "marked";
import { type Formula, fromMarkdown, withoutEntities } from "../markdown-tokens.ts";
import { headedTable, heading, type Item, paragraph, type Text } from "./document.ts";

function textOf(tokens: Token[]): Text {
  return (tokens as (MarkedToken | Formula)[]).flatMap((token): Text => {
    const inner = "tokens" in token && token.tokens ? textOf(token.tokens) : null;
    switch (token.type) {
      case "formula":
        return [{ tex: token.tex, display: token.display }];
      case "strong":
      case "em":
        return [{ style: token.type, text: inner ?? [] }];
      case "code":
      case "codespan":
        return [{ style: "code", text: [token.text] }];
      case "link":
      case "image":
        return token.text === token.href ? [token.href] : [...(inner ?? [token.text]), ` (${token.href})`];
      case "list":
        return token.items.flatMap((item) => [" – ", ...textOf(item.tokens)]);
      case "escape":
        return [token.text];
      case "def":
        return [];
      default:
        return inner ?? [withoutEntities(token.raw)];
    }
  });
}

function itemsOf(tokens: Token[]): Item[] {
  return (tokens as MarkedToken[]).flatMap((token): Item | Item[] => {
    switch (token.type) {
      case "heading":
        return heading(3, ...textOf(token.tokens));
      case "blockquote":
        return itemsOf(token.tokens);
      case "code":
        return token.text.split("\n").map((line) => paragraph({ style: "code", text: [line] }));
      case "list":
        return {
          kind: "list",
          start: token.ordered ? Number(token.start) : undefined,
          items: token.items.map((item) => textOf(item.tokens)),
        };
      case "table": {
        const rows = [token.header, ...token.rows].map((cells) => cells.map((cell) => textOf(cell.tokens)));
        return headedTable([], rows);
      }
      case "space":
      case "hr":
      case "def":
        return [];
      default:
        return paragraph(...textOf([token]));
    }
  });
}

export function statementItems(statement = ""): Item[] {
  return fromMarkdown(statement, itemsOf) ?? [paragraph(statement)];
}
