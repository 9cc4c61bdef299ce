import { describe, expect, test } from "vitest";
import { newSqlite, usePostgres } from "../../store/databases.js";
import { startBot } from "./bot.js";

// Its payments, worked out apart from this code, are 3,400.22, 3,400.22 and 3,400.23.
const LOAN = "10000 at 12% for 3 months, first emi 31 Jan 2027, save as sofa";
const postgres = usePostgres();

const secondBefore = (moment: string) => new Date(Date.parse(moment) - 1000).toISOString();

describe.each([
  ["SQLite", newSqlite],
  ["PostgreSQL", postgres.create],
])("%s", (_name, create) => {
  async function reminded(order = "remind me 3 days before", zone = "Kolkata") {
    const url = await create();
    const bot = await startBot(url);
    const asha = bot.person();
    await asha.say(LOAN, order, zone);
    const headlinesAt = async (moment) => (await bot.remindersAt(moment)).map(({ headline }) => headline);
    return { ...bot, url, asha, headlinesAt };
  }

  test.each([
    // New York's clocks go forward on 14 March 2027, and London's on 28 March.
    ["3 days before", "Kolkata", ["01-28T03:30", "02-25T03:30", "03-28T03:30"]],
    ["on the day", "New York", ["01-31T14:00", "02-28T14:00", "03-31T13:00"]],
    ["17 days before", "New York", ["01-14T14:00", "02-11T14:00", "03-14T13:00"]],
    ["3 days before", "London", ["01-28T09:00", "02-25T09:00", "03-28T08:00"]],
    ["a week before", "Auckland", ["01-23T20:00", "02-20T20:00", "03-23T20:00"]],
    ["the day before", "Honolulu", ["01-30T19:00", "02-27T19:00", "03-30T19:00"]],
  ])("%s in %s comes once at 9, through month ends, and ends with the loan", async (lead, zone, moments) => {
    const { remindersAt, store } = await reminded(`remind me ${lead}`, zone);
    const payments = [/3,400.22.*31 Jan/s, /3,400.22.*28 Feb/s, /3,400.23.*31 Mar/s];
    for (const [index, moment] of moments.map((time) => `2027-${time}Z`).entries()) {
      expect(await remindersAt(secondBefore(moment))).toEqual([]);
      expect(await remindersAt(moment)).toMatchObject([
        { to: "telegram:1", text: expect.stringMatching(payments[index]) },
      ]);
      expect(await remindersAt(moment)).toEqual([]);
    }
    expect(await remindersAt("2027-04-29T12:00Z")).toEqual([]);
    expect(await store.claims.due("telegram", 1)).toEqual([]);
  });

  test("the morning that clocks go back is an hour later", async () => {
    const { asha, headlinesAt } = await reminded("remind me on the day", "Sydney");
    await asha.say("sofa starts 4 April 2027");
    expect(await headlinesAt("2027-04-03T22:59Z")).toEqual([]);
    expect(await headlinesAt("2027-04-03T23:00Z")).toEqual(["sofa: 3,400.22 is due today"]);
  });

  test("is opt-in, asks for the zone once, and then covers loans saved later", async () => {
    const { person, asha, remindersAt } = await reminded();
    await person("telegram:2").say(LOAN, "remind me", "never mind");
    expect((await person("telegram:3").say(LOAN, "remind me", "Atlantis")).kind).toBe("question");
    expect((await asha.say("remind me 2 days before")).kind).toBe("info");
    await asha.say(LOAN.replace("sofa", "bed"));
    expect((await remindersAt("2027-01-29T12:00Z")).map(({ to }) => to)).toEqual(["telegram:1", "telegram:1"]);
  });

  test("after downtime, sends only what still matters", async () => {
    const { headlinesAt } = await reminded();
    expect(await headlinesAt("2027-02-27T12:00Z")).toEqual(["sofa: 3,400.22 is due tomorrow"]);
    expect(await headlinesAt("2027-04-01T12:00Z")).toEqual([]);
  });

  test("follows recorded changes, without sending one twice", async () => {
    const { asha, headlinesAt } = await reminded();
    expect(await headlinesAt("2027-01-28T12:00Z")).toHaveLength(1);
    await asha.say("sofa's rate is now 24% from 1 Feb", "remind me 4 days before", "/settings time zone Dubai");
    expect(await headlinesAt("2027-01-29T12:00Z")).toEqual([]);
    expect(await headlinesAt("2027-02-24T05:00Z")).toEqual(["sofa: 3,450.72 is due in 4 days"]);
    await asha.say("I paid off sofa");
    expect(await headlinesAt("2027-03-30T12:00Z")).toEqual([]);
    await asha.say("undo sofa");
    expect(await headlinesAt("2027-03-30T12:01Z")).toEqual(["sofa: 3,450.72 is due tomorrow"]);
  });

  test("does not ask again for what was already prepaid", async () => {
    const { asha, remindersAt } = await reminded();
    await asha.say("I prepaid 1000 on sofa");
    const [{ text }] = await remindersAt("2027-01-28T12:00Z");
    expect(text).toBe("sofa: 3,400.22 is due in 3 days\nPayment 1 of 3, on 31 Jan 2027");
  });

  test("Snooze brings it back next morning, Paid cancels that, and Stop ends them", async () => {
    const { asha, remindersAt, headlinesAt } = await reminded();
    const [first] = await remindersAt("2027-01-28T12:00Z");
    await asha.press(first, "Snooze");
    await asha.say("I prepaid 100 on sofa");
    expect(await headlinesAt("2027-01-29T03:29Z")).toEqual([]);
    const [second] = await remindersAt("2027-01-29T03:30Z");
    expect(second).toMatchObject({
      headline: "sofa: 3,400.22 is due in 2 days",
      key: expect.not.stringMatching(first.key),
    });

    await asha.press(second, "Snooze");
    await asha.press(second, "Paid");
    expect((await asha.say("my loans")).text).toMatch(/next due 28 Feb 2027.*1 of 3 paid/s);
    expect(await headlinesAt("2027-01-31T12:00Z")).toEqual([]);
    await asha.press(second, "Stop");
    await asha.press(second, "Snooze");
    expect(await headlinesAt("2027-02-27T12:00Z")).toEqual([]);
  });

  test.each(["stop reminders", "stop reminding me about sofa", "delete sofa"])("%j ends them", async (message) => {
    const { asha, headlinesAt } = await reminded();
    await asha.say(message);
    expect(await headlinesAt("2027-01-28T12:00Z")).toEqual([]);
  });

  test("they end when the person blocks the bot, and the loan stays", async () => {
    const { asha, remindersAt } = await reminded();
    expect(await remindersAt("2027-01-28T12:00Z", async () => "blocked")).toHaveLength(1);
    expect(await remindersAt("2027-02-26T12:00Z")).toEqual([]);
    expect(await asha.loans()).toHaveLength(1);
  });

  test("a failed one is tried again after a minute", async () => {
    const { remindersAt, errors } = await reminded();
    await remindersAt("2027-01-28T12:00Z", () => Promise.reject(new Error("502")));
    expect(errors).toHaveLength(1);
    expect(await remindersAt("2027-01-28T12:00:59Z")).toEqual([]);
    expect(await remindersAt("2027-01-28T12:01Z")).toHaveLength(1);
  });

  test("a second process leaves alone the one that the first is sending", async () => {
    const { url, remindersAt } = await reminded();
    const other = await startBot(url);
    const meanwhile = [];
    const sent = await remindersAt("2027-01-28T12:00Z", async () => {
      meanwhile.push(...(await other.remindersAt("2027-01-28T12:00:30Z")));
      return "sent";
    });
    expect([sent.length, meanwhile, await other.remindersAt("2027-01-28T13:00Z")]).toEqual([1, [], []]);
  });
});

test.each(["90 days before", "-1 days before", "2 hours before", "2 days after", "tomorrow", "about boat"])(
  "remind me %s sets nothing",
  async (words) => {
    const asha = (await startBot()).person();
    await asha.say("my time zone is UTC", LOAN, `remind me ${words}`);
    expect((await asha.loans())[0].reminder).toBeUndefined();
  },
);

test("the terminal says that reminders need serve, and offers the calendar file", async () => {
  const local = (await startBot()).person("terminal:local");
  const reply = await local.say(LOAN, "remind me 3 days before");
  expect(reply.headline).toContain("serve");
  const { files } = await local.press(reply, "Calendar for sofa");
  expect(Buffer.from((await files[0].make()).data).toString()).toContain("20270228");
});
