import { html, nothing, render, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { type Engine, loadEngine, version } from "../../wasm/index.ts";
import { button } from "../views/controls.ts";
import { ruleWords } from "../views/words.ts";
import { App, type Notice, themeWords } from "./app.ts";
import { choice } from "./fields.ts";
import { screenAt } from "./routes.ts";

function navigationLink(label: string, address: string): TemplateResult {
  return html`<a href=${address} aria-current=${location.hash.startsWith(address) ? "page" : nothing}>${label}</a>`;
}

function noticeView(app: App, { message, action }: Notice): TemplateResult {
  const act = (): void => {
    app.notify(null);
    action?.act();
  };
  return html`<div class="notice actions"><span>${message}</span>
    ${action ? button(action.label, act, { primary: true }) : nothing}${button("Dismiss", () => app.notify(null))}</div>`;
}

function startSite(engine: Engine): void {
  let due = false;
  const app = new App(engine, () => {
    if (!due) queueMicrotask(draw);
    due = true;
  });
  let screen = screenAt(app, location.hash);

  function navigate(): void {
    app.leaveScreen();
    screen = screenAt(app, location.hash);
  }

  function draw(): void {
    due = false;
    const { theme, rule } = app.settings;
    document.title = `${screen.title} · Pivot Tutor`;
    document.documentElement.dataset.theme = theme;
    const chooseRule = (chosen: typeof rule): void => {
      app.change({ rule: chosen });
      navigate();
    };
    render(
      html`<header class="bar">
          <h1><a href="#/">Pivot Tutor</a></h1>
          <nav>${navigationLink("Practise", "#/practise")}${navigationLink("Your problem", "#/problem")}</nav>
          <button type="button" popovertarget="settings" aria-label="Settings"><span>Settings</span></button>
          <div id="settings" class="panel" popover>
            ${choice("Pivot rule", ruleWords, rule, chooseRule)}
            <p class="help">Your work is kept apart for each rule.</p>
            ${choice("Colours", themeWords, theme, (chosen) => app.change({ theme: chosen }))}
            <p class="help">Pivot Tutor ${version}. Nothing you do here leaves this browser.</p>
          </div>
        </header>
        <main tabindex="-1">${keyed(screen, screen.render())}<div aria-live="polite">${app.notice ? noticeView(app, app.notice) : nothing}</div></main>`,
      document.body,
    );
  }

  window.addEventListener("hashchange", () => {
    navigate();
    window.scrollTo(0, 0);
    document.querySelector("main")?.focus({ preventScroll: true });
  });
  app.redraw();
}

loadEngine().then(startSite, () => {
  document.body.append("Pivot Tutor could not start. It needs a browser that allows WebAssembly.");
});
