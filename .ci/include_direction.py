"""Checks that includes between folders point one way. Usage: include_direction.py ROOT"""
import re
import sys
from pathlib import Path
from typing import Iterator

# The parts of thermo/. Each may include itself and those before it.
THERMO = ["data/", "constants.", "notice.", "numerics/", "compounds/", "models/", "fluid/", "stability/",
          "solids/", "flash/", "transport/", "properties/", "curves/"]

# What each part may include besides itself. "isenthalp/" is the C interface.
ALLOWED: dict[str, list[str]] = {
    **{f"thermo/{part}": [f"thermo/{below}" for below in THERMO[:k]] for k, part in enumerate(THERMO)},
    "unitops/": [],
    "plugin/include/": ["isenthalp/"],
    "plugin/platform/": [],
    "plugin/text/": ["isenthalp/"],
    "plugin/library/": ["isenthalp/", "plugin/platform/", "plugin/text/", "thermo/", "unitops/"],
    "plugin/host/": ["isenthalp/", "plugin/text/"],
    "plugin/com/": ["isenthalp/", "plugin/platform/", "plugin/text/"],
}

# A family of models is known only to the registry, to its own files, and to the families that build on it.
FAMILY = re.compile(r"thermo/models/(?!common/)\w+/")
OURS = ("thermo/", "unitops/", "plugin/", "tests/", "isenthalp/")


def faults(root: Path) -> Iterator[str]:
    for path in sorted(file for top in ("thermo", "unitops", "plugin") for file in (root / top).rglob("*")):
        if path.suffix not in (".cpp", ".hpp", ".h"):
            continue
        name = path.relative_to(root).as_posix()
        part = next((part for part in ALLOWED if name.startswith(part)), None)
        if part is None:
            yield f"{name}: error: it is in no folder that {Path(__file__).name} knows"
            continue
        for number, line in enumerate(path.read_text(encoding="utf-8").splitlines(), 1):
            include = re.match(r'\s*#\s*include\s*["<](.+?)[">]', line)
            target = include[1] if include else ""
            if ".." in target.split("/"):
                yield f"{name}:{number}: error: name {target} from the root of the repository"
            elif target.startswith(OURS) and not target.startswith((part, *ALLOWED[part])):
                yield f"{name}:{number}: error: {part} must not include {target}"
            elif FAMILY.match(target) and not (FAMILY.match(name) or name == "thermo/models/registry.cpp"):
                yield f"{name}:{number}: error: only the registry may include a family's {target}"


if __name__ == "__main__":
    sys.exit("\n".join(faults(Path(sys.argv[1]))) or 0)
