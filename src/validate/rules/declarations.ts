/** The functions and the variables of a module. */
import { GROUP_SHARED_SPACE } from '../../derive/dxil/scan.ts';
import { quote } from '../../diagnostics/phrases.ts';
import { FUNCTION_POSITION } from '../../dxil/ir/attributes.ts';
import type { FunctionDefinition, Global, Value } from '../../dxil/ir/model.ts';
import { unwrapArrays, type Type } from '../../dxil/ir/types.ts';
import { OPERATION_PREFIX } from '../calls.ts';
import { collectGlobals, nameOf, type Program } from '../program.ts';
import type { Rule, Say } from '../rule.ts';
import { typeFault } from '../types.ts';
import { pointeeOf, structName } from '../values.ts';

const DENORMAL_MODES = ['any', 'ftz', 'preserve'];
const OBJECT_TYPE =
  /^(dx\.types\.Handle|(class|struct)\.((RW|RasterizerOrdered|Append|Consume|Feedback)?(Texture(\dD|Cube)\w*|(Structured)?Buffer)<|(RW|RasterizerOrdered)?ByteAddressBuffer$|Sampler(Comparison)?State$|RayQuery<))/;

function usedGlobals({ module, bodies }: Program): Set<Global> {
  const used = new Set<Global>();
  for (const { globals } of bodies.values()) for (const global of globals.keys()) used.add(global);
  const seen = new Set<Value>();
  for (const { initializer } of module.globals)
    if (initializer) collectGlobals(initializer, seen, (global) => used.add(global));
  return used;
}

const isLifetimeMark = ({ name }: Global): boolean => name.startsWith('llvm.lifetime.');

function isOwnMemory({ linkage, type }: Global): boolean {
  return (
    type.addressSpace === GROUP_SHARED_SPACE || (type.addressSpace === 0 && linkage.keyword === 'internal')
  );
}

function checkUnused(program: Program, say: Say): void {
  const { module, views } = program;
  const used = usedGlobals(program);
  const entries = new Set(program.metadata.entryPoints.map((entry) => entry.function));
  for (const one of module.functions)
    if (
      one.blocks.length === 0 &&
      !used.has(one) &&
      !entries.has(one) &&
      !(isLifetimeMark(one) && program.hasModel(6))
    )
      say(`the function ${nameOf(one)} is declared and never called; delete the declaration`);
  for (const variable of module.globals.filter((one) => !used.has(one))) {
    // The cast by which a resource's record names its variable counts as a use.
    const symbol = program.isLibrary ? views.bySymbol.get(variable)?.symbol : undefined;
    if (isOwnMemory(variable) || symbol === variable)
      say(`the variable ${nameOf(variable)} is never used; delete it`);
  }
}

function checkExternals(program: Program, say: Say): void {
  const { isLibrary, views } = program;
  for (const { globals } of program.bodies.values())
    for (const [global, user] of globals) {
      if (global.kind === 'function') {
        const isProvided =
          global.name.startsWith(OPERATION_PREFIX) || (isLifetimeMark(global) && program.hasModel(6));
        if (global.blocks.length === 0 && !isProvided && !isLibrary)
          say(`${nameOf(global)} has no body, and only a library may call such a function`, user);
      } else if (!isOwnMemory(global) && user.operation.operands.some((operand) => operand === global)) {
        if (!isLibrary || !(views.bySymbol.has(global) || global.name === 'dx.ishelper'))
          say(`the variable ${nameOf(global)} must be internal or group-shared`, user);
      }
    }
}

function attributeFault({ attributes }: FunctionDefinition): string | undefined {
  for (const attribute of attributes.get(FUNCTION_POSITION) ?? []) {
    if (attribute.kind !== 'string' || attribute.key === 'waveops-include-helper-lanes') continue;
    if (attribute.key !== 'fp32-denorm-mode' || !DENORMAL_MODES.includes(attribute.value))
      return `has the attribute ${quote(attribute.key)} = ${quote(attribute.value)}, which DXIL does not have`;
  }
  return undefined;
}

function functionFault(definition: FunctionDefinition, { isLibrary }: Program): string | undefined {
  const { name, signature, blocks } = definition;
  const isReserved = name.startsWith(OPERATION_PREFIX) || name.startsWith('llvm.');
  if (isReserved)
    return blocks.length > 0 ? 'has a name that is reserved, and cannot have a body' : undefined;
  const inside = (type: Type): Type => unwrapArrays(pointeeOf(type))[1];
  if ([signature.result, ...signature.parameters].some((type) => OBJECT_TYPE.test(structName(inside(type)))))
    return 'takes or returns a resource or a ray query';
  if (isLibrary) return undefined;
  if (signature.parameters.some((type) => inside(type).kind === 'struct'))
    return 'takes a struct, which only a library may';
  return attributeFault(definition);
}

export const DECLARATION_RULES: readonly Rule[] = [
  {
    name: 'unused-declaration',
    code: 'dxil-unused-declaration',
    purpose: 'Each declared function is called, and each variable is used.',
    covers: 'DECL.USEDEXTERNALFUNCTION DECL.USEDINTERNAL',
    check: checkUnused,
  },
  {
    name: 'external',
    code: 'dxil-module',
    purpose:
      'A shader uses nothing from outside but `dx.op` operations. A library may also use functions and resources.',
    covers: 'DECL.DXILFNEXTERN DECL.NOTUSEDEXTERNAL',
    check: checkExternals,
  },
  {
    name: 'declared-types',
    code: 'dxil-module',
    purpose: 'Functions and variables have only the names, types and attributes that DXIL allows.',
    covers:
      'DECL.DXILNSRESERVED DECL.FNATTRIBUTE DECL.FNFLATTENPARAM DECL.RESOURCEINFNSIG DECL.RAYQUERYINFNSIG',
    check(program, say) {
      for (const definition of program.module.functions) {
        const fault = functionFault(definition, program);
        if (fault) say(`the function ${nameOf(definition)} ${fault}`);
      }
      for (const variable of program.module.globals.filter(isOwnMemory)) {
        const fault = typeFault(variable.type.pointee, program);
        if (fault) say(`the variable ${nameOf(variable)} has ${fault}`);
      }
    },
  },
];
