/** A SPLICE host that behaves as Runestone's wrapper was seen to. It answers every getState. */

/** Runs in the book's page. After a failed request it answers with no state, exactly as for a first visit. */
function wrapper() {
  window.addEventListener("message", async ({ data, source }) => {
    if (data.subject === "SPLICE.reportScoreAndState") await window.toServer(data);
    if (data.subject !== "SPLICE.getState") return;
    const state = await window.toServer(data);
    source.postMessage({ subject: "SPLICE.getState.response", message_id: data.message_id, state }, "*");
  });
}

/** Unless the server `keeps`, it is a static book or the reader is logged out. The next `failures` reads fail. */
export async function runestone(context, files) {
  const server = { keeps: true, failures: 0, states: {}, scores: [] };
  await context.exposeFunction("toServer", ({ subject, activity_id, state, score }) => {
    if (subject === "SPLICE.getState") return server.failures-- > 0 ? undefined : server.states[activity_id];
    server.scores.push(score);
    if (server.keeps) server.states[activity_id] = JSON.stringify(state);
    return undefined;
  });
  const open = async (page, address, attributes = "") => {
    files["https://book.test/page.html"] =
      `<!doctype html><script>(${wrapper})()</script><iframe src="${address}" width="1200" height="680" ${attributes}></iframe>`;
    await page.goto("https://book.test/page.html");
    return page.frameLocator("iframe");
  };
  return { server, open };
}
