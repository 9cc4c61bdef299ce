import type { Cause } from "../en/answers.js";
import type { Catalogue } from "../shape.js";
import { withoutOne } from "./time.js";

const CAUSES: Record<Cause, string> = {
  prepaying: "Pelunasan sebagian",
  keepingEmi: "Sebagai gantinya, mempertahankan cicilan",
  loweringEmi: "Sebagai gantinya, mempertahankan tenor",
  tenthMore: "Membayar 10% lebih tiap kali",
  newEmi: "Mengubah cicilan",
  holiday: "Libur cicilan",
  offset: "Rekening offset",
  other: "Itu",
};

export const answers: Catalogue["answers"] = {
  emi: (each) => `Cicilan ${each}`,
  emiNow: (each) => `Cicilan kini ${each}`,
  emiFrom: (each, from) => `Cicilan ${each} mulai ${from}`,
  emiThen: (each, then, from) => `Cicilan ${each}, lalu ${then} mulai ${from}`,
  paymentNumber: (number) => `cicilan ke-${number}`,
  interestFirst: (span, each, rise, then) =>
    `Bunga saja selama ${span}: ${each}${rise ? `, naik hingga ${rise}` : ""}. Lalu cicilan ${then}`,
  emiAfter: (each, span) => `Cicilan ${each}, setelah ${withoutOne(span)} pertama`,
  emiStarts: (each) => `Cicilan awal ${each}`,
  emiFalls: (first, last) => `Cicilan pertama ${first}, turun hingga ${last}`,
  emiFixed: (each, owed) => `Cicilan ${each}, dengan sisa pokok ${owed} saat bunga tetap berakhir`,
  emiAtWorst: (first, each, from) => `Paling buruk, cicilan naik dari ${first} menjadi ${each}, mulai ${from}`,
  clearedAtOnce: "Pinjaman lunas sebelum cicilan pertama",
  canBorrow: (amount) => `Anda bisa meminjam ${amount}`,
  buysUpTo: (price) => `Ditambah DP, cukup untuk harga hingga ${price}.`,
  takes: (span, payments) => `Lunas dalam ${span} (${payments})`,
  rateIs: (rate) => `Bunganya ${rate}`,
  totalInterest: (amount) => `Total bunga ${amount}`,
  totalPaid: (amount) => `Total pembayaran ${amount}`,
  apr: (rate) => `Biaya tahunan (APR) ${rate}`,
  lastDate: (date, span) => `Cicilan terakhir pada ${date}, setelah ${span}`,
  lastDateFromNow: (date, span) => `Cicilan terakhir pada ${date}, ${span} lagi`,
  endsEarly: (span, saved) => `Lunas dalam ${span} dan menghemat bunga ${saved}.`,

  effect: (cause, { isSaving, amount, sooner, later, lowerEmi, higherEmi }) => {
    const parts = [
      `${isSaving ? "menghemat" : "menambah biaya"} ${amount}`,
      sooner && `memperpendek tenor ${sooner}`,
      later && `memperpanjang tenor ${later}`,
      lowerEmi && `menurunkan cicilan menjadi ${lowerEmi}`,
      higherEmi && `menaikkan cicilan menjadi ${higherEmi}`,
    ].filter(Boolean);
    return `${CAUSES[cause]} ${parts.length > 2 ? `${parts[0]}, ${parts[1]}, dan ${parts[2]}` : parts.join(" dan ")}`;
  },
  asNote: (headline) => `${headline}.`,
  netOfPenalty: "Penghematan itu sudah dikurangi penalti.",
  fallsDespiteRise:
    "Bunga naik tetapi cicilan turun: cicilan terakhir tadinya kecil, dan kini sisa pokok dibagi rata sampai tanggal itu.",
  keptLastTime:
    'Perubahan bunga sebelumnya tidak mengubah cicilan, tetapi yang ini mengubahnya. Jika tetap lagi, ketik "cicilan tetap".',
  runsAsLong: "Dengan cicilan yang sama, tenornya tidak berubah",
  runsLonger: (span) => `Dengan cicilan yang sama, tenornya ${span} lebih panjang`,
  runsShorter: (span) => `Dengan cicilan yang sama, tenornya ${span} lebih pendek`,
  fromLendersBalance: (date) => `Dengan sisa pokok menurut bank, cicilan terakhir pada ${date}`,
  lateCosts: (amount) => `Telat bayar menambah biaya ${amount}`,
  missedCosts: (amount) => `Sejauh ini tunggakan itu menambah biaya ${amount}`,
  lateEachDay: (amount) => `Tiap hari telat menambah sekitar ${amount}, di luar denda jika ada`,
  insuranceEnds: (payments, date) => `Asuransi KPR (PMI) berakhir setelah ${payments}, pada ${date}`,
  insuranceNeedless: "Dengan DP 20% atau lebih, tidak ada asuransi PMI",
  askInsurance: "Berapa premi asuransi KPR (PMI)?",
  askCaps: (example) => `Untuk skenario terburuk, sebutkan batas kenaikannya: "${example}".`,

  owe: (amount, when) => `Sisa pokok ${amount} ${when}`,
  closing: (when, amount) => `Pelunasan ${when} perlu ${amount}`,
  closingAddsDays: "Bank menambahkan bunga berjalan sejak cicilan terakhir.",
  daysInterest: (days, sum, total) => `Untuk ${days}, itu sekitar ${sum}, atau ${total} seluruhnya.`,
  closingAddsCharge: "Bank menambahkan bunga berjalan sejak cicilan terakhir, serta biaya pelunasan jika ada.",
  flatSplit: "Pada bunga flat, tiap bank membagi bunga ke cicilan dengan caranya sendiri, jadi angkanya bisa berbeda.",
  interestInYear: {
    loan: (year, amount) => `Bunga tahun ke-${year}: ${amount}`,
    calendar: (year, amount) => `Bunga tahun ${year}: ${amount}`,
    financial: (year, amount) => `Bunga tahun fiskal ${year}: ${amount}`,
  },
  interestInFirst: (span, amount) => `Bunga ${withoutOne(span)} pertama: ${amount}`,
  interestBy: (date, amount) => `Bunga sampai ${date}: ${amount}`,
  interestInPayments: (first, last, amount) =>
    `Bunga cicilan ke-${first}${last > first ? ` sampai ke-${last}` : ""}: ${amount}`,
  dueBetween: (payments, from, to) => `Mencakup ${payments}, dari ${from} sampai ${to}.`,
  dueSoFar: (amount, payments) =>
    `Dari jumlah itu, ${amount} ada dalam ${payments} yang sudah jatuh tempo. Sisanya belum jatuh tempo.`,
  assumedStart: (date) => `Saya anggap cicilan pertama pada ${date}. Beri tahu saya jika bukan.`,

  quoteRight: (quote) => `${quote} sudah benar`,
  quoteRounded: (quote, exact) => `${quote} sudah benar: cicilan persisnya ${exact}`,
  quoteHigh: (quote, exact) => `${quote} terlalu tinggi: ketentuan ini menghasilkan ${exact}`,
  quoteLow: (quote, exact) => `${quote} terlalu rendah: ketentuan ini menghasilkan ${exact}`,
  quoteUnused: (quote, used) => `Anda menyebut cicilan ${quote}; hitungan ini memakai ${used}.`,
  couldComeFrom: (causes) => `Penyebabnya mungkin ${causes.join(", atau ")}. Tanyakan kepada bank.`,
  noCause: "Tidak ada penyebab umum yang menghasilkan angka itu. Mintalah tabel angsuran dari bank.",
  causes: {
    flat: "bunga flat",
    reducing: "bunga atas sisa pokok (anuitas)",
    inAdvance: "pembayaran di awal tiap periode (ADDM)",
    effective: "bunga yang dinyatakan sebagai bunga majemuk tahunan",
    halfYearly: "bunga majemuk per semester",
    accelerated: "cicilan bulanan yang dipecah",
    equalMonths: "bulan yang dianggap sama panjang, bukan hari sebenarnya",
    dayCount: (rule) => `bunga menurut hari sebenarnya (${rule})`,
    oddDays: (days) => `bunga ${days} sebelum periode pertama, yang ditambahkan ke pinjaman`,
    rounding: (multiple) => `pembulatan ke kelipatan ${multiple}`,
    fees: (amount) => `biaya atau asuransi sekitar ${amount} yang ditambahkan ke pinjaman`,
  },

  why: (interest, payment) =>
    `Bunga atas sisa pokok memakan ${interest} dari cicilan berikutnya, yang sebesar ${payment}`,
  whyInAll: (span, interest, share) => `Selama ${span} jumlahnya ${interest}, atau ${share} dari pinjaman.`,
  whyPoint: (each) => `Bunga satu poin lebih rendah akan menghemat ${each}.`,

  working: {
    headline: (each) => `Cicilan ${each}, langkah demi langkah`,
    principal: (amount) => `P = ${amount}, pokok saat cicilan dimulai`,
    count: (count) => `n = ${count} cicilan`,
    flat: (interest, less, result) => `Bunga = P × r × n = ${interest}\nCicilan = (P + bunga${less}) / n = ${result}`,
    equalPrincipal: (less, first) => `Tiap cicilan = (P${less}) / n + r × sisa pokok\nYang pertama = ${first}`,
    accelerated: (parts, result) => `Cicilan = cicilan bulanan / ${parts} = ${result}`,
    weighted: (result) => `Cicilan = P dibagi jumlah dari bobot tiap pembayaran dikali faktor diskontonya = ${result}`,
    noFormula: "Tidak ada satu rumus PMT yang mencakup ketentuan ini.",
    spreadsheet: (formula) => `Di spreadsheet berformat Inggris: ${formula}`,
    level: (count) =>
      `Itu cicilan tetap untuk ${count} kali bayar. Cicilan Anda sedikit lebih besar, jadi yang terakhir lebih kecil.`,
  },
};
