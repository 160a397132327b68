import type { Entry, Text } from "menuhall";
import type { TurnItem, Rules, View } from "../api.ts";
import { isOffered, obstacleTo, textOf, worded } from "./views.ts";

/** Every text that a listener's menus could show or speak now: items, entries, reasons and questions. */
export function menuTexts(rules: Rules, view: View<unknown>): Text[] {
  const texts: (Text | undefined)[] = [];
  const note = (entry: Entry, list?: TurnItem<never>) => texts.push(entry.disabled, worded(entry, list).text);
  const entriesOf = <V>(item: TurnItem<V>, own: V) => {
    const entries = item.each?.(own);
    if (!entries) texts.push(textOf(item, own));
    for (const entry of entries ?? []) note(entry, item);
    return entries ?? [undefined];
  };

  for (const line of Object.values(rules.lines ?? {}).filter((each) => isOffered(each, view))) {
    entriesOf(line, view);
    line.look?.(view);
    texts.push(line.say?.(view));
  }
  const { seat } = view;
  for (const move of seat === undefined ? [] : Object.values(rules.moves)) {
    const own = { ...view, seat: seat! };
    for (const entry of isOffered(move, own) ? entriesOf(move, own) : []) {
      const obstacle = obstacleTo(move, own, entry);
      const question = !obstacle && move.ask?.({ ...own, args: entry?.args ?? {} });
      texts.push(question ? question.prompt : obstacle);
      if (question) question.choices.forEach((choice) => note(choice));
    }
  }
  return texts.filter((text) => text !== undefined);
}
