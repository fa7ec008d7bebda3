-- ARGV: the most to take, and the seconds after which each is due again if nothing more is heard.
-- Returns the job's id, the URL and the number of this try, for each callback that is due.
local callbacks, due = key('callbacks'), {}
for _, job_id in ipairs(redis.call('ZRANGEBYSCORE', callbacks, 0, digits(now), 'LIMIT', 0, ARGV[3])) do
  redis.call('ZREM', callbacks, job_id)
  local url = redis.call('HGET', key('job', job_id), 'callback_url')
  if url then
    redis.call('ZADD', callbacks, digits(now + ARGV[4] * 1e6), job_id)
    table.insert(due, {job_id, url, redis.call('HINCRBY', key('job', job_id), 'callback_tries', 1)})
  end
end
return due
