import type { Switch } from "../src/protocol";

/** The switches after an edit of the sample. Each stays with its text, and goes if that text has changed. */
export function carrySwitches(switches: Switch[], before: string, after: string): Switch[] {
  const [old, now] = [new TextEncoder().encode(before), new TextEncoder().encode(after)];
  const shortest = Math.min(old.length, now.length);
  let [head, tail] = [0, 0];
  while (head < shortest && old[head] === now[head]) head++;
  while (head + tail < shortest && old[old.length - 1 - tail] === now[now.length - 1 - tail]) tail++;
  return switches.flatMap((choice) => {
    if (choice.at < head) return [choice];
    return choice.at >= old.length - tail ? [{ ...choice, at: choice.at + now.length - old.length }] : [];
  });
}
