// A loan's events, saved or not, as a numbered list.

import type { Draft } from "../../draft/draft.js";
import { EVENTS, type Item } from "../../draft/fact.js";
import type { Catalogue } from "../../language/catalogue.js";
import { termLines } from "../../language/term-lines.js";
import type { Tag } from "../../language/vocabulary.js";
import { scan } from "../../parse/scan.js";
import { is } from "../../parse/token.js";
import { presenting } from "../conversation/presenting.js";
import { Declined, type Outcome, replying, type Scene, savedIn } from "../conversation/scene.js";
import type { Intent } from "../conversation/state.js";
import { replyOf, rowsOf } from "../reply.js";
import { record } from "./recording.js";

interface Listed {
  list: (typeof EVENTS)[number];
  at: number;
  line: string;
}

const MOST_BUTTONS = 12;

const NAMED_BY: Record<Listed["list"], Tag[]> = {
  prepayments: ["prepay", "extra"],
  rateChanges: ["rate", "rateChange"],
  holidays: ["holiday"],
  emiChanges: ["emi"],
  latePayments: ["late"],
  statedBalances: ["balance"],
};

function eventsOf(say: Catalogue, draft: Draft): Listed[] {
  const { currency, frequency } = draft;
  const events = EVENTS.flatMap((list) =>
    termLines(say, { currency, frequency, [list]: draft[list] }).map((line, at) => ({ list, at, line })),
  );
  const dateOf = ({ list, at }: Listed): string => {
    const item: Item = draft[list]?.[at] ?? {};
    const moment = item.at ?? item.after ?? item.which;
    return moment && "date" in moment ? moment.date : "";
  };
  return events.every(dateOf) ? events.sort((a, b) => dateOf(a).localeCompare(dateOf(b))) : events;
}

function listing(scene: Scene, headline: (count: number) => string, kind: "info" | "question"): Outcome {
  const { say, state } = scene;
  const events = eventsOf(say, state.thread.drafts[0] ?? {});
  if (events.length === 0) throw new Declined("info", say.account.noEvents);
  const buttons = events
    .slice(0, MOST_BUTTONS)
    .map((_, at) => ({ label: say.account.buttons.remove(at + 1), data: `event.${at}` }));
  const lines = events.map(({ line }, at) => `${at + 1}. ${line}`);
  const notes = events.length > MOST_BUTTONS ? [say.talk.forExample(say.examples.removeEvent)] : [];
  return replying(scene, replyOf(kind, headline(events.length), { lines, notes, buttons: rowsOf(buttons) }));
}

export function listEvents(scene: Scene): Outcome {
  return listing(scene, scene.say.account.events, "info");
}

/** Those that fit all that the message says of the event: its kind, its size, its time. */
function meant(events: Listed[], draft: Draft, { offers, qualifiers, which, source }: Intent): Listed[] {
  if (qualifiers.includes("first")) return events.slice(0, 1);
  if (which !== undefined) return events.filter((_, at) => at + 1 === which);
  const { tokens } = scan(source?.text ?? "");
  const lists = EVENTS.filter((list) => tokens.some((word) => is(word, ...NAMED_BY[list])));
  const fits = ({ list, at }: Listed): boolean =>
    offers.flat().every((fact) => {
      if (fact.kind === "clear") return fact.terms.includes(list);
      if (fact.kind !== "item") return true;
      const told = Object.entries(fact.item).filter(([field, value]) => value !== undefined && field !== "isNow");
      return (
        fact.list === list &&
        told.every(
          ([field, value]) => JSON.stringify(Reflect.get(draft[list]?.[at] ?? {}, field)) === JSON.stringify(value),
        )
      );
    });
  return events.filter((event) => (lists.length === 0 || lists.includes(event.list)) && fits(event));
}

export function removeEvent(scene: Scene, intent: Intent): Outcome {
  const { say, state } = scene;
  const [draft = {}] = state.thread.drafts;
  // "Remove the prepayment" is about the supposed one, while there is one.
  if (state.thread.whatIf && intent.which === undefined) {
    return presenting(scene, { ...intent, offers: [[]] }, { ...state.thread, whatIf: undefined, ask: undefined });
  }
  const [event, other] = meant(eventsOf(say, draft), draft, intent);
  if (!event || other) return listing(scene, () => say.account.whichEvent, "question");
  const left = draft[event.list]?.filter((_, at) => at !== event.at);
  const drafts = [{ ...draft, [event.list]: left?.length ? left : undefined }];
  const thread = { ...state.thread, drafts, whatIf: undefined, ask: undefined };
  const sure = { ...intent, offers: [[]], unused: [], isSure: true };
  const saved = savedIn(scene);
  return saved ? record(scene, sure, saved, thread) : presenting(scene, sure, thread);
}
