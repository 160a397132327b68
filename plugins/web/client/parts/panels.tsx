// The two dialogs that the header opens: this browser's settings, and the list of keys.
import { useStore } from "../store.ts";
import { t } from "../words.ts";
import { Dialog } from "./dialog.tsx";
import { readByLine, TitleLine } from "./lines.tsx";
import { panel } from "./panel.ts";
import { word } from "./phrase.tsx";
import { SettingsFields } from "./settings-fields.tsx";

const KEY_TOPICS = "move choose back find more review buffer chat alt save voice hush".split(" ");

export function Panels() {
  const { open } = useStore(panel);
  return (
    open && (
      <Dialog key={open} title={t(`${open}-title`)} onClose={() => panel.set({ open: undefined })}>
        {open === "settings" ? <SettingsFields /> : <KeyList />}
      </Dialog>
    )
  );
}

function KeyList() {
  return (
    <article class="lines key-list" {...readByLine()}>
      <TitleLine title={t("keys-title")} />
      {KEY_TOPICS.map((topic) => (
        <p>
          <b>{word(`keys-${topic}`)}: </b>
          {word(`keys-${topic}-does`)}
        </p>
      ))}
    </article>
  );
}
