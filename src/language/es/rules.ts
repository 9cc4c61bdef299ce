import type { Catalogue } from "../shape.js";

export const rules: Catalogue["rules"] = {
  flatEquals: (rate, apr) => `Una tasa plana de ${rate} anual cuesta lo mismo que ${apr} sobre saldo.`,
  flatEqualsWithFees: (rate, apr) =>
    `Una tasa plana de ${rate} anual cuesta lo mismo que ${apr} sobre saldo, con las comisiones.`,
  interestTax: (amount) => `El impuesto suma ${amount} a la primera cuota, y menos a cada una de las siguientes.`,
  noCost:
    "El banco suele cobrar interés de todos modos: lo paga el vendedor, y tú pagas su impuesto. Dime la tasa del banco para verlo.",
  brokenPeriod: (days) =>
    `El interés de ajuste cubre ${days} antes del primer período y se cobra aparte de las cuotas.`,
  oddDays: (days, amount) => `Por ${days} antes del primer período se suman ${amount} de intereses al préstamo.`,
  noOddDays: "No sumé días extra. Para contarlos, dime la fecha de desembolso y la de la primera cuota.",
  shortFirst: (days) =>
    `El primer período lleva solo ${days} de intereses. La cuota no cambia, así que el último pago es menor.`,
  capped: (amount) => `El abono es mayor que la deuda en ese momento, así que se limita a ${amount}.`,
  unreached: "Algo de lo que indicaste ocurre después de liquidar el préstamo, así que no se cuenta.",
  datedPrepayment: "Un abono se aplica con la primera cuota que vence ese día o después.",
  datedRate: "Una tasa nueva se aplica a todo el período en el que cae.",
  splitPeriod: "Cada cambio cuenta desde su propio día.",
  holiday: "Durante la pausa siguen corriendo intereses, que se suman al saldo.",
  stages: "Cada desembolso genera intereses desde el inicio del período en que se entrega.",
  offset: "El interés es sobre el saldo menos la cuenta de compensación. La cuota no cambia.",
  lenderAgrees: "El saldo del banco es igual al mío.",
  lenderAbove: (gap, ours) => `El saldo del banco está ${gap} por encima del mío, de ${ours}.`,
  lenderBelow: (gap, ours) => `El saldo del banco está ${gap} por debajo del mío, de ${ours}.`,
  fromTheirs: "Sigo desde el suyo, con la misma cuota.",
  late: (amount) =>
    `Pagar tarde suma ${amount}, aparte de la tabla: interés diario sobre la cuota vencida y el cargo por mora, si lo hay.`,
  missed: (amount) => `Quedan ${amount} en mora hasta que los pagues.`,
  afterFixUnknown: "Los totales suponen que la tasa no cambia después del período fijo.",
  afterFixWorst: "Las cifras son el peor caso: la tasa sube tan rápido como permiten sus topes.",
  insurance: (each, payments, share) =>
    `El seguro hipotecario de ${each} se paga con ${payments}, hasta que debas el ${share} del precio.`,
  allowance: "La comisión se cobra solo sobre lo que abones por encima del monto libre.",
  rbi: "Si tu tasa es variable: el banco central de la India (RBI) prohíbe cobrar por prepago en la mayoría de esos préstamos a personas. Pregunta al banco.",
  remainder: (owed) => `Esto es por el saldo pendiente de ${owed}.`,
  rounded: (result) => `Cuota redondeada = ${result}`,
};
