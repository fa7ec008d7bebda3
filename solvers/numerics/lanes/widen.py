"""Rewrite a function of one row, in LLVM's intermediate code, as a function of several rows.

A value that depends on the row becomes a vector. Each block gets a mask of the lanes that have
reached it: only those read, write, call, and hand values on. So a lane does its own row's
arithmetic and nothing else, whatever its neighbours do. This is whole-function vectorization
(Karrenberg and Hack, 2011).
"""

import re
from collections.abc import Iterable, Iterator

from solvers.numerics.lanes.instructions import Writer
from solvers.numerics.lanes.source import Source, Step


class _Widening(Writer):
    """Leads the lanes through the blocks. They wait for a block in variables named after it."""

    def _phis(self, block: str) -> Iterator[tuple[Step, str]]:
        """The values that lanes bring to a block, each with its new type."""
        for step in self.source.blocks[block]:
            if step.operation == "phi":
                yield step, self.wide(step.kind) if self.source.varies(step.name) else step.kind

    def _waiting_room(self, block: str) -> Iterator[tuple[str, str, str]]:
        """Each variable, its type, and what it holds while no lane waits."""
        yield from ((f"{phi.name}.slot", kind, "undef") for phi, kind in self._phis(block))
        yield f"{block}.mask", self.wide("i1"), "zeroinitializer"
        yield f"{block}.waits", "i1", "false"

    def _empty(self, block: str) -> None:
        for slot, kind, nothing in self._waiting_room(block):
            self.lines.append(f"store {kind} {nothing}, ptr {slot}")

    def _enter_if_awaited(self, block: str) -> None:
        waits = self.let(f"load i1, ptr {block}.waits")
        self.lines.append(f"br i1 {waits}, label {block}, label {block}.end")

    def _add_to(self, slot: str, value: str) -> None:
        kind = value.rpartition(" ")[0]
        together = self.let(f"or {value}, {self.let(f'load {kind}, ptr {slot}')}")
        self.lines.append(f"store {kind} {together}, ptr {slot}")

    def _send(self, block: str, target: str, mask: str, is_any: str = "true") -> None:
        """Hand these lanes on to the target, where others that came another way may be waiting."""
        joins = self.source.varies(self.source.branches_to(target))
        for phi, kind in self._phis(target):
            value = phi.incoming[block]
            value = f"{kind} {value}" if kind == phi.kind else self.vector(phi.kind, value)
            if joins:
                others = self.let(f"load {kind}, ptr {phi.name}.slot")
                value = f"{kind} {self.let(f'select {mask}, {value}, {kind} {others}')}"
            self.lines.append(f"store {value}, ptr {phi.name}.slot")
        self._add_to(f"{target}.mask", mask)
        self._add_to(f"{target}.waits", f"i1 {is_any}")

    def _leave(self, block: str, mask: str) -> None:
        step = self.source.blocks[block][-1]
        if step.operation == "ret":
            # numba's status, which is 0 unless an exception was raised.
            wide, status = self.wide("i32"), self.vector(*step.operands[0])
            own = self.let(f"select {mask}, {status}, {wide} zeroinitializer")
            raised = self.let(self.intrinsic("i32", "vector.reduce.or", f"{wide} {own}"))
            self._add_to("%status", f"i32 {raised}")
        elif len(step.targets) < 2:
            for target in step.targets:
                self._send(block, target, mask)
        elif self.source.varies(step.text):
            holds = self.let(f"freeze {self.vector(*step.operands[0])}")
            taken = self.let(f"and {mask}, {holds}")
            sides = taken, self.let(f"xor {mask}, {taken}")
            for target, side in zip(step.targets, sides, strict=True):
                own = f"{self.wide('i1')} {side}"
                self._send(block, target, own, self.let(f"icmp ne {self.bits(own)}, 0"))
        else:
            self.lines.append(f"br i1 {step.operands[0][1]}, label {block}.0, label {block}.1")
            for number, target in enumerate(step.targets):
                self.lines.append(f"{block}.{number}:")
                self._send(block, target, mask)
                self.lines.append(f"br label {block}.sent")
            self.lines.append(f"{block}.sent:")

    def _run(self, block: str, mask: str) -> None:
        """Write the block and all that is nested in it. `mask` is that of the block around it."""
        flow, steps = self.source.flow, self.source.blocks[block]
        self.slots += [f"{slot} = alloca {kind}" for slot, kind, _ in self._waiting_room(block)]
        if block not in flow.certain:
            self._enter_if_awaited(block)
            self.lines.append(f"{block}:")
            flags = self.wide("i1")
            mask = f"{flags} {self.let(f'load {flags}, ptr {block}.mask')}"
        for phi, kind in self._phis(block):
            self.let(f"load {kind}, ptr {phi.name}.slot", phi.name)
        for emptied in (block, *flow.nested[block]):
            self._empty(emptied)
        self.write([step for step in steps[:-1] if step.operation != "phi"], mask)
        self._leave(block, mask)
        for inner in flow.nested[block]:
            self._run(inner, mask)
        if block in flow.latches:
            self._enter_if_awaited(block)
        else:
            self.lines.append(f"br label {block}.end")
        self.lines.append(f"{block}.end:")

    def body(self) -> str:
        self.slots.append("%status = alloca i32")
        self.lines.append("store i32 0, ptr %status")
        first = self.vector("i64", "%first").split()[-1]
        self.let(f"add {self.lane_numbers()}, {first}", self.source.row)
        self._run(self.source.entry, self.vector("i1", "true"))
        self.lines.append(f"ret i32 {self.let('load i32, ptr %status')}")
        # A label is defined without its sign.
        lines = (line[1:] if line.endswith(":") else line for line in self.lines)
        return "\n".join([*self.slots, *lines])


def widen(module: str, name: str, lanes: int, features: Iterable[str]) -> str:
    """The module, with its function `name` replaced by `name.lanes`, for so many rows in a row.

    Raises NotImplementedError if it has an instruction or a loop that cannot be widened.
    """
    pattern = rf'^define [^\n]*@"?{re.escape(name)}"?\((.*?)\)[^()\n]*\{{\n(.*?)^\}}'
    if not (found := re.search(pattern, module, re.MULTILINE | re.DOTALL)):
        raise NotImplementedError("The function's first line is of an unknown form.")
    source = Source(found[1], found[2])
    widening = _Widening(source, lanes)
    parameters = [*source.parameters[:2], "i64 %first", *source.parameters[3:]]
    lines = [
        f'define i32 @"{name}.{lanes}"({", ".join(parameters)})',
        f'"target-features"="{",".join(f"+{feature}" for feature in sorted(features))}" {{',
        widening.body(),
        "}",
        *sorted(widening.declarations),
    ]
    return module[: found.start()] + "\n".join(lines) + module[found.end() :]
