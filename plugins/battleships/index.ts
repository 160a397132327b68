import { definePlugin } from "menuhall";
import { battleships } from "./model/rules.ts";

export default definePlugin({ setup: (ctx) => void ctx.extend("games:rules", battleships) });
