-- ARGV: a step that was cut short by Redis, which is no fault of its own. Takes the attempt back.
local attempts = 'attempts:' .. ARGV[3]
if (tonumber(field(attempts)) or 0) > 0 then redis.call('HINCRBY', record, attempts, -1) end
