import type { Catalogue } from "../shape.js";

export const decisions: Catalogue["decisions"] = {
  costsLeast: (offer, lead) => `${offer} paling murah secara total, selisih ${lead}`,
  costSame: (offer, other) => `Total biaya ${offer} dan ${other} sama`,
  costsLeastBy: (offer, when, lead) => `${offer} paling murah ${when}, selisih ${lead}`,
  costSameBy: (offer, other, when) => `Biaya ${offer} dan ${other} sama ${when}`,
  hasCost: (when, cost) => `Biaya pinjaman mencapai ${cost} ${when}`,
  horizonRule: "Itu mencakup biaya, bunga, dan asuransi PMI jika ada, sampai saat itu.",
  shortestFix:
    "Perbandingan dibuat saat masa bunga tetap yang terpendek berakhir, karena bunga sesudahnya belum diketahui.",
  eachApr: (list) => `APR: ${list}`,
  eachShare: (list) => `Porsi penghasilan: ${list}`,
  eachOwed: (list) => `Sisa pokok saat itu: ${list}`,
  eachHighest: (list) => `Cicilan tertinggi: ${list}`,
  eachMonthlyTotal: (list) => `Total bulanan: ${list}`,
  eachAtFixEnd: (when, list) => `Biaya ${when}: ${list}`,
  breaksEven: (offer, payments, span, fees) =>
    `Biaya tambahan ${fees} pada ${offer} tertutup setelah ${payments} (${span})`,
  neverBreaksEven: (offer, fees) => `Biaya tambahan ${fees} pada ${offer} tidak pernah tertutup`,
  pickOne: "Pilih satu penawaran di bawah, lalu tanyakan lagi.",

  longer: (span, each, interest) =>
    `Tenor ${span} menurunkan cicilan sebesar ${each}, tetapi menambah bunga ${interest}`,
  shorter: (span, each, interest) => `Tenor ${span} menaikkan cicilan sebesar ${each} dan menghemat bunga ${interest}`,
  onePointMore: (each) => `Bunga naik satu poin menambah ${each}`,
  orPayments: "Kolom terakhir menunjukkan berapa kali bayar jika besar cicilan tidak berubah.",

  ownPrepayment: (one, other) => `Sebutkan rencana Anda: "${one}" atau "${other}".`,
  freeToPrepay: (amount) => `Anda bisa melunasi ${amount} tanpa penalti pada tahun pinjaman ini`,
  withinAllowance: "Itu masih dalam batas bebas penalti",
  withinAllowanceUntil: (year) => `Itu masih dalam batas bebas penalti sampai tahun pinjaman ke-${year}`,
  overAllowance: (amount, year) => `Itu melebihi batas bebas penalti sebesar ${amount} pada tahun pinjaman ke-${year}`,
  askPrepayment: "Berapa yang ingin Anda lunasi lebih awal?",
  noExtra: (span) => `Tidak perlu bayar ekstra: lunas dalam ${span}`,
  payExtra: (each, span) => `Bayar ekstra ${each} agar lunas dalam ${span}`,
  prepayingWins: (lead) => `Melunasi sebagian lebih untung ${lead}`,
  investingWins: (rate, lead) => `Investasi dengan imbal hasil ${rate} lebih untung ${lead}`,
  investRule: (date, rate) =>
    `Keduanya adalah dana Anda pada ${date}, saat pinjaman semestinya berakhir. Cicilan yang dihemat juga diinvestasikan dengan imbal hasil ${rate}.`,
  investTax: "Pajak atas imbal hasil dan keringanan pajak atas pinjaman tidak dihitung.",

  switchSaves: (amount) => `Pindah pinjaman menghemat total ${amount}`,
  switchCosts: (amount) => `Pindah pinjaman menambah total biaya ${amount}`,
  switchBreaksEven: (span) => `Impas setelah ${span}.`,
  from: (loan) => `Dari ${loan}`,
  fromAfter: (loan, number) => `Dari ${loan}, setelah cicilan ke-${number}`,
  to: (loan) => `Ke ${loan}`,

  withinBudget: (each, budget) => `Cicilan ${each}, masih dalam anggaran ${budget}`,
  overBudget: (each, budget) => `Cicilan ${each}, melebihi anggaran ${budget}`,
  totalWithinBudget: (total, budget) => `Total bulanan ${total}, masih dalam anggaran ${budget}`,
  totalOverBudget: (total, budget) => `Total bulanan ${total}, melebihi anggaran ${budget}`,
  putDown: (down, each) => `Bayar uang muka ${down} agar cicilannya ${each}`,
  moreDown: (more, now) => `Itu ${more} lebih banyak dari uang muka sekarang, ${now}.`,
  noDownFits: (budget) => `Uang muka berapa pun tidak membuatnya masuk anggaran ${budget}`,
  budgetRepays: (amount) => `Anggaran itu cukup untuk pinjaman hingga ${amount}.`,
  income: (income) => `Penghasilan ${income} per bulan`,
  incomeWith: (income, others) => `Penghasilan ${income} per bulan, dengan cicilan lain ${others}`,
  borrowUpTo: (amount) => `Anda bisa meminjam hingga ${amount}`,
  keepsWithin: (share) =>
    `Dengan itu, total cicilan tidak melebihi ${share} dari penghasilan. Tiap bank punya batas sendiri.`,
  verdicts: { affordable: "Terjangkau", stretched: "Cukup berat", risky: "Berisiko" },
  emiTakes: (verdict, share) => `${verdict}: cicilan memakan ${share} dari penghasilan Anda`,
  emisTake: (verdict, share) => `${verdict}: semua cicilan memakan ${share} dari penghasilan Anda`,
  largestLoan: (share, amount) =>
    `Agar total cicilan tidak melebihi ${share} dari penghasilan, pinjaman paling besar ${amount}.`,
  noLoanFits: (share) => `Pinjaman baru apa pun membuat total cicilan melebihi ${share} dari penghasilan.`,
  extrasNotCounted: "Pajak properti dan asuransi belum termasuk.",
  countsExtras: (extras) => `Itu sudah termasuk pajak, asuransi, dan iuran sebesar ${extras}.`,

  debts: {
    unnamed: (number) => `Utang ${number}`,
    line: (name, balance, rate, payment) =>
      `${name}: ${balance}, bunga ${rate} per tahun, cicilan ${payment} per bulan`,
    monthly: (total) => `Total ${total} per bulan`,
    monthlyAndLump: (total, lump) => `Total ${total} per bulan, dan ${lump} sekarang`,
    moreIn: (sum, month) => `Tambahan ${sum} pada ${month}`,
    moreFrom: (sum, first) => `Tambahan ${sum} per bulan mulai ${first}`,
    moreBetween: (sum, first, last) => `Tambahan ${sum} per bulan dari ${first} sampai ${last}`,
    payIn: (month, payments) => `Pada ${month}, bayar ${payments}`,
    payBetween: (first, last, payments) => `Dari ${first} sampai ${last}, bayar tiap bulan: ${payments}`,
    askPayment: (name) => `Berapa cicilan ${name} per bulan?`,
    askRate: (name) => `Berapa suku bunga ${name}?`,
    askBalance: (name) => `Berapa sisa pokok ${name}?`,
    payFirst: (name, month, span) => `Lunasi ${name} dulu: bebas utang pada ${month}, dalam ${span}`,
    payFirstSaving: (name, month, span, saved) =>
      `Lunasi ${name} dulu: bebas utang pada ${month}, dalam ${span}, hemat ${saved}`,
    clearedNow: "Dengan itu semuanya lunas",
    highestFirst: (interest) =>
      `Tiap utang dibayar sesuai cicilannya, dan sisanya untuk yang bunganya tertinggi. Total bunga ${interest}.`,
    smallestFirst: (interest) =>
      `Tiap utang dibayar sesuai cicilannya, dan sisanya untuk yang terkecil. Total bunga ${interest}.`,
    ifSmallestFirst: (span, interest) => `Mendahulukan yang terkecil butuh ${span}, dengan bunga ${interest}.`,
    ifHighestFirst: (span, interest) => `Mendahulukan bunga tertinggi butuh ${span}, dengan bunga ${interest}.`,
    sameOrder: "Mendahulukan yang terkecil atau bunga tertinggi, urutannya sama.",
    ifNothing: (span, interest) => `Hanya membayar cicilan masing-masing butuh ${span}, dengan bunga ${interest}.`,
    ifNothingNever: "Hanya membayar cicilan masing-masing tidak akan pernah melunasi semuanya.",
    consolidatingSaves: (amount) => `Menggabungkan utang menghemat total ${amount}`,
    consolidatingCosts: (amount) => `Menggabungkan utang menambah total biaya ${amount}`,
    consolidatingClears: "Penggabungan melunasi utang yang tidak akan lunas dengan cicilan sekarang",
    keepingUp: (each, span, cost) =>
      `Dengan membayar ${each} per bulan, pinjaman baru lunas dalam ${span}, dengan bunga dan biaya ${cost}.`,
    against: (span) => `Tanpa digabung, dengan cicilan utang yang lunas dialihkan ke utang berikutnya, butuh ${span}.`,
  },
};
