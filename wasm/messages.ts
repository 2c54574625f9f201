import { catalogueOf } from "./catalogue.ts";
import messages from "./messages.json" with { type: "json" };

export const { say } = catalogueOf(messages);
