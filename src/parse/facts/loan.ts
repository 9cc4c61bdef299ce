import type { Asked } from "../roles.js";
import { readAmount, readInstalment, startsFromBalance } from "./amount.js";
import {
  readMoves,
  readPlainFixed,
  readRebateAtStake,
  readRemovals,
  readRivalFees,
  readScalings,
  readUnitSlip,
} from "./changes.js";
import { readAddOns, readFees, readIncome } from "./costs.js";
import { readEvents } from "./events.js";
import { readMoratorium, readWaiver } from "./moratorium.js";
import type { Offer } from "./offers.js";
import { readRate } from "./rate.js";
import type { Scene } from "./scene.js";
import { Sheet } from "./sheet.js";
import { readStages } from "./stages.js";
import { readFrequency, readStart, readTenure } from "./tenure.js";
import { readTerms } from "./terms.js";

const LONGEST_NAME = 24;
const SOUGHT: Partial<Record<Asked, "amount" | "annualRate" | "tenure">> = {
  amount: "amount",
  rate: "annualRate",
  tenure: "tenure",
};

const SOUGHT_ROLES = {
  amount: ["amount", "price", "balance"],
  annualRate: ["rate"],
  tenure: ["tenure", "left"],
} as const;

/** What is asked for gives way. Even a stated tenure or rate does, to an EMI from which it can be worked out. */
function readSought(sheet: Sheet, asked: Asked): void {
  const [from] = [...sheet.all("emi", "emi+", "emi-", "income"), ...sheet.scene.tokens];
  const term =
    SOUGHT[asked] ??
    (asked === "afford" || (sheet.has("income") && !sheet.draft.amount && asked !== "none") ? "amount" : undefined);
  if (!term || !from) return;
  const { amount, annualRate, tenure, method } = sheet.draft;
  const canSolve =
    sheet.has("emi") && amount && (term === "tenure" ? annualRate : term !== "amount" && tenure && !method);
  const isStated = sheet.has(...SOUGHT_ROLES[term]) && !canSolve;
  if (asked === "afford" ? !sheet.draft.amount : !isStated) sheet.tell(from, { kind: "seek", term });
}

export function sheetOf(
  scene: Scene,
  { figures, marks, name }: Offer,
  asked: Asked,
  currency: string | undefined,
): Sheet {
  const sheet = new Sheet(scene, figures, marks);
  const whole = { start: 0, end: scene.tokens.at(-1)?.end ?? 0 };
  if (name) sheet.set(name, { name: scene.typed(name).slice(0, LONGEST_NAME) });
  if (currency) sheet.set(whole, { currency });
  else if (scene.currency && !scene.base.currency && figures.length > 0)
    sheet.tell(whole, { kind: "default", terms: { currency: scene.currency } });
  readRemovals(sheet);
  readRebateAtStake(sheet);
  readRivalFees(sheet);
  readPlainFixed(sheet);
  readStart(sheet);
  const fromBalance = startsFromBalance(sheet);
  if (!(scene.labelling.act === "correct" && scene.wasAbout("prepay"))) readFrequency(sheet);
  readAmount(sheet, fromBalance);
  readRate(sheet);
  readTenure(sheet, fromBalance);
  for (const read of [
    readUnitSlip,
    readScalings,
    readMoves,
    readStages,
    readMoratorium,
    readWaiver,
    readTerms,
    readFees,
    readAddOns,
    readIncome,
    readEvents,
    readInstalment,
  ])
    read(sheet);
  readSought(sheet, asked);
  // Money that could be invested instead is at hand now.
  if (
    asked === "invest"
      ? scene.hasRole("prepay", "return")
      : figures.length === 0 && asked === "none" && scene.has("now")
  )
    sheet.tell(whole, { kind: "now" });
  return sheet;
}
