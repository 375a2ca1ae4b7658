import { open } from "./fitting";
import { KINDS } from "./tables";

const settle = () => new Promise((resolve) => setTimeout(resolve, 20));

test("after a slow read, a burst of selection changes is reported once, when it has rested", async () => {
  const { word } = await open(KINDS.plain);
  const { watchSelection } = await import("../../src/word/selection-events");
  const hour = 3_600_000;
  const listener = jest.fn();
  const stop = watchSelection(listener, () => hour);
  await settle();

  jest.useFakeTimers({ advanceTimers: true });
  for (const cell of [0, 1, 2]) word.select({ table: [0], row: 0, cell });
  await settle();
  expect(listener).not.toHaveBeenCalled();
  jest.advanceTimersByTime(hour);
  expect(listener).toHaveBeenCalledTimes(1);
  jest.useRealTimers();
  stop();
});
