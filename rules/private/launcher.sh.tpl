#!/bin/sh
# Starts Node from the runfiles tree, or from the manifest where there is no tree.
set -e
case $0 in /*) self=$0 ;; *) self=$PWD/$0 ;; esac
if [ -e "$self.runfiles" ] || [ -e "$self.runfiles_manifest" ]; then
  RUNFILES_DIR=$self.runfiles
  RUNFILES_MANIFEST_FILE=$self.runfiles_manifest
  export RUNFILES_DIR RUNFILES_MANIFEST_FILE
fi

locate() {
  if [ -e "${RUNFILES_DIR:-$TEST_SRCDIR}/$1" ]; then
    found=${RUNFILES_DIR:-$TEST_SRCDIR}/$1
    return
  fi
  while read -r location found; do
    [ "$location" != "$1" ] || return 0
  done <"${RUNFILES_MANIFEST_FILE:-${RUNFILES_DIR:-$TEST_SRCDIR}/MANIFEST}"
  echo "$0: $1 is not among the runfiles" >&2
  exit 127
}

locate {{NODE}}
node=$found
locate {{SCRIPT}}
# Under `bazel run`, paths start where the user stands. A test stays in its runfiles.
[ -n "$TEST_SRCDIR" ] || cd "${BUILD_WORKING_DIRECTORY:-.}"
exec "$node" "$found" {{ARGUMENTS}} "$@"
