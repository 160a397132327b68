// The architecture, as rules that `npm run lint` enforces. Imports of types count like any other.

/** From the ground up. A folder imports only from the floors beneath its own. */
const FLOORS = [
  ["kernel/"],
  ["files/", "text/", "runtime/"],
  ["locale/", "storage/"],
  ["accounts/"],
  ["api/"],
  ["menus/"],
  ["folder/"],
  ["session/"],
  ["index\\.ts"],
  ["host/"],
  ["net/"],
  ["cli/", "testing/"],
];

const inCore = (parts) => `^core/(${parts.join("|")})`;
const PLUGIN = "^((?:plugins|examples)/[^/]+/)";

const floorRules = FLOORS.flatMap((floor, level) =>
  floor.map((part) => ({
    name: "floors",
    comment: "A part of the core imports only itself and the floors beneath it.",
    from: { path: inCore([part]) },
    to: { path: "^core/", pathNot: inCore([part, ...FLOORS.slice(0, level).flat()]) },
  })),
);

const rules = [
  ...floorRules,
  { name: "every-part-has-a-floor", from: {}, to: { path: "^core/", pathNot: inCore(FLOORS.flat()) } },
  { name: "no-circles", from: {}, to: { circular: true } },
  { name: "core-imports-no-plugin", from: { path: "^core/" }, to: { path: PLUGIN } },
  {
    name: "plugin-imports-only-menuhall",
    from: { path: PLUGIN },
    to: { path: "^core/", pathNot: "^core/(testing/)?index\\.ts$" },
  },
  {
    name: "only-another-plugin's-api",
    from: { path: PLUGIN },
    to: { path: "^(plugins|examples)/", pathNot: ["^$1", "^plugins/[^/]+/api\\.ts$"] },
  },
  {
    name: "only-types-from-another-plugin",
    from: { path: PLUGIN },
    to: { path: "^plugins/", pathNot: "^$1", dependencyTypesNot: ["type-only"] },
  },
  {
    name: "model-stands-alone",
    from: { path: `${PLUGIN}model/` },
    to: { path: "^$1", pathNot: "^$1(model/|api\\.ts)" },
  },
  {
    name: "no-path-out-of-a-plugin",
    comment: 'Import "menuhall" by name, as a plugin in another folder would have to.',
    from: { path: PLUGIN },
    to: { path: "^(core|plugins)/", pathNot: "^$1", dependencyTypesNot: ["aliased"] },
  },
];

export default {
  forbidden: rules.map((rule) => ({ ...rule, severity: "error" })),
  options: {
    doNotFollow: "node_modules",
    tsPreCompilationDeps: true,
    tsConfig: { fileName: "tsconfig.json" },
  },
};
