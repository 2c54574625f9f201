import { catalogueOf } from "../../../wasm/catalogue.ts";
import messages from "./teach.messages.json" with { type: "json" };

export const { say, sayInPieces } = catalogueOf(messages);
