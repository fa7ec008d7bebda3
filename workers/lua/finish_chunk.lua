-- KEYS[5]: summaries of finished chunks. ARGV: the chunk, its rows, its summary.
-- Returns 1 if every chunk is finished. A chunk counts once, however often it runs.
if not is_active() then return 0 end
if redis.call('HSETNX', KEYS[5], ARGV[3], ARGV[5]) == 1 then
  redis.call('HINCRBY', record, 'done', ARGV[4])
end
return redis.call('HLEN', KEYS[5]) == tonumber(redis.call('HGET', record, 'chunks')) and 1 or 0
