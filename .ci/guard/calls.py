"""Every command, flag and flag value of a release is still taken."""

import re
import shlex
import shutil
import subprocess
from collections.abc import Iterator
from enum import Enum
from pathlib import Path

from release import Broken, Release, run

# Values to try where a flag has no list of them, by the name that its help gives the value.
SAMPLES = {
    "CAT": ["20", "020", "CAT020", "I020", "20,25"],
    "CAT=ED": ["20=1.9", "CAT020=1.9,21=2.1"],
    "CONDITION": ["220", "I020/220=4CA806", *(f"090/FL{sign}100" for sign in ("=", "!=", "<", "<=", ">", ">="))],
    "FIELD": ["140,041/LAT", "cat,edition,block,time,src,dst,time_of_day"],
    "FILE": ["output"],
    "INTERFACE": ["lo"],
    "N": ["0", "1", "255", "65535"],
    "PORT": ["8600", "8600,8601"],
    "SAC/SIC": ["25/201", "25/201,1/2"],
    "TARGET": ["output"],
}
# What a command works on, unless that is a recording.
OPERANDS = {"encode": ["airport.jsonl"], "describe": ["20", "041"]}
FLAG = re.compile(r"^ {2,6}(?:(-\w), )?(--[\w-]+)(?: <(\S+)>)?(.*?)(?=^ {2,6}-[-\w]|^\S|\Z)", re.MULTILINE | re.DOTALL)


class Answer(Enum):
    """How far a call got, from best to worst."""

    RAN = "ran"
    PARSED = "parsed"
    REFUSED = "refused"


class Caller:
    """Calls a program in a folder that holds the release's samples."""

    def __init__(self, release: Release, program: Path) -> None:
        self.program = program
        self.folder = shutil.copytree(release.tree / "samples", release.scratch / "calls", dirs_exist_ok=True)

    def call(self, arguments: list[str]) -> tuple[Answer, str]:
        """The answer, and the first line of standard error."""
        command = [str(self.program), *arguments]
        try:
            done = subprocess.run(command, cwd=self.folder, input=b"", capture_output=True, timeout=60, check=False)
        except subprocess.TimeoutExpired:
            return Answer.REFUSED, "it did not end"
        said = done.stderr.decode(errors="replace")
        if done.returncode in (0, 1):
            return Answer.RAN, ""
        is_parsed = done.returncode == 2 and "try '--help'" not in said
        return Answer.PARSED if is_parsed else Answer.REFUSED, said.partition("\n")[0]

    def taken(self, candidates: list[list[str]]) -> list[tuple[Answer, list[str]]]:
        answers = [(self.call(arguments)[0], arguments) for arguments in candidates]
        return [(answer, arguments) for answer, arguments in answers if answer != Answer.REFUSED]


def candidates(release: Release, program: Path) -> Iterator[list[list[str]]]:
    """For each command and each spelling of a flag, calls of which the release must take at least one."""
    # The help hides some values, so every word near a list of them is tried.
    texts = [path.read_text() for path in sorted((release.tree / "asterix-cli/src").rglob("*.rs"))]
    lists = "".join(found for text in texts for found in re.findall(r"ValueEnum.*?^\}", text, re.MULTILINE | re.DOTALL))
    words = {word.lower() for word in re.findall(r'"([\w-]+)"', lists) + re.findall(r"^ +(\w+),$", lists, re.MULTILINE)}

    listing = run(program, "--help").decode().partition("Commands:\n")[2].partition("\n\n")[0]
    yield from ([[flag]] for flag in ("-h", "--help", "-V", "--version", "help"))
    for command in sorted(set(re.findall(r"^  (\S+)", listing, re.MULTILINE)) - {"help"}):
        start = [command, *OPERANDS.get(command, ["airport.ast"])]
        yield from ([call] for call in ([command], start, ["help", command]))
        for short, long, value, text in FLAG.findall(run(program, command, "--help").decode()):
            if "possible values" in text.lower():
                values = sorted(words | set(re.findall(r"[a-z][\w-]*", text.lower().partition("possible values")[2])))
            else:
                values = SAMPLES.get(value, [])
            aliases = re.findall(r"-[\w-]+", "".join(re.findall(r"\[alias[^]]*]", text)))
            for flag in filter(None, [short, long, *aliases]):
                if value and not values:
                    raise Broken(f"add a sample of <{value}> to SAMPLES in {__file__}")
                yield [[*start, flag, sample] for sample in values] if value else [[*start, flag]]


def edition_calls(release: Release) -> list[list[str]]:
    """A call for every edition that a category's source names."""
    calls = []
    for folder in sorted((release.tree / "categories/src").glob("cat[0-9]*")):
        names = {name for path in folder.rglob("*.rs") for name in re.findall(r'"(\d+\.\d+)"', path.read_text())}
        calls += [["decode", "--edition", f"{int(folder.name[3:])}={name}"] for name in sorted(names)]
    return calls


def record(release: Release, program: Path, folder: Path) -> None:
    caller, rows = Caller(release, program), []
    for group in [*candidates(release, program), edition_calls(release)]:
        if not (taken := caller.taken(group)):
            raise Broken(f"the release takes no call like `{shlex.join(group[0])}`; mend the samples in {__file__}")
        rows += [f"{answer.value} {shlex.join(arguments)}\n" for answer, arguments in taken]
    (folder / "calls.txt").write_text("".join(rows))


def check(release: Release, program: Path) -> str:
    caller, faults = Caller(release, program), []
    rows = [shlex.split(row) for row in (release.recorded / "calls.txt").read_text().splitlines()]
    for then, *arguments in rows:
        now, said = caller.call(arguments)
        if now not in (Answer.RAN, Answer(then)):
            faults.append(f"asterix {shlex.join(arguments)}: {said}")
    if faults or not rows:
        raise Broken("\n".join(faults) or "no call is recorded")
    return f"{len(rows)} are taken"
