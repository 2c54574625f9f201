import { html } from "lit";
// The sources make a script a fifth smaller than the built package does.
import temml from "temml/temml.js";

interface MathTree {
  attributes?: Record<string, string>;
  style?: Record<string, string>;
  children?: MathTree[];
  toNode(): Node;
}

/** A content security policy refuses a style attribute, but not the same styles set one by one. */
function moveStyles(tree: MathTree): void {
  for (const [, name = "", value = ""] of tree.attributes?.style?.matchAll(/([\w-]+):([^;]+)/g) ?? []) {
    tree.style = { ...tree.style, [name]: value };
  }
  delete tree.attributes?.style;
  tree.children?.forEach(moveStyles);
}

/** TeX as MathML. What cannot be set is shown as it was typed. */
export function texView(tex: string, displayMode: boolean): unknown {
  try {
    // Temml's own render() refuses a page without a doctype, which an instructor's page may be.
    const tree: MathTree = temml.__renderToMathMLTree(tex, { displayMode, throwOnError: true, maxSize: [20, 200] });
    moveStyles(tree);
    return displayMode ? html`<span class="formula scrolls" tabindex="0">${tree.toNode()}</span>` : tree.toNode();
  } catch (error) {
    return html`<code class="bad-tex" title=${(error as Error).message}>${tex}</code>`;
  }
}
