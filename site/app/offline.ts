/** The hosted site is an app that works with the network off. A file on disk needs none of this. */

import { html, type TemplateResult } from "lit";
import { say } from "./messages.ts";

const script = document.currentScript as HTMLScriptElement | null;

/** False in the single file, wherever that is put: it has nothing beside it. */
const hasFolder = Boolean(script?.src);

export function offlineCopyLink(): TemplateResult | null {
  return hasFolder ? html`<a href="pivot-tutor.html" download>${say("settings.download")}</a>` : null;
}

export function installApp(): void {
  if (!hasFolder || !location.protocol.startsWith("http")) return;
  const link = (rel: string, href: string): void =>
    document.head.append(Object.assign(document.createElement("link"), { rel, href }));
  link("manifest", "manifest.json");
  link("apple-touch-icon", "icon.png");
  try {
    navigator.serviceWorker.register("service-worker.js").catch(() => {});
  } catch {
    // A page that is not secure, or is sandboxed, has no service worker. It works while it is online.
  }
}
