import type { Profile } from '../../container/profile.ts';
import type { Code } from '../../diagnostics/catalogue.ts';
import type { Instruction, Program } from '../../dxsa/isa/model.ts';

export interface DxsaViolation {
  readonly code: Code;
  readonly message: string;
  /** An index into the program's statements. */
  readonly statement: number;
}

export interface Declaration extends Instruction {
  readonly statement: number;
}

/** The declarations of a program, each with its place. */
export class Declarations {
  readonly profile: Profile;
  readonly all: Declaration[] = [];

  constructor({ statements }: Program, profile: Profile) {
    this.profile = profile;
    statements.forEach((one, statement) => {
      if (one.kind === 'instruction' && one.opcode.isDeclaration) this.all.push({ ...one, statement });
    });
  }

  named(...names: string[]): Declaration[] {
    return this.all.filter(({ opcode }) => names.includes(opcode.name));
  }
}
