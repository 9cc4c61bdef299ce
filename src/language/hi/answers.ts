import type { Cause } from "../en/answers.js";
import type { Catalogue } from "../shape.js";
import { oblique } from "./time.js";

const CAUSES: Record<Cause, string> = {
  prepaying: "प्रीपेमेंट से",
  keepingEmi: "इसके बजाय किस्त वही रखने से",
  loweringEmi: "इसके बजाय किस्त घटाने से",
  tenthMore: "हर बार 10% ज़्यादा भरने से",
  newEmi: "किस्त बदलने से",
  holiday: "किस्त-छुट्टी से",
  offset: "ऑफ़सेट खाते से",
  other: "इससे",
};

export const answers: Catalogue["answers"] = {
  emi: (each) => `किस्त ${each}`,
  emiNow: (each) => `अब किस्त ${each}`,
  emiFrom: (each, from) => `${from} से किस्त ${each}`,
  emiThen: (each, then, from) => `किस्त ${each}, फिर ${from} से ${then}`,
  paymentNumber: (number) => `भुगतान नं. ${number}`,
  interestFirst: (span, each, rise, then) =>
    `${span} तक सिर्फ़ ब्याज: ${each}${rise ? `, आगे बढ़कर ${rise}` : ""}। फिर किस्त ${then}`,
  emiAfter: (each, span) => `शुरुआती ${span} के बाद किस्त ${each}`,
  emiStarts: (each) => `शुरुआती किस्त ${each}`,
  emiFalls: (first, last) => `पहली किस्त ${first}, घटते हुए ${last} तक`,
  emiFixed: (each, owed) => `किस्त ${each}; फिक्स दर खत्म होने पर बकाया ${owed}`,
  emiAtWorst: (first, each, from) => `सबसे बुरी स्थिति में ${from} से किस्त ${first} से बढ़कर ${each}`,
  clearedAtOnce: "लोन पहली किस्त से पहले ही चुक जाता है",
  canBorrow: (amount) => `आप ${amount} का लोन ले सकते हैं`,
  buysUpTo: (price) => `डाउन पेमेंट मिलाकर ${price} तक की खरीद हो सकती है।`,
  takes: (span, payments) => `लोन ${span} में चुकेगा (${payments})`,
  rateIs: (rate) => `ब्याज दर ${rate} है`,
  totalInterest: (amount) => `कुल ब्याज ${amount}`,
  totalPaid: (amount) => `कुल भुगतान ${amount}`,
  apr: (rate) => `असल सालाना लागत (APR) ${rate}`,
  lastDate: (date, span) => `आखिरी किस्त ${date} को, ${span} बाद`,
  lastDateFromNow: (date, span) => `आखिरी किस्त ${date} को, आज से ${span} बाद`,
  endsEarly: (span, saved) => `लोन ${span} में खत्म होगा और ${saved} ब्याज बचेगा।`,

  effect: (cause, { isSaving, amount, sooner, later, lowerEmi, higherEmi }) => {
    const parts = [
      isSaving ? `${amount} की बचत होगी` : `${amount} ज़्यादा लगेंगे`,
      sooner && `लोन ${sooner} पहले खत्म होगा`,
      later && `लोन ${later} देर से खत्म होगा`,
      lowerEmi && `किस्त घटकर ${lowerEmi} होगी`,
      higherEmi && `किस्त बढ़कर ${higherEmi} होगी`,
    ].filter(Boolean);
    return `${CAUSES[cause]} ${parts.length > 2 ? `${parts[0]}, ${parts[1]} और ${parts[2]}` : parts.join(" और ")}`;
  },
  asNote: (headline) => `${headline}।`,
  netOfPenalty: "यह बचत पेनल्टी घटाने के बाद की है।",
  fallsDespiteRise:
    "दर बढ़ी, फिर भी किस्त घटी: आखिरी किस्त छोटी होने वाली थी, और अब बकाया उसी तारीख तक बराबर किस्तों में बँट गया है।",
  keptLastTime: 'पिछली बार दर बदलने पर किस्त वही रही थी, इस बार बदली है। अगर इस बार भी वही रही, तो लिखिए "किस्त वही"।',
  runsAsLong: "किस्त वही रखने पर लोन उतना ही चलेगा",
  runsLonger: (span) => `किस्त वही रखने पर लोन ${span} ज़्यादा चलेगा`,
  runsShorter: (span) => `किस्त वही रखने पर लोन ${span} कम चलेगा`,
  fromLendersBalance: (date) => `बैंक के बताए बकाया के हिसाब से आखिरी किस्त ${date} को होगी`,
  lateCosts: (amount) => `देर से भरने पर ${amount} ज़्यादा लगेंगे`,
  missedCosts: (amount) => `किस्त छूटने से अब तक ${amount} का खर्च बना है`,
  lateEachDay: (amount) => `हर दिन की देरी पर करीब ${amount} लगेंगे; लेट फीस हो तो अलग`,
  insuranceEnds: (payments, date) => `मॉर्गेज बीमा ${oblique(payments)} के बाद, ${date} को बंद होगा`,
  insuranceNeedless: "20% या ज़्यादा डाउन पेमेंट पर मॉर्गेज बीमा नहीं लगता",
  askInsurance: "मॉर्गेज बीमा कितने का है?",
  askCaps: (example) => `सबसे बुरी स्थिति जानने के लिए दर बढ़ने की सीमाएँ बताइए: "${example}"।`,

  owe: (amount, when) => `${when} बकाया ${amount}`,
  closing: (when, amount) => `${when} लोन बंद करने में ${amount} लगेंगे`,
  closingAddsDays: "बैंक पिछली किस्त के बाद के दिनों का ब्याज भी जोड़ेगा।",
  daysInterest: (days, sum, total) => `${days} के लिए यह करीब ${sum} है, यानी कुल ${total}।`,
  closingAddsCharge: "बैंक पिछली किस्त के बाद के दिनों का ब्याज, और फ़ोरक्लोज़र चार्ज हो तो वह भी जोड़ेगा।",
  flatSplit: "फ्लैट लोन में हर बैंक ब्याज को किस्तों में अपने तरीके से बाँटता है, इसलिए उसका आँकड़ा अलग हो सकता है।",
  interestInYear: {
    loan: (year, amount) => `लोन के साल ${year} का ब्याज: ${amount}`,
    calendar: (year, amount) => `${year} का ब्याज: ${amount}`,
    financial: (year, amount) => `वित्त वर्ष ${year} का ब्याज: ${amount}`,
  },
  interestInFirst: (span, amount) => `शुरुआती ${oblique(span)} का ब्याज: ${amount}`,
  interestBy: (date, amount) => `${date} तक का ब्याज: ${amount}`,
  interestInPayments: (first, last, amount) =>
    `किस्त नं. ${first}${last > first ? ` से ${last} तक` : ""} का ब्याज: ${amount}`,
  dueBetween: (payments, from, to) => `यह ${from} से ${to} तक की ${oblique(payments)} का हिसाब है।`,
  dueSoFar: (amount, payments) => `इसमें से ${amount} अब तक की ${oblique(payments)} का है। बाकी आगे देना है।`,
  assumedStart: (date) => `मैंने पहली किस्त ${date} की मानी है। तारीख दूसरी हो तो बताइए।`,

  quoteRight: (quote) => `${quote} सही है`,
  quoteRounded: (quote, exact) => `${quote} सही है: सटीक किस्त ${exact} है`,
  quoteHigh: (quote, exact) => `${quote} ज़्यादा है: इन शर्तों पर किस्त ${exact} बनती है`,
  quoteLow: (quote, exact) => `${quote} कम है: इन शर्तों पर किस्त ${exact} बनती है`,
  quoteUnused: (quote, used) => `आपने किस्त ${quote} बताई थी; यह हिसाब ${used} से है।`,
  couldComeFrom: (causes) => `संभावित वजह: ${causes.join(", या ")}। बैंक से पूछ लीजिए।`,
  noCause: "किसी आम वजह से यह रकम नहीं बनती। बैंक से उसका शेड्यूल माँगिए।",
  causes: {
    flat: "फ्लैट दर",
    reducing: "घटते बकाया पर ब्याज",
    inAdvance: "हर अवधि की शुरुआत में किस्त",
    effective: "दर का प्रभावी सालाना दर होना",
    halfYearly: "छमाही चक्रवृद्धि",
    accelerated: "मासिक किस्त को हिस्सों में बाँटना",
    equalMonths: "असल दिनों की जगह बराबर महीने गिनना",
    dayCount: (rule) => `असल दिनों पर ब्याज (${rule})`,
    oddDays: (days) => `पहली अवधि से पहले के ${days} का ब्याज लोन में जुड़ना`,
    rounding: (multiple) => `${multiple} के गुणज तक राउंड करना`,
    fees: (amount) => `करीब ${amount} की फीस या बीमा लोन में जुड़ना`,
  },

  why: (interest, payment) => `आपकी अगली ${payment} की किस्त में से ${interest} बकाया के ब्याज में जाएँगे`,
  whyInAll: (span, interest, share) => `${span} में यह कुल ${interest} होता है, यानी लोन का ${share}।`,
  whyPoint: (each) => `दर एक प्रतिशत अंक कम हो तो ${each} बचेंगे।`,

  working: {
    headline: (each) => `किस्त ${each}, पूरा हिसाब`,
    principal: (amount) => `P = ${amount}, किस्तें शुरू होते समय बकाया`,
    count: (count) => `n = ${count}, किस्तों की संख्या`,
    flat: (interest, less, result) => `ब्याज = P × r × n = ${interest}\nकिस्त = (P + ब्याज${less}) / n = ${result}`,
    equalPrincipal: (less, first) => `हर किस्त = (P${less}) / n + r × बकाया\nपहली किस्त = ${first}`,
    accelerated: (parts, result) => `किस्त = मासिक किस्त / ${parts} = ${result}`,
    weighted: (result) => `किस्त = P / (हर किस्त के भार × डिस्काउंट फ़ैक्टर का जोड़) = ${result}`,
    noFormula: "इन शर्तों का हिसाब एक PMT फ़ॉर्मूले से नहीं बनता।",
    spreadsheet: (formula) => `स्प्रेडशीट में: ${formula}`,
    level: (count) => `यह ${count} बराबर किस्तों की रकम है। आपकी किस्त थोड़ी ज़्यादा है, इसलिए आखिरी किस्त छोटी होगी।`,
  },
};
