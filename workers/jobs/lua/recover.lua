-- Finds the steps that no message stands for any more, and notes them as sent again.
-- ARGV: the least seconds between rounds, the most steps to take from one list.
-- Returns 1 if Redis is full, each step with its job's kind and 1 if it was only paused, and 1 if
-- any is of a job from release 1.0.
-- Workers of 1.0 watch other lists, and keep their own rounds under `recovery`.
local state, most = key('rounds'), ARGV[4]
if math.abs(now - (redis.call('HGET', state, 'round_at') or 0)) < ARGV[3] * 1e6 then
  return {0, {}, 0}
end
local is_full = type(redis.pcall('HSET', state, 'round_at', digits(now))) == 'table'
even_if_full()
redis.call('HSET', state, 'round_at', digits(now))

local lost, has_old = {}, 0
local function send_again(step, queue)
  local its_record = key('job', step:match('^[^:]+'))
  local job = redis.call('HMGET', its_record, 'kind', 'queue', 'paused:' .. step)
  dequeue(step)
  redis.call('ZREM', leases, step)
  if not job[1] then return end
  queue = queue or step:find(':') and 'sweeps' or job[2]
  redis.call('ZADD', key('waiting', queue), digits(now), step)
  if not job[3] then redis.call('HINCRBY', counts, 'resent', 1) end
  if redis.call('HEXISTS', its_record, 'sent') == 0 then has_old = 1 end
  table.insert(lost, {step, job[1], job[3] and 1 or 0})
end

-- A queue is first in, first out. So any step from before this time has left it.
local function front_of(queue)
  local messages = redis.call('LRANGE', key('queue', queue), -32, -1)
  local oldest
  for _, message in ipairs(messages) do
    local step = cjson.decode(message).headers.id:match('^[^/]*')
    local since = tonumber(redis.call('ZSCORE', key('waiting', queue), step))
    oldest = since and math.min(since, oldest or since) or oldest
  end
  return oldest or #messages < 32 and now or 0
end

for _, queue in ipairs(QUEUES) do
  -- A step that had left by the last round has had time to be claimed.
  local front, earlier = front_of(queue), tonumber(redis.call('HGET', state, queue)) or 0
  redis.call('HSET', state, queue, digits(front))
  local before = '(' .. digits(math.min(front, earlier))
  for _, step in ipairs(redis.call('ZRANGEBYSCORE', key('waiting', queue), 0, before, 'LIMIT', 0, most)) do
    send_again(step, queue)
  end
end
for _, step in ipairs(redis.call('ZRANGEBYSCORE', leases, 0, digits(now), 'LIMIT', 0, most)) do
  send_again(step)
end

-- Records expire by themselves, but their entries in the lists do not.
for _, entry in ipairs(redis.call('ZRANGEBYSCORE', key('expiry'), 0, digits(now), 'LIMIT', 0, 5000)) do
  unlist(entry:match('^([^:]*):?([^:]*):?(.*)$'))
  redis.call('ZREM', key('expiry'), entry)
end
return {is_full and 1 or 0, lost, has_old}
