"""The names under which 1.0 had the client, which is now `hearthcalc.Client`."""

from hearthcalc.client import Client
from hearthcalc.connection import PATIENCE_S, PIECE_BYTES, POLL_S, is_final
from hearthcalc.documents import Document
from hearthcalc.errors import Error as ServiceError
from hearthcalc.errors import UnavailableError

__all__ = [
    "PATIENCE_S",
    "PIECE_BYTES",
    "POLL_S",
    "Client",
    "Document",
    "ServiceError",
    "UnavailableError",
    "is_final",
]
