"""Write each instruction of one row for all lanes at once.

Texts that hold a value are written as LLVM's operands are, with the type first. A mask is such a
text: a vector of flags, set for the lanes that are at work.
"""

import re
from itertools import count

from solvers.numerics.lanes.common import MARK
from solvers.numerics.lanes.source import OPERAND, Source, Step

# What LLVM can do on a vector as on a number, and what no idle lane can make fail.
_OPERATIONS = {
    *("fneg", "fadd", "fsub", "fmul", "fdiv", "add", "sub", "mul", "and", "or", "xor", "shl"),
    *("lshr", "ashr", "fcmp", "icmp", "select", "freeze", "bitcast", "sext", "zext", "trunc"),
    *("sitofp", "uitofp", "fptosi", "fptoui", "ptrtoint", "inttoptr", "fpext", "fptrunc"),
}
_FUNCTIONS = re.compile(r"@(?:llvm\.)?(sqrt|fabs|copysign|floor|ceil|[su]min|[su]max)[.(]")
_IN_TURN = {"call", "sdiv", "srem", "udiv", "urem"}
_IN_NAMES = {"double": "f64", "float": "f32"}  # how an intrinsic's name spells a type


class Writer:
    """The lines of the new function."""

    def __init__(self, source: Source, lanes: int) -> None:
        self.source, self.lanes = source, lanes
        self.lines: list[str] = []
        self.slots = ["%spare = alloca i64"]  # its variables, most of which LLVM keeps in registers
        self.declarations: set[str] = set()
        self._names = (f"%t{number}" for number in count())

    def let(self, text: str, name: str = "") -> str:
        """Write an instruction, and return the name of its result."""
        name = name or next(self._names)
        self.lines.append(f"{name} = {text}")
        return name

    def wide(self, kind: str) -> str:
        return f"<{self.lanes} x {kind}>"

    def vector(self, kind: str, value: str) -> str:
        """A value of the source, repeated in every lane if it is the same in all."""
        wide = self.wide(kind)
        if not self.source.varies(value):
            first = self.let(f"insertelement {wide} undef, {kind} {value}, i32 0")
            zeros = f"{self.wide('i32')} zeroinitializer"
            value = self.let(f"shufflevector {wide} {first}, {wide} undef, {zeros}")
        return f"{wide} {value}"

    def lane_numbers(self) -> str:
        return f"{self.wide('i64')} <{', '.join(f'i64 {lane}' for lane in range(self.lanes))}>"

    def intrinsic(self, result: str, name: str, *arguments: str) -> str:
        """A call to a function of LLVM's, whose name ends in the type of its first argument."""
        kinds = [argument.rpartition(" ")[0] for argument in arguments]
        first = kinds[0].strip("<>").split()[-1]
        suffix = f"v{self.lanes}{_IN_NAMES.get(first, first)}" if "<" in kinds[0] else first
        self.declarations.add(f"declare {result} @llvm.{name}.{suffix}({', '.join(kinds)})")
        return f"call {result} @llvm.{name}.{suffix}({', '.join(arguments)})"

    def bits(self, mask: str) -> str:
        return f"i{self.lanes} {self.let(f'bitcast {mask} to i{self.lanes}')}"

    def _first_lane(self, bits: str) -> str:
        kind = f"i{self.lanes}"
        return f"{kind} {self.let(self.intrinsic(kind, 'cttz', bits, 'i1 true'))}"

    def _in_turn(self, step: Step, mask: str) -> None:
        """Run the instruction as it stands, for each lane at work, one after another."""
        kind, loop, wide = f"i{self.lanes}", next(self._names), self.wide(step.kind)
        self.slots.append(f"{loop}.left = alloca {kind}")
        if step.name:
            self.slots.append(f"{loop}.results = alloca {wide}")
            self.lines.append(f"store {wide} zeroinitializer, ptr {loop}.results")
        working = self.bits(mask)
        self.lines += [f"store {working}, ptr {loop}.left", f"br label {loop}", f"{loop}:"]
        left = f"{kind} {self.let(f'load {kind}, ptr {loop}.left')}"
        lane = self._first_lane(left)

        def in_lane(kind: str, value: str) -> str:
            if self.source.varies(value):
                value = self.let(f"extractelement {self.vector(kind, value)}, {lane}")
            return f"{kind} {value}"

        text = step.with_operands(in_lane)
        if step.name:
            result, others = self.let(text), self.let(f"load {wide}, ptr {loop}.results")
            self.let(f"insertelement {wide} {others}, {step.kind} {result}, {lane}", step.name)
            text = f"store {wide} {step.name}, ptr {loop}.results"
        rest = f"{kind} " + self.let(f"and {left}, {self.let(f'sub {left}, 1')}")
        more = self.let(f"icmp ne {rest}, 0")
        self.lines += [text, f"store {rest}, ptr {loop}.left"]
        self.lines += [f"br i1 {more}, label {loop}, label {loop}.end", f"{loop}.end:"]

    def _in_memory(self, step: Step, mask: str) -> None:
        """Load or store, lane by lane: that is faster than a processor's own gather and scatter.

        An idle lane is pointed at a spare place, which spares a branch.
        """
        *stored, wanted = (self.vector(*operand) for operand in step.operands)
        places = self.let(f"select {mask}, {wanted}, {self.vector('ptr', '%spare')}")
        kind, loaded = step.kind, "undef"
        for lane in range(self.lanes):
            place = self.let(f"extractelement {self.wide('ptr')} {places}, i32 {lane}")
            if stored:
                value = self.let(f"extractelement {stored[0]}, i32 {lane}")
                self.lines.append(f"store {kind} {value}, ptr {place}, align 1")
            else:
                value = self.let(f"load {kind}, ptr {place}, align 1")
                insertion = f"insertelement {self.wide(kind)} {loaded}, {kind} {value}, i32 {lane}"
                loaded = self.let(insertion, step.name if lane == self.lanes - 1 else "")

    def _in_common(self, value: str, mask: str) -> str:
        """Take a number that all rows share from one of them. If it is in a table, read it once."""
        if not self.source.varies(value):
            return f"freeze i64 {value}"
        lane, origin = self._first_lane(self.bits(mask)), self.source.steps[value]
        if origin.operation != "load":
            return f"extractelement {self.vector('i64', value)}, {lane}"
        place = self.let(f"extractelement {self.vector(*origin.operands[0])}, {lane}")
        return f"load i64, ptr {place}"

    def _fused(self, step: Step, products: dict[str, list[str]]) -> str:
        """A sum with one of these products in it, as one instruction; else nothing.

        Left to LLVM, two copies of a block might be fused differently, and the copy that a row ran
        through would depend on its neighbours.
        """
        terms = step.pair
        if step.operation not in ("fadd", "fsub") or products.keys().isdisjoint(terms):
            return ""
        product, other = terms if terms[0] in products else reversed(terms)
        parts = [self.vector("double", value) for value in (*products[product], other)]
        wide = self.wide("double")
        if step.operation == "fsub":
            negated = 2 if product == terms[0] else 0
            parts[negated] = f"{wide} {self.let(f'fneg {parts[negated]}')}"
        return self.intrinsic(wide, "fma", *parts)

    def _at_once(self, step: Step) -> str:
        """One instruction for all lanes, idle or not, if there is one; else nothing."""
        if step.operation in _OPERATIONS:
            text = step.with_operands(self.vector)
            return re.sub(r" to (\w+)$", lambda match: f" to {self.wide(match[1])}", text)
        if step.operation == "getelementptr":
            return OPERAND.sub(
                lambda m: self.vector(m[1], m[2]) if self.source.varies(m[2]) else m[0], step.text
            )
        if step.operation == "alloca":
            kind = step.text.removeprefix("alloca ")
            self.slots.append(f"{step.name}.all = alloca [{self.lanes} x {kind}]")
            return f"getelementptr {kind}, ptr {step.name}.all, {self.lane_numbers()}"
        if function := _FUNCTIONS.search(step.text):
            arguments = (self.vector(*operand) for operand in step.operands)
            return self.intrinsic(self.wide(step.kind), function[1], *arguments)
        if "@llvm.is.fpclass." in step.text:
            value, classes = self.vector(*step.operands[0]), " ".join(step.operands[1])
            return self.intrinsic(self.wide("i1"), "is.fpclass", value, classes)
        return ""

    def write(self, steps: list[Step], mask: str) -> None:
        """The steps of a block, between its phis and its branch."""
        products: dict[str, list[str]] = {}  # the factors of those that are used only once
        for step in steps:
            if MARK in step.text:
                self.let(self._in_common(step.operands[0][1], mask), step.name)
            elif not self.source.varies(f"{step.name} {step.text}"):
                self.lines.append(f"{step.name} = {step.text}" if step.name else step.text)
            elif text := self._fused(step, products) or self._at_once(step):
                self.let(text, step.name)
                if step.text.startswith("fmul double") and self.source.uses[step.name] == 1:
                    products[step.name] = step.pair
            elif step.operation in ("load", "store"):
                self._in_memory(step, mask)
            elif step.operation in _IN_TURN:
                self._in_turn(step, mask)
            else:
                raise NotImplementedError(f"This instruction cannot run in lanes: {step.text}")
