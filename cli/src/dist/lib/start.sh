# shellcheck shell=sh disable=SC2154,SC3013
# Starts Java on $jar with the script's arguments. Both Unix launchers end by reading this file.

java=${JAVA_HOME:+$JAVA_HOME/bin/}java
if ! command -v "$java" >/dev/null; then
  echo "minitri: cannot find $java; install Java 17 or later, or set JAVA_HOME" >&2
  exit 2
fi

# Under the C locale, Java could not open a file whose name is not ASCII.
case ${LC_ALL:-${LC_CTYPE:-$LANG}} in
  '' | C | POSIX) export LC_ALL=C.UTF-8 ;;
esac

# A class-data archive halves the time to start. It is made by one run over the example programs.
# Java ignores an archive that is missing or stale, and -Xlog:disable keeps it from saying so.
archive=${jar%.jar}.jsa
if [ ! "$archive" -nt "$jar" ] && [ -w "${jar%/*}" ]; then
  : >"$archive.$$"
  "$java" -XX:ArchiveClassesAtExit="$archive.$$" -jar "$jar" parse --color never "$programs" \
    </dev/null >/dev/null 2>&1
  mv -f "$archive.$$" "$archive" 2>/dev/null
fi
set -- -jar "$jar" "$@"
shared=
if [ -s "$archive" ]; then shared=-XX:SharedArchiveFile=$archive; fi

terminal=false
if [ -t 2 ]; then terminal=true; fi

set -f
# shellcheck disable=SC2086
exec "$java" ${shared:+"$shared"} -Xlog:disable -XX:-UsePerfData -Dminitri.terminal=$terminal \
  $JAVA_OPTS "$@"
