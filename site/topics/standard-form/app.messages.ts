import { catalogueOf } from "../../../wasm/catalogue.ts";
import messages from "./app.messages.json" with { type: "json" };

export const { say, sayInPieces } = catalogueOf(messages);
