// Server folders for the benchmarks: accounts with tokens, and libraries of any size.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { Host } from "../../dist/core/host/host.js";

const made = [];
const WORDS =
  `the a player turn card dice roll score round table board move piece each when then may must wins
  points hand draw play first last next rule game team bot choose press key hear menu after before until`.split(
    /\s+/,
  );

/** Found in one document of every hundred. */
export const NEEDLE = "zugzwang";

/** Each has its own words to make documents of, and its own needle. */
export const SCRIPTS = {
  Latin: { words: WORDS, needle: NEEDLE },
  Cyrillic: {
    words:
      "Игрок ход карта кости бросок счёт раунд стол доска фигура каждый когда затем может должен очки рука первый последний правило игра выбрать клавиша меню после".split(
        " ",
      ),
    needle: "цугцванг",
  },
  Arabic: {
    words:
      "اللاعب دور بطاقة نرد رمية النتيجة جولة طاولة لوحة قطعة كل عندما ثم يمكن يجب نقاط يد أول آخر قاعدة لعبة اختر مفتاح قائمة بعد".split(
        " ",
      ),
    needle: "شطرنج",
  },
  Chinese: {
    words:
      "玩家 回合 纸牌 骰子 投掷 分数 一轮 桌子 棋盘 棋子 每个 当 然后 可以 必须 点数 手牌 第一 最后 规则 游戏 选择 按键 菜单 之后 ，".split(
        " ",
      ),
    space: "",
    needle: "僵局",
  },
};

export function cleanUp() {
  for (const dir of made.splice(0)) rmSync(dir, { recursive: true, force: true });
}

export function temporaryFolder() {
  made.push(mkdtempSync(path.join(tmpdir(), "menuhall-bench-")));
  return made.at(-1);
}

/** A server folder with every plugin on. Half its players use Spanish. All come from one address, so its limits are lifted. */
export async function serverFolder({ players, documents = 31, script = "Latin", extraLimits = {} }) {
  const dir = temporaryFolder();
  const limits = { loginsPerMinute: 1e6, connectionsPerAddress: 1e6, packetsPerSecond: 1e6, ...extraLimits };
  writeFileSync(path.join(dir, "menuhall.yaml"), JSON.stringify({ limits }));
  const host = await Host.boot({ dir, mode: "command", logTo: { write() {} } });
  const tokenFor = async (account) => {
    const { id } = await host.accounts.create({ ...account, passwordHash: "0".repeat(64) });
    return host.accounts.tokens.issue(id).sessionToken;
  };
  const ownerToken = await tokenFor({ name: "Owner", role: "owner" });
  const tokens = [];
  for (let index = 0; index < players; index++)
    tokens.push(await tokenFor({ name: `Player${index}`, locale: index % 2 ? "es" : "en" }));
  await host.close();
  writeLibrary(path.join(dir, "documents"), documents, SCRIPTS[script]);
  return { dir, tokens, ownerToken };
}

/** Documents of 6.5 KB in PlayPalace's format, over 100 categories at most. One in four has typographic punctuation, and one in ten accents. */
export function writeLibrary(dir, count, inScript = SCRIPTS.Latin) {
  let seed = 1;
  const { words, space = " " } = inScript;
  const word = () => words[(seed = (seed * 48271) % 2147483647) % words.length];
  const sentence = (length) => Array.from({ length }, word).join(space);
  const slugs = Array.from(
    { length: Math.min(100, Math.ceil(count / 100)) },
    (_, index) => `category_${index}`,
  );
  for (let index = 0; index < count; index++) {
    const folder = path.join(dir, "shared", `document_${index}`);
    const title = `${sentence(3)} ${index}`;
    const marks = [index % 4 ? "" : "It’s — so.", index % 10 ? "" : "Café naïve."].join(" ");
    let text = `# ${title}\n\n`;
    while (Buffer.byteLength(text) < 6400) text += `${sentence(40)}. ${marks}\n\n`;
    if (index % 100 === 50) text += `${inScript.needle.toUpperCase()}\n`;
    const stamp = "2026-03-23T00:00:00.000000+00:00";
    const locales = { en: { created: stamp, modified_contents: stamp, public: true } };
    const metadata = {
      categories: [slugs[index % slugs.length]],
      source_locale: "en",
      titles: { en: title },
      locales,
    };
    mkdirSync(folder, { recursive: true });
    writeFileSync(path.join(folder, "en.md"), text);
    writeFileSync(path.join(folder, "_metadata.json"), JSON.stringify(metadata, null, 4));
  }
  const categories = Object.fromEntries(
    slugs.map((slug) => [slug, { sort: "alphabetical", name: { en: slug } }]),
  );
  writeFileSync(path.join(dir, "_metadata.json"), JSON.stringify({ categories }, null, 4));
}
