// Each round trip to Word takes about a tenth of a second, so questions are put several at a time.
import { logError } from "../storage";

/** Queues its requests when called, and returns a function that gives the answer after the next sync. */
export type Question<Answer> = (() => () => Answer) & { optional?: boolean };

export type Questions<Answers> = { [Name in keyof Answers]: Question<Answers[Name]> };

/** A question that the work can do without: if Word fails it, or it is not `wanted`, its answer is undefined. */
export function optional<Answer>(question: Question<Answer>, wanted = true): Question<Answer | undefined> {
  return onlyIf(
    wanted,
    Object.assign(() => question(), { optional: true }),
  );
}

/** Unless it is `wanted`, nothing is asked, and the answer is undefined. */
export function onlyIf<Answer>(wanted: boolean, question: Question<Answer>): Question<Answer | undefined> {
  return wanted ? question : () => () => undefined;
}

/** Asks in one sync. One failure ends a whole batch, so if an optional question may be to blame, each is asked alone. */
export async function ask<Answers>(context: Word.RequestContext, questions: Questions<Answers>): Promise<Answers> {
  const entries = Object.entries<Question<unknown>>(questions);
  try {
    return await together(context, entries);
  } catch (error) {
    if (!entries.some(([, question]) => question.optional)) throw error;
    logError(error);
  }
  const answers = await together<object>(
    context,
    entries.filter(([, question]) => !question.optional),
  );
  for (const entry of entries.filter(([, question]) => question.optional))
    Object.assign(answers, await together(context, [entry]).catch(logError));
  return answers as Answers;
}

export async function askOne<Answer>(context: Word.RequestContext, question: Question<Answer>): Promise<Answer> {
  if (!question.optional) return (await ask(context, { question })).question;
  const answers = await together<{ question: Answer }>(context, [["question", question]]).catch(logError);
  return answers?.question as Answer;
}

/**
 * Sends writes, and asks in the same sync how they turned out. Word keeps the writes before one that fails, so the
 * questions are answered in any case.
 */
export async function writeAndAsk<Answers>(
  context: Word.RequestContext,
  writes: () => void,
  questions: Questions<Answers>,
): Promise<{ answers: Answers; failure?: unknown }> {
  try {
    writes();
    return { answers: await together(context, Object.entries(questions)) };
  } catch (failure) {
    logError(failure);
    return { answers: await ask(context, questions), failure };
  }
}

async function together<Answers>(context: Word.RequestContext, all: [string, Question<unknown>][]): Promise<Answers> {
  const pending = all.map(([name, question]) => [name, question()] as const);
  await context.sync();
  return Object.fromEntries(pending.map(([name, answer]) => [name, answer()])) as Answers;
}
