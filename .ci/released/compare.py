"""Runs each line of commands.txt with the release and with today's code, and compares the results.

Every difference must be listed in corrections.diff, and everything listed there must occur.
.ci/release runs this, with: RELEASE WORK_FOLDER TODAYS_LIBRARIES PATTERN
"""
import difflib
import hashlib
import itertools
import json
import os
import re
import subprocess
import sys
import tempfile
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

FIXTURES = Path(__file__).parent
RELEASE, WORK = Path(sys.argv[1]).resolve(), Path(sys.argv[2])
LIBRARIES, PATTERN = sys.argv[3:5]
JAVA = "java -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xlog:disable -XX:-UsePerfData"

# docs/formats.md lets JSON gain fields. Only those named here may come.
NEW_DIAGNOSTIC_FIELDS = {"guess"}


def commands():
    """Yields the lines of commands.txt, once for each choice among {{a,b}} or {{GLOB}}."""
    for line in (FIXTURES / "commands.txt").read_text(encoding="utf-8").splitlines():
        if line and not line.startswith("#"):
            parts = re.split(r"\{\{(.*?)\}\}", line)
            choices = [expand(part) if i % 2 else [part] for i, part in enumerate(parts)]
            yield from map("".join, itertools.product(*choices))


def expand(choice):
    if "/*" not in choice:
        return choice.split(",")
    files = sorted(str(file.relative_to(RELEASE)) for file in RELEASE.glob(choice))
    return files or sys.exit(f"release: no file matches {choice}")


def launcher(name, jar):
    """Writes a script that runs a jar with a class-data archive, which halves the time to start."""
    archive, script = WORK / f"{name}.jsa", WORK / name / "minitri"
    archive.unlink(missing_ok=True)
    subprocess.run([*JAVA.split(), f"-XX:ArchiveClassesAtExit={archive}", "-jar", jar, "grammar",
                    "analyze", RELEASE / "grammar/triangle.ebnf"], capture_output=True, check=True)
    script.parent.mkdir(exist_ok=True)
    script.write_text(f'#!/bin/sh\nexec {JAVA} "-XX:SharedArchiveFile={archive}" -jar "{jar}" "$@"\n')
    script.chmod(0o755)
    return script


def transcript(command, minitri, libraries):
    """Runs a command in a new folder that has the release's programs and grammars."""
    prelude = f"""set -o pipefail; . '{FIXTURES}/functions.sh'
        released() {{ '{WORK}/released/minitri' "$@"; }}
        client() {{ {JAVA} -Dfile.encoding=UTF-8 -cp '{WORK}/client:{libraries}' "$@"; }}\n"""
    path = f"{minitri.parent}:{os.environ['PATH']}"
    with tempfile.TemporaryDirectory() as folder:
        for inputs in "testprograms", "grammar":
            Path(folder, inputs).symlink_to(RELEASE / inputs)
        run = subprocess.run(["bash", "-c", prelude + command], cwd=folder, capture_output=True,
                             env=os.environ | {"LC_ALL": "C.UTF-8", "PATH": path},
                             stdin=subprocess.DEVNULL, timeout=900, check=False)
    out, err = (text.decode(errors="backslashreplace").replace(folder, ".") for text in (run.stdout, run.stderr))
    if run.returncode in (70, 126, 127) or "Exception in thread" in err:
        sys.exit(f"release: FAILED: {command}\n{err}")
    return f"{out}[standard error]\n{err}[exit status {run.returncode}]"


def released_transcript(command, minitri, libraries):
    """The release never changes, so its results are kept for as long as the fixtures stay the same."""
    fixtures = [FIXTURES / "functions.sh", *sorted(FIXTURES.glob("client/*"))]
    key = hashlib.sha256(command.encode() + b"".join(file.read_bytes() for file in fixtures))
    kept = WORK / "released" / key.hexdigest()
    if not kept.exists():
        kept.write_bytes(transcript(command, minitri, libraries).encode())
    return kept.read_bytes().decode()


def lines(text):
    """Gives each field of a JSON diagnostic a line, so that a difference shows only that field."""
    for line in text.split("\n"):
        if line.startswith('{"file":'):
            fields = json.loads(line)
            place = f"{Path(fields['file']).name}:{fields['line']}"
            yield from (f"{place} {name}={json.dumps(value, ensure_ascii=False)}"
                        for name, value in fields.items() if name not in NEW_DIAGNOSTIC_FIELDS)
        else:
            yield line.replace("\r", "\\r")


def changes(old, new):
    """Returns the stretches that differ, each as its lines with - or + before them."""
    old, new = list(lines(old)), list(lines(new))
    return ["\n".join(["-" + line for line in old[a:b]] + ["+" + line for line in new[c:d]])
            for tag, a, b, c, d in difflib.SequenceMatcher(None, old, new).get_opcodes()
            if tag != "equal"]


def corrections():
    """Returns the pairs of command and change that corrections.diff lists."""
    listed = set()
    for paragraph in (FIXTURES / "corrections.diff").read_text(encoding="utf-8").split("\n\n"):
        entries = re.findall(r"((?:^@ .*\n)+)((?:^[-+].*\n)+)", paragraph + "\n", re.MULTILINE)
        if entries and not paragraph.lstrip().startswith("# "):
            sys.exit(f"release: FAILED: this correction does not start with its reason:\n{paragraph}")
        listed |= {(header[2:], change[:-1]) for headers, change in entries for header in headers.splitlines()}
    return listed


def as_entries(pairs):
    commands_of = defaultdict(list)
    for command, change in pairs:
        commands_of[change].append(f"@ {command}\n")
    return "".join(f"{''.join(headers)}{change}\n" for change, headers in commands_of.items())


def main():
    release_jar = RELEASE / "cli/target/minitri.jar"
    old, new = launcher("released", release_jar), launcher("today", Path("cli/target/minitri.jar").resolve())
    chosen = [command for command in commands() if re.search(PATTERN, command)]

    def compare(command):
        found = changes(released_transcript(command, old, release_jar), transcript(command, new, LIBRARIES))
        return [(command, change) for change in dict.fromkeys(found)]

    with ThreadPoolExecutor(os.cpu_count()) as pool:
        found = list(itertools.chain.from_iterable(pool.map(compare, chosen)))
    listed = {pair for pair in corrections() if re.search(PATTERN, pair[0])}
    unlisted = [pair for pair in found if pair not in listed]
    stale = sorted(listed - set(found))
    (WORK / "unlisted.diff").write_text(as_entries(unlisted), encoding="utf-8")
    if unlisted:
        print(f"{as_entries(unlisted)}release: FAILED: the results above differ from the release's. Fix the code; or, if"
              " the release was wrong, copy them from target/release/unlisted.diff to corrections.diff")
    if stale:
        print(f"{as_entries(stale)}release: FAILED: corrections.diff lists the changes above, which do not occur")
    print(f"release: {len(chosen)} commands, {len(found) - len(unlisted)} listed corrections,"
          f" {len(unlisted)} other differences")
    sys.exit(bool(unlisted or stale or not chosen))


main()
