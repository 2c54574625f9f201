/** Modules that the build supplies to the site. */

declare module "built:element" {
  /** The text of dist/pivot-tutor.js. */
  export default function elementScript(): string;
}

declare module "built:offline" {
  /** What the site needs to start, by address from its folder. */
  export const files: string[];
  /** Changes whenever one of them does. */
  export const fingerprint: string;
}
