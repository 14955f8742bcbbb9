/** Takes the place of index.ts in the small bundle that bin/dxtool.cjs starts. See "imports" in package.json. */
export const COMMANDS = { rootsig: () => import('./rootsig.ts') };
export const RULE_COMMANDS = {};
