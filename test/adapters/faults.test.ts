import { inspect } from "node:util";
import { describe, expect, test } from "vitest";
import { replyOf } from "../../src/chat/reply.js";
import { until } from "../servers/loopback.js";
import { emi, HEADLINE, HEADLINE_EMI, loan, PLATFORMS, QUICK, startServer } from "./harness.js";

const REMINDER = replyOf("info", "Your scooter EMI is due on 5 March");

describe.each(PLATFORMS)("$name", (on) => {
  test("waits out a 429, keeps that chat's order, and serves other chats meanwhile", async () => {
    const { server } = await on.start({ patience: { ...QUICK, deadlineMs: 0 } });
    server.fail(on.sendCall, on.tooManyRequests(1));
    for (const n of [1, 2, 3]) on.say(server, loan(n));
    await until(() => server.callsTo(on.sendCall).length > 0);
    on.say(server, loan(9), 1);
    await until(() => server.unread.length === 4);
    const order = server.unread.map(({ text }) => text.match(/EMI (\d)/)[1]);
    expect(order.filter((n) => n !== "9")).toEqual(["1", "2", "3"]);
    const [refused, retried] = server.callsTo(on.sendCall).filter(on.isToFirst);
    expect(retried.at - refused.at).toBeGreaterThanOrEqual(990);
  });

  test("retries a 5xx with growing pauses", async () => {
    const { server, errors } = await on.start({ patience: { ...QUICK, firstPauseMs: 50 } });
    server.fail(on.sendCall, { status: 502 }, { times: 3 });
    on.say(server, HEADLINE);
    expect((await server.next()).text).toContain(HEADLINE_EMI);
    const times = server.callsTo(on.sendCall).map(({ at }) => at);
    for (const [index, least] of [45, 95, 195].entries())
      expect(times[index + 1] - times[index]).toBeGreaterThan(least);
    expect(errors).toEqual([]);
  });

  test.each(["drop", "hang", "truncate"])("retries after a response that meets a %s", async (fault) => {
    const { server } = await on.start({ patience: { ...QUICK, attemptMs: 400 } });
    server.fail(on.sendCall, fault);
    on.say(server, HEADLINE);
    expect((await server.next()).text).toContain(HEADLINE_EMI);
  });

  test("gives up at the deadline, reports it without token or text, and answers the next message", async () => {
    const { server, errors } = await on.start({ patience: { ...QUICK, deadlineMs: 100 } });
    const when = ({ body }) => JSON.stringify(body).includes(HEADLINE_EMI);
    server.fail(on.sendCall, { status: 500 }, { times: Number.POSITIVE_INFINITY, when });
    on.say(server, HEADLINE);
    on.say(server, loan(2));
    expect((await server.next()).text).toContain(emi(2));
    expect(errors).toHaveLength(1);
    expect(inspect(errors)).toContain("HTTP 500");
    expect(inspect(errors, { depth: 9 })).not.toMatch(/test-token|20,871/);
  });

  test("does not retry a 403, or count it as a fault", async () => {
    const { server, platform, errors } = await on.start();
    on.block(server);
    on.say(server, HEADLINE);
    await until(() => server.refused.length > 0);
    await platform.stop();
    expect(server.callsTo(on.sendCall)).toHaveLength(1);
    expect(errors).toEqual([]);
  });

  test("answers a redelivered update once, also after a restart", async () => {
    const { server, platform, store } = await on.start();
    const update = on.say(server, loan(1));
    on.redeliver(server, update);
    await server.next();
    await platform.stop();
    await on.start({ server, store });
    on.redeliver(server, update);
    on.say(server, loan(2));
    expect((await server.next()).text).toContain(emi(2));
  });

  test("a chat whose reply is stuck holds up no other", async () => {
    const { server } = await on.start();
    const release = server.hold(on.sendCall);
    on.say(server, loan(1));
    await until(() => server.callsTo(on.sendCall).length > 0);
    on.say(server, loan(2), 1);
    expect((await server.next()).text).toContain(emi(2));
    release();
    expect((await server.next()).text).toContain(emi(1));
  });

  test("a handler that throws costs only its own message", async () => {
    const failure = new Error("broken");
    const script = (real) => ({
      answer: (said) => (said.text === "boom" ? Promise.reject(failure) : real.answer(said)),
    });
    const { server, errors } = await on.start({ script });
    on.say(server, "boom");
    on.say(server, loan(1));
    expect((await server.next()).text).toContain(emi(1));
    on.say(server, loan(2));
    expect((await server.next()).text).toContain(emi(2));
    expect(errors).toEqual([failure]);
  });

  test("a file that cannot be made costs a line, not the figures", async () => {
    const files = [{ label: "PDF", make: () => Promise.reject(new Error("no font")) }];
    const { server } = await on.start({
      script: (real) => ({ answer: async (said) => ({ ...(await real.answer(said)), files }) }),
    });
    on.say(server, HEADLINE);
    expect((await server.next()).text).toMatch(/20,871\.21.*could not make the PDF/s);
  });

  test("a bad token stops the platform and names the setting", async () => {
    const { running, platform } = await on.start({ token: "1:wrong", waits: false });
    await expect(running).rejects.toThrow(on.tokenSetting);
    expect(platform.isConnected()).toBe(false);
  });

  test("keeps trying when the platform is down at start", async () => {
    const server = await startServer(on.Server);
    server.fail(on.connectCall, { status: 503 }, { times: 2 });
    server.fail(on.connectCall, "drop");
    const { errors } = await on.start({ server });
    on.say(server, HEADLINE);
    expect((await server.next()).text).toContain(HEADLINE_EMI);
    expect(errors).toHaveLength(3);
  });

  test("can be stopped before it has connected", async () => {
    const server = await startServer(on.Server);
    server.fail(on.connectCall, "hang");
    const { platform, running, errors } = await on.start({ server, waits: false });
    await until(() => server.calls.length > 0);
    await platform.stop();
    await expect(running).resolves.toBeUndefined();
    expect(errors).toEqual([]);
  });

  test("stop waits for the reply in flight", async () => {
    const { server, platform, running } = await on.start();
    const release = server.hold(on.sendCall);
    on.say(server, HEADLINE);
    await until(() => server.callsTo(on.sendCall).length > 0);
    const sentByThen = platform.stop().then(() => server.outputCount);
    await running;
    setTimeout(release, 100);
    expect(await sentByThen).toBe(1);
  });

  test("notify sends a private message, says when it is blocked, and rejects on a fault", async () => {
    const { server, platform } = await on.start({ patience: { ...QUICK, deadlineMs: 0 } });
    expect(await platform.notify(on.person, REMINDER, "first")).toBe("sent");
    expect(server.callsTo(on.sendCall).map(on.isToFirst)).toEqual([true]);
    expect((await server.next()).text).toContain(REMINDER.headline);
    server.fail(on.sendCall, { status: 500 });
    await expect(platform.notify(on.person, REMINDER, "second")).rejects.toThrow("500");
    on.block(server);
    expect(await platform.notify(on.person, REMINDER, "third")).toBe("blocked");
  });

  test("an answer takes one call, on a connection that is kept", async () => {
    const { server } = await on.start();
    const [calls, connections] = [server.calls.length, server.connections];
    for (let n = 1; n <= 10; n++) {
      on.say(server, loan(n));
      await server.next();
    }
    expect(server.calls.slice(calls).filter(({ name }) => name !== "getUpdates")).toHaveLength(10);
    expect(server.connections - connections).toBeLessThan(4);
  });
});
