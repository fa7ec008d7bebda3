-- ARGV: the job's fields and the limits on it as JSON, then its completed request.
-- Returns 'created' and the time, or the reason why not and a figure.
local job = cjson.decode(ARGV[3])
local owner = job.owner

local wait = throttle(owner, job.requests_per_minute or 0)
if wait then return {'rate-limited', wait} end

local idempotency = job.idempotency_key and key('idempotency', owner, job.idempotency_key)
local earlier = idempotency and redis.call('GET', idempotency)
local fingerprint = earlier and redis.call('HGET', key('job', earlier), 'fingerprint')
if fingerprint then
  return {fingerprint == job.fingerprint and 'repeated' or 'idempotency-key-reused', earlier}
end

local unfinished = redis.call('ZCARD', key('jobs', 'queued', owner))
  + redis.call('ZCARD', key('jobs', 'running', owner))
if unfinished >= (job.max_queued_jobs or math.huge) then return {'queue-full', unfinished} end

if job.table_bytes then
  local held = 0
  for _, size in ipairs(redis.call('HVALS', key('stored'))) do held = held + tonumber(size) end
  if held + job.table_bytes > job.budget_bytes then return {'storage-full', held} end
  redis.call('HSET', key('stored'), id, digits(job.table_bytes))
end

-- No two of an owner's jobs share that time, so it can serve as the cursor of their list.
local newest = redis.call('ZRANGE', key('jobs', 'all', owner), -1, -1, 'WITHSCORES')[2]
local created = digits(math.max(now, (tonumber(newest) or 0) + 1))
redis.call('HSET', record, 'format', job.format, 'id', id, 'kind', job.kind,
  'calculation', job.calculation, 'request', ARGV[4], 'status', 'queued', 'done', 0,
  'total', digits(job.total), 'created_at', created, 'owner', owner, 'queue', job.queue)
redis.call('ZADD', key('jobs', 'all', owner), created, id)
redis.call('ZADD', key('jobs', 'queued', owner), created, id)
enqueue(id, job.queue)

if idempotency then
  redis.call('SET', idempotency, id)
  redis.call('HSET', record, 'idempotency', idempotency, 'fingerprint', job.fingerprint)
end
for _, name in ipairs({'sent', 'defaults', 'callback_url', 'path_prefix'}) do
  if job[name] then redis.call('HSET', record, name, job[name]) end
end
return {'created', created}
