-- ARGV: rows in a chunk, chunks to release at first. The first plan of a sweep stands.
-- Returns the number of chunks, and how many of them are released.
if not is_active() then return {0, 0} end
if redis.call('HSETNX', record, 'chunk_rows', ARGV[3]) == 1 then
  local chunks = math.ceil(redis.call('HGET', record, 'total') / ARGV[3])
  redis.call('HSET', record, 'chunks', chunks, 'released', math.min(chunks, tonumber(ARGV[4])))
end
local plan = redis.call('HMGET', record, 'chunks', 'released')
return {tonumber(plan[1]), tonumber(plan[2])}
