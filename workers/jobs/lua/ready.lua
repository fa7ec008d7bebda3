-- Changes nothing, but is refused wherever a write would be, unless only for want of memory.
even_if_full()
