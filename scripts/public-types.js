// Every declaration that a plugin can reach. `npm run types:update` stores them, and a test compares.
import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";

const root = fileURLToPath(new URL("..", import.meta.url));
export const SNAPSHOT = path.join(root, "test", "fixtures", "public-types.txt");

/** Gives the snapshot's text, and the exports that have no doc comment. */
export function publicTypes() {
  const dir = realpathSync(mkdtempSync(path.join(tmpdir(), "menuhall-types-")));
  try {
    const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
    execFileSync(process.execPath, [tsc, "--emitDeclarationOnly", "--noCheck", "--outDir", dir], {
      cwd: root,
    });
    return describe(dir);
  } finally {
    rmSync(dir, { recursive: true, force: true });
  }
}

function describe(dir) {
  const entries = [
    ["menuhall", "core/index"],
    ["menuhall/testing", "core/testing/index"],
    ...readdirSync(path.join(dir, "plugins"))
      .sort()
      .map((name) => [`menuhall/plugins/${name}`, `plugins/${name}/api`]),
  ]
    .map(([name, file]) => [name, path.join(dir, `${file}.d.ts`)])
    .filter(([, file]) => existsSync(file));
  const options = { noLib: true, types: [], moduleResolution: ts.ModuleResolutionKind.Bundler };
  const program = ts.createProgram(
    entries.map(([, file]) => file),
    options,
  );
  const checker = program.getTypeChecker();
  const resolve = (symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const reached = new Set();

  /** Takes a statement, and then whatever it names. */
  function reach(statement) {
    if (reached.has(statement)) return;
    reached.add(statement);
    const visit = (node) => {
      const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
      if (symbol) statementsOf(resolve(symbol)).forEach(reach);
      ts.forEachChild(node, visit);
    };
    visit(statement);
  }

  const undocumented = [];
  const lists = entries.map(([name, file]) => {
    const source = program.getSourceFile(file);
    source.statements.filter(ts.isModuleDeclaration).forEach(reach);
    const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(source));
    for (const symbol of exported) {
      const statements = statementsOf(resolve(symbol));
      statements.forEach(reach);
      if (statements.length > 0 && resolve(symbol).getDocumentationComment(checker).length === 0)
        undocumented.push(`${name}: ${symbol.name}`);
    }
    return `// ${name} exports ${exported
      .map((symbol) => symbol.name)
      .sort()
      .join(", ")}`;
  });

  const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });
  const declarations = [...reached]
    .map((node) => printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()))
    .map((text) => text.replace(/^export (declare )?/, "").replace(/^ *private .*\n/gm, ""));
  return { text: `${[...lists, "", ...declarations.sort()].join("\n")}\n`, undocumented };
}

/** The top-level statements that declare a symbol. A library's symbols have none here, as none is loaded. */
function statementsOf({ declarations = [] }) {
  return declarations
    .map((node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node))
    .filter((node) => node.parent && ts.isSourceFile(node.parent));
}

if (realpathSync(process.argv[1]) === fileURLToPath(import.meta.url))
  writeFileSync(SNAPSHOT, publicTypes().text);
