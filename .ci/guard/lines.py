"""JSON lines that a release wrote still encode to the same octets."""

import gzip
import json
import os
import struct
from pathlib import Path

from release import Broken, Release, run


def block(category: int, body: bytes) -> bytes:
    return struct.pack(">BH", category, len(body) + 3) + body


def in_capture(payload: bytes) -> bytes:
    """A pcap file of one UDP datagram on raw IP."""
    udp = struct.pack(">4H", 8600, 8600, len(payload) + 8, 0) + payload
    packet = struct.pack(">BxH4xBB2x8B", 0x45, len(udp) + 20, 64, 17, 192, 0, 2, 1, 192, 0, 2, 2) + udp
    header = struct.pack(">I2H8x2I", 0xA1B2C3D4, 2, 4, 65535, 101)
    return header + struct.pack(">4I", 1_700_000_000, 250_000, len(packet), len(packet)) + packet


def in_final_frame(payload: bytes) -> bytes:
    return struct.pack(">H3x", len(payload) + 12) + (4_320_050).to_bytes(3) + payload + b"\xa5" * 4


def record(release: Release, program: Path, random_records: Path, folder: Path) -> None:
    """Keeps what the program writes for random records of each edition, and for each kind of line."""

    def keep(name: str, octets: bytes, given: bytes, *flags: str) -> None:
        (release.scratch / "input").write_bytes(given)
        written = run(program, "decode", release.scratch / "input", "--format=json", *flags, good=(0, 1))
        if run(program, "encode", "--format=raw", given=written) != octets:
            raise Broken(f"the release itself does not give back the octets of {name}")
        (folder / f"{name}.jsonl.gz").write_bytes(gzip.compress(written, mtime=0))
        (folder / f"{name}.ast").write_bytes(octets)

    for row in run(random_records).decode().splitlines():
        category, edition, *records = row.split()
        octets = b"".join(block(int(category), bytes.fromhex(one)) for one in records)
        keep(f"cat{int(category):03}-{edition}", octets, octets, "--framing=raw", f"--edition={category}={edition}")

    good = (release.tree / "samples/airport.ast").read_bytes()
    keep("capture", good, in_capture(good))
    keep("recorder", good, in_final_frame(good))
    empty, unknown, cut = block(25, b""), block(222, b"\xca\xfe"), block(25, b"\x80\x01\x02\x80\x01")
    damaged = good + empty + unknown + cut + good + b"\x19\x00"
    keep("damaged", damaged, damaged, "--framing=raw")


def with_sorted_keys(written: bytes) -> bytes:
    """The lines as a database or `jq -S` gives them back, which the program reads in another way."""
    return "".join(json.dumps(json.loads(line), sort_keys=True) + "\n" for line in written.splitlines()).encode()


def check(release: Release, program: Path) -> str:
    recorded = sorted(release.recorded.glob("*.jsonl.gz"))
    if not recorded:
        raise Broken(f"{release.recorded} holds no lines")
    count, faults = 0, []
    for path in recorded + sorted((release.tree / "samples").glob("*.jsonl")):
        written = gzip.decompress(path.read_bytes()) if path.suffix == ".gz" else path.read_bytes()
        expected = path.with_name(path.name.partition(".jsonl")[0] + ".ast").read_bytes()
        count += len(written.splitlines())
        try:
            for given in (written, with_sorted_keys(written)):
                octets = run(program, "encode", "--format=raw", given=given)
                if octets != expected:
                    raise Broken(f"the octets differ from offset {len(os.path.commonprefix([octets, expected]))} on")
        except Broken as fault:
            faults.append(f"{path.name}: " + "\n".join(str(fault).splitlines()[:3]))
    if faults:
        raise Broken("\n".join(faults))
    return f"{count} encode to the same octets"
