-- ARGV: the final status, then a field to set and its value, if any.
if not is_active() then return 0 end
if ARGV[3] ~= 'succeeded' then even_if_full() end
-- A result is written first, so that a full Redis refuses it.
if ARGV[4] then redis.call('HSET', record, ARGV[4], ARGV[5]) end
finish(ARGV[3])
return 1
