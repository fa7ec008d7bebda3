-- ARGV: the final status, then a field to set and its value, if any.
if not is_active() then return 0 end
even_if_full()
finish(unpack(ARGV, 3))
return 1
