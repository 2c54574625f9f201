/** If a redraw took away the control that had the focus, the focus goes to its namesake, or else to the exercise. */
export function restoreFocus(root: ShadowRoot, before: Element | null): void {
  if (!before || before.isConnected || document.activeElement !== document.body) return;
  const namesake = [...root.querySelectorAll("button")].find((each) => each.textContent === before.textContent);
  (namesake ?? root.querySelector<HTMLElement>(".part"))?.focus({ preventScroll: true });
}
