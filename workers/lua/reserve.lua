-- KEYS[5]: bytes reserved by job. ARGV: the bytes wanted, the budget.
-- Returns nothing if they are reserved, else the bytes that other jobs hold.
local held = 0
for _, size in ipairs(redis.call('HVALS', KEYS[5])) do held = held + tonumber(size) end
if held + tonumber(ARGV[3]) > tonumber(ARGV[4]) then return held end
redis.call('HSET', KEYS[5], id, ARGV[3])
return nil
