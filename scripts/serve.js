// Serves a folder on loopback: on PORT if it is set, and otherwise on the first free port from 8000.

import { fileURLToPath } from "node:url";
import { context } from "esbuild";

/** @type {(folder: string) => Promise<void>} */
export async function serve(folder) {
  const server = await context({});
  const wanted = process.env.PORT ? { port: Number(process.env.PORT) } : {};
  try {
    const { port } = await server.serve({ servedir: folder, host: "127.0.0.1", ...wanted });
    console.log(`Pivot Tutor is at http://127.0.0.1:${port}/`);
  } catch (error) {
    console.error(`Cannot serve the site: ${error.message}`);
    process.exit(1);
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) await serve("dist/site");
