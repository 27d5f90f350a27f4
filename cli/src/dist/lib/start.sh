# shellcheck shell=sh disable=SC2154,SC3013
# Starts Java on $jar with the script's arguments. Both Unix launchers end by reading this file.
# They set $root to the folder that holds the examples.

wanted=${JAVA_HOME:+$JAVA_HOME/bin/}java
if ! java=$(command -v "$wanted"); then
  echo "minitri: cannot find $wanted; install Java 17 or later, or set JAVA_HOME" >&2
  exit 2
fi

# Under the C locale, Java could not open a file whose name is not ASCII. It also gets that locale
# if any that is named is not installed; `locale` then complains, in words with spaces.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
  C | POSIX | C.UTF-8) export LC_ALL=C.UTF-8 ;;
  *)
    case $(locale charmap 2>&1) in
      '' | *' '* | ANSI_X3.4* | *ASCII) export LC_ALL=C.UTF-8 ;;
    esac
    ;;
esac

# A class-data archive halves the time to start. It fits one jar, in one place, and one Java. So it
# has the jar's date, and a label beside it has Java's date and says where both were.
archive=${jar%.jar}.jsa
label=$archive.label

same_date() { [ -e "$1" ] && [ ! "$1" -nt "$2" ] && [ ! "$1" -ot "$2" ]; }

archive_fits() {
  same_date "$archive" "$jar" && same_date "$label" "$java" && [ -r "$label" ] || return 1
  { read -r its_jar; read -r its_java; read -r its_runtime; } <"$label"
  [ "$its_jar" -ef "$jar" ] && [ "$its_java" -ef "$java" ]
}

# A Java that cannot make an archive leaves an empty one, so that it is not asked again.
make_archive() {
  new=$archive.$$
  trap 'rm -f "$new" "$new".*; exit 130' HUP INT TERM
  : >"$new"
  printf '%s\n' "$jar" "$java" >"$new.label"
  "$java" -XX:ArchiveClassesAtExit="$new" -Xlog:disable -XX:TieredStopAtLevel=1 -cp "$jar" \
    org.minitri.cli.ArchiveTraining "$root" "$new.out" >>"$new.label" || : >"$new"
  touch -r "$jar" "$new" && touch -r "$java" "$new.label" &&
    mv -f "$new" "$archive" && mv -f "$new.label" "$label"
  rm -f "$new" "$new".*
  trap - HUP INT TERM
}

if ! archive_fits && [ -w "${jar%/*}" ]; then make_archive </dev/null 2>/dev/null; fi

terminal=false
if [ -t 2 ]; then terminal=true; fi

# Grading runs the Java compiler on every core, so the optimising JIT would only take time from it.
if [ "${1:-}" = lab ]; then JAVA_OPTS="-XX:TieredStopAtLevel=1 $JAVA_OPTS"; fi

set -f
# shellcheck disable=SC2086
set -- -Xlog:disable -XX:-UsePerfData -Dminitri.terminal=$terminal $JAVA_OPTS -jar "$jar" "$@"
if archive_fits && [ -s "$archive" ]; then
  exec "$java" -XX:SharedArchiveFile="$archive" \
    -Dminitri.archive="$archive" -Dminitri.archive.runtime="$its_runtime" "$@"
fi
# A Java that is too old for these options has to get as far as the jar, which says so.
exec "$java" -XX:+IgnoreUnrecognizedVMOptions "$@"
