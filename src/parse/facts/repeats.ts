import { LIMITS } from "../../core/problem.js";
import { PERIODS, type Role } from "../roles.js";
import { type Figure, measureOf, sizeOf, TIMES_A_YEAR } from "./figure.js";
import type { Scene } from "./scene.js";

/** Whether a figure adds nothing to another: the tenure as a count of payments, or the EMI roughly or as it was. */
function isSaidAgain(scene: Scene, figure: Figure, other: Figure): boolean {
  if (figure.role !== other.role || figure === other) return false;
  const { asked, parts, marks } = scene.labelling;
  if (figure.role === "emi") {
    if (scene.has("or", "compare") || scene.hasRole("budget") || parts.filter(({ role }) => role === "rate").length > 1)
      return false;
    if (asked === "tenure") return other.start > figure.start;
    return (
      other.start < figure.start && other.value !== figure.value && Math.abs(sizeOf(figure) / sizeOf(other) - 1) < 0.005
    );
  }
  const isCount = figure.quantity.kind === "bare" || figure.unit?.unit === "instalment";
  if (figure.role !== "tenure" || !isCount || figure.period || other.quantity.span?.unit !== "month") return false;
  const period =
    parts.find(({ role }) => role === "emi")?.period ??
    PERIODS.find((each) => marks.some(({ qualifier }) => qualifier === each));
  return !scene.has("or") && sizeOf(figure) * 12 === other.quantity.span.count * TIMES_A_YEAR[period ?? "monthly"];
}

/** Leaves out what only says a figure again in brackets, and lengths that are stages of the tenure. */
export function withoutRepeats(scene: Scene, all: Figure[]): Figure[] {
  if (new Set(all.map(({ role }) => role)).size === all.length) return all;
  const few = (role: Role): Figure[] => all.filter((figure) => figure.role === role).slice(0, LIMITS.comparedLoans);
  const rivals = [...few("emi"), ...few("tenure")];
  const figures = all.filter(
    (figure) => !(rivals.includes(figure) && rivals.some((other) => isSaidAgain(scene, figure, other))),
  );
  const months = (figure: Figure): number => Number(measureOf(figure));
  const isAlike = (first: Figure | undefined, second: Figure | undefined): boolean => {
    if (!first || first.role !== second?.role || second.quantity.prev?.text !== "(") return false;
    return (
      measureOf(first) === measureOf(second) || (!!first.unit && Math.abs(months(first) / months(second) - 1) < 0.1)
    );
  };
  // Of "3 years (38 payments)", the count is the exact one.
  const isExact = (figure: Figure | undefined): boolean =>
    figure?.unit?.unit === "instalment" && figure.role !== "tenure";
  const once = figures.filter(
    (each, at) =>
      !(isAlike(figures[at - 1], each) && !isExact(each)) &&
      !(isAlike(each, figures[at + 1]) && isExact(figures[at + 1])),
  );
  const lengths = once.filter(({ role }) => role === "tenure");
  const openings = once
    .filter(({ role }) => ["moratorium", "interestOnly", "rateFor", "paid"].includes(role))
    .map(months);
  const whole = Math.max(...lengths.map(months));
  const [opening, total] = [
    openings.reduce((sum, each) => sum + each, 0),
    lengths.reduce((sum, each) => sum + months(each), 0),
  ];
  const hasStages = lengths.length > 2 && total === 2 * whole && once.some(({ role }) => role === "newRate");
  const isStage = (length: Figure): boolean =>
    months(length) < whole && (hasStages || [opening, ...openings].includes(whole - months(length)));
  // As "left", the rest of the term still shows that the whole includes its opening.
  return once.flatMap((figure): Figure[] =>
    figure.role !== "tenure" || !isStage(figure) ? [figure] : hasStages ? [] : [{ ...figure, role: "left" }],
  );
}
