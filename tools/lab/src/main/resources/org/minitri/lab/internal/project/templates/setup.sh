#!/usr/bin/env bash
# Gradescope runs this once, as root, when it builds the autograder's image.
set -euo pipefail

has_jdk() {
  local tool version
  for tool in javac java; do
    version=$("$tool" -version 2>&1 | sed -n 's/^\(javac \|.* version "\)\([0-9]*\).*/\2/p' || true)
    [ "${version:-0}" -ge 17 ] || return 1
  done
}

if ! has_jdk; then
  export DEBIAN_FRONTEND=noninteractive
  apt-get update
  apt-get install -y --no-install-recommends openjdk-17-jdk-headless ||
    apt-get install -y --no-install-recommends default-jdk-headless
  hash -r
fi

if ! has_jdk; then
  echo "setup.sh: the grader needs JDK 17 or later, but found: $(java -version 2>&1 | head -n 1)" >&2
  echo "setup.sh: choose a newer base image, such as Ubuntu 22.04" >&2
  exit 1
fi
