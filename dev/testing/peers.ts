/** Other people's tools that tests run. Unless a variable names one, it is Debian's, so no test skips for want of it. */
import { join } from 'node:path';
import { debianTools } from '../bazel/debian.ts';

export function vkd3dCompiler(): string {
  return process.env.DX_VKD3D ?? join(debianTools(), 'bin/vkd3d-compiler');
}

/** The folder that holds directx/ and wsl/. */
export function directxHeaders(): string {
  return process.env.DX_HEADERS ?? join(debianTools(), 'root/usr/include');
}
