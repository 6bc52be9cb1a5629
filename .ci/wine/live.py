"""Records a feed from 127.0.0.1 on a console, ends the run in each way, and checks that the recording is whole.

Usage: python3 .ci/wine/live.py PROGRAM
"""

import json
import os
import pty
import re
import signal
import socket
import sys
import tempfile
import termios
import time
from pathlib import Path

DATAGRAMS = 200
SECONDS = 60


def port_announced_on(console: int) -> int:
    text = b""
    while not (found := re.search(rb"udp://127\.0\.0\.1:([1-9][0-9]*)[^0-9]", text)):
        text += os.read(console, 4096)
    return int(found[1])


def record(program: str, folder: str, ending: str) -> None:
    child, console = pty.fork()
    if child == 0:
        termios.tcsetwinsize(0, (24, 200))
        signal.signal(signal.SIGINT, signal.SIG_DFL)
        os.chdir(folder)
        os.execv(program, [program, "decode", "udp://127.0.0.1:0", "-o", "feed.jsonl"])
    port = port_announced_on(console)
    with socket.socket(type=socket.SOCK_DGRAM) as sender:
        for number in range(DATAGRAMS):
            sender.sendto(bytes([25, 0, 6, 0x80, 1, number]), ("127.0.0.1", port))
    if ending == "Ctrl-C":
        os.write(console, b"\x03")
        status = os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
        if status != 0:
            sys.exit(f"{ending}: the exit status is {status}")
        os.close(console)
    else:
        # Wine ends the process at once, where Windows gives it 5 s. So only what was flushed can be there.
        time.sleep(1)
        os.close(console)
        os.waitpid(child, 0)
    lines = Path(folder, "feed.jsonl").read_text().splitlines()
    if [json.loads(line)["items"]["010"]["SIC"] for line in lines] != list(range(DATAGRAMS)):
        sys.exit(f"{ending}: {len(lines)} lines for {DATAGRAMS} datagrams")
    print(f"{ending} keeps the recording")


def main(program: str) -> None:
    signal.alarm(SECONDS)
    for ending in ("Ctrl-C", "Closing the console"):
        with tempfile.TemporaryDirectory() as folder:
            record(os.path.abspath(program), folder, ending)


main(*sys.argv[1:])
