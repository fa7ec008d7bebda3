"""The services of compose.yaml, as Compose would start them."""

import re

import yaml

from tests.deployment.host import Container
from tests.harness import ROOT

SERVICES = yaml.safe_load((ROOT / "compose.yaml").read_text())["services"]


def containers(**dot_env):
    def value(found):
        name, kind, default = found.groups()
        return dot_env[name] if kind == "?" else dot_env.get(name, default)

    def filled(text):
        return re.sub(r"\$\{(\w+):([?-])(.*?)\}", value, text)

    for role, service in SERVICES.items():
        words = [filled(word) for word in service["command"]]
        (volume,) = service["volumes"]
        ours = "build" in service
        yield Container(
            role,
            user=service.get("user", ""),
            command=[] if ours else words,
            args=words if ours else [],
            env=(dot_env if "env_file" in service else {})
            | {name: filled(text) for name, text in service["environment"].items()},
            volume=volume.removesuffix(":/data"),
            probes=[service["healthcheck"]["test"][1:]],
            grace_s=int(service.get("stop_grace_period", "10s").removesuffix("s")),
        )
