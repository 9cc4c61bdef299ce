import { describe, expect, test } from "vitest";
import { ALLOWED_A_MINUTE } from "../../src/store/traffic.js";
import { until } from "../servers/loopback.js";
import { emi, HEADLINE, HEADLINE_EMI, loan, PLATFORMS } from "./harness.js";

describe.each(PLATFORMS)("$name", (on) => {
  /** Stopping waits for every reply, so what has not been sent by then never will be. */
  async function everythingSent({ server, platform }, lastWords: string) {
    await until(() => server.unread.some(({ text }) => text.includes(lastWords)));
    await platform.stop();
    return server.unread;
  }

  test("answers the headline question", async () => {
    const { server, errors } = await on.start();
    on.say(server, HEADLINE);
    const answer = await server.next();
    for (const figure of [HEADLINE_EMI, "201,817.91", "1,001,817.91"]) expect(answer.text).toContain(figure);
    expect(on.labels(answer)).toContain("Schedule");
    expect([errors, server.refused]).toEqual([[], []]);
  });

  test.each([
    ["csv", ".csv", /20871\.21/],
    ["excel", ".xlsx", /^PK/],
    ["pdf", ".pdf", /^%PDF.*%%EOF\s*$/s],
    ["chart", ".png", /^\x89PNG.*IEND/s],
    ["calendar", ".ics", /^BEGIN:VCALENDAR.*END:VCALENDAR/s],
  ])("sends the %s", async (word, extension, content) => {
    const { server, errors } = await on.start();
    on.say(server, `${HEADLINE} ${word}`);
    const file = await on.fileOf(server);
    expect(file.name.slice(file.name.lastIndexOf("."))).toBe(extension);
    expect(file.data.toString("latin1")).toMatch(content);
    expect([errors, server.refused]).toEqual([[], []]);
  });

  test("a button acts on its own loan after another question and a restart", async () => {
    const { server, platform, store } = await on.start();
    on.say(server, HEADLINE);
    const first = await server.next();
    on.say(server, loan(2));
    await server.next();
    await platform.stop();
    await on.start({ server, store });
    on.press(server, first, "Schedule");
    expect((await on.fileOf(server)).data.toString()).toContain("20871.21");
    expect(server.refused).toEqual([]);
  });

  test("Adjust edits the reply in place, but gives someone else their own", async () => {
    const { server } = await on.start();
    on.sayInGroup(server, HEADLINE);
    const answer = await server.next();
    on.press(server, answer, "Adjust");
    const sliders = await server.next();
    on.press(server, sliders, "Rate +");
    const moved = await server.next();
    expect([sliders.id, moved.id]).toEqual([answer.id, answer.id]);
    expect(moved.text).not.toContain(`EMI ${HEADLINE_EMI}`);

    on.press(server, moved, "Rate +", 1);
    expect((await server.next()).id).not.toBe(answer.id);
    expect(server.messages.get(answer.id)).toBe(moved);
  });

  test("keeps each person's conversation in a group apart", async () => {
    const { server } = await on.start();
    on.sayInGroup(server, "800k for 4 years");
    expect((await server.next()).text).toMatch(/Reply to this message|Mention me/);
    on.sayInGroup(server, "120k for 12 months", 1);
    await server.next();
    on.sayInGroup(server, "11.5");
    expect((await server.next()).text).toContain(HEADLINE_EMI);
  });

  test("editing the question edits the answer, also after a restart", async () => {
    const { server, platform, store } = await on.start();
    const question = on.say(server, loan(1));
    const answer = await server.next();
    await platform.stop();
    await on.start({ server, store });
    server.edit(question, loan(2));
    expect(await server.next()).toMatchObject({ id: answer.id, text: expect.stringContaining(emi(2)) });
  });

  test("an edit that changes no word is ignored", async () => {
    const { server, heard } = await on.start();
    server.edit(on.say(server, loan(1)), loan(1));
    on.say(server, loan(2));
    await until(() => server.outputCount === 2);
    expect(heard.map(({ text }) => text)).toEqual([loan(1), loan(2)]);
  });

  test("an edit gets a new answer if the old one was deleted", async () => {
    const { server } = await on.start();
    const question = on.say(server, loan(1));
    server.messages.delete((await server.next()).id);
    server.edit(question, loan(2));
    expect((await server.next()).text).toContain(emi(2));
  });

  test("/export sends a file, and /forget leaves no note behind", async () => {
    const { server, platform, store } = await on.start();
    for (const text of [HEADLINE, "save this as scooter", "/export"]) on.say(server, text);
    expect((await on.fileOf(server)).data.toString()).toContain("scooter");
    for (const text of ["/forget", "yes"]) on.say(server, text);
    await everythingSent({ server, platform }, "Erased");
    expect(Object.values(await store.people.everythingAbout(on.person)).flat()).toEqual([]);
  });

  test("a forward changes no saved loan, though the loan in one can be saved", async () => {
    const { server, store } = await on.start();
    on.forward(server, HEADLINE);
    on.say(server, "save this as scooter");
    await until(() => server.outputCount === 2);
    const before = await store.accounts.of(on.person);
    expect(before.loans).toHaveLength(1);
    on.forward(server, "I prepaid 50k on scooter today");
    await until(() => server.outputCount === 3);
    expect(await store.accounts.of(on.person)).toEqual(before);
  });

  test("a flood gets one notice and then quiet, while others are answered", async () => {
    const bot = await on.start();
    for (let n = 0; n < ALLOWED_A_MINUTE.message + 5; n++) on.sayInGroup(bot.server, loan(1));
    on.sayInGroup(bot.server, loan(2), 1);
    const texts = (await everythingSent(bot, emi(2))).map(({ text }) => text);
    expect(texts.filter((text) => text.includes(emi(1)))).toHaveLength(ALLOWED_A_MINUTE.message);
    expect(texts.filter((text) => !text.includes("EMI"))).toEqual([expect.stringContaining("a minute")]);
  });

  test("files have a tighter limit", async () => {
    const bot = await on.start();
    for (let n = 0; n < ALLOWED_A_MINUTE.file + 3; n++) on.say(bot.server, `${loan(1)} csv`);
    on.say(bot.server, loan(2));
    const sent = await everythingSent(bot, emi(2));
    expect(sent.filter(({ file, files }) => file ?? files?.[0])).toHaveLength(ALLOWED_A_MINUTE.file);
    expect(sent.filter(({ text }) => text.includes("a lot of files"))).toHaveLength(1);
  });
});
