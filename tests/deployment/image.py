"""The Dockerfile, carried out in a scratch folder with no container engine.

Each stage has a folder that stands for `/`. Debian's Python stands for the base image's, since
any user can read it.
"""

import json
import os
import re
import shlex
import shutil
import subprocess
import sys
from dataclasses import dataclass, field, replace
from pathlib import Path

from tests.harness import ROOT

SYSTEM_PATH = "/usr/bin:/bin"


def moved(text, folders):
    """The text, with each path in one of these folders put where that folder really is."""
    pattern = rf"(?<![\w/.])({'|'.join(folders)})(?![\w.-])"
    return re.sub(pattern, lambda found: str(folders[found[1]]), text)


@dataclass
class Image:
    root: Path
    env: dict = field(default_factory=lambda: {"PATH": SYSTEM_PATH})
    workdir: str = "/"
    user: str = "0:0"
    entrypoint: tuple = ()
    cmd: tuple = ()

    @property
    def folders(self):
        return {name: self.path(name) for name in ("/opt", "/data")}

    def path(self, name):
        return self.root / Path(self.workdir, name).relative_to("/")


def _instructions():
    text = re.sub(r"(?m)^\s*#.*\n", "", (ROOT / "Dockerfile").read_text()).replace("\\\n", " ")
    return [line.split(maxsplit=1) for line in text.splitlines() if line]


def _copy(source, target):
    if source.is_dir():
        ignore = shutil.ignore_patterns("__pycache__") if source.is_relative_to(ROOT) else None
        shutil.copytree(source, target, symlinks=True, dirs_exist_ok=True, ignore=ignore)
    else:
        target.mkdir(parents=True, exist_ok=True)
        shutil.copy(source, target)


def _context(folder):
    """What .dockerignore, a list of exceptions to `*`, lets the build see."""
    for name in re.findall(r"(?m)^!(.+)", (ROOT / ".dockerignore").read_text()):
        target = folder / name
        _copy(ROOT / name, target if (ROOT / name).is_dir() else target.parent)
    return folder


def _run(image, command):
    # This machine's variables stay, for pip to find its index. Its own pip is this venv's.
    env = {name: value for name, value in os.environ.items() if not name.startswith("NUMBA_")}
    env.pop("PYTHONPATH", None)
    env |= {name: moved(value, image.folders) for name, value in image.env.items()}
    pip = f'pip() {{ {shlex.quote(sys.executable)} -m pip "$@"; }}; '
    script = pip + moved(command, image.folders)
    subprocess.run(["sh", "-c", script], cwd=image.path("."), env=env, umask=0o022, check=True)


def build(folder):
    """The last stage."""
    context, stages, image = _context(folder / "context"), {}, None
    # A venv cannot move, and the real stages all have one `/`: so each is built in the same place.
    root = folder / "root"
    for instruction, text in _instructions():
        words = shlex.split(text)
        match instruction:
            case "FROM":
                if stages:
                    image.root = root.rename(folder / f"stage-{len(stages)}")
                if parent := stages.get(words[0]):
                    _copy(parent.root, root)
                image = replace(parent, root=root) if parent else Image(root)
                stages[words[-1] if len(words) > 1 else ""] = image
                root.mkdir(exist_ok=True)
            case "ENV":
                pairs = (word.replace("$PATH", image.env["PATH"]).split("=", 1) for word in words)
                image.env = image.env | dict(pairs)
            case "WORKDIR":
                image.workdir = text
                image.path(".").mkdir(exist_ok=True)
            case "COPY" if words[0].startswith("--from="):
                _copy(stages[words[0].removeprefix("--from=")].path(words[1]), image.path(words[2]))
            case "COPY":
                _copy(context / words[0], image.path(words[1]))
            case "RUN":
                _run(image, text)
            case "USER":
                image.user = text
            case "ENTRYPOINT" | "CMD":
                setattr(image, instruction.lower(), json.loads(text))
            case _:
                assert instruction == "EXPOSE", f"{instruction} is not carried out here"
    return image
