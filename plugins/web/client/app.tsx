import { connection } from "./net/connection.ts";
import type { ScreenPacket } from "./net/protocol.ts";
import { LiveRegion } from "./parts/dialog.tsx";
import { Header } from "./parts/header.tsx";
import { Messages, Toast } from "./parts/messages.tsx";
import { Panels } from "./parts/panels.tsx";
import { screen } from "./screen.ts";
import { Editor } from "./screens/editor.tsx";
import { Input } from "./screens/input.tsx";
import { Login } from "./screens/login.tsx";
import { Menu } from "./screens/menu.tsx";
import { Page } from "./screens/page.tsx";
import { useStore } from "./store.ts";
import { t, words } from "./words.ts";

export function App() {
  useStore(words);
  const { phase } = useStore(connection);
  return (
    <>
      <Header />
      {phase === "out" || phase === "entering" ? <Login /> : <Hall />}
      <Panels />
      <LiveRegion />
    </>
  );
}

function Hall() {
  const { packet, serial, focus } = useStore(screen);
  if (!packet) {
    return (
      <main class="card screen-login">
        <h1>{t("connecting")}</h1>
      </main>
    );
  }
  return (
    <div class="hall">
      <Screen key={serial} packet={packet} focus={focus} />
      <Messages />
      <Toast />
    </div>
  );
}

function Screen({ packet, focus }: { packet: ScreenPacket; focus: string | undefined }) {
  if (packet.type === "menu") return <Menu menu={packet} focus={focus} />;
  if (packet.type === "document_editor") return <Editor editor={packet} />;
  return packet.read_only ? <Page page={packet} /> : <Input box={packet} />;
}
