"""hearthcalc from Python: the requests and results of the HTTP API, as dicts.

`calculate`, `sweep` and `optimize` solve in this process. `Client` does the same on a service.

Other programs often have a `schemas` or a `service` of their own. So importing this package, and
using `Client`, loads none of the project's other packages.
"""

from hearthcalc.client import Client
from hearthcalc.errors import DesignError, Error, InvalidRequest, ShadowedError, UnavailableError
from hearthcalc.local import calculate, optimize, sweep
from hearthcalc.tables import summary_of

__all__ = [
    "Client",
    "DesignError",
    "Error",
    "InvalidRequest",
    "ShadowedError",
    "UnavailableError",
    "calculate",
    "optimize",
    "summary_of",
    "sweep",
]
