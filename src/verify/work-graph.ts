/** Whether the nodes of some libraries make one work graph. */
import type { Report } from '../diagnostics/diagnostic.ts';
import { plural } from '../diagnostics/phrases.ts';
import type { NodePort } from '../interface/model.ts';
import { UNBOUNDED } from '../rootsig/model.ts';
import { Associations, isSameDefinition } from './associations.ts';
import { NodeGraph, nodeName, recordSize, titleOf, type GraphNode } from './node-graph.ts';
import { outputLimitProblems, sharedInputProblems, sizeProblems } from './node-limits.ts';
import { reportProblems, type Problem, type Shader } from './problem.ts';
import { recordDifference } from './records.ts';

function edgeProblems(producer: GraphNode, output: NodePort, consumer: GraphNode): Problem[] {
  const [subject, other] = [titleOf(producer), titleOf(consumer)];
  const [sent, taken] = [recordSize(output), recordSize(consumer.input)];
  if (sent !== taken)
    return [
      {
        code: 'node-record',
        message: `${subject} sends records of ${plural(sent, 'byte')}, but ${other} takes ${taken}`,
      },
    ];
  if (Boolean(output.tracksSharing) !== Boolean(consumer.input?.tracksSharing))
    return [
      {
        code: 'node-record',
        message: `only one of ${subject} and ${other} has NodeTrackRWInputSharing on their record`,
      },
    ];
  if (consumer === producer && !producer.maxRecursionDepth)
    return [{ code: 'node-graph', message: `${subject} feeds itself, and has no NodeMaxRecursionDepth` }];
  return consumer.id === producer.id && consumer.index !== producer.index
    ? [{ code: 'node-graph', message: `${subject} feeds ${other}, which is in the same array` }]
    : [];
}

function layoutProblems(producer: GraphNode, output: NodePort, consumer: GraphNode): Problem[] {
  const isOneSize = recordSize(output) === recordSize(consumer.input);
  const difference = isOneSize && recordDifference(output.record, consumer.input?.record);
  if (!difference) return [];
  const message = `${titleOf(producer)} and ${titleOf(consumer)} lay out their record differently: ${difference}`;
  return [{ code: 'node-record', severity: 'warning', message }];
}

function outputProblems(producer: GraphNode, output: NodePort, graph: NodeGraph): Problem[] {
  const { id, index: first = 0, arraySize = 1, isSparse } = output;
  const consumers = graph.fedBy(output);
  const present = new Set(consumers.map(({ index }) => index));
  let missing = first;
  while (present.has(missing)) missing++;
  const problems = consumers.flatMap((consumer) => [
    ...edgeProblems(producer, output, consumer),
    ...[consumer, ...graph.sharersOf(consumer)].flatMap((receiver) =>
      layoutProblems(producer, output, receiver),
    ),
  ]);
  if (!isSparse && arraySize !== UNBOUNDED && missing - first < arraySize)
    problems.push({
      code: 'node-output-missing',
      message: `${titleOf(producer)} feeds the node ${nodeName(id, missing)}, which no library has`,
    });
  return problems;
}

function arrayProblems(node: GraphNode, graph: NodeGraph): Problem[] {
  const array = graph.arrayOf(node.id);
  const [first] = array;
  if (array.find(({ index }) => index === node.index) !== node)
    return [{ code: 'state-object-duplicate', message: `${titleOf(node)} is defined twice` }];
  // The specification asks for one kind of dispatch grid too, and the runtime does not.
  const traits = ({ launch, input }: GraphNode): string =>
    [launch, recordSize(input), input?.kind.startsWith('RW') ?? false].join();
  if (traits(first) === traits(node)) return [];
  const message = `${titleOf(node)} has another launch mode or input than ${nodeName(first.id, first.index)} of the same array`;
  return [{ code: 'node-graph', message }];
}

/** A node may feed itself, and there may be no longer circle. A record reaches the nodes that share an input too. */
function circleProblems(start: GraphNode, graph: NodeGraph): Problem[] {
  const receiversOf = (node: GraphNode): GraphNode[] =>
    graph
      .consumersOf(node)
      .flatMap((consumer) => (consumer === node ? [] : [consumer, ...graph.sharersOf(consumer)]));
  const reached = new Set(receiversOf(start));
  for (const node of reached) {
    for (const next of receiversOf(node)) {
      const message = `${titleOf(start)} is fed by ${nodeName(node.id, node.index)}, which it leads to`;
      if (next === start) return [{ code: 'node-graph', message }];
      reached.add(next);
    }
  }
  return [];
}

/** The application owns the records of an entry, so the runtime has no room in them to count the groups. */
function entryProblems(node: GraphNode): Problem[] {
  if (!node.isProgramEntry || !node.input?.tracksSharing) return [];
  const message = `${titleOf(node)} is an entry of the graph, so it cannot call FinishedCrossGroupSharing, which its record is marked for`;
  return [{ code: 'node-record', severity: 'warning', message }];
}

function localArgumentProblems(node: GraphNode, graph: NodeGraph, associations: Associations): Problem[] {
  const index = node.localRootArgumentsIndex;
  if (index === undefined) return [];
  const signatureOf = ({ library, entry }: GraphNode): ReturnType<Associations['of']>['found'] =>
    associations.of(library, entry, 'LocalRootSignature').found;
  const first = graph.nodes.find(
    (one) => one.localRootArgumentsIndex === index && signatureOf(one).length === 1,
  );
  const own = signatureOf(node);
  if (!first || own.length !== 1 || isSameDefinition(own[0], signatureOf(first)[0])) return [];
  const message = `${titleOf(node)} and ${titleOf(first)} have different local root signatures, but both have NodeLocalRootArgumentsTableIndex(${index})`;
  return [{ code: 'node-local-arguments', message }];
}

export function checkWorkGraph(libraries: readonly Shader[], report: Report): void {
  const graph = new NodeGraph(libraries);
  const associations = new Associations(libraries);
  let hasCircle = false;
  for (const node of graph.nodes) {
    const circles = circleProblems(node, graph);
    hasCircle ||= circles.length > 0;
    const problems = [
      ...arrayProblems(node, graph),
      ...node.outputs.flatMap((output) => outputProblems(node, output, graph)),
      ...circles,
      ...outputLimitProblems(node, graph),
      ...sharedInputProblems(node, graph),
      ...entryProblems(node),
      ...localArgumentProblems(node, graph, associations),
    ];
    reportProblems(problems, node.library.place, report);
  }
  for (const [node, problem] of hasCircle ? [] : sizeProblems(graph))
    reportProblems([problem], node.library.place, report);
}
