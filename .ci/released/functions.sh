# shellcheck shell=bash
# What the lines of commands.txt may call, besides minitri, released and client.

# Prints the files of a folder, each under its name.
show() { find "$1" -type f | sort | xargs tail -v -n +1; }

# The markup of pictures and pages is not promised, so this only tells what sort of file one is.
sort_of() { grep -o -m1 -i -E '<svg|<!doctype html' "$1" | sed -n 1p; }

# labs LAB LANGUAGE: the release writes a starter, a solution, and a solution with a fault.
labs() {
  released lab new starter --lab "$1" --lang "$2" >/dev/null
  released lab new solution --lab "$1" --lang "$2" --solution >/dev/null
  cp -r solution faulty
  case $1 in
    parser) sed -i 's/right = parsePrimaryExpression()/right = parseExpression()/' faulty/src/main/java/lab/*Parser.java ;;
    recovery) sed -i 's/\(FOLLOW_DECLARATION = \)TokenSet.of(.*)/\1TokenSet.EMPTY/' faulty/src/main/java/lab/*Parser.java ;;
  esac
}
