import type { Catalogue } from "../shape.js";

export const rules: Catalogue["rules"] = {
  flatEquals: (rate, apr) => `Bunga flat ${rate} per tahun setara dengan bunga efektif ${apr} atas sisa pokok.`,
  flatEqualsWithFees: (rate, apr) =>
    `Bunga flat ${rate} per tahun setara dengan bunga efektif ${apr} atas sisa pokok, termasuk biaya.`,
  interestTax: (amount) => `Pajak menambah ${amount} pada cicilan pertama, dan makin kecil sesudahnya.`,
  noCost:
    "Bank biasanya tetap mengenakan bunga: penjual yang membayarnya, dan Anda menanggung pajaknya. Sebutkan bunga bank untuk melihatnya.",
  brokenPeriod: (days) => `Bunga berjalan adalah bunga ${days} sebelum periode pertama, ditagih terpisah dari cicilan.`,
  oddDays: (days, amount) => `${days} sebelum periode pertama menambah bunga ${amount} ke pinjaman.`,
  noOddDays:
    "Bunga berjalan tidak ditambahkan. Untuk menghitungnya, sebutkan tanggal pencairan dan jatuh tempo pertama.",
  shortFirst: (days) => `Periode pertama hanya berbunga ${days}. Cicilan tetap, jadi yang terakhir lebih kecil.`,
  capped: (amount) => `Pelunasan itu melebihi sisa pokok saat itu, jadi dibatasi ${amount}.`,
  unreached: "Ada yang Anda sebutkan terjadi setelah pinjaman lunas, jadi tidak dihitung.",
  datedPrepayment: "Pelunasan sebagian dihitung bersama cicilan pertama pada atau setelah tanggalnya.",
  datedRate: "Bunga baru berlaku untuk seluruh periode tempat tanggalnya jatuh.",
  splitPeriod: "Tiap perubahan dihitung sejak tanggalnya sendiri.",
  holiday: "Selama libur cicilan, bunga tetap berjalan dan ditambahkan ke sisa pokok.",
  stages: "Tiap tahap berbunga sejak awal periode pencairannya.",
  offset: "Bunga dihitung dari sisa pokok dikurangi saldo offset. Cicilan tetap.",
  lenderAgrees: "Sisa pokok menurut bank sama dengan hitungan saya.",
  lenderAbove: (gap, ours) => `Sisa pokok menurut bank ${gap} di atas hitungan saya, ${ours}.`,
  lenderBelow: (gap, ours) => `Sisa pokok menurut bank ${gap} di bawah hitungan saya, ${ours}.`,
  fromTheirs: "Saya lanjutkan dari angka bank, dengan cicilan yang sama.",
  late: (amount) =>
    `Telat bayar menambah ${amount} di luar tabel: bunga harian atas cicilan yang tertunggak, dan denda jika ada.`,
  missed: (amount) => `${amount} menjadi tunggakan sampai Anda membayarnya.`,
  afterFixUnknown: "Totalnya mengandaikan bunga tidak berubah setelah masa bunga tetap.",
  afterFixWorst: "Ini skenario terburuk: bunga naik secepat yang diizinkan batasnya.",
  insurance: (each, payments, share) =>
    `Asuransi PMI ${each} dibayar bersama ${payments}, sampai sisa pokok ${share} dari harga.`,
  allowance: "Penalti hanya dikenakan pada pelunasan di atas jatah bebas penalti.",
  rbi: "Jika bunga Anda mengambang: bank sentral India (RBI) melarang penalti pelunasan pada kebanyakan pinjaman perorangan semacam itu. Tanyakan kepada bank.",
  remainder: (owed) => `Ini untuk sisa pokok ${owed}.`,
  rounded: (result) => `Cicilan setelah dibulatkan = ${result}`,
};
