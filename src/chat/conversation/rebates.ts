// A dealer's rebate comes in place of the low rate, and so goes with the other offers.

import type { IsoDate } from "../../core/loan.js";
import { type Draft, isComplete } from "../../draft/draft.js";
import type { Fact } from "../../draft/fact.js";
import { scan } from "../../parse/scan.js";
import { is, type Token } from "../../parse/token.js";
import { factsIn } from "./applying.js";
import type { Intent, Thread } from "./state.js";
import { isPlan, opensLoan } from "./threads.js";

const SPAN = { start: 0, end: 0 };
const NO_REBATE: Fact = { ...SPAN, kind: "clear", terms: ["rebate"] };
const NO_RATE: Fact = { ...SPAN, kind: "clear", terms: ["annualRate"] };

const setting = (terms: Draft): Fact => ({ ...SPAN, kind: "set", terms });
const termsOf = (fact: Fact | undefined): Draft => (fact?.kind === "set" ? fact.terms : {});
const telling = (facts: Fact[], term: keyof Draft): Fact | undefined => facts.find((fact) => termsOf(fact)[term]);
const rateIn = (facts: Fact[]): number => Number(termsOf(telling(facts, "annualRate")).annualRate);
const refuses = (facts: Fact[]): boolean =>
  facts.some((fact) => fact.kind === "clear" && fact.terms.includes("rebate"));
/** An offer in view, as a message would name it. */
const naming = ({ annualRate, tenure }: Draft): Fact =>
  setting({ ...(annualRate && { annualRate }), ...(tenure && { tenure }) });

/** "A rebate or 3.9%", "3.9% instead of the rebate", "3.9% if I give up the rebate". */
function areAlternatives(tokens: Token[], ...pair: { start: number }[]): boolean {
  const starts = pair.map(({ start }) => start);
  const words = tokens.filter(({ start }) => start > Math.min(...starts) && start < Math.max(...starts));
  const parts = (word: Token): boolean =>
    is(word, "or", "insteadOf", "giveUp") && !is(word.prev, "not") && word.next?.text !== "so";
  return words.some(parts) && !words.some((word) => word.kind === "percent");
}

/** The offers in view, with the rebate. If there are none, its rate is still to be asked for. */
function besideLow(drafts: Draft[], low: Fact[], rebate: Fact): Fact[][] {
  const others = drafts.filter((draft) => isComplete(draft) && Number(draft.annualRate) !== rateIn(low));
  const common = low.filter((fact) => !termsOf(fact).annualRate);
  if (others.length === 0) return [[...common, ...(drafts[0] ? [NO_RATE] : []), rebate]];
  const isPlaced = others.some((draft) => draft.rebate);
  return others.map((draft) => [
    ...common.filter((fact) => !termsOf(fact).tenure),
    naming(draft),
    ...(draft.rebate || !isPlaced ? [rebate] : []),
  ]);
}

/** The message with a rebate that it speaks of given to the offers that have it, and taken from the rest. */
export function withRebatePlaced(thread: Thread, intent: Intent, today: IsoDate): Intent {
  const { offers, qualifiers, source, ask } = intent;
  const drafts = opensLoan(intent, today) ? [] : thread.drafts;
  const stated = telling(factsIn(intent), "rebate");
  const sum = termsOf(stated).rebate ?? drafts.find((draft) => draft.rebate)?.rebate;
  const [low, next] = offers.filter((facts) => rateIn(facts) >= 0).sort((a, b) => rateIn(a) - rateIn(b));
  const rate = low && telling(low, "annualRate");
  if (!sum || !low || !rate || qualifiers.includes("chosen") || isPlan(thread.ask)) return intent;
  const { tokens } = scan(source?.text ?? "");
  const mention = stated ?? tokens.find((word) => is(word, "rebate"));
  const rest = offers.filter((facts) => facts !== low);
  const isPlaced = rest.some((facts) => telling(facts, "rebate")) || (next && rateIn(next) === rateIn(low));
  if (!mention || isPlaced) return intent;

  const rebate = setting({ rebate: sum });
  const compared = (all: Fact[][]): Intent => ({
    ...intent,
    offers: all,
    asked: "compare",
    ask: ask?.kind === "compareLast" ? undefined : ask,
  });
  // In "2.9% or 7.4% with the rebate", the other rate stands for the rebate.
  const higher = next && telling(next, "annualRate");
  const rival = higher && rate.start < higher.start && higher.start < mention.start ? higher : mention;
  if (areAlternatives(tokens, rival, rate) || (next && refuses(low))) {
    const own = low.filter((fact) => fact !== stated && !refuses([fact]));
    const without = [...own, NO_REBATE];
    if (!next) return compared([...besideLow(drafts, own, rebate), without]);
    return compared(offers.map((facts) => (facts === low ? without : refuses(facts) ? facts : [...facts, rebate])));
  }
  // "The rebate goes with the 5.9%", and so with no lower rate.
  const isNamed = drafts.length > 1 && drafts.some(({ annualRate }) => Number(annualRate) === rateIn(low));
  const saysOnlyThat = !stated && !ask && factsIn(intent).length === 1 && !refuses(low);
  if (!isNamed || !saysOnlyThat || tokens.some((word) => is(word, "not", "giveUp"))) return intent;
  const isAdded = tokens.some((word) => is(word, "also"));
  const share = ({ annualRate }: Draft): Fact[] =>
    Number(annualRate) === rateIn(low) ? [rebate] : Number(annualRate) < rateIn(low) && !isAdded ? [NO_REBATE] : [];
  return compared(drafts.map((draft) => [naming(draft), ...share(draft)]));
}
