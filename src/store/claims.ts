import type { Connect } from "./tables.js";

export const CLAIM_MS = 60_000;

export interface DueReminder {
  loanId: string;
  person: string;
}

/** Whoever holds a reminder's claim sends it. A claim that is not renewed lapses, so a crash loses nothing. */
export interface Claims {
  /** Reminders whose time has come and that nobody holds, oldest first. */
  due(platform: string, limit: number): Promise<DueReminder[]>;
  /** False if another holder was quicker. `claim` is a random word that names this holder. */
  take(loanId: string, claim: string): Promise<boolean>;
  renew(loanId: string, claim: string): Promise<void>;
  release(loanId: string, claim: string): Promise<void>;
}

export function claimsIn(connect: Connect, now: () => number): Claims {
  async function holdUntil(loanId: string, claim: string, claimed_until: number): Promise<void> {
    await (await connect())
      .updateTable("reminders")
      .set({ claimed_until, claim: claimed_until ? claim : null })
      .where("loan_id", "=", loanId)
      .where("claim", "=", claim)
      .execute();
  }

  return {
    due: async (platform, limit) =>
      (await connect())
        .selectFrom("reminders")
        .select(["loan_id as loanId", "person"])
        .where("platform", "=", platform)
        .where("send_at", "<=", now())
        .where("claimed_until", "<=", now())
        .orderBy("send_at")
        .limit(limit)
        .execute(),
    async take(loanId, claim) {
      const { numUpdatedRows } = await (await connect())
        .updateTable("reminders")
        .set({ claim, claimed_until: now() + CLAIM_MS })
        .where("loan_id", "=", loanId)
        .where("send_at", "<=", now())
        .where("claimed_until", "<=", now())
        .executeTakeFirstOrThrow();
      return numUpdatedRows > 0n;
    },
    renew: (loanId, claim) => holdUntil(loanId, claim, now() + CLAIM_MS),
    release: (loanId, claim) => holdUntil(loanId, claim, 0),
  };
}
