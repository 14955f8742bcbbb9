#!/bin/bash
# Unpacks Bazel 7, vkd3d-compiler and the DirectX headers from Debian unstable into the folder given as $1.
# For machines that reach a Debian mirror but not Bazel's releases or its central registry.
# Nothing is installed: each program gets its own loader and libraries through patchelf, so
# build actions see the host's own node, compilers and sandbox.
set -euo pipefail
home=$1
root=$home/root
exec 1>&2
mkdir -p "$(dirname "$home")"
exec 9>"$home.lock"
flock 9
if [[ -e $home/ready ]]; then exit; fi
rm -rf "$home"
mkdir -p "$root" "$home"/{bin,registry,apt/{empty,lists/partial,archives/partial}}

# A private apt state over the mirror that this machine already uses.
[[ -n $(apt-get indextargets 'Label: Debian') ]] || apt-get update -qq
mirror=$(apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' | sed -n 1p)
echo "deb [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] $mirror sid main" >"$home/apt/sources.list"
: >"$home/apt/status"
apt=(apt-get -qq -o Dir::Etc::sourcelist="$home/apt/sources.list" -o Dir::Etc::sourceparts="$home/apt/empty"
  -o Dir::State::lists="$home/apt/lists" -o Dir::State::status="$home/apt/status" -o Dir::Cache="$home/apt"
  -o Dir::Cache::archives="$home/apt/archives" -o Debug::NoLocking=1 -o APT::Sandbox::User="$(id -un)")
"${apt[@]}" update
"${apt[@]}" install --download-only --no-install-recommends -y \
  bazel-bootstrap libblake3-0 vkd3d-compiler patchelf directx-headers-dev
# Bazel's package also pulls in a C++ compiler and Python, which these rules never use.
find "$home/apt/archives" -name '*.deb' -regextype posix-extended \
  ! -regex '.*/((gcc|g\+\+|cpp|binutils|perl|python3|libpython3|libperl)[^/]*|[^/]*-dev_[^/]*)' -print0 |
  xargs -0 -P4 -I{} dpkg-deb -x {} "$root"
dpkg-deb -x "$home"/apt/archives/directx-headers-dev_*.deb "$root"
rm -rf "$home/apt"

find "$root" -type l -lname '/*' -printf '%p\0%l\0' |
  while IFS= read -rd '' link && IFS= read -rd '' target; do ln -sfn "$root$target" "$link"; done
lib=$root/usr/lib/x86_64-linux-gnu
loader=$lib/ld-linux-x86-64.so.2
jdk=$(realpath "$root/usr/lib/jvm/default-java")
for program in "$root"/usr/bin/{bazel,vkd3d-compiler} "$root"/usr/libexec/x86_64-linux-gnu/bazel/* \
  "$jdk/bin/java" "$jdk/lib/jspawnhelper"; do
  "$loader" --library-path "$lib" "$root/usr/bin/patchelf" --set-interpreter "$loader" "$program"
  "$loader" --library-path "$lib" "$root/usr/bin/patchelf" --force-rpath --set-rpath "$lib:$jdk/lib" "$program"
done
share=$root/usr/share/bazel
# Some jars name further jars by absolute path in their manifests: list ours ahead of them.
classpath=$share/bazel_classpath_debian_depends.txt
for _ in 1 2 3; do
  for jar in $(<"$classpath"); do
    "$loader" --library-path "$lib" "$root/usr/bin/unzip" -p "$root$jar" META-INF/MANIFEST.MF 2>/dev/null |
      tr -d '\r' | sed -z 's/\n //g' | grep ^Class-Path | grep -o '/usr/share/[^ ]*\.jar' || true
    echo "$jar"
  done | awk '!seen[$0]++' >"$classpath.new"
  mv "$classpath.new" "$classpath"
done
sed -i "s,^/,$root/," "$classpath"

# Bazel's built-in module names four more that Debian does not ship; empty ones satisfy it.
{
  echo "startup --install_base=$share --trust_install_base --server_javabase=$jdk"
  echo "common --registry=file://$home/registry --lockfile_mode=off --noenable_workspace"
  # The sandbox has a /tmp of its own, which would hide this folder or a checkout that lies there.
  echo "common --sandbox_add_mount_pair=/tmp"
  sed -n "/override_module/s,=/usr,=$root/usr,p" "$root/etc/bazel/bazelrc"
  for module in buildozer protobuf zlib apple_support; do
    mkdir -p "$home/modules/$module"
    echo "module(name = \"$module\")" >"$home/modules/$module/MODULE.bazel"
    echo "common --override_module=$module=$home/modules/$module"
  done
} >"$home/bazelrc"
printf '#!/bin/sh\nexec "%s" --bazelrc="%s" "$@"\n' "$root/usr/bin/bazel" "$home/bazelrc" >"$home/bin/bazel"
chmod +x "$home/bin/bazel"
ln -s "$root/usr/bin/vkd3d-compiler" "$home/bin/"
touch "$home/ready"
