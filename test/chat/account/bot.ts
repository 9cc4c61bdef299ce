import { createAssistant } from "../../../src/chat/assistant.js";
import { plainText, type Reply } from "../../../src/chat/reply.js";
import { sendDueReminders } from "../../../src/service/reminders.js";
import { open } from "../../store/databases.js";

export const SCOOTER = "8 lakh at 11.5% for 4 years";

const shown = (reply: Reply) => ({ ...reply, text: plainText(reply) });

/** The assistant and the reminder loop on a real store, with a clock that the test moves. */
export async function startBot(url = ":memory:", at = "2026-12-21T12:00Z") {
  let time = new Date(at);
  const now = () => time;
  const errors: unknown[] = [];
  const onError = (error) => errors.push(error);
  const store = await open(url, { now });
  const assistant = createAssistant({ store, now, onError });

  function person(id = "telegram:1", place = {}) {
    const sender = { person: id, chat: id, isPrivate: true, ...place };
    const send = async (data: string) => shown(await assistant.press({ sender, data }));
    return {
      /** Gives the reply to the last of the messages. */
      async say(...texts: string[]) {
        let reply: Reply;
        for (const text of texts) reply = await assistant.answer({ sender, text });
        return shown(reply);
      },
      send,
      press: (reply: Reply, label: string) => send(reply.buttons.flat().find((button) => button.label === label).data),
      loans: async () => (await store.accounts.of(id)).loans,
      sender,
    };
  }

  /** Moves the clock, and gives the reminders that are then sent. */
  async function remindersAt(moment: string, deliver = async () => "sent") {
    time = new Date(moment);
    const sent = [];
    const notify = async (to, reply, key) => {
      const outcome = await deliver();
      sent.push({ to, key, ...shown(reply) });
      return outcome;
    };
    await sendDueReminders({ store, name: "telegram", platform: { notify }, now, onOutcome() {}, onError });
    return sent;
  }

  return { store, assistant, errors, person, remindersAt };
}
