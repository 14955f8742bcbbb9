import { hlslExample, type Entry } from './entry.ts';

export const PREPROCESSOR_CODES = {
  'pp-error-directive': {
    cause: 'The source reached an #error.',
    example: hlslExample('#ifndef LIGHTS\n#error LIGHTS must be defined\n#endif'),
    fix: "Do what its text says. Often a -D, or an entry of 'defines', is missing.",
  },
  'pp-warning-directive': {
    cause: 'The source reached a #warning. This is a warning.',
    example: hlslExample('#warning this layout is deprecated\n#define RS "CBV(b0)"'),
    fix: 'Do what its text says.',
  },
  'pp-include-depth': {
    cause: 'Includes nest more than 200 deep, which means that a file includes itself.',
    example: hlslExample('#include "rs.hlsl"'),
    fix: 'Give the file #pragma once or an include guard.',
  },
  'pp-include-not-found': {
    cause: 'An included file is neither beside a file that includes it nor in an include folder.',
    example: hlslExample('#include "bindings.hlsli"'),
    fix: "Check its spelling and letter case, and add its folder with -I. Under Bazel, list it in 'hdrs' or 'deps', and its folder in 'includes'.",
  },
  'pp-invalid-directive': {
    cause: 'A directive is unknown, or lacks its operand.',
    example: hlslExample('#defien RS "CBV(b0)"'),
    fix: 'Correct the directive.',
  },
  'pp-invalid-expression': {
    cause: 'The expression of an #if or #elif is malformed, or divides by zero.',
    example: hlslExample('#if LIGHTS > 1.5\n#endif'),
    fix: "Use integers, macros, 'defined' and C's operators.",
  },
  'pp-invalid-macro': {
    cause: "A #define has a malformed parameter list, or misplaces '#' or '##'.",
    example: hlslExample('#define TEXT(x) #y'),
    fix: "Put a parameter after '#', and a token on each side of '##'.",
  },
  'pp-invalid-paste': {
    cause: "'##' joins two tokens that do not make one.",
    example: hlslExample('#define JOIN(a, b) a##b\n#define RS JOIN("CBV(", "b0)")'),
    fix: "Remove the '##'. Strings that stand side by side are joined anyway.",
  },
  'pp-macro-arguments': {
    cause: 'A macro is called with the wrong number of arguments, or the call is not closed.',
    example: hlslExample('#define TEXT(x) #x\n#define RS TEXT(CBV(b0), SRV(t0))'),
    fix: "Match the definition. A macro that takes '...' accepts commas.",
  },
  'pp-macro-redefined': {
    cause: 'A macro is defined again with another body. The later one counts. This is a warning.',
    example: hlslExample('#define RS "CBV(b0)"\n#define RS "CBV(b1)"'),
    fix: 'Remove one definition, or put an #undef between them.',
  },
  'pp-unbalanced-conditional': {
    cause: 'An #if has no #endif, or an #else, #elif or #endif has no #if in the same file.',
    example: hlslExample('#ifdef SKINNED\n#define RS "CBV(b0)"'),
    fix: 'Add the missing directive.',
  },
  'pp-unterminated-comment': {
    cause: "A '/*' has no '*/'.",
    example: hlslExample('/* The main pass\n#define RS "CBV(b0)"'),
    fix: 'Close the comment.',
  },
  'pp-unterminated-string': {
    cause: 'A string of the root signature has no closing quote on its line.',
    example: hlslExample('#define RS "CBV(b0)'),
    fix: 'Close the string. To go on, end the line with a backslash and open another.',
  },
} satisfies Record<string, Entry>;
