import { pageLanguage } from "./languages.ts";
import { connection } from "./net/connection.ts";
import type { ScreenPacket } from "./net/protocol.ts";
import { LiveRegion } from "./parts/dialog.tsx";
import { Header } from "./parts/header.tsx";
import { Messages } from "./parts/messages.tsx";
import { Panels } from "./parts/panels.tsx";
import { word } from "./parts/phrase.tsx";
import { screen } from "./screen.ts";
import { Editor } from "./screens/editor.tsx";
import { Input } from "./screens/input.tsx";
import { Login, loginForm } from "./screens/login.tsx";
import { Menu } from "./screens/menu.tsx";
import { Page } from "./screens/page.tsx";
import { Stage } from "./stage.tsx";
import { useStore } from "./store.ts";
import { words } from "./words.ts";

/** The whole page is one landmark. With more, each would be named on the way in and out, before anything useful. */
export function App() {
  useStore(words);
  useStore(pageLanguage);
  const { phase, isByForm } = useStore(connection);
  const { packet, serial, focus } = useStore(screen);
  const { form, serial: formSerial } = useStore(loginForm);
  // After a login, the form stays until there is a screen to take its place.
  const isConnecting = !packet && (phase === "returning" || (phase === "in" && !isByForm));
  return (
    <>
      <main>
        <Header />
        {/* Unless the screen and the messages share a section, Orca jumps to a drop-down list as it appears. */}
        <section class={packet ? `hall with-${kindOf(packet)}` : "porch"}>
          <Stage id={packet ? serial : isConnecting ? "connecting" : `${serial} ${formSerial}`}>
            {packet ? (
              <Screen packet={packet} focus={focus} />
            ) : isConnecting ? (
              <div class="card screen-login">
                <h1>{word("connecting")}</h1>
              </div>
            ) : (
              <Login form={form} />
            )}
          </Stage>
          {packet && <Messages />}
        </section>
        <Panels />
      </main>
      <LiveRegion />
    </>
  );
}

function Screen({ packet, focus }: { packet: ScreenPacket; focus: string | undefined }) {
  if (packet.type === "menu") return <Menu menu={packet} focus={focus} />;
  if (packet.type === "document_editor") return <Editor editor={packet} />;
  return packet.read_only ? <Page page={packet} /> : <Input box={packet} />;
}

function kindOf(packet: ScreenPacket): string {
  if (packet.type === "menu") return packet.grid_enabled ? "board" : "menu";
  return packet.type === "document_editor" ? "editor" : packet.read_only ? "page" : "input";
}
