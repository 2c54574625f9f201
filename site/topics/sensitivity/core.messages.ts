import { catalogueOf } from "../../../wasm/catalogue.ts";
import messages from "./core.messages.json" with { type: "json" };

export const { say, sayInPieces } = catalogueOf(messages);
