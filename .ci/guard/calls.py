"""Every command, flag and flag value of a release is still taken."""

import re
import shlex
import shutil
import socket
import subprocess
from collections.abc import Iterator
from enum import Enum
from pathlib import Path

from release import Broken, Release, run

# The only addresses that a call may name. The first stands for a socket that the guard holds open.
OWN_SOCKET = "udp://127.0.0.1:PORT"
ANY_FREE_PORT = "udp://127.0.0.1:0"
# Values to try where a flag has no list of them, by the name that its help gives the value.
SAMPLES = {
    "CAT": ["20", "020", "CAT020", "I020", "20,25"],
    "CAT=ED": ["20=1.9", "CAT020=1.9,21=2.1", "21=2.1@20/219"],
    "CONDITION": [
        *("220", "I020/220=4CA806", "i20.41.lat==45.1", "161=7", "250/0/BDS1=4", "registers/4,0/MCP>30000"),
        *(f"090/FL{sign}100" for sign in ("=", "!=", "<", "<=", ">", ">=")),
    ],
    "FACTOR": ["max", "10", "0.5"],
    "FIELD": [
        *("140,041/LAT", "cat,edition,block,time,src,dst,time_of_day", "suspect,newer"),
        *("250/0/BDS1,I020/220", "registers/40/MCP,doubtful_registers"),
    ],
    "FILE": ["output", *(f"output.{end}" for end in ("jsonl", "csv", "parquet", "geojson", "html"))],
    "INTERFACE": ["lo", "127.0.0.1"],
    "ITEM": ["I020/230", "230", "041/LAT"],
    "N": ["0", "1", "255", "65535"],
    "PORT": ["8600", "8600,8601"],
    "SAC/SIC": ["25/201", "25/201,1/2"],
    "SAC/SIC=LAT,LON[,METRES]": ["20/129=41.3007,2.10206", "20/129=-41.3,-2.1,27"],
    "SECONDS": ["5", "0.5"],
    "TARGET": ["output", OWN_SOCKET],
    "URL": [OWN_SOCKET],
    "YYYY-MM-DD": ["2024-05-01"],
}
# The endings among those whose format a command has never written. Releases wrote another format under such a name.
NOT_WRITTEN = {
    "decode": ["html"],
    "inspect": ["jsonl", "csv", "parquet", "geojson", "html"],
    "plot": ["jsonl", "csv", "parquet", "geojson"],
    "targets": ["html"],
    "validate": ["csv", "parquet", "geojson", "html"],
}
# What a command works on, unless that is a recording.
OPERANDS = {"encode": ["airport.jsonl"], "describe": ["20", "041"], "completions": ["bash"]}
# Flags without which a command would not start, or not end, each in its spellings and with its value.
NEEDED = {"replay": {("-o", "--output"): OWN_SOCKET, ("-n", "--count"): "1"}}
# Forms that no list of flags shows. Those that the release refuses are left out.
OTHER_CALLS = [
    *(f"completions {shell}" for shell in ("bash", "elvish", "fish", "powershell", "zsh")),
    *(f"describe {subject}" for subject in ("48", "I062/380/IAS", "20 500/SDP", "registers", "registers 40")),
    *(f"{command} {ANY_FREE_PORT} --count 0" for command in ("decode", "inspect", "validate", "targets", "plot")),
    *(f"decode airport.ast --format {form} --output tables/" for form in ("csv", "parquet")),
    *(f"encode airport.jsonl --output {OWN_SOCKET} {flag}" for flag in ("--rate 100", "--ttl 2", "--interface lo")),
    "decode airport.ast --format geojson --site 20/129=41.3007,2.10206,27",
    "decode - airport.ast",
]
FLAG = re.compile(
    r"^ {2,6}(?:(-\w), )?(--[\w-]+)(?: <(\S+)>|\[=<(\S+)>])?(.*?)(?=^ {2,6}-[-\w]|^\S|\Z)", re.MULTILINE | re.DOTALL
)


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
        self.socket = socket.socket(type=socket.SOCK_DGRAM)
        self.socket.bind(("127.0.0.1", 0))

    def call(self, arguments: list[str]) -> tuple[Answer, str]:
        """The answer, and the first line of standard error."""
        if any("udp://" in argument and argument not in (OWN_SOCKET, ANY_FREE_PORT) for argument in arguments):
            raise Broken(f"`{shlex.join(arguments)}` names an address that is not the guard's own")
        own = f"udp://127.0.0.1:{self.socket.getsockname()[1]}"
        command = [str(self.program), *(own if argument == OWN_SOCKET else argument for argument in arguments)]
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


def with_needed(command: str, arguments: list[str]) -> list[str]:
    """A call of `command` on its operands, with `arguments` and the needed flags that they lack."""
    needed = NEEDED.get(command, {}).items()
    added = [part for flags, value in needed if not set(flags) & set(arguments) for part in (flags[1], value)]
    return [command, *OPERANDS.get(command, ["airport.ast"]), *added, *arguments]


def candidates(release: Release, program: Path) -> Iterator[list[list[str]]]:
    """For each command and each spelling of a flag, calls of which the release must take at least one."""
    # The help hides some values, so every word near a list of them is tried.
    texts = [path.read_text() for path in sorted((release.tree / "asterix-cli/src").rglob("*.rs"))]
    lists = "".join(found for text in texts for found in re.findall(r"ValueEnum.*?^\}", text, re.MULTILINE | re.DOTALL))
    words = {word.lower() for word in re.findall(r'"([\w-]+)"', lists) + re.findall(r"^ +(\w+),$", lists, re.MULTILINE)}

    listing = run(program, "--help").decode().partition("Commands:\n")[2].partition("\n\n")[0]
    yield from ([[flag]] for flag in ("-h", "--help", "-V", "--version", "help"))
    for command in sorted(set(re.findall(r"^  (\S+)", listing, re.MULTILINE)) - {"help"}):
        yield [[command], with_needed(command, [])]
        yield [["help", command]]
        for short, long, value, optional, wrapped in FLAG.findall(run(program, command, "--help").decode()):
            text = " ".join(wrapped.split())
            if "possible values" in text.lower():
                values = sorted(words | set(re.findall(r"[a-z][\w-]*", text.lower().partition("possible values")[2])))
            else:
                values = SAMPLES.get(value, [])
            aliases = re.findall(r"-[\w-]+", "".join(re.findall(r"\[alias[^]]*]", text)))
            for flag in filter(None, [short, long, *aliases]):
                if value and not values:
                    raise Broken(f"add a sample of <{value}> to SAMPLES in {__file__}")
                forms = [[flag, sample] for sample in values] if value else [[flag]]
                forms += [[f"{flag}={sample}"] for sample in SAMPLES.get(optional, [])]
                yield [with_needed(command, form) for form in forms]


def edition_calls(release: Release) -> list[list[str]]:
    """A call for every edition that a category's source names."""
    calls = []
    for folder in sorted((release.tree / "categories/src").glob("cat[0-9]*")):
        names = {name for path in folder.rglob("*.rs") for name in re.findall(r'"(\d+\.\d+)"', path.read_text())}
        calls += [["decode", "--edition", f"{int(folder.name[3:])}={name}"] for name in sorted(names)]
    return calls


def record(release: Release, program: Path, folder: Path) -> None:
    caller, rows = Caller(release, program), []
    for group in [*candidates(release, program), edition_calls(release), list(map(shlex.split, OTHER_CALLS))]:
        if not (taken := caller.taken(group)):
            raise Broken(f"the release takes no call like `{shlex.join(group[0])}`; mend the samples in {__file__}")
        rows += [f"{answer.value} {shlex.join(arguments)}\n" for answer, arguments in taken]
    (folder / "calls.txt").write_text("".join(rows))


def is_corrected(arguments: list[str], said: str) -> bool:
    """Whether a call is refused because it wrote another format than its output's name promises, a wrong result."""
    ending = arguments[-1].removeprefix("output.")
    return ending in NOT_WRITTEN.get(arguments[0], []) and f"this output has no .{ending} form" in said


def check(release: Release, program: Path) -> str:
    caller, faults, corrected = Caller(release, program), [], 0
    rows = [shlex.split(row) for row in (release.recorded / "calls.txt").read_text().splitlines()]
    for then, *arguments in rows:
        now, said = caller.call(arguments)
        if is_corrected(arguments, said):
            corrected += 1
        elif now not in (Answer.RAN, Answer(then)):
            faults.append(f"asterix {shlex.join(arguments)}: {said}")
    if faults or not rows:
        raise Broken("\n".join(faults) or "no call is recorded")
    return f"{len(rows) - corrected} are taken, and {corrected} that wrote the wrong format are refused"
