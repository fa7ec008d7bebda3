-- KEYS[5]: summaries of finished chunks. KEYS[6]: attempts by chunk.
-- ARGV: the chunk, the most attempts, and the error past them.
-- Returns the request, rows in a chunk, rows in all, a chunk now released or 0, and 1 if this
-- chunk is already finished.
if not is_active() then return nil end
local finished = redis.call('HEXISTS', KEYS[5], ARGV[3])
local released = 0
if finished == 0 then
  local attempts = redis.call('HINCRBY', KEYS[6], ARGV[3], 1)
  if attempts > tonumber(ARGV[4]) then
    finish('failed', 'error', ARGV[5])
    return nil
  end
  local plan = redis.call('HMGET', record, 'released', 'chunks')
  if attempts == 1 and tonumber(plan[1]) < tonumber(plan[2]) then
    released = redis.call('HINCRBY', record, 'released', 1) - 1
  end
end
local job = redis.call('HMGET', record, 'request', 'chunk_rows', 'total')
return {job[1], tonumber(job[2]), tonumber(job[3]), released, finished}
