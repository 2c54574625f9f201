/** Gives the page frameWith(act), which acts at the start of a frame and tells when that frame was painted. */
export function timeFrames(page) {
  return page.addInitScript(() => {
    // A task queued in an animation frame runs once that frame is laid out and painted.
    window.frameWith = (act) =>
      new Promise((resolve) =>
        requestAnimationFrame(() => {
          const started = performance.now();
          act?.();
          const { port1, port2 } = new MessageChannel();
          port1.onmessage = () => resolve({ started, painted: performance.now() });
          port2.postMessage(null);
        }),
      );
  });
}
