#!/bin/sh
# Runs Maven 3.9, which Tycho needs. Whatever Maven is installed downloads it on first use, so the
# user's own mirror and proxy settings apply.
set -eu
release=apache-maven-3.9.16
store=${XDG_CACHE_HOME:-$HOME/.cache}/maven-dist

if [ ! -x "$store/$release/bin/mvn" ]; then
  if ! command -v mvn >/dev/null; then
    echo "mvnw: Maven is not on the PATH. Install any version of it, and JDK 17 or later." >&2
    exit 1
  fi
  mkdir -p "$store"
  staging=$(mktemp -d "$store/staging.XXXXXX")
  trap 'rm -rf "$staging"' EXIT
  (
    cd "$staging"
    mvn -B -q dependency:copy -DoutputDirectory=. \
      -Dartifact="org.apache.maven:apache-maven:${release#apache-maven-}:tar.gz:bin" >&2
    tar xzf ./*.tar.gz
  )
  [ -d "$store/$release" ] || mv "$staging/$release" "$store/"
  rm -rf "$staging"
fi
exec "$store/$release/bin/mvn" "$@"
