"""The command vesilink."""

import os
import signal
import subprocess
import sys

from ._java import command


def main() -> int:
    try:
        java = command(*sys.argv[1:])
    except RuntimeError as missing:
        print(f"vesilink: {missing}", file=sys.stderr)
        return 1
    if os.name == "nt":
        # Windows cannot replace a process. Java gets the console's Ctrl-C too, and decides what it means.
        signal.signal(signal.SIGINT, lambda number, frame: None)
        return subprocess.call(java)
    os.execv(java[0], java)


if __name__ == "__main__":
    sys.exit(main())
