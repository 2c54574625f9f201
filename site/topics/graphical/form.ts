import type { TaskForms } from "../../ui/form/task-form.ts";
import { stepWords } from "./graphical-view.ts";

export default { graphical: { recipe: { columns: 2 }, stepWords, hasTableau: false } } satisfies TaskForms;
