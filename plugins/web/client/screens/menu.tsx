import { useEffect, useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { focusPlace } from "../focus.ts";
import { isBare, pressOf, typedBy } from "../keys/keyboard.ts";
import { isLongPress, onLongPress } from "../keys/long-press.ts";
import { moveInGrid, moveInList } from "../keys/moves.ts";
import { takeOwnKey } from "../keys/own-keys.ts";
import { foldLabel, Typeahead } from "../keys/typeahead.ts";
import { send } from "../net/connection.ts";
import type { Item, KeyPress, MenuPacket } from "../net/protocol.ts";
import { screen } from "../screen.ts";
import { act } from "../session.ts";
import { announce } from "../speech/announce.ts";
import { playSound } from "../speech/sounds.ts";
import { named, t } from "../words.ts";
import { Board } from "./board.tsx";
import { Frame } from "./frame.tsx";
import { heardOf } from "./item-view.ts";
import { List } from "./list.tsx";

/** A list longer than this gets a Find field. */
const LONG_LIST = 12;
const REPORT_FOCUS_MILLISECONDS = 300;
/** Windows follows the context-menu key with a `contextmenu` event when it is let go. */
const ECHO_MILLISECONDS = 1000;
const CONTEXT_MENU: KeyPress = { key: "contextmenu", control: false, alt: false, shift: false };

let contextKeyTime = -Infinity;
/** The screen that the last click was on. */
let clickedScreen: number | undefined;

/** A list or a board: how it is moved through and chosen from. `List` and `Board` only draw. */
export function Menu({ menu, focus }: { menu: MenuPacket; focus: string | undefined }) {
  const { menu_id, items, grid_enabled: isGrid } = menu;
  const area = useRef<HTMLDivElement>(null);
  const typeahead = useMemo(() => new Typeahead(), []);
  const serial = useMemo(() => screen.state.serial, []);

  useLayoutEffect(() => {
    if (area.current!.contains(document.activeElement)) focusPlace();
  });
  // Told where the player has got to, the server can bring them back there after an alert or a reload.
  const hasMoved = useRef(false);
  useEffect(() => {
    hasMoved.current ||= focus !== menu.selection_id;
    if (focus === undefined || !hasMoved.current) return;
    const report = () => {
      if (screen.state.serial === serial)
        send({ type: "focus", menu_id, selection_id: screen.state.focus ?? focus });
    };
    const timer = setTimeout(report, REPORT_FOCUS_MILLISECONDS);
    addEventListener("beforeunload", report);
    return () => {
      clearTimeout(timer);
      removeEventListener("beforeunload", report);
    };
  }, [focus]);

  const choose = ({ id }: Item) => act({ type: "menu", menu_id, selection_id: id });
  const pass = (press: KeyPress) =>
    act({ type: "keybind", ...press, menu_id, menu_item_id: screen.state.focus });

  function onKeyDown(event: KeyboardEvent): void {
    const index = items.findIndex(({ id }) => id === screen.state.focus);
    const item = items[index];
    const character = typedBy(event);
    const seeks =
      character &&
      menu.multiletter_enabled &&
      (typeahead.isTyping(event.timeStamp) || /[\p{L}\p{N}]/u.test(character));
    const target = isBare(event, event.key) ? moveIn(menu, event.key, index) : undefined;
    const press = pressOf(event);
    if (!seeks && event.key !== "Shift" && event.key !== "AltGraph") typeahead.reset();

    if (seeks) {
      const labels = items.map(({ label }) => label);
      moveTo(items[typeahead.find(character, event.timeStamp, labels, index) ?? -1]);
    } else if (target !== undefined) moveTo(target === index ? undefined : items[target]);
    else if (isBare(event, "Enter") || (isBare(event, " ") && item?.kind === "toggle")) {
      if (item && !event.repeat) choose(item);
    } else if (takeOwnKey(event) || !press) return;
    else if (!event.repeat) {
      if (press.key === CONTEXT_MENU.key) contextKeyTime = event.timeStamp;
      pass(press);
    }
    event.preventDefault();
  }

  const View = isGrid ? Board : List;
  const isRoot = menu.trail?.length === 0;
  return (
    <Frame
      kind={isGrid ? "board" : "menu"}
      title={menu.title}
      back={isRoot ? undefined : isGrid && menu.own_escape ? "actions" : "back"}
      onBack={() => act({ type: "escape", menu_id, menu_item_id: screen.state.focus })}
      tools={!isGrid && items.length > LONG_LIST && <Find items={items} />}
    >
      <div ref={area} onKeyDown={onKeyDown}>
        <View
          menu={menu}
          focus={focus}
          propsOf={(item) => ({
            id: `item-${encodeURIComponent(item.id)}`,
            role: "option",
            "aria-selected": item.id === focus,
            tabIndex: item.id === focus ? 0 : -1,
            "data-place": item.id === focus ? "" : undefined,
            onFocus: () => item.id !== screen.state.focus && screen.set({ focus: item.id }),
            onClick: ({ detail: clicks }) => {
              // The second half of a double click must not answer whatever the first half opened.
              if (isLongPress() || (clicks > 1 && clickedScreen !== serial)) return;
              clickedScreen = serial;
              screen.set({ focus: item.id });
              choose(item);
            },
            ...onLongPress((event) => {
              if (event.timeStamp - contextKeyTime < ECHO_MILLISECONDS) return;
              screen.set({ focus: item.id });
              pass(CONTEXT_MENU);
            }),
          })}
        />
      </div>
    </Frame>
  );
}

function moveIn({ grid_enabled, grid_width, items }: MenuPacket, key: string, index: number) {
  if (grid_enabled) return moveInGrid(key, index, items.length, grid_width);
  // Tiles lie side by side.
  const [onward, backward] =
    document.dir === "rtl" ? ["ArrowLeft", "ArrowRight"] : ["ArrowRight", "ArrowLeft"];
  const sideways = items[index]?.look?.tile
    ? { [onward]: "ArrowDown", [backward]: "ArrowUp" }[key]
    : undefined;
  return moveInList(sideways ?? key, index, items.length);
}

/** With no item, there was nowhere to go. */
function moveTo(item: Item | undefined): void {
  if (item) screen.set({ focus: item.id });
  const sound = item ? item.sound : "edge";
  if (sound) playSound(sound, item?.sound_url);
}

/** Type-ahead for a touch screen or an input method, both of which need a text field to type in. */
function Find({ items }: { items: Item[] }) {
  return (
    <input
      class="find"
      type="search"
      {...named("find")}
      placeholder={t("find")}
      onInput={({ currentTarget }) => {
        const wanted = foldLabel(currentTarget.value);
        if (!wanted) return;
        const found =
          items.find(({ label }) => foldLabel(label).startsWith(wanted)) ??
          items.find(({ label }) => foldLabel(label).includes(wanted));
        moveTo(found);
        announce(found ? heardOf(found) : t("find-none"));
      }}
      onKeyDown={(event) => {
        if (!["Enter", "ArrowDown", "Escape"].some((key) => isBare(event, key))) return;
        event.preventDefault();
        event.currentTarget.value = "";
        focusPlace();
      }}
    />
  );
}
