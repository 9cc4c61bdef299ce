import { OUTPUTS, type Task } from "../../src/parse/model/weights.js";
import type { Course } from "./learner.js";

/** The weights kept are as many as fit in 3 MB. */
export const COURSES: Record<Task, Course> = {
  intent: { outputs: OUTPUTS.intent, rate: 0.2, kept: 310_000 },
  roles: { outputs: OUTPUTS.roles, rate: 0.2, kept: 480_000 },
  qualifiers: { outputs: OUTPUTS.qualifiers, rate: 0.25, kept: 160_000 },
  names: { outputs: OUTPUTS.names, rate: 0.3, kept: 4_000 },
};
