"""Tell `lanes` what all rows have in common, so that it keeps one number and not one a lane."""

from typing import Any, TypeVar

from llvmlite import ir
from numba.core import cgutils
from numba.extending import intrinsic, overload

Number = TypeVar("Number", int, float)
# An instruction of LLVM's that does nothing, and that its optimiser leaves where it is.
MARK = "llvm.annotation.i64.p0"


def common(number: Number) -> Number:
    """The number itself. It must be the same in every row at this point, and never be written."""
    return number


@intrinsic
def _marked(_: Any, number: Any) -> tuple:
    def generate(context: Any, builder: Any, _: Any, values: list) -> Any:
        bits = builder.bitcast(values[0], ir.IntType(64))
        arguments = [bits, cgutils.voidptr_t(None), cgutils.voidptr_t(None), cgutils.int32_t(0)]
        form = ir.FunctionType(bits.type, [argument.type for argument in arguments])
        mark = cgutils.get_or_insert_function(builder.module, form, MARK)
        return builder.bitcast(builder.call(mark, arguments), values[0].type)

    return number(number), generate


# Numba supplies the first argument of an intrinsic.
overload(common, strict=False)(lambda number: lambda number: _marked(number))  # type: ignore[call-arg]
