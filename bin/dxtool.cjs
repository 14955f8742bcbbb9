#!/usr/bin/env node
// Node takes longer to parse the whole tool than to compile a root signature, and build systems without a worker
// start one process for each. So that command also has a bundle of its own.
require(process.argv[2] === 'rootsig' ? '../dist/rootsig.cjs' : '../dist/dxtool.cjs');
