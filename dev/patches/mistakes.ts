/** For each rule, edits that break it, each with its nearest neighbour that does not. DXC's validator judges both. */
import type { Route } from './patcher.ts';
import type { ShaderName } from './shaders.ts';

/** Each «wrong¦right» in `to` has the text of the mistake and that of its neighbour. `$&` is what was found. */
export type Replacement = readonly [from: string | RegExp, to: string];

export interface Mistake {
  readonly rule: string;
  readonly shader: ShaderName;
  readonly replacements: readonly Replacement[];
  readonly route: Route;
}

const END = /ret void/;
const TOP = /^define/m;
const MODEL_66: Replacement[] = [
  [/(?<=dx.version = .*i32 1, i32 )\d/, '«5¦6»'],
  [/(?<=dx.shaderModel = .*i32 6, i32 )\d/, '«5¦6»'],
];
const add = (lines: string): Replacement => [END, `${lines}\n$&`];
const declare = (lines: string): Replacement => [TOP, `${lines}\n$&`];

function mistake(rule: string, shader: ShaderName, ...replacements: Replacement[]): Mistake {
  // asm would renew the flags.
  return { rule, shader, replacements, route: rule === 'flags' ? 'pack' : 'asm' };
}

export const MISTAKES: readonly Mistake[] = [
  mistake('well-formed', 'vertex', [/^!llvm.ident = .*/m, '$&\n«!patched = !{!{i32 1}}¦»']),
  mistake('well-formed', 'vertex', ['dxil-ms-dx', '«dxil-pc-dx¦$&»']),
  mistake(
    'versions',
    'vertex',
    ['"vs", i32 6, i32 0', '"vs", i32 6, i32 2'],
    [/(?<=dx.version = .*i32 1, i32 )0/, '«0¦2»'],
  ),
  mistake('flags', 'compute', ['i64 16', 'i64 «0¦17»']),
  mistake('flags', 'compute', ['i64 16', 'i64 «20¦18»']),
  mistake(
    'unused-declaration',
    'pixel',
    [/ {2}call void @dx.op.discard.*\n/, ''],
    [/declare void @dx.op.discard.*/, '«$&¦»'],
  ),
  mistake(
    'unused-declaration',
    'vertex',
    declare('@spare = internal global float 0.0'),
    add('«¦store float 1.0, float* @spare»'),
  ),
  mistake(
    'external',
    'vertex',
    declare('@spare = «external global float¦internal global float 0.0»'),
    add('store float 1.0, float* @spare'),
  ),
  mistake(
    'external',
    'vertex',
    declare('«declare void @helper()¦define void @helper() {\nunused:\nret void\n}»'),
    [/call void @dx.op.storeOutput/, 'call void @helper()\n$&'],
  ),
  mistake('declared-types', 'vertex', ['@main() {', '@main() "fp32-denorm-mode"="«flush¦ftz»" {']),

  mistake('entry-function', 'rays', ['i32 6, i32 16,', 'i32 6, i32 «12¦20»,']),
  mistake('entry-tags', 'compute', ['i32 0, i64 16,', '$& i32 «40¦5», !{i32 0},']),
  mistake('thread-group', 'compute', ['i32 64, i32 1, i32 1', 'i32 64, i32 «17¦16», i32 1']),
  mistake('thread-group', 'compute', ['i32 64, i32 1, i32 1', 'i32 1, i32 1, i32 «65¦64»']),
  mistake('thread-group', 'amplification', ['i32 32, i32 1, i32 1', 'i32 «129¦128», i32 1, i32 1']),
  mistake('thread-group', 'nodes', ['i32 4, i32 1, i32 1', 'i32 4, i32 «0¦2», i32 1']),
  mistake('wave-size', 'quads', ['!{i32 32}', '!{i32 «48¦64»}']),
  mistake('tessellation', 'hull', ['float 6.400000e+01', 'float «65.0¦15.0»']),
  mistake('tessellation', 'hull', ['i32 2, i32 1, i32 3, float', 'i32 2, i32 1, i32 «2¦4», float']),
  mistake('tessellation', 'domain', ['!{i32 2, i32 3}}', '!{i32 «3¦2», i32 4}}']),
  mistake('geometry', 'geometry', ['!{i32 2, i32 2, i32 1,', '!{i32 2, i32 «171¦170», i32 1,']),
  mistake('mesh-size', 'mesh', ['}, i32 3, i32 1, i32 2,', '}, i32 «257¦256», i32 1, i32 2,']),
  mistake('mesh-payload', 'mesh', ['i32 2, i32 8}', 'i32 2, i32 «4¦12»}']),
  mistake('node-input', 'nodes', ['!{i32 1, i32 97,', '!{i32 1, i32 «33¦101»,']),

  mistake('element-place', 'vertex', [
    '"SV_VertexID", i8 5, i8 1',
    '«"SV_PrimitiveID", i8 5, i8 10¦"SV_InstanceID", i8 5, i8 2»',
  ]),
  mistake('element-type', 'vertex', [
    '"SV_VertexID", i8 5, i8 1',
    '«"SV_VertexID", i8 9, i8 1¦"ID", i8 9, i8 0»',
  ]),
  mistake('element-type', 'pixel', [
    /i8 16, !\{i32 0\}, i8 0, i32 1, i8 4, i32 0/,
    'i8 16, !{i32 1}, i8 0, i32 1, i8 4, i32 «0¦1»',
  ]),
  mistake('interpolation', 'pixel', [
    '"LAYER", i8 5, i8 0, !{i32 0}, i8 1',
    '"LAYER", i8 «5¦9», i8 0, !{i32 0}, i8 2',
  ]),
  mistake('element-repeat', 'vertex', [
    '"FOG", i8 9, i8 0, !{i32 0}',
    '"TexCoord", i8 9, i8 0, !{i32 «0¦1»}',
  ]),
  mistake('packing', 'vertex', ['i8 1, i32 1, i8 2,', 'i8 1, i32 1, i8 «1¦3»,']),
  mistake('packing', 'vertex', ['i8 1, i32 2, i8 0,', 'i8 1, i32 «32¦31», i8 0,']),
  mistake(
    'packing',
    'vertex',
    ['"TEXCOORD", i8 9, i8 0, !{i32 0}, i8 2,', '"TEXCOORD", i8 9, i8 0, !{i32 0}, i8 1,'],
    ['"FOG", i8 9, i8 0, !{i32 0}, i8 2,', '"FOG", i8 «10¦9», i8 0, !{i32 0}, i8 1,'],
  ),
  mistake('packing', 'pixel', ['i8 1, i32 2, i8 0,', 'i8 1, i32 «1¦3», i8 2,']),
  mistake('element-access', 'geometry', ['i8 0, i32 1)', 'i8 0, i32 «2¦0»)']),
  mistake('element-access', 'hull', ['i32 106, i32 0, i32 2,', 'i32 106, i32 0, i32 «3¦1»,']),
  mistake('stage-values', 'geometry', ['i32 97, i8 0', 'i32 97, i8 «1¦0»']),
  mistake('stage-values', 'domain', ['i32 105, i8 2', 'i32 105, i8 «3¦1»']),
  mistake(
    'output-written',
    'vertex',
    [/.*\(i32 5, i32 0, i32 0, i8 3.*/, '«¦$&»'],
    [/.*\(i32 5, i32 1, i32 0, i8 1.*/, ''],
  ),
  mistake(
    'output-written',
    'hull',
    [/.*\(i32 106, i32 1,.*/, '«¦$&»'],
    [/.*\(i32 5, i32 0, i32 0, i8 3.*/, ''],
  ),

  mistake('resource-overlap', 'rays', ['!"sky", i32 0, i32 0,', '!"sky", i32 «0¦1», i32 1,']),
  mistake('resource-overlap', 'pixel', [
    '!"", i32 0, i32 0, i32 1, i32 2',
    '!"", i32 «0¦1», i32 0, i32 -1, i32 2',
  ]),
  mistake('resource-numbers', 'rays', ['!{i32 1, %struct.Ray', '!{i32 «2¦1», %struct.Ray']),
  mistake('resource-properties', 'compute', ['!{i32 1, i32 4}', '!{i32 1, i32 «2052¦2048»}']),
  mistake('resource-properties', 'vertex', ['i32 32, null', 'i32 «65537¦65536», null']),
  mistake(
    'handle-range',
    'vertex',
    ['i32 57, i8 2, i32 0, i32 0', 'i32 57, i8 2, i32 0, i32 5'],
    ['!"", i32 0, i32 0,', '!"", i32 0, i32 «0¦5»,'],
  ),
  mistake('handle-range', 'quads', ['zeroinitializer, i32 0', 'zeroinitializer, i32 «1¦0»']),
  mistake(
    'handle-binding',
    'quads',
    ['ResBind zeroinitializer, i32 0', 'ResBind { i32 5, i32 5, i32 0, i8 0 }, i32 5'],
    ['!"", i32 0, i32 0,', '!"", i32 0, i32 «0¦5»,'],
  ),
  mistake('handle-origin', 'quads', [
    /(?<=i32 140, %dx.types.Handle )[^,]+/,
    '«%CreateHandleFromBinding$$2¦$&»',
  ]),
  mistake(
    'handle-form',
    'vertex',
    [/(?<=dx.version = .*i32 1, i32 )0/, '«6¦5»'],
    ['"vs", i32 6, i32 0', '"vs", i32 6, i32 «6¦5»'],
  ),
  mistake('resource-variable', 'rays', [
    / {2}%load\S+ = load (%"class.Texture2D[^"]*"), (.*), align 4/,
    '$&\n«store $1 undef, $2¦%again = load $1, $2»',
  ]),
  mistake('access-kind', 'pixel', [/(?<=SamplerState\* undef, !"", i32 0, i32 0, i32 1, i32 )0/, '«1¦2»']),
  mistake('access-kind', 'compute', ['i32 1, i32 2, i1 false', 'i32 1, i32 «10¦4», i1 false']),
  mistake('access-kind', 'pixel', ['!{i32 0, i32 9}', '!{i32 0, i32 «5¦14»}']),
  mistake('access-address', 'pixel', ['i32 1, i32 2, i32 undef', 'i32 1, i32 «8¦-8», i32 undef']),
  mistake('access-address', 'pixel', [
    /(?<=i32 60, .*)float %LoadInput\S+, float undef/,
    'float «undef¦1.0», float undef',
  ]),
  mistake('access-address', 'quads', [/(?<=i32 140, .*, i32 )undef(?=, i32 %)/, '«0¦undef»']),
  mistake('write-mask', 'compute', [
    'i32 undef, i32 undef, i32 undef, i8 1)',
    'i32 «undef¦7», i32 undef, i32 undef, i8 3)',
  ]),
  mistake('constant-bounds', 'vertex', ['i32 32, null', 'i32 «16¦20», null']),
  mistake('access-results', 'pixel', [/(?<=extractvalue %dx.types.Dimensions .*, )0/, '«2¦3»']),
  mistake('counter', 'compute', [
    / {2}%\S+ = (call i32 @dx.op.bufferUpdateCounter.*), i8 1\).*/,
    '$&\n%again = $1, i8 «-1¦1»)',
  ]),

  mistake(
    'operation-stage',
    'vertex',
    declare('declare float @dx.op.unary.f32(i32, float)'),
    add('%new = call float @dx.op.unary.f32(i32 «83¦13», float 1.0)'),
  ),
  mistake('operation-stage', 'rays', ['i32 8, i32 11, i32 6', 'i32 8, i32 «12¦11», i32 6']),
  mistake(
    'operation-model',
    'mesh',
    ...MODEL_66,
    declare('declare i1 @dx.op.isHelperLane.i1(i32)'),
    add('%new = call i1 @dx.op.isHelperLane.i1(i32 221)'),
  ),
  mistake('derivatives', 'quads', ['i32 8, i32 8, i32 1', 'i32 8, i32 «7¦6», i32 1']),
  mistake(
    'node-thread-ids',
    'nodes',
    [/i32 13,\s+i32 1,/, 'i32 13, i32 «2¦1»,'],
    ['!{i32 1, i32 97,', '!{i32 1, i32 «65¦97»,'],
  ),
  mistake('group-shared', 'compute', [/\[64 x i32\]/g, '[«8193¦8192» x i32]']),
  mistake('barrier', 'compute', ['i32 80, i32 9', 'i32 80, i32 «1¦3»']),
  mistake(
    'barrier',
    'pixel',
    declare('declare void @dx.op.barrier(i32, i32)'),
    add('call void @dx.op.barrier(i32 80, i32 «8¦2»)'),
  ),
  mistake(
    'overload',
    'vertex',
    declare('declare double @dx.op.unary.f64(i32, double)'),
    add('%new = call double @dx.op.unary.f64(i32 «13¦6», double 1.0)'),
  ),
  mistake('arguments', 'quads', ['i8 1, i32 4)', 'i8 1, i32 «undef¦8»)']),
  mistake('arguments', 'quads', [/(?<=i32 23, float )[^)]+/, '«0x7FF0000000000000¦2.0»']),

  mistake('instruction-kind', 'vertex', add('«fence seq_cst¦»')),
  mistake('defined-values', 'vertex', [/(?<=udiv i32 .*, )3/, '«0¦1»']),
  mistake('defined-values', 'vertex', add('%new = fadd float «undef¦1.0», 1.0')),
  mistake('value-types', 'vertex', add('%new = add «i8¦i32» 1, 2')),
  mistake(
    'pointers',
    'compute',
    add('%own = alloca [4 x i32]\n%new = getelementptr [4 x i32], [4 x i32]* %own, i32 0, i32 «4¦3»'),
  ),
  mistake('attachments', 'compute', [
    '"dx.controlflow.hints", i32 1',
    '"dx.controlflow.hints", i32 «1, i32 2¦2»',
  ]),
  mistake('loops', 'vertex', [
    END,
    'br label %again\nagain:\nbr «label %again¦i1 true, label %again, label %done»\ndone:\n$&',
  ]),
  mistake('loops', 'vertex', [
    END,
    'br i1 true, label %a, label %«b¦done»\na:\nbr label %b\nb:\nbr i1 true, label %a, label %done\ndone:\n$&',
  ]),
  mistake('unreachable', 'rays', [
    END,
    'br i1 true, label %done, label %other\nother:\n«unreachable¦br label %done»\ndone:\n$&',
  ]),
  mistake('recursion', 'vertex', add('«call void @main()¦»')),
  mistake('call-order', 'amplification', [
    / {2}call void @dx.op.dispatchMesh.*/,
    'br i1 true, label %go, label %«done¦go»\ngo:\n$&\nbr label %done\ndone:',
  ]),
  mistake('call-order', 'mesh', [/ {2}call void @dx.op.setMeshOutputCounts.*/, '$&\n«$&¦»']),
  mistake('call-order', 'nodes', [/ {2}call void @dx.op.outputComplete.*/, '$&\n«$&¦»']),
];
