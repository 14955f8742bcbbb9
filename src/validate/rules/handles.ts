/** How a program comes by its handles. */
import { RESOURCE_CLASSES } from '../../container/parts/resource-kinds.ts';
import { bindingOf, lastRegisterOf } from '../../derive/dxil/handles.ts';
import { list } from '../../diagnostics/phrases.ts';
import type { Value } from '../../dxil/ir/model.ts';
import { constantAt, placeOf, type Call } from '../calls.ts';
import type { Program } from '../program.ts';
import type { Rule, Say } from '../rule.ts';
import { baseOf, isCast, operationOf, pointeeOf, structName } from '../values.ts';
import { annotatedView, describeResource, formatRange, rangeOf } from '../views.ts';

const MAX_LISTED = 6;
/** These take a handle that says nothing of its resource yet. */
const ANNOTATIONS = [
  'AnnotateHandle',
  'AnnotateNodeHandle',
  'AnnotateNodeRecordHandle',
  'CreateHandleForLib',
];
const HANDLE = 'dx.types.Handle';
const HANDLE_TYPES = [HANDLE, 'dx.types.NodeHandle', 'dx.types.NodeRecordHandle'];

function checkCreateHandle(call: Call, { views }: Program, say: Say): void {
  const resource = views.byClass.at(constantAt(call, 1) ?? Infinity)?.at(constantAt(call, 2) ?? Infinity);
  if (!resource)
    return say('the class and the range of CreateHandle must name a resource', call.instruction, 2);
  const at = placeOf(call, 'index');
  const index = constantAt(call, at);
  if (index === undefined) {
    if (resource.symbol && pointeeOf(resource.symbol.type).kind !== 'array')
      say(
        `${describeResource(resource)} is no array, so its register must be a constant`,
        call.instruction,
        at,
      );
  } else if (index < resource.first || index > lastRegisterOf(resource)) {
    const named = formatRange(resource.class, index, index, resource.space);
    const message = `the handle is for ${named}, but ${describeResource(resource)} is declared at ${rangeOf(resource)}`;
    say(message, call.instruction, at);
  }
}

function checkBindingIndex(call: Call, say: Say): void {
  const binding = bindingOf(call.operands[1]);
  if (!binding)
    return say(
      'a binding is a constant whose class is 0 (SRV), 1 (UAV), 2 (CBV) or 3 (sampler)',
      call.instruction,
      1,
    );
  const { class: resourceClass, first, last, space } = binding;
  const index = constantAt(call, 2);
  if (index === undefined || (index >= first && index <= last)) return;
  const named = formatRange(resourceClass, index, index, space);
  const range = formatRange(resourceClass, first, last, space);
  say(`the handle is for ${named}, which is outside its binding, ${range}`, call.instruction, 2);
}

function checkBindingDeclared(call: Call, { views }: Program, say: Say): void {
  const binding = bindingOf(call.operands[1]);
  if (!binding) return;
  const { first, last, space } = binding;
  const declared = views.byClass[RESOURCE_CLASSES.indexOf(binding.class)];
  if (declared.some((one) => one.space === space && one.first <= first && last <= lastRegisterOf(one)))
    return;
  const ranges = declared.slice(0, MAX_LISTED).map(rangeOf);
  if (declared.length > MAX_LISTED) ranges.push('others');
  const range = formatRange(binding.class, first, last, space);
  const message = `the handle binds ${range}, but !dx.resources declares ${ranges.length > 0 ? `only ${list(ranges, 'and')}` : 'none of that class'}`;
  say(message, call.instruction, 1);
}

function checkHandleArguments(calls: readonly Call[], program: Program, say: Say): void {
  const places = calls[0].operands.flatMap(({ type }, at) =>
    HANDLE_TYPES.includes(structName(type)) ? at : [],
  );
  for (const at of places)
    for (const { name, instruction, operands } of calls) {
      const handle: Value | undefined = operands.at(at);
      if (handle?.kind === 'undef' || handle?.kind === 'zero')
        say(`${name} is given a handle that was never made`, instruction, at);
      else if (handle && structName(handle.type) === HANDLE && !program.views.of(handle)) {
        const maker = program.hasModel(6)
          ? 'AnnotateHandle'
          : `CreateHandle${program.isLibrary ? 'ForLib' : ''}`;
        say(`a handle of ${name} must come straight from ${maker}`, instruction, at);
      }
    }
}

export const HANDLE_RULES: readonly Rule[] = [
  {
    name: 'handle-range',
    code: 'dxil-handle',
    purpose: "A handle's register lies in its range.",
    covers: 'INSTR.OPCONSTRANGE INSTR.CREATEHANDLEIMMRANGEID',
    check(program, say) {
      for (const call of program.calls('CreateHandle')) checkCreateHandle(call, program, say);
      for (const call of program.calls('CreateHandleFromBinding')) checkBindingIndex(call, say);
    },
  },
  {
    name: 'handle-binding',
    code: 'dxil-undeclared-binding',
    purpose:
      "The binding of `CreateHandleFromBinding` lies in a declared range. DXC's validator does not check this.",
    covers: '',
    check(program, say) {
      for (const call of program.calls('CreateHandleFromBinding')) checkBindingDeclared(call, program, say);
    },
  },
  {
    name: 'handle-origin',
    code: 'dxil-handle',
    purpose: 'An operation gets its handle straight from the call that makes or annotates it.',
    covers: 'INSTR.HANDLENOTFROMCREATEHANDLE',
    check(program, say) {
      for (const [name, calls] of program.operations)
        if (!ANNOTATIONS.includes(name)) checkHandleArguments(calls, program, say);
    },
  },
  {
    name: 'handle-form',
    code: 'dxil-handle',
    purpose:
      'Handles are made in the way that the shader model asks for, and annotated with a kind of resource.',
    covers: 'INSTR.REORDERCOHERENTREQUIRESSM69',
    check(program, say) {
      const [old] = program.calls('CreateHandle');
      if (old && program.isLibrary)
        say('a library makes handles with CreateHandleForLib', old.instruction, 0);
      else if (old && program.hasModel(6))
        say('from shader model 6.6, handles are made with CreateHandleFromBinding', old.instruction, 0);
      for (const { instruction } of program.isLibrary ? [] : program.calls('CreateHandleForLib'))
        say('only a library may call CreateHandleForLib', instruction, 0);
      for (const { instruction, operands } of program.calls('AnnotateHandle')) {
        const view = annotatedView(operands[2]);
        if (view.kind === 'Invalid') say('the properties name no kind of resource', instruction, 2);
        if (view.isReorderCoherent && !program.hasModel(9))
          say('reordercoherent needs shader model 6.9', instruction, 2);
      }
    },
  },
  {
    name: 'resource-variable',
    code: 'dxil-handle',
    purpose: "The variable of a library's resource is only indexed, loaded and passed to calls.",
    covers: 'INSTR.RESOURCEUSER',
    check({ isLibrary, bodies, views }, say) {
      if (!isLibrary || views.bySymbol.size === 0) return;
      for (const instruction of [...bodies.values()].flatMap(({ others }) => others)) {
        const { operation } = instruction;
        if (['load', 'getelementptr', 'call'].includes(operation.kind) || isCast(operation, 'bitcast'))
          continue;
        operation.operands.forEach((operand, at) => {
          const source = operationOf(operand);
          const resource = views.bySymbol.get(baseOf(source?.kind === 'load' ? source.operands[0] : operand));
          if (resource)
            say(
              `${describeResource(resource)} may only be indexed, loaded or passed to a call`,
              instruction,
              at,
            );
        });
      }
    },
  },
];
