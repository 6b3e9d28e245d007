"""Print what each input of a corpus does: python -m tests.fuzz.replay CORPUS_FOLDER"""

import sys
from pathlib import Path

from .targets import TARGETS

if __name__ == "__main__":
    for path in sorted(Path(sys.argv[1]).glob("*/*")):
        print(path.name, ascii(TARGETS[path.parent.name](path.read_bytes())))
