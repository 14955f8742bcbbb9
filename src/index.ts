/** The codec as a library. A function throws `InputError` for input that it rejects, and adds warnings to its `Report`. */
export { Region } from './binary/region.ts';
export {
  checksumKind,
  checksumState,
  findPart,
  newContainer,
  readContainer,
  writeContainer,
  writeEdited,
  writeSigned,
  type ChecksumKind,
  type ChecksumState,
  type Container,
  type Part,
} from './container/container.ts';
export { removeParts, setPart, setRootSignature, strip } from './container/edit.ts';
export { findContainers, type FileContents, type FoundContainer } from './container/find.ts';
export { PartReader } from './container/part-reader.ts';
export { pickContainer } from './container/pick.ts';
export { unwrapContainer } from './container/unwrap.ts';
export { renewLabels } from './derive/renew.ts';
export type { Code } from './diagnostics/catalogue.ts';
export { InputError, Report, type Diagnostic } from './diagnostics/diagnostic.ts';
export { decodeSource } from './diagnostics/encoding.ts';
export { renderDiagnostic } from './diagnostics/render.ts';
export type { SourceFile } from './diagnostics/source.ts';
export { compareBuilds } from './diff/builds.ts';
export { failsGate, isBreaking, waive, type Change, type FileDiff, type Gate } from './diff/change.ts';
export { compareFiles, type DiffOptions } from './diff/compare.ts';
export type { ReportOptions } from './diff/report/causes.ts';
export { htmlReport } from './diff/report/html.ts';
export { jsonReport } from './diff/report/json.ts';
export { markdownReport } from './diff/report/markdown.ts';
export { sarifReport } from './diff/report/sarif.ts';
export { textReport } from './diff/report/text.ts';
export { compareInterfaces, type InterfaceDiff } from './diff/rules/table.ts';
export { dump, pack } from './dump/dump.ts';
export { formatHeader, type HeaderOptions } from './header/header.ts';
export type {
  BuildInterface,
  ClassBinding,
  Element,
  Entry,
  Enumeration,
  HeapView,
  Layout,
  Member,
  NodeAttributes,
  NodePort,
  RawAccess,
  ShaderInterface,
  ShaderResource,
  Subobject,
  View,
} from './interface/model.ts';
export { frontEndArguments } from './interface/front-end/arguments.ts';
export { readCompiledInterface } from './interface/front-end/read.ts';
export { readInterface } from './interface/read.ts';
export {
  formatBuild,
  formatInterface,
  parseInterface,
  parseInterfaceText,
  type InterfaceText,
} from './interface/text.ts';
export { usagesOf, type Resource, type Usage } from './interface/usage.ts';
export { assemble, type AssembleOptions } from './listing/assemble.ts';
export { disassemble, type DisassembleOptions } from './listing/disassemble.ts';
export type { IncludeHost } from './preprocess/includes.ts';
export { compileRootSignature, type CompileOptions } from './rootsig/compile.ts';
export type { RootSignature } from './rootsig/model.ts';
export { decodeRts0, encodeRts0 } from './rootsig/rts0.ts';
export { Verifier, type VerifyOptions } from './verify/verify.ts';
