import { prepared } from "./prepared.js";
import type { Connect } from "./tables.js";

export interface Preferences {
  currency?: string;
  dateOrder?: "dayFirst" | "monthFirst";
  timeZone?: string;
}

export interface PreferenceStore {
  /** The person's own, with the group's filling the gaps. */
  of(person: string, group?: string): Promise<Preferences>;
}

export function preferencesIn(connect: Connect): PreferenceStore {
  const read = prepared(connect, (db, owner: string) =>
    db.selectFrom("preferences").select(["currency", "date_order", "time_zone"]).where("owner", "=", owner),
  );

  async function own(owner: string): Promise<Preferences> {
    const [row] = await read(owner);
    return {
      ...(row?.currency && { currency: row.currency }),
      ...(row?.date_order && { dateOrder: row.date_order }),
      ...(row?.time_zone && { timeZone: row.time_zone }),
    };
  }

  return { of: async (person, group) => (group ? { ...(await own(group)), ...(await own(person)) } : own(person)) };
}
