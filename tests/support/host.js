import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname } from "node:path";
import { pathOf } from "./project.js";

const types = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".json": "application/json" };

/** Serves the built site on loopback under a sub-path. `edit` may change a file as it is sent. */
export async function hostSite(folder = "/maths/lp/") {
  const host = { edit: (_name, content) => content };
  const server = createServer(({ url }, response) => {
    const { pathname } = new URL(url, "http://127.0.0.1");
    // As some static hosts do.
    if (pathname === `${folder}index.html`) return response.writeHead(308, { location: folder }).end();
    const name = pathname.startsWith(folder) ? pathname.slice(folder.length) || "index.html" : "missing";
    try {
      const content = host.edit(name, readFileSync(pathOf(`dist/site/${name}`)));
      const type = types[extname(name)] ?? "image/png";
      response.writeHead(200, { "content-type": type, "cache-control": "no-store" }).end(content);
    } catch {
      response.writeHead(404).end();
    }
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  host.address = `http://127.0.0.1:${server.address().port}${folder}`;
  host.stop = () => {
    server.close();
    server.closeAllConnections();
  };
  return host;
}
