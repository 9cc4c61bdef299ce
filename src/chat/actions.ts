import { YEAR_KINDS } from "../core/years.js";
import { type Ask, FILE_WORDS, type FileWord } from "../parse/request.js";
import type { Button } from "./reply.js";

export type Slider = "amount" | "rate" | "tenure";

/** What a button does to the loan of its own message. */
export type Action =
  | { kind: "file"; format: FileWord }
  | { kind: "ask"; ask?: Ask; inPlace?: boolean }
  | { kind: "choice" | "offer"; index: number }
  | { kind: "slide"; slider: Slider; direction: 1 | -1 }
  | { kind: "keep"; keep: "emi" | "tenure" };

const SIMPLE_ASKS = ["tenures", "prepayIdeas", "working", "adjust", "rateRise"] as const;

const SLIDERS: Slider[] = ["amount", "rate", "tenure"];

// These codes sit in old messages' buttons for 90 days, so none may change its meaning.
export const BUTTONS = {
  schedule: { label: "Schedule", data: "csv" },
  chart: { label: "Chart", data: "png" },
  tenures: { label: "Other tenures", data: "tenures" },
  prepay: { label: "Prepay", data: "prepayIdeas" },
  working: { label: "Working", data: "working" },
  adjust: { label: "Adjust", data: "adjust" },

  years: { label: "Year by year", data: "table.loan.years.0" },
  excel: { label: "Excel", data: "xlsx" },
  pdf: { label: "PDF", data: "pdf" },
  calendar: { label: "Calendar", data: "ics" },
  rateRise: { label: "If rates rise", data: "rateRise" },
  back: { label: "Back", data: "back" },
} satisfies Record<string, Button>;

export function actionOf(code: string): Action | undefined {
  const [name, first = "", second = "", third = ""] = code.split(".");
  const format = FILE_WORDS.find((candidate) => candidate === code);
  if (format) return { kind: "file", format };
  const kind = SIMPLE_ASKS.find((candidate) => candidate === code);
  if (kind) return { kind: "ask", ask: { kind }, inPlace: kind === "adjust" };

  if (code === "back") return { kind: "ask", inPlace: true };
  if ((name === "choice" || name === "offer") && /^\d\d?$/.test(first)) return { kind: name, index: Number(first) };
  if (name === "keep" && (first === "emi" || first === "tenure")) return { kind: "keep", keep: first };
  const slider = SLIDERS.find((candidate) => candidate === first);
  if (name === "slide" && slider) return { kind: "slide", slider, direction: second === "up" ? 1 : -1 };
  const years = YEAR_KINDS.find((candidate) => candidate === first);
  if ((name !== "table" && name !== "page") || !years || !/^\d{1,4}$/.test(third)) return undefined;
  return {
    kind: "ask",
    ask: { kind: "table", years, isByPeriod: second === "periods", page: Number(third) },
    inPlace: name === "page",
  };
}
