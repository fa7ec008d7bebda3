"""Compile a kernel only as far as its callers need it.

numba optimises every function together with all that it calls, and turns it into machine code. So
the innermost physics is compiled again at every level above it, though only the entry kernel's
copy ever runs. Here a kernel stops at LLVM's intermediate code, for its entry kernel to finish.
"""

from types import SimpleNamespace
from typing import Any

from numba.core.codegen import JITCodeLibrary
from numba.core.compiler import Compiler


class _Unfinished(JITCodeLibrary):
    """Code that can be linked into other code, and cannot be run."""

    codegen: Any = SimpleNamespace(set_env=lambda name, environment: None)

    def _optimize_final_module(self) -> None:
        pass

    def _finalize_final_module(self) -> None:
        self._finalized = True

    def get_pointer_to_function(self, name: str) -> int:
        self._ensure_finalized()
        return 0


class ForLinking(Compiler):
    """numba's pipeline, for a function that only compiled code calls."""

    def define_pipelines(self) -> list:
        self.state.library = _Unfinished(
            self.state.targetctx.codegen(), self.state.func_id.func_name
        )
        return super().define_pipelines()


class _Finished(JITCodeLibrary):
    """An entry kernel's code."""

    def __init__(self, codegen: Any, name: str) -> None:
        super().__init__(codegen, name)
        self.already_optimised: list[Any] = []  # modules, to be added as they are

    def _optimize_final_module(self) -> None:
        super()._optimize_final_module()
        for module in self.already_optimised:
            self._final_module.link_in(module)


class ForRunning(Compiler):
    """numba's pipeline, for a function that Python calls."""

    def define_pipelines(self) -> list:
        self.state.library = _Finished(self.state.targetctx.codegen(), self.state.func_id.func_name)
        self.state.library.enable_object_caching()
        return super().define_pipelines()
