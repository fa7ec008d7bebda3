-- ARGV: format, kind, calculation, request, total, owner. Returns the time of creation.

-- No two jobs share that time, so it can serve as the cursor of the list of jobs.
local newest = redis.call('ZRANGE', index, -1, -1, 'WITHSCORES')[2]
local created = digits(math.max(now, (tonumber(newest) or 0) + 1))
redis.call('HSET', record, 'format', ARGV[3], 'id', id, 'kind', ARGV[4], 'calculation', ARGV[5],
  'request', ARGV[6], 'status', 'queued', 'done', 0, 'total', ARGV[7], 'created_at', created,
  'owner', ARGV[8])
redis.call('ZADD', index, created, id)

for _, gone in ipairs(redis.call('ZRANGEBYSCORE', expiry, 0, digits(now), 'LIMIT', 0, 100)) do
  redis.call('ZREM', index, gone)
  redis.call('ZREM', expiry, gone)
end
return created
