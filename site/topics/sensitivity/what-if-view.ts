/** The view of the task "what-if": a worksheet until the change is worked in, and then the tableau in play. */

import type { TemplateResult } from "lit";
import type { Sheet } from "../../../wasm/index.ts";
import { blocksView } from "../../ui/blocks.ts";
import type { Player, TaskView } from "../../ui/player.ts";
import { SheetView } from "../../ui/sheet.ts";
import { PivotView } from "../pivot/pivot-view.ts";
import type { ChangedState } from "./types.ts";

class ChangeSheetView extends SheetView {
  /** After the last line, the keyboard goes on in the tableau. */
  handFocusTo(root: ParentNode): void {
    this.question.drawn(root, '[data-current] [tabindex="0"]');
  }
}

class FurtherPivotsView extends PivotView {
  protected override introduction(): unknown {
    return blocksView((this.session.state as ChangedState).blocks);
  }
}

export class WhatIfView implements TaskView {
  readonly #player: Player;
  readonly #sheet: ChangeSheetView;
  #pivots: PivotView | null = null;

  constructor(player: Player) {
    this.#player = player;
    this.#sheet = new ChangeSheetView(player as unknown as Player<unknown, Sheet>);
  }

  get #shown(): TaskView {
    if (this.#player.session.progress.stepKind === "work") return this.#sheet;
    this.#pivots ??= new FurtherPivotsView(this.#player);
    return this.#pivots;
  }

  moved(): void {
    if (this.#shown === this.#sheet) this.#pivots = null;
    this.#shown.moved();
  }

  drawn(root: ParentNode): void {
    this.#shown.drawn(root);
    if (this.#pivots) this.#sheet.handFocusTo(root);
  }

  render(): TemplateResult {
    return this.#shown.render();
  }
}
