import { dumpExample, type Entry } from './entry.ts';

const EMPTY_CONTAINER = 'dxcontainer: 1\nparts: []';

export const APPLICATION_CODES = {
  'header-table-key': {
    cause:
      "Two shaders of a header's table have the same name, or the same family, macros and shader model, so a search could find only one.",
    example: dumpExample(EMPTY_CONTAINER, 'header shader.cso shader.cso --table -o shaders.h'),
    fix: 'Rename one, give it a macro of its own, or put it in another header.',
  },
} satisfies Record<string, Entry>;
